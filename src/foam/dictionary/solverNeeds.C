#include "foam/dictionary/solverNeeds.H"

#include "foam/dictionary/keys.H"

#include "IFstream.H"

#include <cerrno>
#include <optional>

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

std::optional<solverNeeds> declared;

/// Our own tools take the name from the case.
std::string solverName(const fileName& caseDir) {
    const std::string program = program_invocation_short_name;
    if (!caseDir.empty() && program.rfind("realGas", 0) == 0) {
        IFstream controls(caseDir / "system" / "controlDict");
        if (controls.good()) {
            return dictionary(controls).lookupOrDefault<word>("application", word::null);
        }
    }
    return program;
}

/// `guess` is what the solver itself suggests.
solverNeeds decide(const dictionary& thermoDict, bool isPsiThermo, const solverNeeds& guess) {
    const std::string psi = readChoice(thermoDict, "psi", {"automatic", "rhoByP", "drhodp"});
    const std::string pair =
        readChoice(thermoDict, "solveFrom", {"automatic", "pressure", "density"});
    if (isPsiThermo && psi == "drhodp") {
        throw errorIn(thermoDict, "hePsiThermo takes its density from psi p, so 'psi drhodp;' "
                                  "needs 'type heRhoThermo;'.");
    }
    solverNeeds needs = declared.value_or(guess);
    if (psi != "automatic" || isPsiThermo) {
        needs.psiIsRhoByP = isPsiThermo || psi == "rhoByP";
    }
    if (pair != "automatic") {
        needs.holdsDensity = pair == "density";
    }
    return needs;
}

} // namespace

void declareSolverNeeds(const solverNeeds& needs) {
    declared = needs;
}

solverNeeds expectSolverNeeds(const dictionary& thermoDict, const fileName& caseDir) {
    const word type = thermoDict.subDict("thermoType").lookupOrDefault<word>("type", word::null);
    solverNeeds guess;
    guess.holdsDensity = solverName(caseDir).find("Central") != std::string::npos;
    return decide(thermoDict, type == "hePsiThermo", guess);
}

solverNeeds findSolverNeeds(const basicThermo& thermo, bool isPsiThermo) {
    const fvMesh& mesh = thermo.p().mesh();
    const solverNeeds needs = decide(
        thermo, isPsiThermo, {sumsPsiPAsMass(thermo), isPsiThermo && keepsConservedFields(mesh)});
    if (needs.holdsDensity &&
        (thermo.he().member() != "e" || !mesh.foundObject<volScalarField>("rho"))) {
        throw errorIn(thermo, "A solver that advances the density, such as rhoCentralFoam, needs "
                              "'energy sensibleInternalEnergy;' and a field called rho.");
    }
    return needs;
}

} // namespace Foam
