#include "physics/equationOfState/GibbsForm.hpp"

#include "physics/core/Roots.hpp"

namespace realGas {

std::optional<State> GibbsForm::atDensity(double rho, double T) const {
    const bool liquid = T < critical_.T && rho > critical_.rho;
    const Branch branch = liquid ? Branch::liquid : Branch::gas;
    const auto excess = [&](double p) {
        const std::optional<State> state = onBranch(p, T, branch);
        return state ? ValueAndSlope{state->rho - rho, 1 / state->dpdrho}
                     : ValueAndSlope{liquid ? -1.0 : 1.0, 0};
    };
    // A little past the range, so that a search for a state on its edge can pass it.
    const double highest = 1.02 * range().pMax;
    const double guess = liquid ? critical_.p : rho * molarGasConstant / facts().molarMass * T;
    std::optional<State> state =
        onBranch(risingRoot(excess, liquid ? 1e-20 : 0, highest, guess, 1e-13), T, branch);
    if (!state || abs(state->rho - rho) > 1e-10 * rho + 1e-12 * state->p / state->dpdrho) {
        return std::nullopt;
    }
    state->rho = rho;
    return state;
}

std::vector<double> GibbsForm::logFugacityCoefficients(const State& state) const {
    // At this pressure every residual term is below round-off.
    const State dilute = onBranch(1e-20, state.T, Branch::gas).value();
    return {(state.g() - dilute.g()) / (state.R * state.T) - log(state.p / dilute.p)};
}

} // namespace realGas
