#include "foam/thermo/realGasSpecies.H"

#include "foam/dictionary/thermoDictionary.H"

namespace Foam {
namespace {

/// A misspelt species is reported as such, before its field is found to be missing.
wordList checkedSpecies(const dictionary& thermoDict) {
    return orFatal("Reading the real-gas model", [&] {
        readModelSpec(thermoDict);
        return readSpeciesNames(thermoDict);
    });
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
    realGas::Properties state = fluid.properties(realGas::Pair::pT, dilutePressure, T);
    const double compression = p / dilutePressure;
    state.p = p;
    state.rho *= compression;
    state.dpdT *= compression;
    state.s -= state.R * std::log(compression);
    return state;
}

} // namespace

realGasSpecies::realGasSpecies(const dictionary& thermoDict, const fvMesh& mesh, const word& phase)
    : basicSpecieMixture(thermoDict, checkedSpecies(thermoDict), mesh, phase) {}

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
