#pragma once

#include "physics/equationOfState/EquationOfState.hpp"
#include "physics/model/ModelSpec.hpp"

namespace realGas {

std::shared_ptr<const EquationOfState> makePerfectGas(const ModelSpec& spec);
std::shared_ptr<const MixtureEquation> makePerfectGasMixture(const ModelSpec& spec);

} // namespace realGas
