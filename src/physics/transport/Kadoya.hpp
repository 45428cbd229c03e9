#pragma once

#include "physics/transport/FluidTransport.hpp"

#include <memory>

namespace realGas {

/// Dry air by Kadoya, Matsunaga and Nagashima, J. Phys. Chem. Ref. Data 14 (1985) 947.
std::unique_ptr<FluidTransport> makeKadoya();

} // namespace realGas
