#pragma once

#include "physics/state/EquationOfState.hpp"

#include <atomic>
#include <functional>
#include <mutex>

namespace realGas {

/// The critical point of a function (T, rho) -> State, from a guess within about a fifth of it.
CriticalPoint findCriticalPoint(const std::function<State(double, double)>& stateAt, double guessT,
                                double guessRho);

/// The scalar side of any model that is explicit in T and rho: its branches and spinodals.
///
/// Reference equations have false loops inside the dome. So each branch is walked from its outer
/// end, and ends at the spinodal or, if that never comes, where the isotherm steepens again.
class HelmholtzForm : public EquationOfState {
public:
    HelmholtzForm(Facts facts, CriticalPoint critical)
        : EquationOfState(std::move(facts)), critical_(critical) {}
    HelmholtzForm(const Domain& domain, CriticalPoint critical)
        : EquationOfState(domain), critical_(critical) {}

    /// The equation's own value, stable or not.
    virtual State stateAt(double T, double rho) const = 0;
    virtual double densityLimit(double T) const = 0;

    CriticalPoint criticalPoint() const final { return critical_; }
    std::optional<State> onBranch(double p, double T, Branch branch) const override;
    std::optional<State> atDensity(double rho, double T) const override;
    std::optional<Saturation> saturationNear(double T, double liquid, double vapour) const override;
    std::vector<double> logFugacityCoefficients(const State& state) const override;

protected:
    /// A quick test for subcritical states in range. Of the `candidates` (one bit each), it returns
    /// those outside the spinodals or, if among `stable`, outside the dome. It may miss close ones.
    unsigned surelyOutside(const double* T, const double* rho, unsigned candidates,
                           unsigned stable) const;

private:
    bool surelyOutside(double T, double rho, bool stable) const;

    /// Newton's method on the two densities.
    std::optional<Saturation> equalise(double T, double liquidRho, double vapourRho) const;

    /// At the density limit or, where an extrapolated isotherm turns over sooner, before that.
    State densest(double T) const;

    /// The first state along the branch for which `enough` holds, or else its spinodal.
    State walk(double T, Branch branch, const std::function<bool(const State&)>& enough) const;

    std::optional<State> rootBetween(double p, double T, double low, double high,
                                     double guess) const;
    /// Next to its critical point a mixture may have two loops, and pressures that neither outer
    /// branch reaches. Only then does the stretch between the loops serve.
    std::optional<State> betweenBranches(double p, const State& liquidEnd) const;
    bool mayHaveTwoLoops(double T) const { return !domain().pure && T > 0.97 * critical_.T; }

    /// Bounds that hold between two neighbouring temperatures.
    struct Bounds {
        std::once_flag once;
        std::atomic<bool> found{false}; ///< spares the hot path the call to call_once
        double stableGas = 0;
        double gas = 0;
        double liquid = 0;
        double stableLiquid = 0;
    };
    void findBounds(std::size_t interval, Bounds& bounds) const;

    static constexpr std::size_t intervals = 96;
    CriticalPoint critical_;
    mutable std::array<Bounds, intervals> bounds_;
};

} // namespace realGas
