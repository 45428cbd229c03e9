// A reference equation brings all its own constants, so it cannot honour a user's.
#pragma once

#include "physics/fluids/ModelSpec.hpp"

namespace realGas {

/// What the user has set for this fluid in place of the database's value, or else nothing.
std::string changedConstant(const Fluid& fluid);

/// Throws Error, naming `model`, if the user has changed a constant or given a kij.
void requireDatabaseConstants(const ModelSpec& spec, const std::string& model);

} // namespace realGas
