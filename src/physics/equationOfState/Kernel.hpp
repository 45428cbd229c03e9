// A model in Helmholtz form is a kernel: a class with these members, for S = double and Lanes.
//
//     auto gasConstant() const;                                    J/(kg K)
//     template <class S> auto densityLimit(const S& T) const;      kg/m³
//     template <class S> Ideal<S> ideal(const S& T) const;
//     template <class S> Residual<S> residual(const S& T, const S& rho) const;
//
// Both parts must be finite for every T in range and 0 < rho <= densityLimit(T), and the pressure
// must rise with density from the liquid spinodal to that limit. A kernel that does not serve
// every mechanically stable state, because of a melting line for instance, also has
//
//     template <class S> auto serves(const S& p, const S& T, const S& rho) const;
#pragma once

#include "physics/core/Constants.hpp"
#include "physics/core/LaneMath.hpp"
#include "physics/idealGas/IdealGas.hpp"
#include "physics/state/State.hpp"

#include <type_traits>

namespace realGas {

/// The residual Helmholtz energy α = a_res/(RT) and its derivatives in τ ∝ 1/T and δ ∝ ρ, each
/// times its variables, so that the reducing constants drop out.
template <class S>
struct Residual {
    S a;  ///< α
    S d;  ///< δ ∂α/∂δ
    S dd; ///< δ² ∂²α/∂δ²
    S t;  ///< τ ∂α/∂τ
    S tt; ///< τ² ∂²α/∂τ²
    S dt; ///< δτ ∂²α/∂δ∂τ
};

template <class Kernel, class = void>
inline constexpr bool hasServes = false;
template <class Kernel>
inline constexpr bool hasServes<Kernel, std::void_t<decltype(&Kernel::template serves<Lanes>)>> =
    true;

/// The one place where properties are derived from the Helmholtz energy.
template <class Kernel, class S>
REALGAS_INLINE BasicState<S> evaluate(const Kernel& kernel, const S& T, const S& rho) {
    const S R = kernel.gasConstant();
    const Ideal<S> ideal = kernel.ideal(T);
    const Residual<S> residual = kernel.residual(T, rho);
    const S RT = R * T;
    const S Z = 1.0 + residual.d;

    BasicState<S> state;
    state.p = rho * RT * Z;
    state.T = T;
    state.rho = rho;
    state.e = R * ideal.h + RT * (residual.t - 1.0);
    state.s = R * (ideal.s - log(rho * RT / standardPressure) + residual.t - residual.a);
    state.cvIdeal = R * ideal.cp - R;
    state.cv = state.cvIdeal - R * residual.tt;
    state.dpdrho = RT * (Z + residual.d + residual.dd);
    state.dpdT = rho * R * (Z - residual.dt);
    state.R = R;
    return state;
}

} // namespace realGas
