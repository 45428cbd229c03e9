// The members of realGasState that carry a wall's condition on T over to the energy.
//
// Such a condition sets the flux κ ∂T/∂n, but the solver conducts α ∂(he)/∂n. The two are equal
// only if κ/α is the chord of the energy between the cell and the wall. Near the pseudo-boiling
// point that is far from the slope at the wall.
#include "foam/thermo/realGasState.H"

#include "fixedGradientFvPatchFields.H"
#include "mixedFvPatchFields.H"
#include "wallFvPatch.H"

namespace Foam {

scalarField realGasState::wallSlope(label patchi) const {
    const fvPatchScalarField& T = thermo_.T().boundaryField()[patchi];
    if (!isA<wallFvPatch>(T.patch()) ||
        !(isA<mixedFvPatchScalarField>(T) || isA<fixedGradientFvPatchScalarField>(T))) {
        return {};
    }
    const Where where = Where::patch(patchi);
    const scalarField& p = thermo_.p().boundaryField()[patchi];
    const scalarField& tangent = Cpv().boundaryField()[patchi];
    const scalarField cellT(T.patchInternalField());
    const scalarField rise(at(energy(), p, T, where) - nearestEnergy(p, cellT, where));
    // Below about this difference, in K, the chord passes smoothly into the tangent.
    constexpr double leastDifference = 1e-4;
    return scalarField((rise * (T - cellT) + tangent * sqr(leastDifference)) /
                       (sqr(T - cellT) + sqr(leastDifference)));
}

void realGasState::updateWallSlopes() {
    wallSlopes_.resize(he_.boundaryField().size());
    forAll(he_.boundaryField(), patchi) {
        wallSlopes_[patchi] = wallSlope(patchi);
    }
}

tmp<scalarField> realGasState::patchSlope(label patchi) const {
    const scalarField& tangent = Cpv().boundaryField()[patchi];
    // A change of the mesh leaves the chords out of date until the next correct().
    const bool known =
        std::size_t(patchi) < wallSlopes_.size() && wallSlopes_[patchi].size() == tangent.size();
    return tmp<scalarField>::New(known ? wallSlopes_[patchi] : tangent);
}

} // namespace Foam
