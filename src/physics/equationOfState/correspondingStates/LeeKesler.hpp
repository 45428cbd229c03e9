#pragma once

#include "physics/state/EquationOfState.hpp"
#include "physics/fluids/ModelSpec.hpp"

namespace realGas {

std::shared_ptr<const EquationOfState> makeLeeKesler(const ModelSpec& spec);
std::shared_ptr<const MixtureEquation> makeLeeKeslerMixture(const ModelSpec& spec);

} // namespace realGas
