#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>

namespace realGas {

/// A mistake that the user can mend. The message names the cause, the value and the remedy.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A state that the model does not serve.
class StateError : public Error {
public:
    using Error::Error;
};

/// A state inside the saturation dome.
class TwoPhaseError : public StateError {
public:
    TwoPhaseError(const std::string& message, double pressure, double temperature, double vapour)
        : StateError(message), p(pressure), T(temperature), quality(vapour) {}

    double p;
    double T;
    double quality; ///< mass fraction of vapour
};

/// A state of one cell that the model does not serve.
class CellError : public StateError {
public:
    CellError(const std::string& message, std::size_t index) : StateError(message), cell(index) {}

    std::size_t cell;
};

} // namespace realGas
