// What a thermo takes over from the run before it.
#pragma once

#include "foam/update/qualityFields.H"
#include "foam/update/realGasQueries.H"

namespace Foam {

/// p and T alone do not tell a metastable state from the stable one, so a restart takes the branch
/// from the density that was written. A new run has no last state, which is a density of zero.
/// Returns whether there was one.
bool startFromWrittenDensity(thermoFields& fields);

/// Earlier releases took a general model by default for most fluids. A case that they wrote has to
/// go on with that model, since another would change its mass. The written density tells.
bool wasWrittenByGeneralDefault(const realGasQueries& gas);

/// Says so if the solved states have another mass than the `written` densities.
void noteChangeOfMass(const thermoFields& fields, const scalarField& written);

/// Gives the energy, and a psiThermo's psi, as many old times as the pressure has.
/// `wet` is null for one phase.
void restoreOldTimes(const realGasFluid& gas, thermoFields& fields, const qualityFields* wet);

/// Has the solver write what a restart will need.
void writeForRestart(thermoFields& fields);

} // namespace Foam
