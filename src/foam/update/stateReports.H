// What the log says of the states in a case. Every rank has to call each of these.
#pragma once

#include "foam/update/realGasQueries.H"

namespace Foam {

/// The phase in which the cells and each inlet start.
void reportStartingPhases(const realGasQueries& gas);

/// The cells and faces that are past saturation, and how far.
void reportMetastable(const realGasQueries& gas);

/// Returns whether any state is outside the validated range, which it has then noted.
bool noteExtrapolation(const realGasQueries& gas, const realGas::Validity& validity);

/// Says so, and returns true, if the growing table of any rank has reached its limit.
bool noteFullTable(const realGasFluid& gas);

/// For two phases: warns of a wall that is colder than the fluid has states, or hotter. Returns
/// whether there is one.
bool warnOfWetWalls(const realGasQueries& gas);

} // namespace Foam
