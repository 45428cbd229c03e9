#include "foam/boundaryConditions/realGasTotalConditions.H"

#include "addToRunTimeSelectionTable.H"
#include "physics/flow/Isentrope.hpp"

namespace Foam {

makePatchTypeField(fvPatchScalarField, realGasTotalPressure);
makePatchTypeField(fvPatchScalarField, realGasTotalTemperature);

namespace {

/// Calls `action(face, eos, state)` for each face that the flow does not leave by.
template <class Action>
void forEachInflowFace(const realGasFluid& gas, const realGasFluid::Where& faces,
                       const scalarField& phi, const std::string& context, Action&& action) {
    const scalarField& p = gas.thermo().p().boundaryField()[faces.patchi];
    const scalarField& T = gas.thermo().T().boundaryField()[faces.patchi];
    scalarField rho(phi.size());
    realGas::Cells cells;
    cells.rho = rho.data();
    gas.solveCurrent(cells, faces);

    forAll(phi, face) {
        if (phi[face] > 0) {
            continue;
        }
        try {
            const auto model = gas.modelAt(faces, face);
            const realGas::EquationOfState& eos = model->equationOfState();
            action(face, eos, realGas::stateNear(eos, p[face], T[face], rho[face]));
        } catch (const realGas::StateError& mistake) {
            realGasFatal(context + ", " + gas.describe(faces, face), gas.explain(mistake));
        }
    }
}

} // namespace

void realGasTotalPressure::updateCoeffs() {
    if (updated()) {
        return;
    }
    const scalar p0 = orFatal(context(), [&] { return settings().total(db().time()); });
    const vectorField& U = onPatch<volVectorField>(settings().names.U);
    scalarField p(size(), p0);
    forEachInflowFace(gas(), faces(), onPatch<surfaceScalarField>(settings().names.phi), context(),
                      [&](label face, const auto& eos, const realGas::State& state) {
                          p[face] = streamWithTotalPressure(eos, state, mag(U[face]), p0).p;
                      });
    operator==(p);
    fixedValueFvPatchScalarField::updateCoeffs();
}

void realGasTotalTemperature::updateCoeffs() {
    if (updated()) {
        return;
    }
    const scalar T0 = orFatal(context(), [&] { return settings().total(db().time()); });
    const vectorField& U = onPatch<volVectorField>(settings().names.U);
    // The energy's condition converts the reference value even where it has no weight.
    refValue() = *this;
    valueFraction() = 0.0;
    forEachInflowFace(gas(), faces(), onPatch<surfaceScalarField>(settings().names.phi), context(),
                      [&](label face, const auto& eos, const realGas::State& state) {
                          refValue()[face] =
                              streamWithTotalTemperature(eos, state, mag(U[face]), T0).T;
                          valueFraction()[face] = 1;
                      });
    mixedFvPatchScalarField::updateCoeffs();
}

} // namespace Foam
