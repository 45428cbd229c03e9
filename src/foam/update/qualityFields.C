#include "foam/update/qualityFields.H"

#include "physics/core/Text.hpp"

#include "fixedValueFvPatchFields.H"
#include "mixedFvPatchFields.H"
#include "wallFvPatch.H"

namespace Foam {

using realGas::concat;

namespace {

IOobject writtenField(const word& name, const thermoFields& fields, IOobject::readOption read) {
    IOobject file = fields.ownField(name);
    file.readOpt() = read;
    file.writeOpt() = IOobject::AUTO_WRITE;
    return file;
}

bool givesInflow(const fvPatchScalarField& quality) {
    return isA<fixedValueFvPatchScalarField>(quality) || isA<mixedFvPatchScalarField>(quality);
}

bool isInside(scalar quality) {
    return quality > 0 && quality < 1;
}

} // namespace

qualityFields::qualityFields(const realGasFluid& gas, const thermoFields& fields)
    : gas_(gas), fields_(fields),
      wasRead_(
          writtenField("quality", fields, IOobject::MUST_READ).typeHeaderOk<volScalarField>(true)),
      quality_(writtenField("quality", fields, IOobject::READ_IF_PRESENT), fields.mesh(),
               dimensionedScalar(dimless, Zero)),
      voidFraction_(writtenField("voidFraction", fields, IOobject::NO_READ), fields.mesh(),
                    dimensionedScalar(dimless, Zero)) {
    for (const fvPatchScalarField& patch : quality_.boundaryField()) {
        const fvPatchScalarField& T = fields.T.boundaryField()[patch.patch().index()];
        if (givesInflow(patch) && (isA<wallFvPatch>(patch.patch()) || !T.fixesValue())) {
            realGasFatal(concat("Patch ", patch.patch().name(), " of quality"),
                         "A quality is that of what comes in. Make it zeroGradient on a wall or an "
                         "outlet, and on an inlet give T a fixedValue too, which it overrides.");
        }
    }
}

realGas::TwoPhase qualityFields::mixtureAt(const Where& where, label i, scalar p,
                                           scalar quality) const {
    const realGas::SaturationCurve& curve = *gas_.model().saturationCurve();
    const std::optional<realGas::TieLine> tie = curve.atPressure(p);
    if (!tie || !(quality >= 0 && quality <= 1)) {
        realGasFatal(
            concat("At time ", quality_.time().timeName(), ", in ", gas_.describe(where, i)),
            concat("There is no state with a quality of ", quality, " at p = ", p,
                   " Pa. A quality is the vapour's share of the mass, from 0 to 1, and this fluid "
                   "has two phases from ",
                   curve.coldest().p, " to ", curve.criticalPressure(), " Pa."));
    }
    return {*tie, quality};
}

qualityFields::Saturated qualityFields::saturate(const Where& where, const scalarField& p,
                                                 const scalarField& quality, scalarField& T) const {
    const realGas::SaturationCurve& curve = *gas_.model().saturationCurve();
    // A written quality belongs to the pressure before the solver's last correction.
    const bool typed = quality_.time().timeIndex() == 0;
    Saturated result;
    forAll(p, i) {
        const std::optional<realGas::TieLine> tie = curve.atPressure(p[i]);
        const bool byT =
            quality[i] == 0 ? !tie || T[i] < tie->T : quality[i] == 1 && (!tie || T[i] > tie->T);
        if (!byT && (tie || typed)) {
            const realGas::TwoPhase wet = mixtureAt(where, i, p[i], quality[i]);
            result.emplace_back(i, energyOf(wet));
            T[i] = wet.tie.T + 1;
        }
    }
    return result;
}

tmp<scalarField> qualityFields::inflowEnergy(label patchi, const scalarField& p) const {
    const fvPatchScalarField& patch = quality_.boundaryField()[patchi];
    if (!givesInflow(patch)) {
        return {};
    }
    const auto* mixed = dynamic_cast<const mixedFvPatchScalarField*>(&patch);
    const scalarField& quality = mixed != nullptr ? mixed->refValue() : patch;
    auto energy = tmp<scalarField>::New(p.size());
    forAll(p, i) {
        energy.ref()[i] = energyOf(mixtureAt(Where::patch(patchi), i, p[i], quality[i]));
    }
    return energy;
}

double* qualityFields::output(const Where& where) {
    const bool fixed = where.patchi >= 0 &&
                       isA<fixedValueFvPatchScalarField>(quality_.boundaryField()[where.patchi]);
    return fixed ? nullptr : thermoFields::values(quality_, where).data();
}

void qualityFields::updateConditions() {
    for (fvPatchScalarField& patch : quality_.boundaryFieldRef()) {
        if (isA<fixedValueFvPatchScalarField>(patch)) {
            patch.evaluate();
        }
    }
    if (fields_.he.nOldTimes() > 1) {
        quality_.oldTime().oldTime(); // for a restart of second order, as T
    }
}

void qualityFields::updateVoidFraction() {
    const realGas::SaturationCurve& curve = *gas_.model().saturationCurve();
    fields_.forEachPart([&](const Where& where) {
        scalarField& share = thermoFields::values(voidFraction_, where);
        if (where.patchi >= 0 && isA<wallFvPatch>(fields_.mesh().boundary()[where.patchi])) {
            share = voidFraction_.boundaryField()[where.patchi].patchInternalField();
            return;
        }
        share = realGasFluid::gather(quality_, where);
        const tmp<scalarField> T = realGasFluid::gather(fields_.T, where);
        forAll(share, i) {
            if (isInside(share[i])) {
                const std::optional<realGas::TieLine> tie = curve.atTemperature(T()[i]);
                share[i] = tie ? realGas::TwoPhase{*tie, share[i]}.voidFraction() : share[i];
            }
        }
    });
}

void qualityFields::keepConduction(scalarField& alpha, const Where& where) const {
    // Not zero, so that a steady matrix keeps its diagonal where nothing flows.
    constexpr scalar left = 1e-4;
    if (where.patchi >= 0 && isA<wallFvPatch>(fields_.mesh().boundary()[where.patchi])) {
        return;
    }
    const tmp<scalarField> quality = realGasFluid::gather(quality_, where);
    forAll(alpha, i) {
        alpha[i] *= isInside(quality()[i]) ? left : 1;
    }
}

} // namespace Foam
