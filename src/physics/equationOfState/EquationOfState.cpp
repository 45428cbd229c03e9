#include "physics/equationOfState/EquationOfState.hpp"

#include "physics/core/Error.hpp"
#include "physics/core/Roots.hpp"

namespace realGas {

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

ComponentState MixtureEquation::component(std::size_t /*species*/, const double* /*moleFractions*/,
                                          double /*rho*/, double /*T*/) const {
    throw Error("This equation of state treats a mixture as one fluid and gives no fugacity of "
                "a species. Use PengRobinson or SoaveRedlichKwong.");
}

} // namespace realGas
