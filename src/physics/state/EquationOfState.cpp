#include "physics/state/EquationOfState.hpp"

#include "physics/core/Error.hpp"
#include "physics/core/Roots.hpp"
#include "physics/state/SaturationCurve.hpp"

namespace realGas {

EquationOfState::Facts EquationOfState::Domain::facts(std::string name, std::string fluid) const {
    Facts result{std::move(name), std::move(fluid), molarMass, range};
    result.pure = pure;
    result.Tfreeze = Tfreeze;
    return result;
}

EquationOfState::EquationOfState(Facts facts)
    : domain_{facts.molarMass, facts.range, facts.pure, facts.liquidRefusal.empty(), facts.Tfreeze},
      facts_(std::move(facts)) {}

const EquationOfState::Facts& EquationOfState::facts() const {
    std::call_once(described_, [this] {
        if (!facts_) {
            facts_ = describe();
        }
    });
    return *facts_;
}

std::optional<Saturation> EquationOfState::saturation(double T) const {
    const CriticalPoint critical = criticalPoint();
    if (T >= critical.T) {
        return std::nullopt;
    }
    // The unknown is ln(p/pc) - 1, which stays away from zero as a relative tolerance needs.
    std::optional<Saturation> best;
    double smallestGap = 0;
    const auto gibbsGap = [&](double unknown) {
        const double p = critical.p * std::exp(unknown + 1);
        const std::optional<State> vapour = onBranch(p, T, Branch::gas);
        if (!vapour) {
            return ValueAndSlope{1, 0};
        }
        const std::optional<State> liquid = onBranch(p, T, Branch::liquid);
        if (!liquid) {
            return ValueAndSlope{-1, 0};
        }
        const double RT = vapour->R * T;
        const double gap = (vapour->g() - liquid->g()) / RT;
        if (!best || std::abs(gap) <= smallestGap) {
            best = Saturation{*liquid, *vapour};
            smallestGap = std::abs(gap);
        }
        return ValueAndSlope{gap, p * (1 / vapour->rho - 1 / liquid->rho) / RT};
    };
    risingRoot(gibbsGap, -250.0, -0.99, 6.5 * (1 - critical.T / T) - 1, 1e-13);
    return smallestGap < 1e-7 ? best : std::nullopt;
}

const std::optional<Saturation>& EquationOfState::triplePoint() const {
    std::call_once(triplePointFound_, [this] {
        if (domain_.Tfreeze > 0 && domain_.servesLiquid) {
            triplePoint_ = saturation(domain_.Tfreeze);
        }
    });
    return triplePoint_;
}

const SaturationCurve* EquationOfState::saturationCurve() const {
    std::call_once(curveFitted_, [this] {
        curve_ = fitSaturationCurve(*this);
        hasCurve_ = true;
    });
    return curve_.get();
}

ComponentState MixtureEquation::component(std::size_t /*species*/, const double* /*moleFractions*/,
                                          double /*rho*/, double /*T*/) const {
    throw Error("This equation of state treats a mixture as one fluid and gives no fugacity of "
                "a species. Use PengRobinson or SoaveRedlichKwong.");
}

void MixtureEquation::evaluatePartials(Block& /*block*/) const {
    throw Error("This equation of state gives no fugacities or partial enthalpies of species.");
}

} // namespace realGas
