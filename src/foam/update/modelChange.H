// An edit of thermophysicalProperties during a run.
#pragma once

#include "foam/update/thermoFields.H"

namespace Foam {

/// Ends the run if the dictionary now asks for other fields.
void requireSameFields(const fluidThermo& thermo, const thermoFields& fields);

/// Another model has another energy at the same state. This adds the difference to the energy and
/// its old times, so that T stays. If the solver `holdsDensity`, that would make its state jump:
/// this then warns, changes nothing and returns false.
bool shiftEnergy(const volScalarField& shift, bool holdsDensity, thermoFields& fields);

/// Where T does not fix a state, the energy cannot be carried over to other thermodynamics. Warns
/// and returns false if the next model has such.
bool keepsTwoPhaseStates(const realGas::Model& last, const realGas::Model& next);

} // namespace Foam
