#include "solvers/realGasCentralFoam/flowFields.H"

#include "foam/dictionary/solverNeeds.H"
#include "physics/core/Text.hpp"

#include "fvcFlux.H"

namespace Foam {

namespace {

using realGas::concat;

const std::string solver = "realGasCentralFoam";

IOobject inTime(const word& name, const fvMesh& mesh, IOobject::readOption read) {
    return IOobject(name, mesh.time().timeName(), mesh, read, IOobject::AUTO_WRITE);
}

void checkMesh(const fvMesh& mesh) {
    for (const polyPatch& patch : mesh.boundaryMesh()) {
        if (patch.type() == "cyclicACMI" || patch.type() == "overset") {
            realGasFatal(solver, concat("Patch ", patch.name(), " is ", patch.type(),
                                        ", which this solver cannot take."));
        }
    }
    IOobject motion("dynamicMeshDict", mesh.time().constant(), mesh, IOobject::MUST_READ,
                    IOobject::NO_WRITE, false);
    if (motion.typeHeaderOk<IOdictionary>(false) &&
        IOdictionary(motion).getOrDefault<word>("dynamicFvMesh", "staticFvMesh") !=
            "staticFvMesh") {
        realGasFatal(
            solver, "This solver does not move or refine a mesh. Remove constant/dynamicMeshDict.");
    }
}

autoPtr<fluidThermo> makeThermo(const fvMesh& mesh) {
    checkMesh(mesh);
    solverNeeds needs;
    needs.holdsDensity = needs.psiIsRhoByP = needs.wantsSoundSpeed = true;
    declareSolverNeeds(needs);
    return fluidThermo::New(mesh);
}

} // namespace

flowFields::flowFields(const fvMesh& onMesh)
    : mesh(onMesh), thermo(makeThermo(mesh)), gas(realGasFluid::lookup(mesh, solver)),
      e(thermo->he()), p(thermo->p()), c(mesh.lookupObject<volScalarField>("thermo:c")),
      Y(gas.massFractions().size()), U(inTime("U", mesh, IOobject::MUST_READ), mesh),
      rho(inTime("rho", mesh, IOobject::NO_READ), thermo->rho()),
      phi(inTime("phi", mesh, IOobject::READ_IF_PRESENT), fvc::flux(rho * U)),
      turbulence(compressible::turbulenceModel::New(rho, U, phi, *thermo)) {
    if (e.member() != "e" || thermo->getOrDefault<word>("solveFrom", "automatic") == "pressure") {
        realGasFatal(thermo->objectPath(), "This solver needs 'energy sensibleInternalEnergy;' in "
                                           "thermoType, and no 'solveFrom pressure;'.");
    }
    forAll(Y, k) {
        Y.set(k, &mesh.lookupObjectRef<volScalarField>(gas.massFractions()[k].name()));
    }
    for (const fvPatchScalarField& condition : p.boundaryField()) {
        if (condition.coupled() && condition.type() != condition.patch().type()) {
            realGasFatal(solver,
                         concat("Patch ", condition.patch().name(), " of p is ", condition.type(),
                                ". This solver takes no jump across a coupled patch."));
        }
    }
    turbulence->validate();
}

void flowFields::correct() {
    U.correctBoundaryConditions();
    for (volScalarField& fraction : Y) {
        fraction.correctBoundaryConditions();
    }
    e.correctBoundaryConditions();
    thermo->correct();
    forAll(rho.boundaryField(), patchi) {
        rho.boundaryFieldRef()[patchi] == thermo->rho(patchi);
    }
}

} // namespace Foam
