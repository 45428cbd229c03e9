#include "physics/equationOfState/ReferenceFluid.hpp"

#include "physics/core/Text.hpp"
#include "physics/fluids/Database.hpp"

#include <cmath>

namespace realGas {

std::string changedConstant(const Fluid& fluid) {
    if (fluid.userIdealGas) {
        return "ideal-gas heat capacity";
    }
    // A dictionary that repeats the constants in rounded form does not mean to change them.
    const Fluid own = findFluid(fluid.name);
    if (std::abs(fluid.molarMass - own.molarMass) > 5e-3 * own.molarMass) {
        return "molar mass";
    }
    if (std::abs(fluid.Tc - own.Tc) > 0.01 * own.Tc ||
        std::abs(fluid.pc - own.pc) > 0.01 * own.pc) {
        return "critical point";
    }
    return std::abs(fluid.omega - own.omega) > 0.01 ? "acentric factor" : "";
}

void requireDatabaseConstants(const ModelSpec& spec, const std::string& model) {
    for (const Fluid& fluid : spec.composition.fluids) {
        const std::string changed = changedConstant(fluid);
        if (!changed.empty()) {
            throw Error(concat(model, " has its own ", changed, " for '", fluid.name,
                               "' and would ignore the one given. Remove it, or use PengRobinson, ",
                               "SchreiberPitzer or LeeKesler."));
        }
    }
    if (!spec.kij.empty()) {
        throw Error(concat(model, " has no kij and would ignore the one given for '",
                           spec.kij[0].first, "' and '", spec.kij[0].second,
                           "'. Remove it, or use PengRobinson."));
    }
}

} // namespace realGas
