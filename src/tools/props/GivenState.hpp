// From the inputs that a user names to the state of a fluid.
#pragma once

#include "physics/process/Equilibrium.hpp"
#include "tools/input/Input.hpp"

namespace realGas::tools {

/// In order of preference.
std::vector<InputSet> stateInputSets(const EquationOfState& eos);

/// `name` is "p" or "T".
Saturation saturationAt(const Model& model, const std::string& name, double value);

Equilibrium givenState(const Model& model, const InputSet& given,
                       const std::vector<double>& values);

/// Whether the state was given by a p and T on the saturation line, where any quality would fit.
bool leavesPhaseOpen(const EquationOfState& eos, const InputSet& given, const Equilibrium& state);

} // namespace realGas::tools
