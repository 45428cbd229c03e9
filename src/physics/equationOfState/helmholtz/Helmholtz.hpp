#pragma once

#include "physics/state/EquationOfState.hpp"
#include "physics/fluids/ModelSpec.hpp"

namespace realGas {

/// Whether a file under tables/helmholtz is for this fluid.
bool hasReferenceEquation(const Fluid& fluid);

/// Throws Error unless it is.
void requireReferenceEquation(const Fluid& fluid);

/// Of one fluid or a mixture. Throws Error for a fluid without a file, or constants that the user
/// has changed.
std::shared_ptr<const EquationOfState> makeHelmholtz(const ModelSpec& spec);

} // namespace realGas
