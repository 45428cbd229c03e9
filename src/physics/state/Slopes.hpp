// What solvers need of cells that each hold one phase.
#pragma once

#include "physics/state/EquationOfState.hpp"

namespace realGas {

/// Writes those of c, drhodp, drhodpAtH, drhodpAtE and dedT that are wanted.
void deriveSlopes(Block& block);

/// Writes dpdT from cp - cv, for a model that has nothing better. It is taken as positive.
void estimateThermalPressure(Block& block);

/// Writes vapourFraction.
void markPhases(const CriticalPoint& critical, Block& block);

} // namespace realGas
