#pragma once

#include "physics/state/EquationOfState.hpp"
#include "physics/fluids/ModelSpec.hpp"

namespace realGas {

/// IAPWS-IF97. Throws Error for any fluid but water with the database's heat capacity.
std::shared_ptr<const EquationOfState> makeIf97(const ModelSpec& spec);

/// Add these to our h, e and s for the values on the datum of IF97.
double if97EnthalpyOffset();
double if97EntropyOffset();

} // namespace realGas
