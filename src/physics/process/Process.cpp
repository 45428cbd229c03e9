#include "physics/process/Process.hpp"

#include "physics/core/Text.hpp"

#include <cmath>

namespace realGas {
namespace {

Equilibrium exitState(const Model& model, const Equilibrium& inlet, Pair pair, double p,
                      double other) {
    if (p == inlet.p) {
        return inlet;
    }
    try {
        return equilibrium(model, pair, p, other);
    } catch (const StateError& error) {
        throw StateError(concat("The path from ", inlet.p, " Pa and ", inlet.T, " K cannot end at ",
                                p, " Pa. ", error.what()));
    }
}

} // namespace

std::optional<double> Process::exponent() const {
    const double logRatio = std::log(exit.p / inlet.p);
    // Below this, the ratio of temperatures is the solver's round-off.
    if (std::abs(logRatio) < 1e-9) {
        return std::nullopt;
    }
    return std::log(exit.T / inlet.T) / logRatio;
}

void checkIsentropicEfficiency(double efficiency) {
    if (!(efficiency > 0 && efficiency <= 1)) {
        throw Error(concat("An isentropic efficiency of ", efficiency, " is impossible. Give a ",
                           "value above 0 and up to 1, such as 0.8."));
    }
}

Process isentropicTo(const Model& model, const Equilibrium& inlet, double p, double efficiency) {
    checkIsentropicEfficiency(efficiency);
    const Equilibrium reversible = exitState(model, inlet, Pair::ps, p, inlet.s);
    const double reversibleWork = reversible.h - inlet.h;
    if (efficiency == 1) {
        return {inlet, reversible, reversibleWork, 0};
    }
    const double work = p > inlet.p ? reversibleWork / efficiency : reversibleWork * efficiency;
    return {inlet, exitState(model, inlet, Pair::ph, p, inlet.h + work), work, 0};
}

Process isothermalTo(const Model& model, const Equilibrium& inlet, double p) {
    const Equilibrium exit = exitState(model, inlet, Pair::pT, p, inlet.T);
    return {inlet, exit, exit.g() - inlet.g(), inlet.T * (exit.s - inlet.s)};
}

Process throttleTo(const Model& model, const Equilibrium& inlet, double p) {
    if (p > inlet.p) {
        throw StateError(concat("A throttle cannot raise the pressure from ", inlet.p, " Pa to ", p,
                                " Pa. Give an exit pressure below the inlet's."));
    }
    return {inlet, exitState(model, inlet, Pair::ph, p, inlet.h), 0, 0};
}

} // namespace realGas
