// Set-ups that run without an error, but not as their user means them to.
#pragma once

#include "foam/update/realGasFluid.H"
#include "foam/dictionary/solverNeeds.H"

namespace Foam {

/// Warns of each. Every rank has to call it.
void giveAdvice(const realGasFluid& gas, const solverNeeds& needs);

} // namespace Foam
