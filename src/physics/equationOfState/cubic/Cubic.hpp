// Peng-Robinson and Soave-Redlich-Kwong; spec.equationOfState says which.
#pragma once

#include "physics/state/EquationOfState.hpp"
#include "physics/fluids/ModelSpec.hpp"

namespace realGas {

std::shared_ptr<const EquationOfState> makeCubic(const ModelSpec& spec);
std::shared_ptr<const MixtureEquation> makeCubicMixture(const ModelSpec& spec);

} // namespace realGas
