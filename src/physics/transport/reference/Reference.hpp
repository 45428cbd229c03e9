// The reference correlations: one file in tables/transport for each fluid, under the fluid's name.
#pragma once

#include "physics/fluids/Fluid.hpp"
#include "physics/transport/FluidTransport.hpp"

namespace realGas {

bool hasReferenceTransport(const Fluid& fluid);
/// A few have a correlation of viscosity alone, and take Chung's conductivity.
bool hasReferenceConductivity(const Fluid& fluid);

/// `equationOfState` names the equation whose states the correlation will be given.
/// Throws Error for a fluid that has no correlation.
std::unique_ptr<FluidTransport> makeReferenceTransport(const Fluid& fluid,
                                                       const std::string& equationOfState);

} // namespace realGas
