// Advances Euler's equations by one step.
#pragma once

#include "solvers/realGasCentralFoam/fluxSums.H"

namespace Foam {

class convection {
public:
    explicit convection(flowFields& fields);

    /// Call before the time step is chosen.
    void prepare();
    const scalarField& waveRates() const { return states_.waveRates; }

    /// Gives the cells their new rho, U, e and Y, and the faces phi.
    void advance(const timeStep& clock);

    /// Once a time step.
    void report(const timeStep& clock);

private:
    void updateCells(const timeStep& clock);
    /// Gives the cells at a contact the energy that goes with their own gas's pressure.
    void resetContacts();
    /// Makes the cells that have no state cautious. Returns whether any rank has new ones.
    bool distrustInvalid();

    flowFields& fields_;
    fluxScheme scheme_;
    meshFaces faces_;
    faceStates states_;
    fluxSums fluxes_;
    std::vector<char> cautious_;

    // Of the last trial
    DynamicList<label> emptied_, doubtful_, contacts_;
    DynamicList<scalar> contactPressures_;
    scalar trialDefect_ = 0;
    label trialMisfits_ = 0;

    std::unique_ptr<surfaceScalarField> phiSum_; ///< over the parts of a step
    scalar energyDefect_ = 0;
    label firstOrderCells_ = 0;
};

} // namespace Foam
