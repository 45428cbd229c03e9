#include "foam/update/modelChange.H"

#include "foam/dictionary/thermoDictionary.H"
#include "physics/model/EquilibriumModel.hpp"

namespace Foam {

void requireSameFields(const fluidThermo& thermo, const thermoFields& fields) {
    const wordList species = orFatal(thermo.objectPath(), [&] { return readSpeciesNames(thermo); });
    bool same = asksForEnthalpy(thermo) == fields.isEnthalpy && species.size() == fields.Y.size();
    for (label i = 0; same && i < species.size(); ++i) {
        same = IOobject::groupName(species[i], fields.phase) == fields.Y[i].name();
    }
    if (!same) {
        realGasFatal(thermo.objectPath(), "The energy and the list of species cannot change "
                                          "during a run. Stop it, and restart with the change.");
    }
}

bool shiftEnergy(const volScalarField& shift, bool holdsDensity, thermoFields& fields) {
    constexpr double roundOff = 1e-6; // J/kg
    if (holdsDensity && gMax(mag(shift.primitiveField())) > roundOff) {
        WarningIn("realGasThermo")
            << "This solver keeps its own density and energy, so another equation of state would "
            << "make p and T jump. The run goes on with the old model: restart it to use the new."
            << endl;
        return false;
    }
    volScalarField* level = &fields.he;
    for (label older = fields.he.nOldTimes(); older >= 0; --older) {
        fields.forEachPart([&](const realGasFluid::Where& where) {
            fields.values(*level, where) += realGasFluid::gather(shift, where);
        });
        level = older > 0 ? &level->oldTime() : nullptr;
    }
    return true;
}

bool keepsTwoPhaseStates(const realGas::Model& last, const realGas::Model& next) {
    const auto fingerprint = [](const realGas::Model& model) {
        const realGas::SaturationCurve& curve = *model.saturationCurve();
        return std::tuple(curve.criticalPressure(), curve.coldest().vDense,
                          curve.coldest().eVapour);
    };
    if (hasTwoPhases(last) && hasTwoPhases(next) && fingerprint(last) == fingerprint(next)) {
        return true;
    }
    WarningIn("realGasThermo")
        << "With 'phase equilibrium;' neither that key nor the equation of state can change during "
           "a run. It goes on with the old model: restart it to use the new."
        << endl;
    return false;
}

} // namespace Foam
