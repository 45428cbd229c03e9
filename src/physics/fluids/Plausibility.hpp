#pragma once

#include "physics/fluids/Fluid.hpp"

namespace realGas {

/// Names each constant that a user seems to have given in another unit, or that is at odds with the
/// database's fluid of this name. A critical volume that no fluid could have is replaced by an
/// estimate: OpenFOAM asks for one and never uses it, so cases have all kinds.
std::vector<std::string> reviewConstants(Fluid& fluid);

} // namespace realGas
