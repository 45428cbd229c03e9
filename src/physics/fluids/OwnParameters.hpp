// A user's own parameters were chosen with certain models. So a spec that has any keeps its default
// models for good, however many fluids gain reference ones.
#pragma once

#include "physics/fluids/ModelSpec.hpp"

namespace realGas {

/// Whether it has kij, a mixing rule, fitted dilute gases, or a constant that is not the
/// database's.
bool hasOwnParameters(const ModelSpec& spec);

/// The nine fluids whose reference models such a spec takes.
bool isCoreFluid(const Fluid& fluid);

} // namespace realGas
