#pragma once

#include "physics/equationOfState/HelmholtzForm.hpp"
#include "physics/equationOfState/LaneSolver.hpp"

namespace realGas {

/// A whole equation of state from a kernel (see Kernel.hpp).
template <class Kernel>
class KernelEquation : public HelmholtzForm {
public:
    KernelEquation(Facts facts, Kernel kernel, CriticalPoint critical)
        : HelmholtzForm(std::move(facts), critical), kernel_(std::move(kernel)) {}
    KernelEquation(const Domain& domain, Kernel kernel, CriticalPoint critical)
        : HelmholtzForm(domain, critical), kernel_(std::move(kernel)) {}

    const Kernel& kernel() const { return kernel_; }

    State stateAt(double T, double rho) const final { return evaluate(kernel_, T, rho); }
    double densityLimit(double T) const final { return kernel_.densityLimit(T); }

    std::optional<State> atDensity(double rho, double T) const override {
        const std::optional<State> state = HelmholtzForm::atDensity(rho, T);
        if constexpr (hasServes<Kernel>) {
            if (state && state->p > 0 && !kernel_.serves(min(state->p, range().pMax), T, rho)) {
                return std::nullopt;
            }
        }
        return state;
    }

    void solve(CellPair given, Block& block, Unsolved& unsolved) const override {
        const CriticalPoint critical = criticalPoint();
        const auto guard = [this, &critical](const Kernel&, const LaneResult& result) {
            const Mask subcritical = result.solved && result.T < critical.T;
            unsigned accepted = bits(result.solved && !subcritical);
            if (any(subcritical)) {
                std::array<double, Lanes::size> T;
                std::array<double, Lanes::size> rho;
                store(T.data(), result.T);
                store(rho.data(), result.rho);
                const Mask candidates =
                    subcritical && (result.cold || keptBranch(result, critical.rho));
                accepted |=
                    surelyOutside(T.data(), rho.data(), bits(candidates), bits(result.cold));
            }
            return accepted;
        };
        solveLanes([this](std::size_t) -> const Kernel& { return kernel_; }, range(), given, block,
                   unsolved, guard);
    }

private:
    Kernel kernel_;
};

/// findCriticalPoint() for a kernel.
template <class Kernel>
CriticalPoint criticalPointOf(const Kernel& kernel, double guessT, double guessRho) {
    return findCriticalPoint([&](double T, double rho) { return evaluate(kernel, T, rho); }, guessT,
                             guessRho);
}

} // namespace realGas
