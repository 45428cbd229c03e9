// Water and steam: Keenan, Keyes, Hill and Moore, Steam Tables, Wiley (1969).
#pragma once

#include "physics/fluids/ModelSpec.hpp"
#include "physics/state/EquationOfState.hpp"

namespace realGas {

/// Throws Error for anything but water with the database's constants.
std::shared_ptr<const EquationOfState> makeKeenanKeyes(const ModelSpec& spec);

} // namespace realGas
