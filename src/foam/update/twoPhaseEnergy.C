#include "foam/update/twoPhaseEnergy.H"

#include "advectiveFvPatchFields.H"
#include "wallFvPatch.H"

namespace Foam {

namespace {

using Where = realGasFluid::Where;

tmp<scalarField> aboutCells(const realGasQueries& gas, const scalarField& T, label patchi) {
    return gas.he().boundaryField()[patchi].patchInternalField() +
           gas.Cpv().boundaryField()[patchi] *
               (T - gas.fields().T.boundaryField()[patchi].patchInternalField());
}

tmp<scalarField> energyOfEnthalpy(const realGasQueries& gas, const scalarField& p,
                                  const scalarField& h, label patchi) {
    auto energy = tmp<scalarField>::New(h);
    if (!gas.isEnthalpy()) {
        realGas::Cells cells;
        cells.p = gas.given(p);
        cells.h = gas.given(h);
        cells.e = energy.ref().data();
        gas.solve(realGas::CellPair::ph, cells, Where::patch(patchi));
    }
    return energy;
}

} // namespace

tmp<scalarField> twoPhaseEnergy(const realGasQueries& gas, const qualityFields& wet,
                                const scalarField& p, const scalarField& T, label patchi) {
    const fvPatchScalarField& condition = gas.fields().T.boundaryField()[patchi];
    const auto* mixed = dynamic_cast<const mixedFvPatchScalarField*>(&condition);
    const bool isOwn = &T == &condition;
    if (!isOwn && (mixed == nullptr || &T != &mixed->refValue())) {
        return gas.nearestEnergy(p, T, Where::patch(patchi));
    }
    if (isA<wallFvPatch>(condition.patch())) {
        return aboutCells(gas, T, patchi);
    }
    const scalarField& present = gas.he().boundaryField()[patchi];
    const bool nothingEnters = mixed != nullptr ? isOwn || max(mixed->valueFraction()) <= 0 ||
                                                      isA<advectiveFvPatchScalarField>(condition)
                                                : !condition.fixesValue();
    if (nothingEnters) {
        return tmp<scalarField>::New(present);
    }
    if (tmp<scalarField> byQuality = wet.inflowEnergy(patchi, p); byQuality.valid()) {
        return byQuality;
    }
    const auto* source = dynamic_cast<const givesEnthalpy*>(&condition);
    if (source != nullptr && source->inflowEnthalpy.size() == p.size()) {
        return energyOfEnthalpy(gas, p, source->inflowEnthalpy, patchi);
    }
    return isOwn ? gas.at(gas.energy(), p, T, Where::patch(patchi))
                 : gas.nearestEnergy(p, T, Where::patch(patchi));
}

void followCells(const realGasQueries& gas, thermoFields& fields, qualityFields& wet, label patchi,
                 bool fixesT) {
    const Where where = Where::patch(patchi);
    const auto ofCells = [patchi](const volScalarField& field) {
        return field.boundaryField()[patchi].patchInternalField();
    };
    scalarField& T = fields.values(fields.T, where);
    scalarField& he = fields.values(fields.he, where);
    if (!fixesT) {
        T = ofCells(fields.T) + (he - ofCells(fields.he)) / gas.Cpv().boundaryField()[patchi];
    }
    for (volScalarField* field :
         {&fields.psi, fields.rho, &fields.mu, &fields.alpha, &fields.Cp, &fields.Cv,
          fields.dedT.get(), fields.c.get(), &fields.density, &wet.quality()}) {
        if (field != nullptr) {
            fields.values(*field, where) = ofCells(*field);
        }
    }
    he = aboutCells(gas, T, patchi);
}

} // namespace Foam
