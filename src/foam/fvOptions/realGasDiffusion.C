#include "foam/fvOptions/realGasDiffusion.H"

#include "foam/dictionary/keys.H"
#include "foam/dictionary/solverNeeds.H"

#include "addToRunTimeSelectionTable.H"
#include "fvMatrices.H"
#include "fvcSnGrad.H"
#include "fvcSurfaceIntegrate.H"
#include "fvmLaplacian.H"
#include "linear.H"
#include "wallFvPatch.H"

namespace Foam::fv {

defineTypeNameAndDebug(realGasDiffusion, 0);
addToRunTimeSelectionTable(option, realGasDiffusion, dictionary);

namespace {

using Where = realGasFluid::Where;

PtrList<volScalarField> blankFields(const fvMesh& mesh, label count,
                                    const dimensionSet& dimensions) {
    PtrList<volScalarField> fields(count);
    forAll(fields, k) {
        fields.set(k, new volScalarField(IOobject("blank", mesh.time().timeName(), mesh,
                                                  IOobject::NO_READ, IOobject::NO_WRITE, false),
                                         mesh, dimensionedScalar(dimensions, Zero)));
    }
    return fields;
}

std::vector<double*> arraysOf(PtrList<volScalarField>& fields, label patchi) {
    std::vector<double*> arrays;
    for (volScalarField& field : fields) {
        arrays.push_back(patchi < 0 ? field.primitiveFieldRef().data()
                                    : field.boundaryFieldRef()[patchi].data());
    }
    return arrays;
}

/// Such an inlet shares a given flow between advection and diffusion at a Lewis number of one.
bool setsTotalFlow(const PtrList<volScalarField>& fractions, label patchi) {
    return std::any_of(fractions.begin(), fractions.end(), [patchi](const volScalarField& Y) {
        return Y.boundaryField()[patchi].type() == "totalFlowRateAdvectiveDiffusive";
    });
}

} // namespace

realGasDiffusion::realGasDiffusion(const word& name, const word& modelType, const dictionary& dict,
                                   const fvMesh& mesh)
    : option(name, modelType, dict, mesh) {
    if (gas().massFractions().size() < 2 || solverName() == "realGasCentralFoam") {
        realGasFatal(typeName + ' ' + name,
                     "This corrects how OpenFOAM's own solvers diffuse two or more transported "
                     "species. Use it with reactingFoam or a relative.");
    }
    for (const volScalarField& Y : gas().massFractions()) {
        fieldNames_.append(Y.name());
    }
    fieldNames_.append(gas().thermo().he().name());
    // The solver has no equation for its inert species.
    applied_.setSize(fieldNames_.size(), true);
}

const realGasFluid& realGasDiffusion::gas() const {
    return realGasFluid::lookup(mesh_, typeName);
}

void realGasDiffusion::updateCoefficients() {
    const realGasFluid& fluid = gas();
    const bool isNew = std::exchange(madeFor_, &fluid.model()) != &fluid.model();
    if (isNew) {
        diffusion_.emplace(fluid.model());
    }
    const bool reports = isNew || mesh_.time().writeTime();
    const label count = fluid.massFractions().size();
    PtrList<volScalarField> rhoD = blankFields(mesh_, count, dimDensity * dimViscosity);
    PtrList<volScalarField> enthalpies = blankFields(mesh_, count, dimEnergy / dimMass);
    for (label patchi = -1; patchi < mesh_.boundary().size(); ++patchi) {
        const Where where{patchi, nullptr};
        scalarField rho(fluid.count(where));
        scalarField mu(rho.size());
        const std::vector<double*> ofEnthalpy = arraysOf(enthalpies, patchi);
        realGas::Cells states;
        states.rho = rho.data();
        states.mu = mu.data();
        states.partialEnthalpies = ofEnthalpy.data();
        fluid.solveCurrent(states, where);

        std::vector<const double*> fractions;
        for (const volScalarField& Y : fluid.massFractions()) {
            fractions.push_back(fluid.gather(Y, where)().cdata());
        }
        states.size = rho.size();
        states.p = fluid.given(fluid.gather(fluid.thermo().p(), where)());
        states.T = fluid.given(fluid.gather(fluid.thermo().T(), where)());
        states.massFractions = fractions.data();
        const std::vector<double*> coefficients = arraysOf(rhoD, patchi);
        orFatal(typeName, [&] {
            diffusion_->mixtureAveraged(states, coefficients.data(), realGas::Basis::mole);
        });
        for (double* D : coefficients) {
            std::transform(D, D + rho.size(), rho.begin(), D, std::multiplies<>());
        }
        if (patchi < 0 && reports &&
            returnReduce(diffusion_->missesDensity(states), orOp<bool>())) {
            noteOnce("The fluid is dense, and its transport model is for a dilute gas. So "
                     "realGasDiffusion has no correction for density, and may be several times too "
                     "fast. Use 'transport Chung;'.");
        } else if (patchi >= 0 && setsTotalFlow(fluid.massFractions(), patchi)) {
            for (volScalarField& field : rhoD) {
                field.boundaryFieldRef()[patchi] = fluid.thermo().alphahe(patchi);
            }
        }
    }
    rhoD_.resize(count);
    enthalpies_.resize(count);
    forAll(rhoD, k) {
        rhoD_.set(k, linearInterpolate(rhoD[k]).ptr());
        enthalpies_.set(k, linearInterpolate(enthalpies[k]).ptr());
    }
}

tmp<surfaceScalarField> realGasDiffusion::gradientFlux(label species) const {
    return -rhoD_[species] * mesh_.magSf() * fvc::snGrad(gas().massFractions()[species]);
}

// j = -ρD (1 - Y)/(1 - x) (∇Y + Y ∇M/M) + Y Σ..., where the last term makes the fluxes sum to zero.
// For two species nothing remains.
void realGasDiffusion::updateRemainders() {
    constexpr scalar trace = 1e-12;
    const PtrList<volScalarField>& Y = gas().massFractions();
    const auto molesOf = [&](label k) {
        return Y[k] / gas().model().spec().composition.fluids[k].molarMass;
    };
    volScalarField moles("moles", molesOf(0));
    volScalarField mass("mass", 1.0 * Y[0]);
    for (label k = 1; k < Y.size(); ++k) {
        moles += molesOf(k);
        mass += Y[k];
    }
    if (mesh_.time().writeTime() && gMax(mass.primitiveField()) > 1.001) {
        noteOnce("The mass fractions sum to more than one, because the solver has clipped the "
                 "inert species at zero. realGasDiffusion needs an inertSpecie that is plentiful "
                 "where the others mix, or a smaller time step.");
    }
    // A boundary's fractions need not sum to one.
    const surfaceScalarField whole(max(linearInterpolate(mass), trace));
    const surfaceScalarField atFaces(max(linearInterpolate(moles), trace));
    const surfaceScalarField drift(mesh_.magSf() * fvc::snGrad(moles) / atFaces);
    remainders_.resize(Y.size());
    surfaceScalarField sum("sumOfFluxes", 0.0 * rhoD_[0] * drift);
    forAll(Y, k) {
        const surfaceScalarField own(linearInterpolate(Y[k]));
        const surfaceScalarField byGradient(gradientFlux(k));
        const surfaceScalarField flux(max(1 - own / whole, trace) /
                                      max(1 - linearInterpolate(molesOf(k)) / atFaces, trace) *
                                      (byGradient + rhoD_[k] * own * drift));
        remainders_.set(k, (flux - byGradient).ptr());
        sum += flux;
    }
    forAll(Y, k) {
        remainders_[k] -= linearInterpolate(Y[k]) / whole * sum;
    }
    forAll(mesh_.boundary(), patchi) {
        if (setsTotalFlow(Y, patchi)) {
            for (surfaceScalarField& remainder : remainders_) {
                remainder.boundaryFieldRef()[patchi] = 0;
            }
        }
    }
}

void realGasDiffusion::addToEnergy(fvMatrix<scalar>& eqn) {
    const fluidThermo& thermo = gas().thermo();
    // With the new fractions, so that the solver's own Laplacian keeps only the change of T.
    const volScalarField energy("energy", thermo.he(thermo.p(), thermo.T()));
    surfaceScalarField heat(mesh_.magSf() *
                            (linearInterpolate(thermo.kappa()) * fvc::snGrad(thermo.T()) -
                             linearInterpolate(thermo.alphahe()) * fvc::snGrad(energy)));
    // A wall conducts what its condition says. Only the part due to the composition is taken back.
    for (const fvPatch& patch : mesh_.boundary()) {
        const label i = patch.index();
        if (isA<wallFvPatch>(patch)) {
            const scalarField& p = thermo.p().boundaryField()[i];
            const scalarField& T = thermo.T().boundaryField()[i];
            heat.boundaryFieldRef()[i] = patch.magSf() * patch.deltaCoeffs() * thermo.alphahe(i) *
                                         (thermo.he(p, T, patch.faceCells()) - thermo.he(p, T, i));
        }
    }
    // The inert species has no equation, and takes what the others leave.
    label inert = 0;
    while (inert + 1 < rhoD_.size() &&
           fieldNames_[inert] !=
               IOobject::groupName(thermo.getOrDefault<word>("inertSpecie", word::null),
                                   thermo.he().group())) {
        ++inert;
    }
    forAll(rhoD_, k) {
        heat -= (enthalpies_[k] - enthalpies_[inert]) * (gradientFlux(k) + remainders_[k]);
    }
    eqn += fvc::surfaceIntegrate(heat);
}

void realGasDiffusion::addSup(const volScalarField& /*rho*/, fvMatrix<scalar>& eqn, label fieldi) {
    if (std::exchange(isStale_, false)) {
        updateCoefficients();
        updateRemainders();
    }
    if (fieldi == rhoD_.size()) {
        addToEnergy(eqn);
        isStale_ = true;
        return;
    }
    const surfaceScalarField surplus("muEff",
                                     rhoD_[fieldi] - linearInterpolate(gas().thermo().mu()));
    eqn += fvm::laplacian(surplus, eqn.psi()) - fvc::surfaceIntegrate(remainders_[fieldi]);
}

} // namespace Foam::fv
