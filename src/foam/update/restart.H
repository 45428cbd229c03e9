// What a thermo takes over from the run before it.
#pragma once

#include "foam/update/thermoFields.H"

namespace Foam {

/// p and T alone do not tell a metastable state from the stable one, so a restart takes the branch
/// from the density that was written. A new run has no last state, which is a density of zero.
void startFromWrittenDensity(thermoFields& fields);

/// Gives the energy, and a psiThermo's psi, as many old times as the pressure has.
void restoreOldTimes(const realGasFluid& gas, thermoFields& fields);

/// Has the solver write what the two above will need.
void writeForRestart(thermoFields& fields);

} // namespace Foam
