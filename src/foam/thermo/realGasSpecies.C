#include "foam/thermo/realGasSpecies.H"

#include "foam/dictionary/keys.H"
#include "foam/dictionary/mechanismFiles.H"
#include "foam/dictionary/thermoDictionary.H"
#include "physics/core/Text.hpp"

namespace Foam {
namespace {

/// A misspelt species is reported as such, before its field is found to be missing.
wordList checkedSpecies(const dictionary& thermoDict) {
    return orFatal("Reading the real-gas model", [&] {
        readModelSpec(thermoDict);
        return readSpeciesNames(thermoDict);
    });
}

/// Before the solver selects its combustion model, which would only list OpenFOAM's own types.
void prepareCombustion(const dictionary& thermoDict, const fvMesh& mesh, const word& phase) {
    IOobject file(IOobject::groupName("combustionProperties", phase), mesh.time().constant(), mesh,
                  IOobject::MUST_READ, IOobject::NO_WRITE, false);
    const word model = file.typeHeaderOk<IOdictionary>(false)
                           ? IOdictionary(file).getOrDefault<word>("combustionModel", "none")
                           : word("none");
    for (const char* stockOnly :
         {"infinitelyFastChemistry", "diffusion", "eddyDissipation", "FSD"}) {
        if (model.starts_with(stockOnly)) {
            throw realGas::Error(
                realGas::concat("The combustion model ", model,
                                " cannot work with a real gas: it is compiled for OpenFOAM's own "
                                "thermo types. Use laminar, PaSR or EDC."));
        }
    }
    if (model != "none" || hasMechanism(thermoDict)) {
        loadChemistry();
    }
}

/// As stock mixtures do when they are made. A patch that fixes its values keeps them.
void normalise(PtrList<volScalarField>& Y) {
    if (Y.empty()) {
        return;
    }
    volScalarField sum("sumOfMassFractions", 1.0 * Y[0]);
    for (label i = 1; i < Y.size(); ++i) {
        sum += Y[i];
    }
    if (gMax(sum.primitiveField()) < SMALL) {
        realGasFatal("The mass fractions " + Y[0].name() + " to " + Y.last().name(),
                     "They are zero in every cell. Give at least one that is positive.");
    }
    const scalar least = gMin(sum.primitiveField());
    const scalar most = gMax(sum.primitiveField());
    if (max(1 - least, most - 1) > 1e-3) {
        noteOnce(realGas::concat("The mass fractions of the cells sum to ", least, " to ", most,
                                 ", and are divided by their sum."));
    }
    // Where there is nothing to divide by, the first species stands for the mixture.
    sum += neg(sum - SMALL) * (1 - sum);
    for (volScalarField& each : Y) {
        each /= sum;
    }
}

/// A vapour that could not exist alone at the mixture's pressure is taken as an ideal gas.
realGas::Properties asGas(const realGas::Model& fluid, double p, double T) {
    const realGas::CriticalPoint critical = fluid.equationOfState().criticalPoint();
    try {
        const realGas::Properties state = fluid.properties(realGas::Pair::pT, p, T);
        if (T >= critical.T || state.rho < critical.rho) {
            return state;
        }
    } catch (const realGas::StateError&) {
        if (T >= critical.T || p <= 0) {
            throw;
        }
    }
    constexpr double dilutePressure = 1e-3;
    const realGas::State dilute = realGas::flash(fluid.equationOfState(), realGas::Pair::pT,
                                                 dilutePressure, T, realGas::Phase::gas);
    realGas::Properties state = fluid.propertiesOf(dilute, realGas::Pair::pT, dilutePressure, T);
    const double compression = p / dilutePressure;
    state.p = p;
    state.rho *= compression;
    state.dpdT *= compression;
    state.s -= state.R * std::log(compression);
    return state;
}

} // namespace

realGasSpecies::realGasSpecies(const dictionary& thermoDict, const fvMesh& mesh, const word& phase)
    : basicSpecieMixture(thermoDict, checkedSpecies(thermoDict), mesh, phase) {
    normalise(Y());
    if (!species().empty()) {
        orFatal("Reading the real-gas model", [&] { prepareCombustion(thermoDict, mesh, phase); });
    }
}

realGas::Properties realGasSpecies::pure(label i, scalar p, scalar T) const {
    try {
        const std::size_t size = std::max(species().size(), label(1));
        pureModels_.resize(size);
        if (!pureModels_[i]) {
            std::vector<double> fractions(size, 0.0);
            fractions[i] = 1;
            pureModels_[i] = gas().model().at(fractions);
        }
        return asGas(*pureModels_[i], p, T);
    } catch (const realGas::Error& mistake) {
        realGasFatal("Evaluating one species alone", mistake.what());
    }
}

scalar realGasSpecies::W(label i) const {
    return 1000 * gas().model().spec().composition.fluids[i].molarMass;
}

scalar realGasSpecies::Hc(label i) const {
    return gas().model().spec().composition.fluids[i].formationEnthalpy;
}

scalar realGasSpecies::HE(label i, scalar p, scalar T) const {
    return gas().thermo().he().member() == "h" ? Hs(i, p, T) : Es(i, p, T);
}

scalar realGasSpecies::alphah(label i, scalar p, scalar T) const {
    const realGas::Properties state = pure(i, p, T);
    return state.kappa / state.cp();
}

} // namespace Foam
