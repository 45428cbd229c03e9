#include "foam/boundaryConditions/realGasOrifice.H"

#include "addToRunTimeSelectionTable.H"
#include "foam/update/flowStates.H"
#include "localEulerDdtScheme.H"
#include "physics/core/Text.hpp"
#include "physics/flow/Isentrope.hpp"
#include "physics/flow/Orifice.hpp"
#include "physics/process/Metastability.hpp"

#include <utility>

namespace Foam {

makePatchTypeField(fvPatchVectorField, realGasOrifice);
makePatchTypeField(fvPatchScalarField, realGasOrificeTemperature);
makePatchTypeField(fvPatchScalarField, realGasOrificePressure);

namespace {

/// Multiphase solvers have a flux of volume.
tmp<scalarField> massFlux(const fvsPatchScalarField& phi, const scalarField& rho) {
    return phi.internalField().dimensions() == dimVolume / dimTime ? phi * rho
                                                                   : tmp<scalarField>::New(phi);
}

/// The reservoir holds the case's phase, whichever branch the faces are on.
realGas::State reservoirState(const realGas::Model& model, const orificeSettings& orifice,
                              const Time& time) {
    return realGas::flash(model.equationOfState(), realGas::Pair::pT,
                          orifice.externalPressure(time), orifice.externalTemperature(time),
                          model.spec().phase);
}

/// At equal pressures the conductance is the limit that it tends to.
scalar finiteDrop(scalar drop, scalar upstreamPressure) {
    return max(mag(drop), 1e-7 * upstreamPressure);
}

} // namespace

std::vector<std::string> orificeSettings::keys() {
    return {"area", "dischargeCoefficient", "externalPressure", "externalTemperature", "phi",
            "rho"};
}

orificeSettings::orificeSettings(const dictionary& dict, const objectRegistry* registry)
    : area("area", dict, registry), dischargeCoefficient("dischargeCoefficient", dict, registry),
      externalPressure("externalPressure", dict, registry),
      externalTemperature("externalTemperature", dict, registry), names(dict) {}

void orificeSettings::write(Ostream& os) const {
    area.write(os);
    dischargeCoefficient.write(os);
    externalPressure.write(os);
    externalTemperature.write(os);
    names.write(os);
}

tmp<scalarField> realGasOrifice::density() const {
    // The Euler solvers have none but those of their phases' thermos.
    if (!phase().empty() && !db().foundObject<volScalarField>(settings().names.rho)) {
        return gas().thermo().rho(patch().index());
    }
    return tmp<scalarField>(onPatch<volScalarField>(settings().names.rho));
}

void realGasOrifice::updateCoeffs() {
    if (updated()) {
        return;
    }
    const scalarField& magSf = patch().magSf();
    const scalar patchArea = gSum(magSf);
    // The solver's own density, since that is what turns this velocity into a mass flux.
    const scalar rhoTimesArea = gSum(density() * magSf);
    // A solver comes here with a new pressure before the thermo has bounded it.
    if (patchArea > 0 && mean(gas().thermo().p().boundaryField()[patch().index()]) > 0) {
        orFatal(context(), [&] {
            if (!std::exchange(companionsChecked_, true)) {
                checkCompanions();
            }
            const scalar flow = massFlow(patchArea, rhoTimesArea / patchArea);
            leaving_ = flow > 0;
            operator==(patch().nf() * (flow / rhoTimesArea));
        });
    }
    fixedValueFvPatchVectorField::updateCoeffs();
}

void realGasOrifice::write(Ostream& os) const {
    configuredPatchField::write(os);
    if (const std::optional<Throat> throat = std::exchange(throat_, std::nullopt)) {
        const realGas::State& state = throat->state;
        if (const auto past =
                metastability(throat->model->equationOfState(), state.p, state.T, state.rho)) {
            Info << "realGasThermo: the throat of " << context().c_str()
                 << " is metastable: " << past->describe().c_str()
                 << ". If the real fluid changes phase there, it passes "
                 << "another flow." << endl;
        }
    }
}

tmp<vectorField> realGasOrifice::uniform(const vector& value) const {
    return tmp<vectorField>(new vectorField(size(), value));
}

tmp<vectorField> realGasOrifice::valueInternalCoeffs(const tmp<scalarField>&) const {
    return uniform(leaving_ ? vector::one : vector::zero);
}

tmp<vectorField> realGasOrifice::valueBoundaryCoeffs(const tmp<scalarField>& weights) const {
    return leaving_ ? uniform(Zero) : fixedValueFvPatchVectorField::valueBoundaryCoeffs(weights);
}

tmp<vectorField> realGasOrifice::gradientInternalCoeffs() const {
    return leaving_ ? uniform(Zero) : fixedValueFvPatchVectorField::gradientInternalCoeffs();
}

tmp<vectorField> realGasOrifice::gradientBoundaryCoeffs() const {
    return leaving_ ? uniform(Zero) : fixedValueFvPatchVectorField::gradientBoundaryCoeffs();
}

void realGasOrifice::checkCompanions() const {
    const fluidThermo& thermo = gas().thermo();
    // Some solvers copy each phase's T from one that they solve for.
    const auto* shared = db().findObject<volScalarField>("T");
    const fvPatchScalarField& T = (shared ? *shared : thermo.T()).boundaryField()[patch().index()];
    if (!isA<realGasOrificeTemperature>(T)) {
        throw realGas::Error("T is " + T.type() +
                             " on this patch, so gas would come in with the wrong energy. "
                             "Make it realGasOrificeTemperature.");
    }
    const auto* p_rgh = db().findObject<volScalarField>("p_rgh");
    const fvPatchScalarField& p = (p_rgh ? *p_rgh : thermo.p()).boundaryField()[patch().index()];
    if (p_rgh && !isA<realGasOrificePressure>(p)) {
        throw realGas::Error("p_rgh is " + p.type() +
                             " on this patch, so the solver would not keep the orifice's mass "
                             "flow. Make it realGasOrificePressure.");
    }
    if (isA<fixedValueFvPatchScalarField>(p)) {
        throw realGas::Error("p is " + p.type() +
                             " on this patch, which overrides the orifice. Make it zeroGradient, "
                             "and give the pressure beyond the orifice as externalPressure.");
    }
}

scalar realGasOrifice::mean(const scalarField& values) const {
    return gSum(values * patch().magSf()) / gSum(patch().magSf());
}

realGasOrifice::Drive realGasOrifice::driveOnOneBranch(scalar rho, scalar speed) const {
    const realGasFluid& mixture = gas();
    const auto meanOf = [&](const volScalarField& field) {
        return mean(field.boundaryField()[patch().index()]);
    };
    std::vector<double> massFractions;
    for (const volScalarField& Y : mixture.massFractions()) {
        massFractions.push_back(meanOf(Y));
    }
    const auto model = mixture.modelAt(massFractions);
    const realGas::EquationOfState& eos = model->equationOfState();
    const scalar p = meanOf(mixture.thermo().p());
    const realGas::State inside = realGas::totalState(
        eos, realGas::stateNear(eos, p, meanOf(mixture.thermo().T()), rho), speed);
    const scalar drop = inside.p - settings().externalPressure(db().time());
    const realGas::State upstream =
        drop >= 0 ? inside : reservoirState(*model, settings(), db().time());
    const scalar finite = finiteDrop(drop, upstream.p);
    const realGas::Throat throat = realGas::throatFlow(eos, upstream, upstream.p - finite);
    throat_ = {model, throat.state};
    return {drop, throat.massFlux / sqrt(finite), inside.c()};
}

realGasOrifice::Drive realGasOrifice::driveInEquilibrium(scalar rho, scalar speed) const {
    const flowStates states(gas(), faces());
    const scalar p = mean(states.p);
    const scalar h = mean(states.h);
    const realGas::FlowState inside = raiseEnthalpy(
        states.eos, flowStateAt(states.eos, p, realGas::Along::h, h, mean(states.T), rho),
        0.5 * sqr(speed));
    const scalar drop = inside.p - settings().externalPressure(db().time());
    const realGas::FlowState upstream =
        drop >= 0 ? inside : reservoirState(gas().model(), settings(), db().time());
    const realGas::EquilibriumThroat throat =
        equilibriumThroat(states.eos, upstream, upstream.p - finiteDrop(drop, upstream.p));
    // A liquid chokes where it starts to boil, and its flux goes as the root of the drop to there.
    const scalar toThroat = finiteDrop(upstream.p - throat.state.p, upstream.p);
    return {throat.choked ? sign(drop) * toThroat : drop, throat.massFlux / sqrt(toThroat),
            inside.c};
}

scalar realGasOrifice::massFlow(scalar patchArea, scalar rho) const {
    const Time& time = db().time();
    const scalar flowArea = settings().area(time) * settings().dischargeCoefficient(time);
    if (flowArea >= patchArea) {
        throw realGas::Error(realGas::concat(
            "area times dischargeCoefficient is ", flowArea, " m², but the patch has only ",
            patchArea, " m². Enlarge the patch; in a wedge, give the wedge's share of the area."));
    }
    if (flowArea == 0) {
        return 0;
    }

    const scalar lastFlow =
        gSum(massFlux(onPatch<surfaceScalarField>(settings().names.phi), density()));
    const scalar speed = max(lastFlow, scalar(0)) / (rho * patchArea);
    const Drive drive =
        gas().hasTwoPhases() ? driveInEquilibrium(rho, speed) : driveOnOneBranch(rho, speed);

    // A change of flow acts on the patch's pressure at once as a sound wave, and over the time
    // step by filling the domain. Both only damp the iteration: the converged flow has neither.
    const fvMesh& mesh = patch().boundaryMesh().mesh();
    scalar impedance = drive.c / patchArea;
    if (!mesh.steady() && !fv::localEulerDdt::enabled(mesh)) {
        impedance += sqr(drive.c) * time.deltaTValue() / gSum(mesh.V().field());
    }
    return realGas::implicitOrificeFlow(flowArea * drive.fluxByRoot, drive.drop, lastFlow,
                                        impedance);
}

orificeTemperatureSettings::orificeTemperatureSettings(const dictionary& dict)
    : flowFieldNames(dict) {
    dict.readIfPresent("alphat", alphat);
}

scalar orificeTemperatureSettings::initialValue(const Time&) {
    throw realGas::Error("The entry 'value' is missing. Add: value $internalField;");
}

void orificeTemperatureSettings::write(Ostream& os) const {
    flowFieldNames::write(os);
    os.writeEntryIfDifferent<word>("alphat", "alphat", alphat);
}

scalarField realGasOrificeTemperature::inflowTemperature(const orificeSettings& orifice) {
    const realGasFluid& mixture = gas();
    const auto reservoirEnthalpy = [&](label face) {
        return reservoirState(*mixture.modelAt(faces(), face), orifice, db().time()).h();
    };
    scalarField h(size(), reservoirEnthalpy(0));
    for (label face = 1; face < size() && !mixture.massFractions().empty(); ++face) {
        h[face] = reservoirEnthalpy(face);
    }
    h -= 0.5 * magSqr(onPatch<volVectorField>(settings().U));

    inflowEnthalpy = h;

    scalarField T(size());
    realGas::Cells cells;
    cells.p = realGasFluid::given(mixture.thermo().p().boundaryField()[patch().index()]);
    cells.h = h.data();
    cells.T = T.data();
    mixture.solve(realGas::CellPair::ph, cells, faces());
    return T;
}

void realGasOrificeTemperature::updateCoeffs() {
    if (updated()) {
        return;
    }
    const fvPatchVectorField& U = onPatch<volVectorField>(settings().U);
    if (!isA<realGasOrifice>(U)) {
        realGasFatal(context(), "The velocity is " + U.type() +
                                    " on this patch. Make it realGasOrifice, which holds the "
                                    "reservoir's state.");
    }
    const scalarField inflow(max(
        -massFlux(onPatch<surfaceScalarField>(settings().phi), gas().thermo().rho(patch().index())),
        scalar(0)));
    const orificeSettings& orifice = refCast<const realGasOrifice>(U).settings();
    // Round-off alone can point the flux inwards, and a vacuum has no state to evaluate.
    const bool isVacuum =
        orFatal(context(), [&] { return orifice.externalPressure(db().time()) == 0; });
    if (empty() || max(inflow) == 0 || isVacuum) {
        refValue() = *this;
        valueFraction() = 0.0;
    } else {
        // Danckwerts's condition: convection and diffusion together carry the reservoir's
        // enthalpy. A fixed value would also conduct heat through the valve, even a shut one.
        const scalarField alphat(db().foundObject<volScalarField>(settings().alphat)
                                     ? scalarField(onPatch<volScalarField>(settings().alphat))
                                     : scalarField(size(), Zero));
        const scalarField diffusion(gas().thermo().alphaEff(alphat, patch().index()) *
                                    patch().deltaCoeffs() * patch().magSf());
        refValue() = orFatal(context(), [&] { return inflowTemperature(orifice); });
        valueFraction() = inflow / (inflow + diffusion + VSMALL);
    }
    mixedFvPatchScalarField::updateCoeffs();
}

} // namespace Foam
