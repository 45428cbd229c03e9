#pragma once

#include "physics/fluids/Fluid.hpp"

namespace realGas {

/// The gases that a pseudo-pure fluid such as air or R410A stands for; any other fluid gives
/// itself.
Composition componentsOf(const Fluid& fluid);

/// With each pseudo-pure fluid spread into its gases, and without the fluids that are absent.
Composition componentsOf(const Composition& composition);

} // namespace realGas
