#pragma once

#include "physics/state/EquationOfState.hpp"
#include "physics/fluids/ModelSpec.hpp"

namespace realGas {

std::shared_ptr<const EquationOfState> makeSchreiberPitzer(const ModelSpec& spec);
std::shared_ptr<const MixtureEquation> makeSchreiberPitzerMixture(const ModelSpec& spec);

} // namespace realGas
