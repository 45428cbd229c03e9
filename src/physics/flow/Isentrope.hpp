// Moves along an isentrope by Newton's method from a known state: a handful of evaluations of the
// equation of state, where flash() would search.
//
// The fluid stays in one phase, metastable if need be. Each function throws StateError where the
// path meets the spinodal or ends outside the model's range.
#pragma once

#include "physics/state/EquationOfState.hpp"

namespace realGas {

State isentropeAtPressure(const EquationOfState& eos, const State& from, double p);

State isentropeAtEnthalpy(const EquationOfState& eos, const State& from, double h);

/// The state at p and T on the branch of `rhoGuess`; the stable one if that branch has none.
State stateNear(const EquationOfState& eos, double p, double T, double rhoGuess);

/// The state of a stream brought to rest without loss.
State totalState(const EquationOfState& eos, const State& stream, double speed);

/// The stream at the temperature of `guess` whose total pressure is p0.
State streamWithTotalPressure(const EquationOfState& eos, const State& guess, double speed,
                              double p0);

/// The stream at the pressure of `guess` whose total temperature is T0.
State streamWithTotalTemperature(const EquationOfState& eos, const State& guess, double speed,
                                 double T0);

} // namespace realGas
