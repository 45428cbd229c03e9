#include "physics/flow/Orifice.hpp"

#include "physics/core/Roots.hpp"
#include "physics/core/Text.hpp"
#include "physics/flow/Isentrope.hpp"

#include <algorithm>
#include <cmath>

namespace realGas {

namespace {

double speedSquared(const State& total, const State& state) {
    const double drop = total.p - state.p;
    // The enthalpies cancel for a small drop, where the trapezoidal rule for ∫dp/ρ is exact enough.
    const double twiceWork = drop < 1e-4 * total.p ? drop * (1 / total.rho + 1 / state.rho)
                                                   : 2 * (total.h() - state.h());
    return std::max(twiceWork, 0.0);
}

} // namespace

Throat throatFlow(const EquationOfState& eos, const State& total, double backPressure) {
    if (backPressure >= total.p) {
        return {total, 0, false};
    }
    const auto pastSonic = [&total](const State& state) {
        return speedSquared(total, state) - state.c() * state.c();
    };
    const auto throat = [&total](const State& state, bool choked) {
        return Throat{state, state.rho * std::sqrt(speedSquared(total, state)), choked};
    };

    // A step that meets a spinodal is shortened, since the flow may choke before it.
    // A liquid that vents into a vacuum never chokes: the lowest pressure ends the search.
    const double lowest = std::max(backPressure, 1e-9 * total.p);
    State state = total;
    double step = 0.15;
    for (double p = total.p; p > lowest;) {
        const State before = state;
        const double next = std::max((1 - step) * p, lowest);
        try {
            state = isentropeAtPressure(eos, before, next);
        } catch (const StateError& error) {
            step /= 4;
            if (step > 1e-4) {
                continue;
            }
            throw StateError(concat("The flow from ", total.p, " Pa and ", total.T, " K into ",
                                    backPressure, " Pa is still subsonic at ", p, " Pa. ",
                                    error.what()));
        }
        p = next;
        if (pastSonic(state) > 0) {
            const auto miss = [&](double trial) {
                state = isentropeAtPressure(eos, state, trial);
                return pastSonic(state);
            };
            miss(bracketedRoot(miss, state.p, before.p, pastSonic(state), pastSonic(before), 1e-9));
            return throat(state, true);
        }
    }
    return throat(state, false);
}

double implicitOrificeFlow(double conductance, double pressureDrop, double lastFlow,
                           double impedance) {
    // The root of (m/conductance)² + impedance |m| = |drop|, in the form that does not cancel.
    const double dropWithoutFlow = pressureDrop + impedance * lastFlow;
    const double half = 0.5 * impedance * conductance;
    const double denominator = half + std::sqrt(half * half + std::abs(dropWithoutFlow));
    return denominator > 0 ? conductance * dropWithoutFlow / denominator : 0.0;
}

} // namespace realGas
