// Why a state is not served, in words.
#pragma once

#include "physics/core/Error.hpp"
#include "physics/state/Flash.hpp"
#include "physics/state/Search.hpp"

namespace realGas {

/// "p = 1e+07 Pa, T = 300 K"
std::string describe(Pair pair, double first, double second);

/// Each throws StateError if the value is outside the range of the model that `subject` names.
void checkPressure(double p, const Range& range, const std::string& subject);
void checkTemperature(double T, const Range& range, const std::string& subject);

/// "PengRobinson for air"
std::string subjectOf(const EquationOfState& eos);

/// " Temperatures are in kelvin: …" for a low T that may be in Celsius, or else nothing.
std::string celsiusHint(double T);

/// For a state that the other branch or the dome has, but not this one.
StateError pastSpinodal(const EquationOfState& eos, Branch branch, Pair pair, double first,
                        double second);

/// Whether checkInputs() and require() would pass. They say why not, which takes far longer.
bool servesInputs(const EquationOfState& eos, Pair pair, double first, double second);
bool serves(const EquationOfState& eos, const Found& found);

/// Throws StateError unless the given values are finite and in range.
void checkInputs(const EquationOfState& eos, Pair pair, double first, double second);

/// The state, if the search found one in range. Otherwise throws StateError or TwoPhaseError.
State require(const EquationOfState& eos, const Found& found, Pair pair, double first,
              double second);

} // namespace realGas
