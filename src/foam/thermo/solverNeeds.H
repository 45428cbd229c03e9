// Solvers differ in what they mean by psi and in the pair that they hold, and do not say. This
// tells them apart by their fields; the keys `psi` and `solveFrom` overrule it.
#pragma once

#include "basicThermo.H"

namespace Foam {

struct solverNeeds {
    /// psi is rho/p, and not the derivative of rho by p at constant energy.
    bool psiIsRhoByP = false;
    /// The solver advances density and energy, and takes its pressure from them.
    bool holdsDensity = false;
};

/// Call on every rank, once the solver has made its fields. Throws realGas::Error.
solverNeeds findSolverNeeds(const basicThermo& thermo, bool isPsiThermo);

} // namespace Foam
