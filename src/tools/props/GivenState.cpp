#include "tools/props/GivenState.hpp"

#include "physics/core/Text.hpp"

#include <algorithm>

namespace realGas::tools {
namespace {

struct NamedPair {
    const char* first;
    const char* second;
    Pair pair;
};

/// In order of preference.
constexpr std::array<NamedPair, 11> namedPairs{{{"p", "T", Pair::pT},
                                                {"p", "h", Pair::ph},
                                                {"p", "s", Pair::ps},
                                                {"p", "rho", Pair::pRho},
                                                {"p", "v", Pair::pRho},
                                                {"rho", "T", Pair::rhoT},
                                                {"v", "T", Pair::rhoT},
                                                {"rho", "e", Pair::rhoe},
                                                {"v", "e", Pair::rhoe},
                                                {"h", "s", Pair::hs},
                                                {"p", "e", Pair::pe}}};

double densityIfVolume(const std::string& name, double value) {
    if (name == "v" && value < 1e-30) {
        throw StateError(
            concat("A specific volume of ", value, " m3/kg is impossible. Give a positive one."));
    }
    return name == "v" ? 1 / value : value;
}

/// Below the triple point, where the dense phase is a solid. `name` is "p" or "T".
std::optional<TieLine> frostAt(const Model& model, const std::string& name, double value) {
    const EquationOfState& eos = model.equationOfState();
    const bool frozen = name == "T" ? value < eos.domain().Tfreeze
                                    : eos.triplePoint() && value < eos.triplePoint()->vapour.p;
    const SaturationCurve* curve = frozen ? model.saturationCurve() : nullptr;
    if (curve == nullptr) {
        return std::nullopt;
    }
    return name == "T" ? curve->atTemperature(value) : curve->atPressure(value);
}

Equilibrium withQuality(const Model& model, const std::string& name, double value, double quality) {
    const std::optional<TieLine> frost = frostAt(model, name, value);
    if (frost && quality >= 0 && quality <= 1) {
        return equilibrium(TwoPhase{*frost, quality});
    }
    return equilibrium(model, saturationAt(model, name, value), quality);
}

} // namespace

std::vector<InputSet> stateInputSets(const EquationOfState& eos) {
    std::vector<InputSet> sets;
    if (eos.facts().pure) {
        sets.push_back({{"p", "T", "quality"}, true});
    }
    for (const NamedPair& named : namedPairs) {
        sets.push_back({{named.first, named.second}});
    }
    sets.push_back({{"p", "quality"}});
    sets.push_back({{"T", "quality"}});
    return sets;
}

Saturation saturationAt(const Model& model, const std::string& name, double value) {
    return name == "p" ? saturationAtPressure(model.equationOfState(), value)
                       : saturationAtTemperature(model.equationOfState(), value);
}

Equilibrium givenState(const Model& model, const InputSet& given,
                       const std::vector<double>& values) {
    const std::vector<std::string>& names = given.names;
    if (values.size() == 3) {
        // A two-phase row of our own output: p and T alone would not tell where in the dome it is.
        Equilibrium state = withQuality(model, "T", values[1], values[2]);
        if (std::abs(state.p - values[0]) > 1e-5 * state.p) {
            throw StateError(concat("A quality is given, but ", values[0],
                                    " Pa is not the saturation pressure at ", values[1], " K, ",
                                    state.p,
                                    " Pa. Give two of the three: -use p,quality or -use p,T."));
        }
        return state;
    }
    if (names[1] == "quality") {
        return withQuality(model, names[0], values[0], values[1]);
    }
    const auto* named =
        std::find_if(namedPairs.begin(), namedPairs.end(), [&](const NamedPair& each) {
            return names[0] == each.first && names[1] == each.second;
        });
    return equilibrium(model, named->pair, densityIfVolume(names[0], values[0]),
                       densityIfVolume(names[1], values[1]));
}

bool leavesPhaseOpen(const EquationOfState& eos, const InputSet& given, const Equilibrium& state) {
    if (given.names[0] != "p" || given.names[1] != "T" || state.quality || !eos.facts().pure ||
        !eos.facts().liquidRefusal.empty() || state.T >= eos.criticalPoint().T) {
        return false;
    }
    const std::optional<Saturation> dome = eos.saturation(state.T);
    return dome && std::abs(state.p / dome->vapour.p - 1) < 1e-6;
}

} // namespace realGas::tools
