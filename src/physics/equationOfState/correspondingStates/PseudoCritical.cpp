#include "physics/equationOfState/correspondingStates/PseudoCritical.hpp"

#include "physics/core/DataFile.hpp"
#include "physics/core/Text.hpp"
#include "physics/equationOfState/IdealMixture.hpp"
#include "physics/equationOfState/Interactions.hpp"
#include "physics/fluids/Database.hpp"

#include <algorithm>

namespace realGas {

namespace {

/// Replaces the constants of a quantum gas, unless the user has already, and says whether it did.
bool takeEffectiveConstants(const DataFile& file, Fluid& fluid) {
    for (const DataSection& section : file.sections()) {
        const auto names = section.texts("fluid");
        if (fluid.omega < 0 && std::find(names.begin(), names.end(), fluid.name) != names.end()) {
            fluid.Tc = section.number("Tc_K");
            fluid.pc = section.number("pc_Pa");
            fluid.omega = 0;
            return true;
        }
    }
    return false;
}

} // namespace

PseudoCriticalRule::PseudoCriticalRule(const ModelSpec& spec, double ZcSlope)
    : model_(spec.equationOfState), ZcSlope_(ZcSlope), fluids_(extendedFluids(spec)) {
    requireCriticalConstants(fluids_, model_);
    if (spec.mixingRule != ModelSpec().mixingRule) {
        throw Error(concat(model_, " mixes by its own pseudo-critical rules, and not by '",
                           spec.mixingRule, "'. Remove the mixing rule, or use PengRobinson."));
    }
    const std::vector<BinaryInteraction> kij = interactionMatrix(spec);
    const DataFile quantumGases = DataFile::builtIn("correspondingStates/quantumGases");
    std::vector<Fluid> effective = fluids_;
    std::vector<double> sizes;
    for (std::size_t i = 0; i < effective.size(); ++i) {
        Fluid& fluid = effective[i];
        const bool quantum = takeEffectiveConstants(quantumGases, fluid);
        // A trace, such as the neon in air, changes nothing that a user would see.
        if (quantum && (spec.transported || spec.composition.moleFractions[i] >= 1e-3)) {
            notes_.push_back(concat(
                model_, " uses effective constants for ", fluid.name, ": Tc = ", fluid.Tc,
                " K, pc = ", fluid.pc, " Pa and omega = 0. They are for the warm gas: below about ",
                std::round(4.5 * fluid.Tc), " K, dense states can be far off."));
        }
        if (fluid.omega < -0.5 || fluid.omega > 2) {
            throw Error(concat(model_, " needs an acentric factor from -0.5 to 2, but '",
                               fluid.name, "' has ", fluid.omega, "."));
        }
        omegas_.push_back(fluid.omega);
        quantumLimits_.push_back(quantum ? fluid.Tc : 0);
        sizes.push_back(std::cbrt(criticalZ(fluid.omega) * molarGasConstant * fluid.Tc / fluid.pc));
        for (std::size_t j = 0; j <= i; ++j) {
            const BinaryInteraction& k = kij[i * effective.size() + j];
            if (k.k1 != 0 || k.kInverse != 0) {
                throw Error(concat(model_, " takes only a constant kij, but that of '", k.first,
                                   "' and '", k.second, "' depends on T. Give one number, or use ",
                                   "PengRobinson."));
            }
            pairs_.push_back({pow(0.5 * (sizes[i] + sizes[j]), 3) * (i == j ? 1 : 2),
                              (1 - k.k0) * sqrt(fluid.Tc * effective[j].Tc)});
        }
    }
}

EquationOfState::Domain PseudoCriticalRule::domain(const double* moleFractions,
                                                   const PseudoCritical<double>& critical,
                                                   double highestPr) const {
    EquationOfState::Domain result = domainOf(fluids_, moleFractions, highestPr * critical.pc);
    result.range.Tmin = max(result.range.Tmin, critical.Tmin);
    return result;
}

EquationOfState::Facts PseudoCriticalRule::facts(const Composition& composition,
                                                 double highestPr) const {
    const std::vector<double>& x = composition.moleFractions;
    EquationOfState::Facts result =
        domain(x.data(), mix(x), highestPr).facts(model_, describe(composition));
    result.notes = notes_;
    return result;
}

Range PseudoCriticalRule::widestRange(const Composition& composition) const {
    return domainOf(fluids_, composition.moleFractions.data(), 1e10).range;
}

} // namespace realGas
