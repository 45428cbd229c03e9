// Mixtures by the multi-fluid model: Kunz and Wagner, J. Chem. Eng. Data 57 (2012) 3032.
//
//     α = Σ x_i α_i(τ, δ) + Σ x_i x_j F_ij α_ij(τ, δ)
//
// with τ and δ reduced by functions of the composition.
#pragma once

#include "physics/fluids/ModelSpec.hpp"
#include "physics/state/EquationOfState.hpp"

namespace realGas {

/// On each fluid's reference equation, with the pairs under tables/multiFluid.
std::shared_ptr<const EquationOfState> makeMultiFluid(const ModelSpec& spec);
std::shared_ptr<const MixtureEquation> makeMultiFluidMixture(const ModelSpec& spec);

/// On the equations and pairs of the standard, under tables/gerg2008.
std::shared_ptr<const EquationOfState> makeGerg2008(const ModelSpec& spec);
std::shared_ptr<const MixtureEquation> makeGerg2008Mixture(const ModelSpec& spec);

} // namespace realGas
