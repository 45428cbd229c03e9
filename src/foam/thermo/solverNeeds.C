#include "foam/thermo/solverNeeds.H"

#include "foam/dictionary/keys.H"

namespace Foam {
namespace {

/// With no boundary to fix the pressure, the steady solvers and those that solve for p_rgh set its
/// level so that the integral of psi p is the initial mass. rhoPimpleFoam never does.
bool sumsPsiPAsMass(const basicThermo& thermo) {
    const fvMesh& mesh = thermo.p().mesh();
    if (const auto* p_rgh = mesh.findObject<volScalarField>("p_rgh")) {
        return p_rgh->needReference();
    }
    return (mesh.steady() || mesh.solutionDict().found("SIMPLE")) && thermo.p().needReference();
}

/// Only rhoCentralFoam and its relatives keep the conserved variables.
bool keepsConservedFields(const fvMesh& mesh) {
    return mesh.foundObject<volScalarField>("rho") && mesh.foundObject<volVectorField>("rhoU") &&
           mesh.foundObject<volScalarField>("rhoE");
}

} // namespace

solverNeeds findSolverNeeds(const basicThermo& thermo, bool isPsiThermo) {
    const fvMesh& mesh = thermo.p().mesh();
    const std::string psi = readChoice(thermo, "psi", {"automatic", "rhoByP", "drhodp"});
    const std::string pair = readChoice(thermo, "solveFrom", {"automatic", "pressure", "density"});
    if (isPsiThermo && psi == "drhodp") {
        throw errorIn(thermo, "hePsiThermo takes its density from psi p, so 'psi drhodp;' needs "
                              "'type heRhoThermo;'.");
    }

    solverNeeds needs;
    needs.psiIsRhoByP =
        isPsiThermo || psi == "rhoByP" || (psi == "automatic" && sumsPsiPAsMass(thermo));
    needs.holdsDensity =
        pair == "density" || (pair == "automatic" && isPsiThermo && keepsConservedFields(mesh));
    if (needs.holdsDensity &&
        (thermo.he().member() != "e" || !mesh.foundObject<volScalarField>("rho"))) {
        throw errorIn(thermo, "A solver that advances the density, such as rhoCentralFoam, needs "
                              "'energy sensibleInternalEnergy;' and a field called rho.");
    }
    return needs;
}

} // namespace Foam
