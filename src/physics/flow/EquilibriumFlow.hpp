// Isentropic flow of a pure fluid that boils and condenses as it goes.
// Each function throws StateError where the path leaves the model's range.
#pragma once

#include "physics/state/SaturationCurve.hpp"

namespace realGas {

/// In one phase or two.
struct FlowState {
    // NOLINTBEGIN(google-explicit-constructor): either is one
    FlowState(const State& state);
    FlowState(const TwoPhase& wet);
    // NOLINTEND(google-explicit-constructor)

    double p, T, rho, h, s, c;
    double jouleThomson;
    bool twoPhase;
};

/// The state with this h or s. It is found sooner from a T and a density that are near it.
FlowState flowStateAt(const EquationOfState& eos, double p, Along property, double value,
                      double nearT = 0, double nearRho = 0);

FlowState expandTo(const EquationOfState& eos, const FlowState& from, double p);

/// The state on the same isentrope whose enthalpy is higher by `rise`, which may be negative.
FlowState raiseEnthalpy(const EquationOfState& eos, const FlowState& from, double rise);

struct EquilibriumThroat {
    FlowState state;
    double massFlux; ///< kg/(m² s)
    bool choked;
};

/// As throatFlow(). The speed of sound jumps at the dome, so a flow may choke just there.
EquilibriumThroat equilibriumThroat(const EquationOfState& eos, const FlowState& total,
                                    double backPressure);

} // namespace realGas
