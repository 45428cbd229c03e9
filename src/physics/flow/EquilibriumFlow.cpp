#include "physics/flow/EquilibriumFlow.hpp"

#include "physics/core/Roots.hpp"
#include "physics/core/Text.hpp"
#include "physics/state/Flash.hpp"

namespace realGas {

namespace {

/// Newton's method in ρ and T, with dp = ρc² dln ρ + ρΓT ds.
std::optional<State> onePhaseNear(const EquationOfState& eos, double p, Along property,
                                  double value, double T, double rho) {
    double size = 1;
    for (int iteration = 0; iteration < 30 && T >= eos.range().Tmin && T <= eos.range().Tmax;
         ++iteration) {
        std::optional<State> state = eos.atDensity(rho, T);
        if (!state || size < 1e-8) {
            if (state) {
                state->p = p;
            }
            return state;
        }
        const double work = (p - state->p) / rho;
        const double ds = property == Along::s ? value - state->s : (value - state->h() - work) / T;
        const double grueneisen = state->dpdT / (rho * state->cv);
        const double dLogRho = (work - grueneisen * T * ds) / (state->c() * state->c());
        const double dLogT = ds / state->cv + grueneisen * dLogRho;
        size = std::max(std::abs(dLogRho), std::abs(dLogT));
        const double share = 0.3 / std::max(size, 0.3);
        rho *= std::exp(share * dLogRho);
        T *= std::exp(share * dLogT);
    }
    return std::nullopt;
}

double speedSquared(const FlowState& total, const FlowState& state) {
    const double drop = total.p - state.p;
    // The enthalpies cancel for a small drop, where the trapezoidal rule for ∫dp/ρ is exact enough.
    return std::max(drop < 1e-5 * total.p ? drop * (1 / total.rho + 1 / state.rho)
                                          : 2 * (total.h - state.h),
                    0.0);
}

} // namespace

FlowState::FlowState(const State& state)
    : p(state.p), T(state.T), rho(state.rho), h(state.h()), s(state.s), c(state.c()),
      jouleThomson(state.jouleThomson()), twoPhase(false) {}

FlowState::FlowState(const TwoPhase& wet)
    : p(wet.tie.p), T(wet.tie.T), rho(1 / wet.v()), h(wet.h()), s(wet.s()), c(wet.c()),
      jouleThomson(1 / wet.tie.dpdT), twoPhase(true) {}

FlowState flowStateAt(const EquationOfState& eos, double p, Along property, double value,
                      double nearT, double nearRho) {
    if (const std::optional<TieLine> tie = eos.saturationCurve()->atPressure(p)) {
        const TwoPhase wet{*tie, tie->qualityAt(property, value)};
        if (wet.quality >= 0 && wet.quality <= 1) {
            return wet;
        }
        if (wet.quality < 0 ? nearRho * tie->vDense < 1
                            : nearRho * tie->vVapour > 1 || nearRho <= 0) {
            nearT = tie->T;
            nearRho = 1 / (wet.quality < 0 ? tie->vDense : tie->vVapour);
        }
    }
    if (nearRho > 0 && p > 0 && p <= eos.range().pMax) {
        const std::optional<State> state = onePhaseNear(eos, p, property, value, nearT, nearRho);
        if (state && (state->T >= eos.domain().Tfreeze || state->rho < eos.criticalPoint().rho)) {
            return *state;
        }
    }
    return flash(eos, property == Along::s ? Pair::ps : Pair::ph, p, value);
}

FlowState expandTo(const EquationOfState& eos, const FlowState& from, double p) {
    return flowStateAt(eos, p, Along::s, from.s, from.T, from.rho);
}

FlowState raiseEnthalpy(const EquationOfState& eos, const FlowState& from, double rise) {
    // dh = dp/ρ, and ρ rises with p: so Newton's method never overshoots upwards.
    FlowState state = from;
    for (int iteration = 0; iteration < 200; ++iteration) {
        const double step = (from.h + rise - state.h) * state.rho;
        if (std::abs(step) < 1e-8 * state.p + 1e-6 * state.rho) {
            return state;
        }
        state = flowStateAt(eos, std::max(state.p + step, 0.3 * state.p), Along::s, from.s, state.T,
                            state.rho);
    }
    throw StateError(concat("The isentrope of ", eos.facts().fluid, " from p = ", from.p,
                            " Pa, T = ", from.T, " K does not reach h = ", from.h + rise,
                            " J/kg. Check the speed."));
}

EquilibriumThroat equilibriumThroat(const EquationOfState& eos, const FlowState& total,
                                    double backPressure) {
    FlowState state = total;
    const auto pastSonic = [&](double p) {
        state = flowStateAt(eos, p, Along::s, total.s, state.T, state.rho);
        return speedSquared(total, state) - state.c * state.c;
    };
    const auto throat = [&](bool choked) {
        return EquilibriumThroat{state, state.rho * std::sqrt(speedSquared(total, state)), choked};
    };
    // Sound is slowest just below the triple point, which no step may pass over.
    const double freezing = eos.saturationCurve()->triplePressure() * (1 - 1e-6);
    const double lowest = std::max(backPressure, 1e-9 * total.p);
    double before = -total.c * total.c;
    for (double p = total.p; p > lowest;) {
        const double next = std::max({0.85 * p, lowest, p > freezing ? freezing : 0});
        const double now = pastSonic(next);
        if (now > 0) {
            pastSonic(bracketedRoot(pastSonic, next, p, now, before, 1e-10));
            return throat(true);
        }
        p = next;
        before = now;
    }
    return throat(false);
}

} // namespace realGas
