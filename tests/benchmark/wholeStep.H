#pragma once

#include "benchmark/packages.H"
#include "benchmark/scratchCase.H"

namespace benchmark {

/// Runs stock rhoPimpleFoam on a pressure pulse in the box, and gives its CPU time for one step in
/// milliseconds, without its start-up. Throws realGas::Error if the solver fails.
double millisecondsPerStep(const Foam::scratchCase& box, const Package& package,
                           const std::string& energy, int steps);

} // namespace benchmark
