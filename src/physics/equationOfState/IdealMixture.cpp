#include "physics/equationOfState/IdealMixture.hpp"

#include "physics/core/Text.hpp"
#include "physics/fluids/Database.hpp"

#include <algorithm>

namespace realGas {

IdealGas idealGasOf(const std::vector<Fluid>& fluids, const std::vector<double>& moleFractions) {
    std::vector<const IdealGas*> gases;
    for (const Fluid& fluid : fluids) {
        if (fluid.molarMass <= 0) {
            throw Error(concat("The fluid '", fluid.name, "' needs a positive molar mass."));
        }
        if (fluid.idealGas.empty()) {
            throw Error(concat("The fluid '", fluid.name, "' needs an ideal-gas heat capacity: ",
                               "give janaf, hConst or hPolynomial coefficients."));
        }
        gases.push_back(&fluid.idealGas);
    }
    return IdealGas::mix(gases, moleFractions);
}

EquationOfState::Facts factsOf(std::string name, const Composition& composition,
                               const IdealGas& idealGas, double pMax) {
    // A constant heat capacity has no limits of its own, but the solvers need finite ones. They
    // leave room for a gas that is normalised to T = 1.
    const Range range{std::max(idealGas.Tmin(), 1e-3), std::min(idealGas.Tmax(), 1e5), pMax};
    EquationOfState::Facts facts{std::move(name), describe(composition), molarMass(composition),
                                 range};
    facts.pure = composition.fluids.size() == 1 && !composition.fluids[0].pseudoPure;
    return facts;
}

void requireCriticalConstants(const std::vector<Fluid>& fluids, const std::string& model) {
    for (const Fluid& fluid : fluids) {
        if (fluid.Tc <= 0 || fluid.pc <= 0) {
            throw Error(concat(model, " needs a positive Tc and Pc, but '", fluid.name,
                               "' has Tc = ", fluid.Tc, " K and Pc = ", fluid.pc, " Pa."));
        }
    }
}

FixedIdealMixture::FixedIdealMixture(const Composition& composition)
    : gas_(idealGasOf(composition.fluids, composition.moleFractions)),
      R_(molarGasConstant / molarMass(composition)) {}

} // namespace realGas
