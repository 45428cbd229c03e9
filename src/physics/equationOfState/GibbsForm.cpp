#include "physics/equationOfState/GibbsForm.hpp"

#include "physics/core/Roots.hpp"
#include "physics/state/Search.hpp"

namespace realGas {

double GibbsForm::branchEnd(double /*T*/, Branch branch) const {
    return branch == Branch::gas ? critical_.p : nearVacuum;
}

std::optional<State> GibbsForm::atDensity(double rho, double T) const {
    const bool liquid = T < critical_.T && rho > critical_.rho;
    const Branch branch = liquid ? Branch::liquid : Branch::gas;
    const auto excess = [&](double p) {
        const std::optional<State> state = onBranch(p, T, branch);
        return state ? ValueAndSlope{state->rho - rho, 1 / state->dpdrho}
                     : ValueAndSlope{liquid ? -1.0 : 1.0, 0};
    };
    // A little past the range, so that a search for a state on its edge can pass it.
    double low = 0;
    double high = 1.02 * range().pMax;
    if (T < critical_.T) {
        (liquid ? low : high) = branchEnd(T, branch);
        const std::optional<State> end = onBranch(liquid ? low : high, T, branch);
        if (end && (liquid ? rho < end->rho : rho > end->rho)) {
            return std::nullopt;
        }
    }
    const double guess = liquid ? critical_.p : rho * molarGasConstant / domain().molarMass * T;
    std::optional<State> state = onBranch(risingRoot(excess, low, high, guess, 1e-13), T, branch);
    if (!state || abs(state->rho - rho) > 1e-10 * rho + 1e-12 * state->p / state->dpdrho) {
        return std::nullopt;
    }
    state->rho = rho;
    return state;
}

std::vector<double> GibbsForm::logFugacityCoefficients(const State& state) const {
    // At this pressure every residual term is below round-off.
    const State dilute = onBranch(nearVacuum, state.T, Branch::gas).value();
    return {(state.g() - dilute.g()) / (state.R * state.T) - log(state.p / dilute.p)};
}

} // namespace realGas
