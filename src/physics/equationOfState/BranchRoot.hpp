#pragma once

#include "physics/core/Roots.hpp"
#include "physics/state/EquationOfState.hpp"

namespace realGas {

/// The density at pressure p, between `low` and `high`; none if the branch ends before it.
/// `pressureAt(rho)` gives p and ∂p/∂ρ. The interval may run past the spinodal, at its high end for
/// a gas and its low end for a liquid, but not into a second stable stretch.
template <class Pressure>
std::optional<double> densityOnBranch(const Pressure& pressureAt, double p, Branch branch,
                                      double low, double high, double guess) {
    const auto excess = [&](double rho) {
        const ValueAndSlope f = pressureAt(rho);
        // At a critical point the slope is round-off of either sign.
        if (f.slope * rho < -1e-10 * std::abs(f.value)) {
            return ValueAndSlope{branch == Branch::gas ? 1.0 : -1.0, 0};
        }
        return ValueAndSlope{f.value - p, f.slope};
    };
    const double rho = risingRoot(excess, low, high, guess);
    const ValueAndSlope f = pressureAt(rho);
    if (std::abs(f.value - p) > 1e-10 * (p + rho * f.slope)) {
        return std::nullopt;
    }
    return rho;
}

} // namespace realGas
