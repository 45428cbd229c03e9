#pragma once

#include "physics/state/Block.hpp"

#include <string>
#include <vector>

namespace realGas {

/// The transport stage: viscosity and conductivity of solved states.
class Transport {
public:
    virtual ~Transport() = default;

    /// Writes block.mu and block.kappa from the state stage's columns and, for a transported
    /// mixture, the fractions. Every state is one that the equation of state serves.
    virtual void evaluate(Block& block) const = 0;

    /// What a user should be told once about this model for this fluid.
    virtual std::vector<std::string> notes() const { return {}; }
};

} // namespace realGas
