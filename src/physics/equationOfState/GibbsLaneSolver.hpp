// Newton's method in (T, p), for a group of cells of a model in Gibbs form.
#pragma once

#include "physics/equationOfState/LaneSolver.hpp"

namespace realGas::gibbsNewton {

/// The state of the last evaluation is the answer, so the step from it must be this small.
inline constexpr double stepTolerance = 1e-11;

/// What the cells bring, held inside a range.
struct Start {
    Start(Given given, const Block& block, std::size_t first, const Range& range)
        : givenDensity(given == Given::rhoe || given == Given::rhoT),
          givenT(given == Given::pT || given == Given::rhoT) {
        const Lanes lastT = load(&block.T[first]);
        const Lanes lastRho = load(&block.rho[first]);
        const Lanes givenP = givenDensity ? Lanes(standardPressure) : load(&block.p[first]);
        cold = lastT <= 0.0 || lastRho <= newton::tiny;
        T = clip(select(lastT <= 0.0, newton::coldTemperature, lastT), range.Tmin, range.Tmax);
        rho = clip(lastRho, newton::tiny, 1e6);
        p = clip(givenP, newton::tiny, range.pMax);
        energy = givenT ? Lanes(0.0)
                        : clip(load(&(given == Given::ph ? block.h : block.e)[first]),
                               -newton::hugeEnergy, newton::hugeEnergy);
        inRange = givenDensity ? lastRho > newton::tiny : givenP >= p && givenP <= p;
        if (givenT) {
            inRange = inRange && lastT >= T && lastT <= T;
        }
    }

    bool givenDensity;
    bool givenT;
    Lanes p;
    Lanes T;
    Lanes rho;
    Lanes energy;
    Mask cold;    ///< the cell had no last state, so only the stable phase will do
    Mask inRange; ///< no given value had to be moved
};

/// Solves the `wanted` lanes of the cells from `first` on. It writes, and returns, only those that
/// converge and are accepted. The surface has these members:
///
///     Lanes pressureGuess(T, rho);
///     BasicState<Lanes> state(p, T);      finite over the range
///     Mask accepts(state, cold);          for the state that it gave last
template <class Surface>
Mask solveGroup(Surface& surface, const Range& range, Given given, const Start& start, Mask wanted,
                Block& block, std::size_t first) {
    wanted = wanted && start.inRange;
    if (!any(wanted)) {
        return wanted;
    }
    Lanes T = start.T;
    Lanes p = start.givenDensity
                  ? clip(surface.pressureGuess(T, start.rho), newton::tiny, range.pMax)
                  : start.p;
    BasicState<Lanes> state;
    Mask converged;
    for (int iteration = 1;; ++iteration) {
        state = surface.state(p, T);
        const Lanes v = reciprocal(state.rho);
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

    const Mask solved = wanted && converged && state.cv > 0.0 && surface.accepts(state, start.cold);
    const auto write = [&](Block::Column& column, const Lanes& value) {
        store(&column[first], select(solved, value, load(&column[first])));
    };
    write(block.T, T);
    write(start.givenDensity ? block.p : block.rho, start.givenDensity ? p : state.rho);
    if (given != Given::ph) {
        write(block.h, state.e + p / state.rho);
    }
    if (given == Given::ph || start.givenT) {
        write(block.e, state.e);
    }
    write(block.cp, state.cp());
    write(block.cv, state.cv);
    write(block.cvIdeal, state.cvIdeal);
    write(block.dpdrho, state.dpdrho);
    return solved;
}

} // namespace realGas::gibbsNewton
