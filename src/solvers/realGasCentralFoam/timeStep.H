// Chooses the time step: one for all cells, or with `localEuler` one for each.
#pragma once

#include "volFields.H"

namespace Foam {

class timeStep {
public:
    timeStep(Time& runTime, const fvMesh& mesh);

    /// Advances the time. `rates` has each cell's Courant number for a step of one second.
    void begin(const scalarField& rates);

    /// A step that is too long to be stable is taken in parts. This starts the next.
    void nextPart(const scalarField& rates);
    bool isComplete() const { return left_ <= 0; }

    bool isLocal() const { return rDeltaT_ != nullptr; }
    /// Of this part, in a cell.
    scalar length(label cell) const { return isLocal() ? 1 / (*rDeltaT_)[cell] : part_; }
    /// Of the whole step.
    scalar share() const { return isLocal() ? 1 : part_ / runTime_.deltaTValue(); }
    bool isFirstPart() const { return parts_ == 1; }

private:
    void setLocalSteps(const scalarField& rates, scalar maxCo, scalar maxDeltaT);

    Time& runTime_;
    std::unique_ptr<volScalarField> rDeltaT_;
    scalar highestRate_ = 0;
    scalar left_ = 0;
    scalar part_ = 0;
    label parts_ = 0;
};

} // namespace Foam
