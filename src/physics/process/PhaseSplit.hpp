// A mixture in equilibrium, as one phase or as a liquid and a vapour.
#pragma once

#include "physics/process/MixturePhases.hpp"

namespace realGas {

struct PhaseSplit {
    /// The vapour's share of the mass. For one phase it is 0 or 1, and both are that phase.
    double quality;
    double molarQuality;
    MixturePhase liquid, vapour;
    State liquidState, vapourState;

    bool isSplit() const { return quality > 0 && quality < 1; }
    double byMass(double ofLiquid, double ofVapour) const {
        return ofLiquid + quality * (ofVapour - ofLiquid);
    }
    double rho() const { return 1 / byMass(1 / liquid.rho, 1 / vapour.rho); }
    double h() const { return byMass(liquidState.h(), vapourState.h()); }
    double s() const { return byMass(liquidState.s, vapourState.s); }
};

/// From p,T, p,h or p,s. Michelsen's test of stability, Fluid Phase Equilibria 9 (1982) 1, and then
/// successive substitution. Throws StateError if there is no state.
PhaseSplit splitPhases(const MixturePhases& phases, Pair pair, double p, double second);

} // namespace realGas
