#pragma once

#include "benchmark/packages.H"
#include "benchmark/scratchCase.H"

#include <optional>

namespace benchmark {

struct Pulse {
    double p = 2e7;
    /// J/kg, fixed in a tenth of the cells.
    std::optional<double> slabEnergy = std::nullopt;
    /// Whether that is past the model's states.
    bool holdsCells = false;
    double T = 300;
};

/// Runs stock rhoPimpleFoam on a pressure pulse in the box, and gives its CPU time for one step in
/// milliseconds, without its start-up. Throws realGas::Error if the solver fails.
double millisecondsPerStep(const Foam::scratchCase& box, const Package& package,
                           const std::string& energy, int steps, const Pulse& pulse = {});

/// Likewise stock reactingFoam, on a premixed methane flame at 100 bar with GRI-Mech 3.0. `models`
/// are the entries of thermoType that name the equation of state and the transport.
double millisecondsPerFlameStep(const Foam::scratchCase& box, const std::string& models, int steps);

struct SolverCost {
    double nanosecondsPerCell;
    double peakBytes;
};

/// The same pulse in a density-based solver. Of several ranks, the time is the first one's, waits
/// included.
SolverCost costOfCentralStep(const Foam::scratchCase& box, const Package& package,
                             const std::string& solver, int steps, int ranks = 1);

} // namespace benchmark
