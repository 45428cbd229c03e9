#include "foam/boundaryConditions/realGasTotalConditions.H"

#include "addToRunTimeSelectionTable.H"
#include "foam/update/flowStates.H"
#include "physics/flow/Isentrope.hpp"

namespace Foam {

makePatchTypeField(fvPatchScalarField, realGasTotalPressure);
makePatchTypeField(fvPatchScalarField, realGasTotalTemperature);

namespace {

/// Calls `action(face)` for each face that the flow does not leave by.
template <class Action>
void forEachInflowFace(const realGasFluid& gas, const realGasFluid::Where& faces,
                       const scalarField& phi, const std::string& context, const Action& action) {
    forAll(phi, face) {
        try {
            if (phi[face] <= 0) {
                action(face);
            }
        } catch (const realGas::StateError& mistake) {
            realGasFatal(context + ", " + gas.describe(faces, face), gas.explain(mistake));
        }
    }
}

/// The same for one phase, with `action(face, eos, state)`.
template <class Action>
void forEachInflowState(const realGasFluid& gas, const realGasFluid::Where& faces,
                        const scalarField& phi, const std::string& context, const Action& action) {
    const scalarField& p = gas.thermo().p().boundaryField()[faces.patchi];
    const scalarField& T = gas.thermo().T().boundaryField()[faces.patchi];
    scalarField rho(phi.size());
    realGas::Cells cells;
    cells.rho = rho.data();
    gas.solveCurrent(cells, faces);
    forEachInflowFace(gas, faces, phi, context, [&](label face) {
        const auto model = gas.modelAt(faces, face);
        const realGas::EquationOfState& eos = model->equationOfState();
        action(face, eos, realGas::stateNear(eos, p[face], T[face], rho[face]));
    });
}

} // namespace

void realGasTotalPressure::updateCoeffs() {
    if (updated()) {
        return;
    }
    const scalar p0 = orFatal(context(), [&] { return settings().total(db().time()); });
    const vectorField& U = onPatch<volVectorField>(settings().names.U);
    const scalarField& phi = onPatch<surfaceScalarField>(settings().names.phi);
    scalarField p(size(), p0);
    if (gas().hasTwoPhases()) {
        const flowStates states(gas(), faces());
        forEachInflowFace(gas(), faces(), phi, context(), [&](label face) {
            p[face] = raiseEnthalpy(states.eos, expandTo(states.eos, states[face], p0),
                                    -0.5 * magSqr(U[face]))
                          .p;
        });
    } else {
        forEachInflowState(gas(), faces(), phi, context(),
                           [&](label face, const auto& eos, const realGas::State& state) {
                               p[face] = streamWithTotalPressure(eos, state, mag(U[face]), p0).p;
                           });
    }
    operator==(p);
    fixedValueFvPatchScalarField::updateCoeffs();
}

/// T0 alone may fit a liquid and a mixture, so the reservoir's pressure is needed too: that of the
/// pressure's condition, or else the one that the last state has.
void realGasTotalTemperature::enterInEquilibrium(scalar T0) {
    const vectorField& U = onPatch<volVectorField>(settings().names.U);
    const auto* pressure = dynamic_cast<const realGasTotalPressure*>(
        &gas().thermo().p().boundaryField()[patch().index()]);
    const flowStates states(gas(), faces());
    inflowEnthalpy = states.h;
    std::optional<realGas::State> reservoir;
    forEachInflowFace(gas(), faces(), onPatch<surfaceScalarField>(settings().names.phi), context(),
                      [&](label face) {
                          const scalar kinetic = 0.5 * magSqr(U[face]);
                          if (!reservoir || pressure == nullptr) {
                              const scalar p0 =
                                  pressure != nullptr
                                      ? pressure->settings().total(db().time())
                                      : raiseEnthalpy(states.eos, states[face], kinetic).p;
                              reservoir = flash(states.eos, realGas::Pair::pT, p0, T0);
                          }
                          inflowEnthalpy[face] = reservoir->h() - kinetic;
                          refValue()[face] =
                              flowStateAt(states.eos, states.p[face], realGas::Along::h,
                                          inflowEnthalpy[face], states.T[face], states.rho[face])
                                  .T;
                          valueFraction()[face] = 1;
                      });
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
    if (gas().hasTwoPhases()) {
        enterInEquilibrium(T0);
    } else {
        forEachInflowState(
            gas(), faces(), onPatch<surfaceScalarField>(settings().names.phi), context(),
            [&](label face, const auto& eos, const realGas::State& state) {
                refValue()[face] = streamWithTotalTemperature(eos, state, mag(U[face]), T0).T;
                valueFraction()[face] = 1;
            });
    }
    mixedFvPatchScalarField::updateCoeffs();
}

} // namespace Foam
