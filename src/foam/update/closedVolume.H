// Sets the level of the pressure in a closed volume.
//
// The steady and buoyant solvers do that as if the density were proportional to p. For a liquid or
// two phases their step is then many times too short or too long.
#pragma once

#include "foam/update/thermoFields.H"

namespace Foam {

class closedVolume {
public:
    /// Call when the first states have been solved.
    void weigh(const thermoFields& fields);

    /// Shifts p and p_rgh, so that the cells have that mass at their energies. It leaves a gas to
    /// the solver. Every rank has to call it.
    void setLevel(const realGasFluid& gas, thermoFields& fields);

    /// For correctRho(), after a solver has shifted p as if psi were ρ/p. Shifts it to the level
    /// that keeps the mass, and returns the change of density that the fluxes have brought. The
    /// solver's reference cell would miss that, and the energy equation magnify the gap.
    static tmp<volScalarField> mendShift(const volScalarField& deltaRho, thermoFields& fields);

private:
    scalar mass_ = 0;
    bool wasGas_ = false;
};

} // namespace Foam
