// A fluid at rest, in one phase or two. A path that starts as a gas may well end in the dome.
#pragma once

#include "physics/process/PhaseSplit.hpp"
#include "physics/state/SaturationCurve.hpp"

#include <optional>

namespace realGas {

struct Equilibrium {
    double p;
    double T;
    double rho;
    double h;
    double s;
    /// The mass fraction of vapour, on and inside the dome.
    std::optional<double> quality;
    /// Everything else, unless there are two phases.
    std::optional<Properties> phase;
    /// Set for two phases of a pure fluid.
    std::optional<TwoPhase> mixture = std::nullopt;
    /// Set for two phases of a mixture, which only Phase::equilibrium looks for.
    std::optional<PhaseSplit> split = std::nullopt;

    double e() const { return h - p / rho; }
    double g() const { return h - T * s; }
};

/// Model::properties(), but a pure fluid inside its dome is an answer and not an error.
Equilibrium equilibrium(const Model& model, Pair pair, double first, double second);

Equilibrium equilibrium(const TwoPhase& wet);

/// Saturated liquid at a quality of 0, saturated vapour at 1, and their mixture between.
Equilibrium equilibrium(const Model& model, const Saturation& saturation, double quality);

} // namespace realGas
