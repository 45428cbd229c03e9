// Carries a wall's condition on T over to the energy.
//
// Such a condition sets the flux κ ∂T/∂n, but the solver conducts α ∂(he)/∂n. The two are equal
// only if κ/α is the chord of the energy between the cell and the wall. Near the pseudo-boiling
// point that is far from the slope at the wall. That serves a condition that divides a flux by the
// thermo's κ. One that gives ∂T/∂n itself needs the slope at the wall, which makes κ the true one.
#pragma once

#include "foam/update/realGasQueries.H"

namespace Foam {

class wallEnergy {
public:
    explicit wallEnergy(const realGasQueries& gas) : gas_(gas) {}

    /// Call when the fields have changed.
    void update();

    /// The slope by which a patch's condition on T becomes one on the energy.
    tmp<scalarField> slope(label patchi) const;

    /// The energy of a temperature that the patch's condition has.
    tmp<scalarField> energy(const scalarField& p, const scalarField& T, label patchi) const;

    /// For a wall with a gradient of T, the temperatures that this gives it; or else null.
    static tmp<scalarField> temperatureByGradient(const fvPatchScalarField& T);

private:
    scalarField chord(label patchi) const;

    const realGasQueries& gas_;
    std::vector<scalarField> chords_; ///< by patch; empty where the tangent serves
};

} // namespace Foam
