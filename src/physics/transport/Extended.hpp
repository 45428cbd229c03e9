// A transport model past the temperatures of its source.
//
// The viscosity of the dilute gas goes on as a power of T, which turns from the one at the model's
// end to that of kinetic theory. The conductivity follows it and Eucken's factor, cv + 9R/4, and so
// rises with the heat capacity. Both keep their slope at the end, and the factor that density has
// there.
#pragma once

#include "physics/fluids/Fluid.hpp"
#include "physics/transport/FluidTransport.hpp"

#include <memory>

namespace realGas {

/// `model` itself if it has no limits of T. `name` is the model's, for messages.
std::unique_ptr<FluidTransport> extendTransport(std::unique_ptr<FluidTransport> model,
                                                const std::string& name, const Fluid& fluid);

} // namespace realGas
