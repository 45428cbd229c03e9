// Phase equilibrium, as one more model in front of one that serves the single phases.
//
// Inside the dome a cell is a TwoPhase. Its cp and dedT are the frozen ones, drhodp stands for
// drhodpAtH, and vapourFraction is the quality. From p and T, a cell takes the stable phase.
#pragma once

#include "physics/model/Model.hpp"
#include "physics/state/SaturationCurve.hpp"

namespace realGas {

/// Throws Error if the equation of state has no liquid. `onePhase` is of one pure fluid.
std::shared_ptr<const Model> inEquilibrium(std::shared_ptr<const Model> onePhase);

/// Whether inEquilibrium() made it. A mixture stays one phase, whatever its spec says.
bool hasTwoPhases(const Model& model);

/// The model that it stands in front of; any other model gives itself.
std::shared_ptr<const Model> onePhaseOf(const Model& model);

/// For Model::saturationCurve().
std::shared_ptr<const SaturationCurve> curveWithTransport(const Model& model);

} // namespace realGas
