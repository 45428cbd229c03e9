// Keeps a solver's linear step in p from overshooting inside the dome.
//
// Past the bubble line a fluid is thousands of times softer, so a step with the liquid's psi goes
// far too low, and the next far too high. The density of that step conserves mass. So it is kept,
// and the cell gets the pressure at which it has that density.
#pragma once

#include "foam/update/thermoFields.H"
#include "physics/state/SaturationCurve.hpp"

namespace Foam {

/// Changes p, p_rgh and psi. `solvedAt` has the pressures of the cells' last states.
void limitDomeCrossings(const realGas::SaturationCurve& curve, const scalarField& solvedAt,
                        thermoFields& fields);

} // namespace Foam
