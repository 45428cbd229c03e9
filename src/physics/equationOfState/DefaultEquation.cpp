#include "physics/equationOfState/DefaultEquation.hpp"

#include "physics/core/Text.hpp"
#include "physics/equationOfState/ReferenceFluid.hpp"
#include "physics/equationOfState/helmholtz/Helmholtz.hpp"
#include "physics/equationOfState/humidAir/HumidAirEquation.hpp"
#include "physics/fluids/Database.hpp"
#include "physics/fluids/OwnParameters.hpp"

#include <algorithm>

namespace realGas {

namespace {

/// With the errors that docs/equations.md and docs/choosing-a-model.md measure.
struct General {
    const char* name;
    const char* errors;
};

constexpr General pengRobinson{
    "PengRobinson", "errors of 0.3 % in the density of a vapour, 5 % and at times 18 % in that of "
                    "a dense gas or a liquid, and 15 % or more in a liquid's speed of sound"};
constexpr General soave{"SoaveRedlichKwong",
                        "errors of 0.5 % in the density of a gas, 3 % and at times 17 % in that of "
                        "a dense gas or a liquid, and 15 % in a liquid's speed of sound"};
constexpr General leeKesler{
    "LeeKesler", "errors of 0.1 % in the density of a vapour, 2 % and at times 16 % in that of a "
                 "dense gas or a liquid, and up to 60 % in a liquid's speed of sound"};

/// Why the reference equation is not taken; empty if it is.
std::string obstacle(const ModelSpec& spec, bool ownParameters) {
    const std::vector<Fluid>& fluids = spec.composition.fluids;
    const auto lacking = std::find_if_not(fluids.begin(), fluids.end(), hasReferenceEquation);
    if (lacking != fluids.end()) {
        return concat("'", lacking->name, "' has no reference equation");
    }
    if (ownParameters) {
        const bool alone = !spec.transported && fluids.size() == 1 && isCoreFluid(fluids[0]);
        const bool merelyRepeated =
            spec.kij.empty() && std::all_of(fluids.begin(), fluids.end(), [](const Fluid& fluid) {
                return changedConstant(fluid).empty();
            });
        return merelyRepeated && (alone || isAirAndWater(spec.composition))
                   ? ""
                   : "Constants, a heat capacity or mixing parameters are given, which the "
                     "reference equation Helmholtz would not use";
    }
    if (spec.transported && fluids.size() > mostReferenceSpecies) {
        return concat("With more than ", mostReferenceSpecies,
                      " species, the reference equation Helmholtz is taken only if it is named");
    }
    return "";
}

const General& bestGeneral(const ModelSpec& spec, bool ownParameters) {
    // Only the cubics have mixing rules to choose from, and kij for water.
    const Composition& composition = spec.composition;
    if (spec.transported || !spec.kij.empty() || spec.mixingRule != ModelSpec().mixingRule ||
        findWater(composition)) {
        return pengRobinson;
    }
    double Tc = 0;
    for (std::size_t i = 0; i < composition.fluids.size(); ++i) {
        Tc += composition.moleFractions[i] * composition.fluids[i].Tc;
    }
    if (Tc >= 250) {
        return pengRobinson;
    }
    // PengRobinson is too dense for small molecules. LeeKesler's cold liquids are unphysical, so
    // it stays only where a user's parameters were chosen with it.
    return ownParameters && Tc > 50 ? leeKesler : soave;
}

} // namespace

DefaultEquation defaultEquation(const ModelSpec& spec) {
    const bool ownParameters = hasOwnParameters(spec);
    const std::string reason = obstacle(spec, ownParameters);
    if (reason.empty()) {
        return {"Helmholtz"};
    }
    const General& model = bestGeneral(spec, ownParameters);
    return {model.name, concat(reason, ", so the general model ", model.name, " is used: expect ",
                               model.errors, ".")};
}

} // namespace realGas
