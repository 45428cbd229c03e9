#pragma once

#include "physics/fluids/Fluid.hpp"

#include <string>
#include <vector>

namespace realGas {

/// kij(T) = k0 + k1 T + kInverse/T between two fluids, named in any way that findFluid() takes.
struct BinaryInteraction {
    std::string first;
    std::string second;
    double k0 = 0;
    double k1 = 0;
    double kInverse = 0;
};

/// The branch that a state takes where both exist and it has no last state to follow. With
/// `equilibrium` no state is metastable: inside its dome a pure fluid is a mixture of two phases.
enum class Phase { stable, gas, liquid, equilibrium };

/// Throws Error for another name.
Phase findPhase(const std::string& name);

/// Everything that defines a model, as a case or a command line gives it.
struct ModelSpec {
    Composition composition;
    /// Each cell brings its own mass fractions; `composition` then only lists the species.
    bool transported = false;

    std::string equationOfState; ///< empty for the most accurate one
    std::string transport;       ///< empty for the most accurate one
    std::string mixingRule = "vanDerWaals";
    /// A pair that is not listed takes the database's value, or else zero.
    std::vector<BinaryInteraction> kij;

    /// Chung and Lucas take each fluid's fitted polynomials in place of their dilute-gas estimate.
    bool fittedDiluteGas = false;

    Phase phase = Phase::stable;

    /// The user gave constants or mixing parameters, even if they are the ones that would be taken
    /// anyway. See OwnParameters.hpp.
    bool statesParameters = false;
};

} // namespace realGas
