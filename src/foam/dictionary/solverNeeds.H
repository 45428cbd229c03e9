// Solvers differ in what they mean by psi and in the pair that they hold, and do not say. This is
// the one place that decides, from the first of these that answers:
//
//   1. the keys `psi` and `solveFrom`;
//   2. declareSolverNeeds();
//   3. the name of a stock solver;
//   4. the fields that the solver has made.
#pragma once

#include "basicThermo.H"

namespace Foam {

struct solverNeeds {
    /// psi is rho/p, and not a derivative of rho by p.
    bool psiIsRhoByP = false;
    /// The solver advances density and energy, and takes its pressure from them.
    bool holdsDensity = false;
    /// Unless it is rho/p, psi is the derivative at constant T, and not at constant energy.
    bool psiIsIsothermal = false;
    /// The solver has an equation for T itself, in which alphaEff stands for kappa/cv.
    bool solvesTemperature = false;
    /// It sets the level of the pressure from the sum of psi p.
    bool sumsPsiP = false;
    /// It would, but correctRho() sets the level right again, so psi is free to be a derivative.
    bool levelIsMended = false;
    /// It wants the speed of sound kept up to date, as the field thermo:c.
    bool wantsSoundSpeed = false;

    /// As the key `psi` names it.
    const char* psiName() const {
        return psiIsRhoByP ? "rhoByP" : psiIsIsothermal ? "isothermal" : "drhodp";
    }
};

/// For a solver of your own, before it makes its thermo:
///
///     solverNeeds needs;
///     needs.holdsDensity = true;
///     declareSolverNeeds(needs);
void declareSolverNeeds(const solverNeeds& needs);

/// That of the running program. A tool gives the `caseDir`, whose controlDict names the solver.
std::string solverName(const fileName& caseDir = {});

/// Before there are fields. Throws realGas::Error.
solverNeeds expectSolverNeeds(const dictionary& thermoDict, const fileName& caseDir = {});

/// Call on every rank, once the solver has made its fields. Throws realGas::Error.
solverNeeds findSolverNeeds(const basicThermo& thermo, bool isPsiThermo);

/// Throws realGas::Error if the solver's models for this phase cannot take our thermo.
void checkPhaseModels(const basicThermo& thermo, const word& phase);

} // namespace Foam
