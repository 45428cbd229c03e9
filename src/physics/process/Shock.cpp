#include "physics/process/Shock.hpp"

#include "physics/core/Roots.hpp"
#include "physics/core/Text.hpp"

namespace realGas {

namespace {

/// Behind a shock of this speed that sets the fluid moving at u, by momentum and energy.
Equilibrium behindShock(const Model& model, const Equilibrium& ahead, double speed, double u) {
    return equilibrium(model, Pair::ph, ahead.p + ahead.rho * speed * u,
                       ahead.h + u * (speed - 0.5 * u));
}

/// The root of the balance of mass, where `jumpAt(x)` gives the shock's speed and u. That balance
/// rises with x if `sign` is one. A state past the model's range counts as too strong a shock.
template <class JumpAt>
double balanceMass(const Model& model, const Equilibrium& ahead, const JumpAt& jumpAt, double sign,
                   double low, double high) {
    std::optional<std::pair<double, double>> last;
    std::optional<StateError> failure;
    const auto excess = [&](double x) {
        const auto [speed, u] = jumpAt(x);
        try {
            const double value =
                sign * (1 + (ahead.rho / behindShock(model, ahead, speed, u).rho - 1) * speed / u);
            const double slope =
                last && last->first != x ? (value - last->second) / (x - last->first) : 0;
            last = {x, value};
            return ValueAndSlope{value, slope};
        } catch (const StateError& error) {
            failure = error;
            return ValueAndSlope{1, 0};
        }
    };
    const double root = risingRoot(excess, low, high, 0.5 * (low + high), 1e-12);
    if (!last || std::abs(last->second) > 1e-5) {
        throw StateError(concat("No state behind the shock was found. ",
                                failure ? failure->withoutHint() : "It may be too weak."));
    }
    return root;
}

} // namespace

Shock shockInto(const Model& model, const Equilibrium& ahead, double speed) {
    const double c = ahead.phase ? ahead.phase->c() : ahead.mixture ? ahead.mixture->c() : 0;
    if (!(speed > c && speed < 1e6)) {
        throw StateError(concat("There is no shock of ", speed,
                                " m/s here. It has to be faster than sound, ", c, " m/s."));
    }
    const double u = balanceMass(
        model, ahead, [speed](double x) { return std::pair(speed, x); }, 1, 0, speed);
    const Equilibrium behind = behindShock(model, ahead, speed, u);
    const double against = balanceMass(
        model, behind, [u](double x) { return std::pair(x, u); }, -1, u, 20 * speed);
    return {behind, u, behindShock(model, behind, against, u), against - u};
}

} // namespace realGas
