#include "physics/fluids/OwnParameters.hpp"

#include "physics/fluids/Database.hpp"

#include <algorithm>
#include <tuple>

namespace realGas {

namespace {

bool isOwn(const Fluid& fluid) {
    const auto constants = [](const Fluid& of) {
        return std::tuple(of.molarMass, of.Tc, of.pc, of.Vc, of.omega, of.dipoleMoment,
                          of.association, of.Ttriple);
    };
    return fluid.userIdealGas || !isFluid(fluid.name) ||
           constants(fluid) != constants(findFluid(fluid.name));
}

} // namespace

bool hasOwnParameters(const ModelSpec& spec) {
    const std::vector<Fluid>& fluids = spec.composition.fluids;
    return spec.statesParameters || !spec.kij.empty() ||
           spec.mixingRule != ModelSpec().mixingRule || spec.fittedDiluteGas ||
           std::any_of(fluids.begin(), fluids.end(), isOwn);
}

bool isCoreFluid(const Fluid& fluid) {
    constexpr std::array names{"air",     "argon",    "carbonDioxide", "helium", "hydrogen",
                               "methane", "nitrogen", "oxygen",        "water"};
    return std::find(names.begin(), names.end(), fluid.name) != names.end();
}

} // namespace realGas
