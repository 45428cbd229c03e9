// What the equations of OpenFOAM's own solvers ask of a thermo, in v1912 and v2412.
#pragma once

#include <string>

namespace Foam {

struct stockSolver {
    enum class Psi {
        ofEnergy,      ///< ∂ρ/∂p at the constant energy that it holds across correct()
        ofTemperature, ///< it solves for T, and sets the energy from that
        sumsOverP,     ///< ρ/p if no patch fixes p: it then sets the level from the sum of psi p
        sumsOverP_rgh, ///< likewise, if no patch fixes p_rgh
        ofDensity      ///< ρ/p, from which it takes the pressure
    };

    Psi psi = Psi::ofEnergy;
    /// Its parcels take the carrier for an ideal gas.
    bool hasIdealParcels = false;
    /// Why it cannot work with a real gas; null if it can.
    const char* refusal = nullptr;
};

/// Null for a program that is not one of them.
const stockSolver* findStockSolver(const std::string& name);

} // namespace Foam
