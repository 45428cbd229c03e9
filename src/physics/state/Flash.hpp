// One state from any pair of properties, by bracketed searches that need no guess and always end.
#pragma once

#include "physics/equationOfState/EquationOfState.hpp"

namespace realGas {

enum class Pair { pT, ph, pe, ps, pRho, rhoT, rhoe, hs };

/// The stable state. The values come in the order of the pair's name.
/// Throws TwoPhaseError inside the dome and StateError outside the model's range.
State flash(const EquationOfState& eos, Pair pair, double first, double second);

/// Saturation of a pure fluid. Both throw StateError where there is none.
Saturation saturationAtTemperature(const EquationOfState& eos, double T);
Saturation saturationAtPressure(const EquationOfState& eos, double p);

} // namespace realGas
