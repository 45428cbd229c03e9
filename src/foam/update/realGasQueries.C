#include "foam/update/realGasQueries.H"

#include "physics/core/Text.hpp"

namespace Foam {

using realGas::CellPair;
using realGas::Cells;
using realGas::concat;

tmp<scalarField> realGasQueries::lastDensity(const Where& where) const {
    return gather(fields_.density, where);
}

tmp<volScalarField> realGasQueries::blankField(const word& name,
                                               const dimensionSet& dimensions) const {
    const fvMesh& mesh = fields_.mesh();
    return tmp<volScalarField>::New(
        IOobject(name, mesh.time().timeName(), mesh, IOobject::NO_READ, IOobject::NO_WRITE, false),
        mesh, dimensions);
}

void realGasQueries::checkSize(const scalarField& values, const Where& where) const {
    if (values.size() != count(where)) {
        realGasFatal(thermo_.objectPath(),
                     concat("A property was asked for with ", values.size(), " values for ",
                            count(where), " cells or faces."));
    }
}

/// Stock fvOptions pass the whole pressure field beside temperatures for their own cells only.
tmp<scalarField> realGasQueries::pressureAt(const scalarField& p, const Where& where) const {
    const scalarField& whole = thermo_.p().primitiveField();
    if (where.cellList != nullptr &&
        (&p == &whole || (p.size() == whole.size() && p.size() != count(where)))) {
        return tmp<scalarField>::New(p, *where.cellList);
    }
    checkSize(p, where);
    return tmp<scalarField>(p);
}

tmp<scalarField> realGasQueries::at(Property property, const scalarField& p, const scalarField& T,
                                    const Where& where, realGas::HeldCells* held) const {
    checkSize(T, where);
    auto result = tmp<scalarField>::New(T.size());
    const tmp<scalarField> pressure = pressureAt(p, where);
    Cells cells;
    cells.held = held;
    cells.lastEnergy = lastEnergy(where);
    cells.p = given(pressure());
    cells.T = given(T);
    cells.*property = result.ref().data();
    solve(CellPair::pT, cells, where);
    return result;
}

tmp<scalarField> realGasQueries::nearestEnergy(const scalarField& p, const scalarField& T,
                                               const Where& where) const {
    checkSize(T, where);
    auto result = tmp<scalarField>::New(T.size());
    scalarField rho(lastDensity(where));
    const tmp<scalarField> pressure = pressureAt(p, where);
    Cells cells;
    cells.p = given(pressure());
    cells.T = given(T);
    cells.rho = rho.data();
    cells.*energy() = result.ref().data();
    realGas::HeldCells held;
    cells.held = &held;
    // A limiter's bound may lie past the model's range, whose edge is then the tighter bound.
    const bool clamps = outOfRange_ == realGas::OutOfRange::clamp;
    try {
        trySolve(CellPair::pT, cells, where, clamps ? outOfRange_ : realGas::OutOfRange::recover);
    } catch (const realGas::CellError& mistake) {
        realGasFatal("In " + describe(where, label(mistake.cell)), mistake.withoutHint());
    }
    if (!held.empty() && !clamps && !warnedOfRange_) {
        const label i = label(held.cells().front().index);
        // A pressure that has overshot is reported with the cells.
        if (pressure()[i] > 0) {
            warnedOfRange_ = true;
            WarningIn("realGasThermo")
                << "An fvOption or a boundary condition asks for the energy of "
                << describe(where, i).c_str() << " at " << T[i]
                << " K, and gets that of the nearest state that the model has." << endl;
        }
    }
    return result;
}

tmp<volScalarField> realGasQueries::energyField(const volScalarField& p,
                                                const volScalarField& T) const {
    heldByEnergyField_.resize(he().boundaryField().size() + 1);
    return field("he", he().dimensions(), [&](const Where& where) {
        return at(energy(), gather(p, where), gather(T, where), where,
                  &heldByEnergyField_[where.patchi + 1]);
    });
}

tmp<scalarField> realGasQueries::temperature(const scalarField& he, const scalarField& p,
                                             const Where& where) const {
    checkSize(he, where);
    auto T = tmp<scalarField>::New(he.size());
    const tmp<scalarField> pressure = pressureAt(p, where);
    Cells cells;
    cells.p = given(pressure());
    cells.*energy() = given(he);
    cells.T = T.ref().data();
    solve(isEnthalpy() ? CellPair::ph : CellPair::pe, cells, where);
    return T;
}

tmp<scalarField> realGasQueries::massWeighted(double (*ofFluid)(const realGas::Fluid&),
                                              const Where& where) const {
    const realGas::Composition& composition = model_->spec().composition;
    const std::vector<double> fixed = realGas::massFractions(composition);
    auto sum = tmp<scalarField>::New(count(where), 0.0);
    if (fields_.Y.empty()) {
        for (std::size_t i = 0; i < fixed.size(); ++i) {
            sum.ref() += ofFluid(composition.fluids[i]) * fixed[i];
        }
        return sum;
    }
    // All zeros are the first species.
    scalarField mass(count(where), ROOTVSMALL);
    sum.ref() = ROOTVSMALL * ofFluid(composition.fluids.front());
    forAll(fields_.Y, i) {
        const scalarField Y(max(gather(fields_.Y[i], where), scalar(0)));
        sum.ref() += ofFluid(composition.fluids[i]) * Y;
        mass += Y;
    }
    return sum / mass;
}

} // namespace Foam
