#include "physics/equationOfState/HelmholtzForm.hpp"

#include "physics/core/Roots.hpp"

#include <limits>

namespace realGas {

namespace {

/// At the critical point itself ∂p/∂ρ is round-off of either sign, and cp must stay finite.
std::optional<State> ifStable(State state) {
    const double roundOff = 1e-13 * state.R * state.T;
    if (state.cv <= 0 || state.dpdrho < -1e5 * roundOff) {
        return std::nullopt;
    }
    state.dpdrho = std::max(state.dpdrho, roundOff);
    return state;
}

} // namespace

CriticalPoint findCriticalPoint(const std::function<State(double, double)>& stateAt, double guessT,
                                double guessRho) {
    // The critical temperature is the highest on the spinodal: there the least ∂p/∂ρ is zero.
    double rho = guessRho;
    const auto leastSlope = [&](double T) {
        const auto curvature = [&](double density) {
            return ValueAndSlope{
                stateAt(T, density * 1.00001).dpdrho - stateAt(T, density * 0.99999).dpdrho, 0};
        };
        rho = risingRoot(curvature, 0.6 * guessRho, 1.4 * guessRho, guessRho, 1e-8);
        return stateAt(T, rho).dpdrho;
    };
    // Far below it the false loops would mislead, so come down in small steps.
    double high = 1.25 * guessT;
    double slopeHigh = leastSlope(high);
    double low = high;
    double slopeLow = slopeHigh;
    while (slopeLow > 0 && low > 0.6 * guessT) {
        high = low;
        slopeHigh = slopeLow;
        low *= 0.98;
        slopeLow = leastSlope(low);
    }
    if (slopeLow > 0 || slopeHigh <= 0) {
        return {0, 0, 0};
    }
    const double T = bracketedRoot(leastSlope, low, high, slopeLow, slopeHigh);
    return {T, stateAt(T, rho).p, rho};
}

State HelmholtzForm::densest(double T) const {
    State state = stateAt(T, densityLimit(T));
    while ((state.dpdrho <= 0 || state.p <= 0) && critical_.rho > 0 &&
           state.rho > 2 * critical_.rho) {
        state = stateAt(T, 0.98 * state.rho);
    }
    return state;
}

State HelmholtzForm::walk(double T, Branch branch,
                          const std::function<bool(const State&)>& enough) const {
    const bool gas = branch == Branch::gas;
    State state = gas ? stateAt(T, 1e-9 * critical_.rho) : densest(T);
    if (gas) {
        // Begin where the second virial coefficient takes a tenth off the slope.
        const double fall = 1 - state.dpdrho / (state.R * T);
        state = stateAt(T, state.rho * 0.1 / std::max(fall, 1e-9));
        for (int i = 0; i < 100 && std::abs(state.dpdrho / (state.R * T) - 1) > 0.3; ++i) {
            state = stateAt(T, 0.5 * state.rho);
        }
    }
    while (!enough(state) && (gas ? state.rho < critical_.rho : state.rho > critical_.rho)) {
        const State next = stateAt(T, gas ? std::min(1.2 * state.rho, critical_.rho)
                                          : std::max(0.96 * state.rho, critical_.rho));
        if (next.dpdrho <= 0 && state.dpdrho > 0) {
            const double spinodal =
                bracketedRoot([&](double rho) { return stateAt(T, rho).dpdrho; }, state.rho,
                              next.rho, state.dpdrho, next.dpdrho, 1e-11);
            return stateAt(T, spinodal);
        }
        // Next to its critical point, a mixture's isotherm may ripple before its true spinodal.
        const bool falseLoop =
            next.dpdrho > state.dpdrho && (gas || next.p < critical_.p) && !mayHaveTwoLoops(T);
        if (falseLoop || (next.cv <= 0 && state.cv > 0)) {
            break;
        }
        state = next;
    }
    return state;
}

std::optional<State> HelmholtzForm::rootBetween(double p, double T, double low, double high,
                                                double guess) const {
    const auto excess = [&](double rho) {
        const State state = stateAt(T, rho);
        return ValueAndSlope{state.p - p, state.dpdrho};
    };
    State state = stateAt(T, risingRoot(excess, low, high, guess));
    // A liquid's pressure is a small difference of large terms: the given one is better.
    state.p = p;
    return ifStable(state);
}

std::optional<State> HelmholtzForm::betweenBranches(double p, const State& liquidEnd) const {
    const State gasEnd =
        walk(liquidEnd.T, Branch::gas, [p](const State& state) { return state.p >= p; });
    return gasEnd.p < p ? rootBetween(p, gasEnd.T, gasEnd.rho, liquidEnd.rho, 0) : std::nullopt;
}

std::optional<State> HelmholtzForm::onBranch(double p, double T, Branch branch) const {
    double low = 0;
    const bool subcritical = T < critical_.T;
    const bool liquid = subcritical && branch == Branch::liquid;
    if (liquid) {
        const State end = walk(T, branch, [p](const State& state) { return state.p <= p; });
        if (end.p > p) {
            return mayHaveTwoLoops(T) ? betweenBranches(p, end) : std::nullopt;
        }
        low = end.rho;
    }
    State last = subcritical && !liquid
                     ? walk(T, branch, [p](const State& state) { return state.p >= p; })
                     : densest(T);
    if (liquid && low / 0.96 < last.rho) {
        const State stepBefore = stateAt(T, low / 0.96);
        last = stepBefore.p >= p ? stepBefore : last;
    }
    if (last.p < p) {
        return std::nullopt;
    }
    return rootBetween(p, T, low, last.rho,
                       liquid ? 0 : 1 / (last.R * T / p + 1 / densityLimit(T)));
}

std::optional<State> HelmholtzForm::atDensity(double rho, double T) const {
    if (rho > densityLimit(T)) {
        return std::nullopt;
    }
    // Closer to the critical temperature than this, the loop is lost in round-off.
    if (T < critical_.T * (1 - 1e-9)) {
        const bool gas = rho < critical_.rho;
        const auto reached = [=](const State& state) {
            return gas ? state.rho >= rho : state.rho <= rho;
        };
        const auto betweenLoops = [&] {
            const auto never = [](const State&) { return false; };
            const double p = stateAt(T, rho).p;
            return p > walk(T, Branch::gas, never).p && p < walk(T, Branch::liquid, never).p;
        };
        if (!reached(walk(T, gas ? Branch::gas : Branch::liquid, reached)) &&
            !(mayHaveTwoLoops(T) && betweenLoops())) {
            return std::nullopt;
        }
    }
    return ifStable(stateAt(T, rho));
}

std::optional<Saturation> HelmholtzForm::equalise(double T, double liquidRho,
                                                  double vapourRho) const {
    double lastStep = 0.3;
    for (int iteration = 0; iteration < 20 && liquidRho > critical_.rho &&
                            liquidRho < densityLimit(T) && vapourRho < critical_.rho;
         ++iteration) {
        State liquid = stateAt(T, liquidRho);
        const State vapour = stateAt(T, vapourRho);
        if (liquid.dpdrho <= 0 || vapour.dpdrho <= 0) {
            break;
        }
        // Maxwell's rule
        const double p = (liquid.a() - vapour.a()) / (1 / vapourRho - 1 / liquidRho);
        const double ofLiquid = (p - liquid.p) / (liquid.dpdrho * liquidRho);
        const double ofVapour = (p - vapour.p) / (vapour.dpdrho * vapourRho);
        const double step = std::max(std::abs(ofLiquid), std::abs(ofVapour));
        // A step that no longer shrinks is round-off.
        if (step < 2e-14 || (step > 0.5 * lastStep && step < 1e-3 * (1 - vapourRho / liquidRho))) {
            liquid.p = vapour.p;
            return Saturation{liquid, vapour};
        }
        if (step > lastStep) {
            break;
        }
        lastStep = step;
        liquidRho *= 1 + ofLiquid;
        vapourRho *= 1 + ofVapour;
    }
    return std::nullopt;
}

std::optional<Saturation> HelmholtzForm::saturationNear(double T, double liquid,
                                                        double vapour) const {
    const std::optional<Saturation> found = equalise(T, liquid, vapour);
    return found ? found : saturation(T);
}

std::vector<double> HelmholtzForm::logFugacityCoefficients(const State& state) const {
    // At this density every residual term is below round-off.
    const State dilute = stateAt(state.T, 1e-30);
    return {(state.g() - dilute.g()) / (state.R * state.T) - std::log(state.p / dilute.p)};
}

void HelmholtzForm::findBounds(std::size_t interval, Bounds& bounds) const {
    constexpr double nowhere = std::numeric_limits<double>::max();
    const auto never = [](const State&) { return false; };
    bounds.stableGas = bounds.gas = nowhere;
    for (const std::size_t node : {interval, interval + 1}) {
        const double depth = static_cast<double>(node) / intervals;
        const double T = std::max(critical_.T * (1 - depth * depth), range().Tmin);
        const double liquidT = std::max(T, domain().Tfreeze);
        const std::optional<Saturation> dome = liquidT > T ? triplePoint() : saturation(T);
        const double spinodal = walk(T, Branch::gas, never).rho;
        bounds.gas = std::min(bounds.gas, spinodal);
        bounds.stableGas = std::min({bounds.stableGas, spinodal, dome ? dome->vapour.rho : 0});
        if (domain().servesLiquid) {
            bounds.liquid = std::max(bounds.liquid, walk(liquidT, Branch::liquid, never).rho);
            bounds.stableLiquid =
                std::max({bounds.stableLiquid, bounds.liquid, dome ? dome->liquid.rho : nowhere});
        } else {
            bounds.liquid = bounds.stableLiquid = nowhere;
        }
    }
}

bool HelmholtzForm::surelyOutside(double T, double rho, bool stable) const {
    // The dome's width goes as this root, so the intervals are spaced by it.
    const auto interval = std::min(
        static_cast<std::size_t>(std::sqrt(1 - T / critical_.T) * intervals), intervals - 1);
    Bounds& bounds = bounds_[interval];
    if (!bounds.found) {
        std::call_once(bounds.once, [&] { findBounds(interval, bounds); });
        bounds.found = true;
    }
    if (rho < critical_.rho) {
        return rho < (stable ? bounds.stableGas : bounds.gas);
    }
    return T >= domain().Tfreeze && rho > (stable ? bounds.stableLiquid : bounds.liquid);
}

unsigned HelmholtzForm::surelyOutside(const double* T, const double* rho, unsigned candidates,
                                      unsigned stable) const {
    unsigned outside = 0;
    for (unsigned i = 0, bit = 1; bit <= candidates; ++i, bit <<= 1U) {
        if ((candidates & bit) != 0 && surelyOutside(T[i], rho[i], (stable & bit) != 0)) {
            outside |= bit;
        }
    }
    return outside;
}

} // namespace realGas
