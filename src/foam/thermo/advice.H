// Set-ups that run without an error, but not as their user means them to.
#pragma once

#include "foam/thermo/realGasThermo.H"
#include "foam/thermo/solverNeeds.H"

namespace Foam {

/// Warns of each. Every rank has to call it.
void giveAdvice(const realGasThermo& gas, const solverNeeds& needs);

} // namespace Foam
