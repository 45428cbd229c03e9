// A normal shock that runs into a fluid at rest, and its reflection from a wall.
#pragma once

#include "physics/process/Equilibrium.hpp"

namespace realGas {

struct Shock {
    Equilibrium behind;
    double flowSpeed; ///< of the fluid behind it
    /// At rest again, behind the reflected shock.
    Equilibrium reflected;
    double reflectedSpeed; ///< of that shock, away from the wall
};

/// By the relations of Rankine and Hugoniot. Throws StateError unless `speed` is above that of
/// sound.
Shock shockInto(const Model& model, const Equilibrium& ahead, double speed);

} // namespace realGas
