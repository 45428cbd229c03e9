#pragma once

#include "physics/fluids/ModelSpec.hpp"

namespace realGas {

/// kij of each pair of the spec's fluids, row by row: the spec's own, or else that of the section
/// "<equationOfState> <mixingRule>" of tables/kij.dat, or else zero.
/// Throws Error for a pair that is not in the mixture, comes twice, or lies outside -1 to 1.
std::vector<BinaryInteraction> interactionMatrix(const ModelSpec& spec);

} // namespace realGas
