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

EquationOfState::Domain domainOf(const std::vector<Fluid>& fluids, const double* moleFractions,
                                 double pMax) {
    EquationOfState::Domain domain{0, {coldestGas, hottestGas, pMax}};
    for (std::size_t i = 0; i < fluids.size(); ++i) {
        domain.molarMass += moleFractions[i] * fluids[i].molarMass;
        // A heat capacity may reach further, as for a gas that is normalised to T = 1.
        const auto [Tmin, Tmax] = fluids[i].idealGas.fittedRange();
        domain.range.Tmin = std::min(domain.range.Tmin, std::max(Tmin, 1e-3));
        domain.range.Tmax = std::max(domain.range.Tmax, std::min(Tmax, 1e5));
    }
    domain.pure = fluids.size() == 1 && !fluids[0].pseudoPure;
    return domain;
}

EquationOfState::Facts factsOf(std::string name, const Composition& composition,
                               const IdealGas& /*idealGas*/, double pMax) {
    return domainOf(composition.fluids, composition.moleFractions.data(), pMax)
        .facts(std::move(name), describe(composition));
}

std::vector<Fluid> extendedFluids(const ModelSpec& spec) {
    std::vector<Fluid> fluids = spec.composition.fluids;
    for (Fluid& fluid : fluids) {
        fluid.idealGas = fluid.idealGas.extended();
    }
    return fluids;
}

void requireCriticalConstants(const std::vector<Fluid>& fluids, const std::string& model) {
    for (const Fluid& fluid : fluids) {
        if (fluid.Tc <= 0 || fluid.pc <= 0) {
            throw Error(concat(model, " needs a positive Tc and Pc, but '", fluid.name,
                               "' has Tc = ", fluid.Tc, " K and Pc = ", fluid.pc, " Pa."));
        }
    }
}

FixedIdealMixture::FixedIdealMixture(const std::vector<Fluid>& fluids, const double* moleFractions)
    : fractions_(moleFractions, moleFractions + fluids.size()),
      gas_(idealGasOf(fluids, fractions_)),
      R_(molarGasConstant / domainOf(fluids, moleFractions, 0).molarMass) {}

} // namespace realGas
