// Newton's method in (T, p), for a group of cells of a model in Gibbs form.
#pragma once

#include "physics/equationOfState/LaneSolver.hpp"

namespace realGas::gibbsNewton {

/// The state of the last evaluation is the answer, so the step from it must be this small.
inline constexpr double stepTolerance = 1e-11;

using newton::Start;

/// Solves the `wanted` lanes of the cells from `first` on. It writes, and returns, only those that
/// converge and are accepted. The function has these members:
///
///     Lanes pressureGuess(T, rho);
///     BasicState<Lanes> state(p, T);      finite over the range
///     Mask accepts(state, cold);          for the state that it gave last
template <class GibbsFunction>
Mask solveGroup(GibbsFunction& function, const Range& range, CellPair given, const Start& start,
                Mask wanted, Block& block, std::size_t first) {
    wanted = wanted && start.inRange;
    if (!any(wanted)) {
        return wanted;
    }
    Lanes T = start.T;
    Lanes p = start.givenDensity
                  ? clip(function.pressureGuess(T, start.rho), newton::tiny, range.pMax)
                  : start.p;
    BasicState<Lanes> state;
    Lanes v;
    Mask converged;
    for (int iteration = 1;; ++iteration) {
        state = function.state(p, T);
        v = reciprocal(state.rho);
        newton::Step change{0.0, 0.0};
        if (start.givenDensity) {
            change.v = clip(1.0 - start.rho * v, -10.0, 1.0);
            const Lanes lack = start.energy - state.e - (T * state.dpdT - p) * v * change.v;
            change.T = start.givenT ? Lanes(0.0) : lack / max(T * state.cv, newton::tiny);
        } else {
            change.T = newton::step(given, state, v, 0.0, p, start.energy).T;
        }
        converged = max(abs(change.T), abs(change.v)) < stepTolerance;
        const Lanes dT = T * clip(change.T, -0.3, 1.0);
        T = clip(T + dT, range.Tmin, range.Tmax);
        if (start.givenDensity) {
            p = clip(p + state.dpdT * dT - state.dpdrho * state.rho * change.v,
                     max(0.01 * p, newton::tiny), range.pMax);
        }
        if (all(converged || !wanted) || iteration == newton::mostIterations) {
            break;
        }
    }

    const Mask solved =
        wanted && converged && state.cv > 0.0 && function.accepts(state, start.cold);
    const Lanes cp = state.cv + T * square(state.dpdT * v) / state.dpdrho;
    state.T = T;
    state.p = p;
    newton::writeLanes(given, state, v, cp, [&](ColumnName column, const Lanes& values) {
        double* const cells = &(block.*column)[first];
        store(cells, select(solved, values, load(cells)));
    });
    return solved;
}

} // namespace realGas::gibbsNewton
