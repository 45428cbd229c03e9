// One state from any pair of properties, by bracketed searches that need no guess and always end.
#pragma once

#include "physics/fluids/ModelSpec.hpp"
#include "physics/state/Search.hpp"

namespace realGas {

/// The stable state. The values come in the order of the pair's name.
/// Throws TwoPhaseError inside the dome and StateError outside the model's range.
State flash(const EquationOfState& eos, Pair pair, double first, double second);

/// The same, but two phases are an outcome like one. Throws StateError for any other.
/// With a `phase`, the state is on that branch, metastable or not.
Found findState(const EquationOfState& eos, Pair pair, double first, double second,
                Phase phase = Phase::stable);

/// The state of one phase that findState() finds. Throws as flash() does.
State flash(const EquationOfState& eos, Pair pair, double first, double second, Phase phase);

constexpr std::optional<Branch> branchOf(Phase phase) {
    if (phase == Phase::stable || phase == Phase::equilibrium) {
        return std::nullopt;
    }
    return phase == Phase::gas ? Branch::gas : Branch::liquid;
}

/// Saturation of a pure fluid. Both throw StateError where there is none.
Saturation saturationAtTemperature(const EquationOfState& eos, double T);
Saturation saturationAtPressure(const EquationOfState& eos, double p);

} // namespace realGas
