#include "foam/dictionary/solverNeeds.H"

#include "foam/dictionary/keys.H"
#include "foam/dictionary/stockSolvers.H"

#include "IFstream.H"
#include "IOdictionary.H"

#include <cerrno>
#include <optional>

namespace Foam {
namespace {

using Psi = stockSolver::Psi;

std::optional<solverNeeds> declared;

/// For a solver that is not known by name, such as a user's copy of a stock one.
Psi judgeByFields(const basicThermo& thermo, bool isPsiThermo) {
    const fvMesh& mesh = thermo.p().mesh();
    if (isPsiThermo && mesh.foundObject<volScalarField>("rho") &&
        mesh.foundObject<volVectorField>("rhoU") && mesh.foundObject<volScalarField>("rhoE")) {
        return Psi::ofDensity;
    }
    if (!thermo.he().group().empty()) {
        return mesh.foundObject<volScalarField>("T") ? Psi::ofTemperature : Psi::ofEnergy;
    }
    if (mesh.foundObject<volScalarField>("p_rgh")) {
        return Psi::sumsOverP_rgh;
    }
    const dictionary& solution = mesh.solutionDict();
    const bool transient = solution.found("PIMPLE") || solution.found("PISO");
    return mesh.steady() || (solution.found("SIMPLE") && !transient) ? Psi::sumsOverP
                                                                     : Psi::ofEnergy;
}

bool sumsPsiP(Psi kind, const basicThermo& thermo) {
    const fvMesh& mesh = thermo.p().mesh();
    if (kind == Psi::sumsOverP_rgh) {
        const auto* p_rgh = mesh.findObject<volScalarField>("p_rgh");
        return p_rgh != nullptr && p_rgh->needReference();
    }
    return kind == Psi::sumsOverP && thermo.p().needReference() &&
           !mesh.solutionDict().subOrEmptyDict("SIMPLE").getOrDefault("transonic", false);
}

/// The reacting Euler solvers reset the energy of such a phase from its temperature.
bool isIsothermalPhase(const basicThermo& thermo) {
    const auto* phases = thermo.p().mesh().findObject<IOdictionary>("phaseProperties");
    const dictionary* phase = phases != nullptr ? phases->findDict(thermo.he().group()) : nullptr;
    return phase != nullptr &&
           phase->getOrDefault<word>("type", word::null).find("Isothermal") != word::npos;
}

solverNeeds needsOf(Psi kind) {
    solverNeeds needs;
    needs.holdsDensity = kind == Psi::ofDensity;
    needs.psiIsIsothermal = needs.solvesTemperature = kind == Psi::ofTemperature;
    return needs;
}

/// `guess` is what the solver itself suggests.
solverNeeds decide(const dictionary& thermoDict, bool isPsiThermo, const solverNeeds& guess) {
    const std::string psi =
        readChoice(thermoDict, "psi", {"automatic", "rhoByP", "drhodp", "isothermal"});
    const std::string pair =
        readChoice(thermoDict, "solveFrom", {"automatic", "pressure", "density"});
    if (isPsiThermo && psi != "automatic" && psi != "rhoByP") {
        throw errorIn(thermoDict, "hePsiThermo takes its density from psi p, so 'psi " + psi +
                                      ";' needs 'type heRhoThermo;'.");
    }
    solverNeeds needs = declared.value_or(guess);
    if (psi != "automatic" || isPsiThermo) {
        needs.psiIsRhoByP = isPsiThermo || psi == "rhoByP";
        needs.psiIsIsothermal = psi == "isothermal";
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

solverNeeds expectSolverNeeds(const dictionary& thermoDict, const fileName& caseDir) {
    const std::string name = solverName(caseDir);
    const stockSolver* stock = findStockSolver(name);
    if (stock != nullptr && stock->refusal != nullptr && caseDir.empty()) {
        throw errorIn(thermoDict, name + " cannot work with a real gas: " + stock->refusal +
                                      ", or remove 'properties realGas;'.");
    }
    const Psi likely = name.find("Central") != std::string::npos ? Psi::ofDensity : Psi::ofEnergy;
    const word type = thermoDict.subDict("thermoType").lookupOrDefault<word>("type", word::null);
    return decide(thermoDict, type == "hePsiThermo", needsOf(stock ? stock->psi : likely));
}

void checkPhaseModels(const basicThermo& thermo, const word& phase) {
    const auto* phases = thermo.p().mesh().findObject<IOdictionary>("phaseProperties");
    const entry* models = phases != nullptr ? phases->findEntry("interfaceComposition") : nullptr;
    if (models == nullptr || !models->isStream()) {
        return;
    }
    for (const token& each : models->stream()) {
        if (each.isWord() && each.wordToken() == phase) {
            throw errorIn(*phases,
                          "Phase " + phase +
                              " cannot work with a real gas: the interfaceComposition "
                              "models are compiled for OpenFOAM's own thermo types. Remove "
                              "'properties realGas;' from that phase.");
        }
    }
}

solverNeeds findSolverNeeds(const basicThermo& thermo, bool isPsiThermo) {
    const stockSolver* stock = findStockSolver(solverName());
    const Psi kind = stock != nullptr ? stock->psi : judgeByFields(thermo, isPsiThermo);
    solverNeeds guess = needsOf(kind);
    const bool isClosed = sumsPsiP(kind, thermo);
    // Two phases are so much softer than ρ/p says that the pressure would diverge with that.
    guess.levelIsMended = isClosed && kind == Psi::sumsOverP_rgh && !isPsiThermo &&
                          !thermo.p().mesh().steady() &&
                          thermo.getOrDefault<word>("phase", word::null) == "equilibrium";
    guess.psiIsRhoByP = guess.sumsPsiP = isClosed && !guess.levelIsMended;
    guess.psiIsIsothermal = guess.psiIsIsothermal || isIsothermalPhase(thermo) || !thermo.updateT();

    const solverNeeds needs = decide(thermo, isPsiThermo, guess);
    if (needs.holdsDensity &&
        (thermo.he().member() != "e" || !thermo.p().mesh().foundObject<volScalarField>("rho"))) {
        throw errorIn(thermo, "A solver that advances the density, such as rhoCentralFoam, needs "
                              "'energy sensibleInternalEnergy;' and a field called rho.");
    }
    if (needs.sumsPsiP && !needs.psiIsRhoByP) {
        throw errorIn(thermo, "In a closed volume this solver takes the sum of psi p for the mass, "
                              "so psi has to be rho/p. Remove the key psi.");
    }
    return needs;
}

} // namespace Foam
