#include "physics/flow/Isentrope.hpp"

#include "physics/core/Text.hpp"
#include "physics/state/Flash.hpp"

#include <algorithm>
#include <cmath>

namespace realGas {

namespace {

constexpr int maxIterations = 100;
/// Of a Newton step in ln(rho) and ln(T). The step is still taken, which leaves its square.
constexpr double stepTolerance = 1e-8;
constexpr double largestStep = 0.5;

/// (∂ln T/∂ln ρ)_s
double grueneisen(const State& state) {
    return state.dpdT / (state.rho * state.cv);
}

bool inRange(const Range& range, double p, double T) {
    return p > 0 && p <= range.pMax && T >= range.Tmin && T <= range.Tmax;
}

std::string describeRange(const EquationOfState& eos) {
    const Range& range = eos.range();
    return concat(eos.facts().name, " (", range.Tmin, " to ", range.Tmax, " K, up to ", range.pMax,
                  " Pa)");
}

/// `densityStep(state, ds)` is the change of ln(rho) that meets the goal, to first order, when the
/// entropy also changes by ds. `goal` and `unit` only serve the message.
template <class DensityStep>
State followIsentrope(const EquationOfState& eos, const State& from, DensityStep&& densityStep,
                      const char* quantity, double goal, const char* unit) {
    State state = from;
    for (int iteration = 0; iteration < maxIterations; ++iteration) {
        const double ds = from.s - state.s;
        const double dLogRho = densityStep(state, ds);
        const double dLogT = ds / state.cv + grueneisen(state) * dLogRho;
        const double size = std::max(std::abs(dLogRho), std::abs(dLogT));

        std::optional<State> next;
        double share = largestStep / std::max(size, largestStep);
        for (int halving = 0; halving < 8 && !next; ++halving, share /= 2) {
            const double T = state.T * std::exp(share * dLogT);
            // An iterate may overshoot the range, but not to where the model means nothing.
            if (T > 0.8 * eos.range().Tmin && T < 2 * eos.range().Tmax) {
                next = eos.atDensity(state.rho * std::exp(share * dLogRho), T);
            }
        }
        if (!next) {
            break;
        }
        state = *next;
        if (size < stepTolerance) {
            const bool frozen =
                state.T < eos.domain().Tfreeze && eos.criticalPoint().isLiquid(state.T, state.rho);
            if (inRange(eos.range(), state.p, state.T) && !frozen) {
                return state;
            }
            break;
        }
    }
    throw StateError(concat("The isentrope of ", eos.facts().fluid, " from p = ", from.p,
                            " Pa, T = ", from.T, " K does not reach ", quantity, " = ", goal, unit,
                            ": near p = ", state.p, " Pa, T = ", state.T,
                            " K the fluid changes phase or leaves the range of ",
                            describeRange(eos),
                            ". Check the speed and the pressure ratio, or let a pure fluid boil "
                            "and condense with the phase equilibrium."));
}

/// Secant steps on one logarithmic unknown. `miss(x)` rises with a slope near one.
template <class Miss>
bool solveNearUnitSlope(Miss&& miss, double x) {
    double value = miss(x);
    double slope = 1;
    for (int iteration = 0; iteration < maxIterations; ++iteration) {
        if (std::abs(value) < 1e-11) {
            return true;
        }
        const double step = std::clamp(-value / slope, -largestStep, largestStep);
        const double before = value;
        x += step;
        value = miss(x);
        slope = std::clamp((value - before) / step, 0.05, 20.0);
    }
    // The jumps of a piecewise model can keep the miss above round-off.
    return std::abs(value) < 1e-6;
}

StateError noStream(const EquationOfState& eos, double speed, const std::string& total) {
    return StateError(concat("No stream of ", eos.facts().fluid, " at ", speed, " m/s has ", total,
                             ". Check the velocity and the total state."));
}

} // namespace

State isentropeAtPressure(const EquationOfState& eos, const State& from, double p) {
    // dp = ρ c² dln(ρ) + ρ Γ T ds
    const auto step = [p](const State& state, double ds) {
        const double c = state.c();
        return ((p - state.p) / state.rho - grueneisen(state) * state.T * ds) / (c * c);
    };
    return followIsentrope(eos, from, step, "p", p, " Pa");
}

State isentropeAtEnthalpy(const EquationOfState& eos, const State& from, double h) {
    // dh = dp/ρ + T ds
    const auto step = [h](const State& state, double ds) {
        const double c = state.c();
        return (h - state.h() - (1 + grueneisen(state)) * state.T * ds) / (c * c);
    };
    return followIsentrope(eos, from, step, "h", h, " J/kg");
}

State stateNear(const EquationOfState& eos, double p, double T, double rhoGuess) {
    if (rhoGuess > 0 && inRange(eos.range(), p, T)) {
        std::optional<State> state = eos.atDensity(rhoGuess, T);
        for (int iteration = 0; state && iteration < 20; ++iteration) {
            const double step = (p - state->p) / (state->rho * state->dpdrho);
            if (std::abs(step) < 1e-13) {
                return *state;
            }
            state = eos.atDensity(state->rho * (1 + std::clamp(step, -largestStep, 1.0)), T);
            if (state && std::abs(step) < stepTolerance) {
                return *state;
            }
        }
    }
    return flash(eos, Pair::pT, p, T);
}

State totalState(const EquationOfState& eos, const State& stream, double speed) {
    return speed == 0 ? stream : isentropeAtEnthalpy(eos, stream, stream.h() + 0.5 * speed * speed);
}

State streamWithTotalPressure(const EquationOfState& eos, const State& guess, double speed,
                              double p0) {
    if (!(p0 > 0)) {
        throw StateError(concat("The total pressure is ", p0, " Pa. Give the absolute pressure."));
    }
    State stream = guess;
    const auto miss = [&](double logP) {
        stream = stateNear(eos, std::exp(logP), guess.T, stream.rho);
        return std::log(totalState(eos, stream, speed).p / p0);
    };
    if (!solveNearUnitSlope(miss, std::log(std::min(guess.p, p0)))) {
        throw noStream(eos, speed, concat("T = ", guess.T, " K and p0 = ", p0, " Pa"));
    }
    return stream;
}

State streamWithTotalTemperature(const EquationOfState& eos, const State& guess, double speed,
                                 double T0) {
    if (!(T0 > 0)) {
        throw StateError(concat("The total temperature is ", T0, " K. Give it in kelvin."));
    }
    State stream = guess;
    const auto miss = [&](double logT) {
        stream = stateNear(eos, guess.p, std::exp(logT), stream.rho);
        return std::log(totalState(eos, stream, speed).T / T0);
    };
    if (!solveNearUnitSlope(miss, std::log(std::min(guess.T, T0)))) {
        throw noStream(eos, speed, concat("p = ", guess.p, " Pa and T0 = ", T0, " K"));
    }
    return stream;
}

} // namespace realGas
