#pragma once

#include "physics/equationOfState/EquationOfState.hpp"

#include <string>
#include <vector>

namespace realGas {

/// The transport stage: viscosity and conductivity of solved states.
class Transport {
public:
    virtual ~Transport() = default;

    /// Writes block.mu and block.kappa from the state stage's columns and, for a transported
    /// mixture, the fractions. A cell in range that the model does not serve goes to `refused`,
    /// and still gets finite, positive values; so does a cell out of range, without a mention.
    virtual void evaluate(Block& block, Unsolved& refused) const = 0;

    /// Why a cell is refused, and the remedy.
    virtual std::string refusal() const { return {}; }

    virtual Range range() const { return {0, 1e30, 1e30}; }

    /// What a user should be told once about this model for this fluid.
    virtual std::vector<std::string> notes() const { return {}; }
};

} // namespace realGas
