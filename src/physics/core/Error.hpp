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
    /// The hint guesses at a slip, such as a temperature in Celsius, and ends the message.
    StateError(const std::string& cause, const std::string& hint)
        : Error(cause + hint), hintSize_(hint.size()) {}

    /// The message for a state that nobody has typed.
    std::string withoutHint() const {
        const std::string message = what();
        return message.substr(0, message.size() - hintSize_);
    }

private:
    std::size_t hintSize_ = 0;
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
    CellError(const StateError& error, std::size_t index) : StateError(error), cell(index) {}

    std::size_t cell;
};

} // namespace realGas
