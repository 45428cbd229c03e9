#pragma once

#include "physics/equationOfState/EquationOfState.hpp"
#include "physics/model/ModelSpec.hpp"

namespace realGas {

std::shared_ptr<const EquationOfState> makeSchreiberPitzer(const ModelSpec& spec);
std::shared_ptr<const MixtureEquation> makeSchreiberPitzerMixture(const ModelSpec& spec);

} // namespace realGas
