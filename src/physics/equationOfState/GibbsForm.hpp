// What the models that are explicit in p and T share.
#pragma once

#include "physics/state/EquationOfState.hpp"
#include "physics/equationOfState/Kernel.hpp"

namespace realGas {

/// γ = g/(RT) and its derivatives in π ∝ p and τ ∝ 1/T, each times its variables.
template <class S>
struct Gibbs {
    S g;
    S p;
    S pp;
    S t;
    S tt;
    S pt;

    REALGAS_INLINE void add(const Gibbs& other, const S& weight) {
        g += weight * other.g;
        p += weight * other.p;
        pp += weight * other.pp;
        t += weight * other.t;
        tt += weight * other.tt;
        pt += weight * other.pt;
    }
};

template <class S>
REALGAS_INLINE Gibbs<S> idealGibbs(const Ideal<S>& ideal, const S& p, const S& T) {
    const S enthalpy = ideal.h / T;
    return {enthalpy - ideal.s + log(p / standardPressure), 1.0, -1.0, enthalpy, -ideal.cp, 0.0};
}

/// The counterpart of evaluate(). Where the volume is not positive or does not fall with pressure,
/// the state is finite and has a negative cv.
template <class S>
REALGAS_INLINE BasicState<S> stateFromGibbs(const Gibbs<S>& gibbs, const S& R, const S& idealCp,
                                            const S& p, const S& T) {
    const auto stable = gibbs.p > 0.0 && gibbs.pp < 0.0;
    const S Z = select(stable, gibbs.p, S(1.0));
    const S stiffness = -1.0 / select(stable, gibbs.pp, S(-1.0));
    const S expansion = select(stable, gibbs.p - gibbs.pt, S(1.0));

    BasicState<S> state;
    state.p = p;
    state.T = T;
    state.rho = p / (R * T * Z);
    state.e = R * T * (gibbs.t - Z);
    state.s = R * (gibbs.t - gibbs.g);
    state.cv = R * select(stable, -gibbs.tt - expansion * expansion * stiffness, S(-1.0));
    state.dpdrho = R * T * Z * Z * stiffness;
    state.dpdT = p / T * expansion * stiffness;
    state.R = R;
    state.cvIdeal = R * idealCp - R;
    return state;
}

/// The scalar side of such a model, from its onBranch().
class GibbsForm : public EquationOfState {
public:
    GibbsForm(Facts facts, CriticalPoint critical)
        : EquationOfState(std::move(facts)), critical_(critical) {}
    GibbsForm(const Domain& domain, CriticalPoint critical)
        : EquationOfState(domain), critical_(critical) {}

    CriticalPoint criticalPoint() const final { return critical_; }
    std::optional<State> atDensity(double rho, double T) const override;
    std::vector<double> logFugacityCoefficients(const State& state) const override;

protected:
    /// Below the critical temperature: the highest pressure of the gas or the lowest of the liquid.
    /// Any pressure beyond it will do, at the cost of a longer search.
    virtual double branchEnd(double T, Branch branch) const;

private:
    CriticalPoint critical_;
};

} // namespace realGas
