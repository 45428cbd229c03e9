#pragma once

#include "physics/equationOfState/EquationOfState.hpp"
#include "physics/model/ModelSpec.hpp"

namespace realGas {

/// Whether a file under tables/helmholtz is for this fluid.
bool hasReferenceEquation(const Fluid& fluid);

/// Throws Error for a mixture, a fluid without a file, or constants that the user has changed.
std::shared_ptr<const EquationOfState> makeHelmholtz(const ModelSpec& spec);

} // namespace realGas
