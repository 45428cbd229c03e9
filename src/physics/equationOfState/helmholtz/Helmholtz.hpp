#pragma once

#include "physics/state/EquationOfState.hpp"
#include "physics/fluids/ModelSpec.hpp"

namespace realGas {

/// Whether a file under tables/helmholtz is for this fluid.
bool hasReferenceEquation(const Fluid& fluid);

/// Throws Error for a mixture, a fluid without a file, or constants that the user has changed.
std::shared_ptr<const EquationOfState> makeHelmholtz(const ModelSpec& spec);

} // namespace realGas
