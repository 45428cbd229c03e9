#include "physics/tabulation/Deviations.hpp"

namespace realGas::tabulation {

namespace {

/// ∂ρ/∂p at constant h and at constant e, as Model::solve() derives them for a solver.
std::array<double, 2> psiAtConstantEnergy(const Values& values) {
    const auto [T, pv, cp, cv, dpdrho, cvIdeal, mu, kappa] = values;
    const double expansivity = std::sqrt(std::max(cp - cv, 0.0) / (T * dpdrho));
    return {(cv + expansivity * dpdrho) / (cp * dpdrho),
            cv / (dpdrho * std::max(cp - expansivity * pv, 1e-20))};
}

} // namespace

void Deviations::include(const Values& found, const Values& exact) {
    Values error;
    bool near = true;
    for (std::size_t k = 0; k < quantity::count; ++k) {
        error[k] = found[k] / exact[k] - 1;
        near = near && std::abs(error[k]) < 0.5;
    }
    const auto [T, pv, cp, cv, dpdrho, cvIdeal, mu, kappa] = error;
    double psi = std::abs(dpdrho);
    if (near) {
        const auto [atH, atE] = psiAtConstantEnergy(found);
        const auto [exactAtH, exactAtE] = psiAtConstantEnergy(exact);
        psi = std::max({psi, std::abs(atH / exactAtH - 1), std::abs(atE / exactAtE - 1)});
    }
    include(Deviations{{T, pv, cp, cv, psi, 0.5 * (dpdrho + cp - cv), mu, kappa}});
}

} // namespace realGas::tabulation
