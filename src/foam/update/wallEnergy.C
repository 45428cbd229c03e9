#include "foam/update/wallEnergy.H"

#include "fixedGradientFvPatchFields.H"
#include "mixedFvPatchFields.H"
#include "wallFvPatch.H"

namespace Foam {

using Where = realGasFluid::Where;

namespace {

/// Its coefficients are the user's, and know nothing of κ.
bool isPlainMixedWall(const fvPatchScalarField& T) {
    const word& type = T.type();
    return isA<wallFvPatch>(T.patch()) && (type == "mixed" || type == "codedMixed" ||
                                           type == "uniformMixed" || type == "exprMixed");
}

} // namespace

tmp<scalarField> wallEnergy::temperatureByGradient(const fvPatchScalarField& T) {
    const auto* given = dynamic_cast<const fixedGradientFvPatchScalarField*>(&T);
    if (given == nullptr || !isA<wallFvPatch>(T.patch())) {
        return {};
    }
    return T.patchInternalField() + given->gradient() / T.patch().deltaCoeffs();
}

scalarField wallEnergy::chord(label patchi) const {
    const fvPatchScalarField& T = gas_.thermo().T().boundaryField()[patchi];
    if (!isA<wallFvPatch>(T.patch()) || !isA<mixedFvPatchScalarField>(T) || isPlainMixedWall(T)) {
        return {};
    }
    const Where where = Where::patch(patchi);
    const scalarField& p = gas_.thermo().p().boundaryField()[patchi];
    const scalarField& tangent = gas_.Cpv().boundaryField()[patchi];
    const scalarField cellT(T.patchInternalField());
    const scalarField rise(gas_.at(gas_.energy(), p, T, where) -
                           gas_.nearestEnergy(p, cellT, where));
    // Below about this difference, in K, the chord passes smoothly into the tangent.
    constexpr double leastDifference = 1e-4;
    return scalarField((rise * (T - cellT) + tangent * sqr(leastDifference)) /
                       (sqr(T - cellT) + sqr(leastDifference)));
}

void wallEnergy::update() {
    chords_.resize(gas_.he().boundaryField().size());
    forAll(gas_.he().boundaryField(), patchi) {
        chords_[patchi] = chord(patchi);
    }
}

tmp<scalarField> wallEnergy::slope(label patchi) const {
    const scalarField& tangent = gas_.Cpv().boundaryField()[patchi];
    // A change of the mesh leaves the chords out of date until the next correct().
    const bool known =
        std::size_t(patchi) < chords_.size() && chords_[patchi].size() == tangent.size();
    return tmp<scalarField>::New(known ? chords_[patchi] : tangent);
}

tmp<scalarField> wallEnergy::energy(const scalarField& p, const scalarField& T,
                                    label patchi) const {
    const Where where = Where::patch(patchi);
    const fvPatchScalarField& wallT = gas_.thermo().T().boundaryField()[patchi];
    const auto* mixed = dynamic_cast<const mixedFvPatchScalarField*>(&wallT);
    if (&T == &wallT) {
        return gas_.at(gas_.energy(), p, T, where);
    }
    if (mixed == nullptr || &T != &mixed->refValue()) {
        return gas_.nearestEnergy(p, T, where);
    }
    // The reference value of a mixed condition is an ambient temperature, or zero where it has no
    // weight: not a state of the gas. A straight line gives the heat flux that was meant.
    if (isPlainMixedWall(wallT)) {
        const scalarField cellT(wallT.patchInternalField());
        return gas_.nearestEnergy(p, cellT, where) + slope(patchi) * (T - cellT);
    }
    return gas_.at(gas_.energy(), p, wallT, where) + slope(patchi) * (T - wallT);
}

} // namespace Foam
