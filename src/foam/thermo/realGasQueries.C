// The members of realGasState that answer questions and change nothing.
#include "foam/thermo/realGasState.H"

#include "physics/core/Text.hpp"

#include "mixedFvPatchFields.H"

namespace Foam {
namespace {

using realGas::Cells;
using realGas::concat;
using realGas::Given;

/// (∂e/∂T)_p = cp - β p/ρ, with the expansivity β from cp - cv = T β²/(∂ρ/∂p)_T. That loses the
/// sign of β in water below 4 °C, where the term is a few parts in a million for each bar.
tmp<scalarField> internalEnergySlope(const scalarField& T, const scalarField& cp,
                                     const scalarField& cv, const scalarField& drhodp,
                                     const scalarField& rhoByP) {
    auto slope = tmp<scalarField>::New(T.size());
    scalarField& values = slope.ref();
    forAll(values, i) {
        const double expansivity = std::sqrt(std::max(cp[i] - cv[i], 0.0) * drhodp[i] / T[i]);
        values[i] = cp[i] - expansivity / rhoByP[i];
    }
    return slope;
}

} // namespace

tmp<volScalarField> realGasState::blankField(const word& name,
                                             const dimensionSet& dimensions) const {
    const fvMesh& mesh = he_.mesh();
    return tmp<volScalarField>::New(
        IOobject(name, mesh.time().timeName(), mesh, IOobject::NO_READ, IOobject::NO_WRITE, false),
        mesh, dimensions);
}

void realGasState::checkSize(const scalarField& values, const Where& where) const {
    if (values.size() != count(where)) {
        realGasFatal(thermo_.objectPath(),
                     concat("A property was asked for with ", values.size(), " values for ",
                            count(where), " cells or faces."));
    }
}

tmp<scalarField> realGasState::at(Property property, const scalarField& p, const scalarField& T,
                                  const Where& where) const {
    checkSize(T, where);
    auto result = tmp<scalarField>::New(T.size());
    Cells cells;
    cells.p = given(p);
    cells.T = given(T);
    cells.*property = result.ref().data();
    solve(Given::pT, cells, where);
    return result;
}

tmp<scalarField> realGasState::energyOfCells(const scalarField& p, const scalarField& T,
                                             const Where& where) const {
    checkSize(T, where);
    auto result = tmp<scalarField>::New(T.size());
    scalarField rho(lastDensity(where));
    Cells cells;
    cells.p = given(p);
    cells.T = given(T);
    cells.rho = rho.data();
    cells.*energy() = result.ref().data();
    try {
        trySolve(Given::pT, cells, where, outOfRange_);
    } catch (const realGas::CellError& mistake) {
        // A limiter's bound may lie past the model's range, whose edge is then the tighter bound.
        if (!warnedOfRange_) {
            warnedOfRange_ = true;
            WarningIn("realGasThermo")
                << "An fvOption or a boundary condition asks for the energy of "
                << describe(where, label(mistake.cell)).c_str() << " at " << T[label(mistake.cell)]
                << " K, and gets that of the nearest state that the model serves." << nl << "    "
                << mistake.what() << endl;
        }
        rho = lastDensity(where);
        try {
            trySolve(Given::pT, cells, where, realGas::OutOfRange::clamp);
        } catch (const realGas::CellError& lasting) {
            realGasFatal("In " + describe(where, label(lasting.cell)), lasting.what());
        }
    }
    return result;
}

tmp<scalarField> realGasState::energyOfPatch(const scalarField& p, const scalarField& T,
                                             label patchi) const {
    const Where where = Where::patch(patchi);
    const fvPatchScalarField& wallT = thermo_.T().boundaryField()[patchi];
    const auto* mixed = dynamic_cast<const mixedFvPatchScalarField*>(&wallT);
    if (mixed == nullptr || &T != &mixed->refValue()) {
        return at(energy(), p, T, where);
    }
    // The reference value of a mixed condition is an ambient temperature, or zero where it has no
    // weight: not a state of the gas. The tangent at the face gives the heat flux that was meant.
    return at(energy(), p, wallT, where) + Cpv(p, wallT, where) * (T - wallT);
}

tmp<volScalarField> realGasState::energyField(const volScalarField& p,
                                              const volScalarField& T) const {
    return field("he", he_.dimensions(), [&](const Where& where) {
        return at(energy(), gather(p, where), gather(T, where), where);
    });
}

tmp<scalarField> realGasState::temperature(const scalarField& he, const scalarField& p,
                                           const Where& where) const {
    checkSize(he, where);
    auto T = tmp<scalarField>::New(he.size());
    Cells cells;
    cells.p = given(p);
    cells.*energy() = given(he);
    cells.T = T.ref().data();
    solve(isEnthalpy_ ? Given::ph : Given::pe, cells, where);
    return T;
}

tmp<scalarField> realGasState::Cpv(const scalarField& p, const scalarField& T,
                                   const Where& where) const {
    if (isEnthalpy_) {
        return at(&Cells::cp, p, T, where);
    }
    checkSize(T, where);
    scalarField cp(T.size());
    scalarField cv(T.size());
    scalarField drhodp(T.size());
    scalarField rhoByP(T.size());
    Cells cells;
    cells.p = given(p);
    cells.T = given(T);
    cells.cp = cp.data();
    cells.cv = cv.data();
    cells.drhodp = drhodp.data();
    cells.rhoByP = rhoByP.data();
    solve(Given::pT, cells, where);
    return internalEnergySlope(T, cp, cv, drhodp, rhoByP);
}

tmp<scalarField> realGasState::Cpv(const Where& where) const {
    if (isEnthalpy_) {
        return gather(Cp_, where);
    }
    return internalEnergySlope(gather(thermo_.T(), where), gather(Cp_, where), gather(Cv_, where),
                               gather(drhodp_ ? *drhodp_ : fields_.psi, where),
                               needs_.psiIsRhoByP
                                   ? gather(fields_.psi, where)
                                   : lastDensity(where) / gather(thermo_.p(), where));
}

tmp<scalarField> realGasState::massWeighted(double (*ofFluid)(const realGas::Fluid&),
                                            const Where& where) const {
    const realGas::Composition& composition = model_->spec().composition;
    const std::vector<double> fixed = realGas::massFractions(composition);
    auto sum = tmp<scalarField>::New(count(where), 0.0);
    for (std::size_t i = 0; i < fixed.size(); ++i) {
        const double value = ofFluid(composition.fluids[i]);
        if (fields_.Y.empty()) {
            sum.ref() += value * fixed[i];
        } else {
            sum.ref() += value * gather(fields_.Y[label(i)], where);
        }
    }
    return sum;
}

} // namespace Foam
