// OpenFOAM's transport models, which do not depend on density. Each maker throws Error if the fluid
// lacks its coefficients.
#pragma once

#include "physics/fluids/Fluid.hpp"
#include "physics/transport/FluidTransport.hpp"

#include <memory>

namespace realGas {

std::unique_ptr<FluidTransport> makeSutherland(const Fluid& fluid);
std::unique_ptr<FluidTransport> makeConstantTransport(const Fluid& fluid);
std::unique_ptr<FluidTransport> makePolynomialTransport(const Fluid& fluid);

} // namespace realGas
