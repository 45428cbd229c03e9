#include "solvers/realGasCentralFoam/diffusion.H"

#include "fvcGrad.H"
#include "fvcSnGrad.H"
#include "fvcSurfaceIntegrate.H"
#include "fvmLaplacian.H"
#include "fvmSup.H"
#include "linear.H"

namespace Foam {

namespace {

template <class Type>
Field<Type> sumOf(const GeometricField<Type, fvsPatchField, surfaceMesh>& flux) {
    Field<Type> sum(flux.mesh().nCells(), Zero);
    fvc::surfaceIntegrate(sum, flux);
    return sum;
}

template <class Type>
auto fluxOf(const surfaceScalarField& diffusivity,
            const GeometricField<Type, fvPatchField, volMesh>& field) {
    return diffusivity * field.mesh().magSf() * fvc::snGrad(field);
}

/// A case of rhoCentralFoam has no entry for species, and an inviscid one none at all.
dictionary solverControls(const fvMesh& mesh, const word& name) {
    if (const dictionary* own = mesh.solutionDict().subOrEmptyDict("solvers").found(name)
                                    ? &mesh.solverDict(name)
                                    : nullptr) {
        return *own;
    }
    return dictionary(IStringStream(
        "solver smoothSolver; smoother symGaussSeidel; tolerance 1e-12; relTol 1e-6;")());
}

} // namespace

diffusion::diffusion(flowFields& fields)
    : fields_(fields), options_(fv::options::New(fields.mesh)),
      hasOptions_(!static_cast<const PtrList<fv::option>&>(options_).empty()),
      isViscous_(gMax(fields.turbulence->muEff()().primitiveField()) > 0),
      species_(fields.Y.size()) {
    if (isViscous_) {
        fields.rho.oldTime(); // for the turbulence model
    }
}

void diffusion::prepare() {
    if (!isViscous_) {
        return;
    }
    const fvMesh& mesh = fields_.mesh;
    const fluidThermo& thermo = *fields_.thermo;
    const volScalarField muEff(fields_.turbulence->muEff());
    mu_ = std::make_unique<surfaceScalarField>("muEff", linearInterpolate(muEff));
    const surfaceVectorField ofU(fluxOf(*mu_, fields_.U));
    tauMC_.reset();
    tauMC_ = std::make_unique<volTensorField>("tauMC", muEff * dev2(T(fvc::grad(fields_.U))));
    const surfaceVectorField stress(ofU + (mesh.Sf() & linearInterpolate(*tauMC_)));
    momentum_ = {sumOf(stress), sumOf(ofU)};

    // Eddies mix enthalpy. So do molecules where the species diffuse, at a Lewis number of one.
    const volScalarField alphat(fields_.turbulence->alphat());
    const volScalarField h("h", fields_.e + fields_.p / fields_.rho);
    const surfaceScalarField mixing(
        linearInterpolate(fields_.Y.empty() ? alphat : volScalarField(alphat + thermo.alpha())));
    surfaceScalarField heat(fluxOf(mixing, h));
    if (fields_.Y.empty()) {
        heat += fluxOf(linearInterpolate(thermo.kappa())(), thermo.T());
    }
    for (const fvPatch& patch : mesh.boundary()) {
        if (!patch.coupled()) {
            const label i = patch.index();
            heat.boundaryFieldRef()[i] = thermo.kappaEff(alphat.boundaryField()[i], i) *
                                         patch.magSf() * thermo.T().boundaryField()[i].snGrad();
        }
    }
    // e changes by cv where h would by cp.
    alpha_ = std::make_unique<surfaceScalarField>(
        "alphaEff", linearInterpolate((alphat + thermo.alpha()) * max(thermo.gamma(), scalar(1))));
    energy_ = {sumOf(surfaceScalarField(heat + (stress & linearInterpolate(fields_.U)))),
               sumOf(fluxOf(*alpha_, fields_.e)())};
    forAll(fields_.Y, k) {
        species_[k] = {sumOf(fluxOf(mixing, fields_.Y[k])()),
                       sumOf(fluxOf(*alpha_, fields_.Y[k])())};
    }
}

bool diffusion::isStiff(const scalarField& dt) const {
    const fvMesh& mesh = fields_.mesh;
    const tmp<volScalarField> sum =
        fvc::surfaceSum(max(1.34 * *mu_, *alpha_) * mesh.magSf() * mesh.nonOrthDeltaCoeffs());
    return gMax(sum().primitiveField() * dt / (fields_.rho.primitiveField() * mesh.V().field())) >
           0.2;
}

template <class Type>
void diffusion::solveChange(GeometricField<Type, fvPatchField, volMesh>& field,
                            const Rate<Type>& rate, const surfaceScalarField* diffusivity,
                            const scalarField& inertia) {
    const scalarField& V = fields_.mesh.V();
    fvMatrix<Type> equation(field, dimMass / dimTime * field.dimensions());
    equation.diag() = inertia * V;
    equation.source() = inertia * V * field.primitiveField();
    if (diffusivity != nullptr) {
        equation -= fvm::laplacian(*diffusivity, field);
        equation.source() -= V * rate.ofField;
    }
    equation -= options_(fields_.rho, field);
    options_.constrain(equation);
    equation.solve(solverControls(fields_.mesh, field.name()));
    options_.correct(field);
}

void diffusion::advance(const timeStep& clock) {
    if (!isViscous_ && !hasOptions_) {
        return;
    }
    scalarField dt(fields_.mesh.nCells());
    forAll(dt, cell) {
        dt[cell] = clock.length(cell);
    }
    scalarField& rho = fields_.rho.primitiveFieldRef();
    vectorField& U = fields_.U.primitiveFieldRef();
    scalarField& e = fields_.e.primitiveFieldRef();
    scalarField total(e + 0.5 * magSqr(U));
    if (hasOptions_) {
        // Mass comes without momentum, energy or species, which have sources of their own.
        const scalarField kept(
            rho / (rho + dt * (options_(fields_.rho) & fields_.rho)().primitiveField()));
        rho /= kept;
        U *= kept;
        total *= kept;
        for (volScalarField& Y : fields_.Y) {
            Y.primitiveFieldRef() *= kept;
        }
    }
    const scalarField inertia(rho / dt);
    if (isViscous_) {
        U += cmptMultiply(momentum_.whole / inertia,
                          0.5 * (vector(fields_.mesh.solutionD()) + vector::one));
        total += energy_.whole / inertia;
        forAll(fields_.Y, k) {
            fields_.Y[k].primitiveFieldRef() += species_[k].whole / inertia;
        }
    }
    const bool stiff = isViscous_ && isStiff(dt);
    if (stiff || hasOptions_) {
        solveChange(fields_.U, momentum_, stiff ? mu_.get() : nullptr, inertia);
    }
    e = total - 0.5 * magSqr(U);
    if (stiff || hasOptions_) {
        forAll(fields_.Y, k) {
            solveChange(fields_.Y[k], species_[k], stiff ? alpha_.get() : nullptr, inertia);
        }
        solveChange(fields_.e, energy_, stiff ? alpha_.get() : nullptr, inertia);
    }
}

void diffusion::correctTurbulence() {
    if (isViscous_) {
        fields_.turbulence->correct();
    }
}

} // namespace Foam
