#pragma once

#include "physics/state/EquationOfState.hpp"

#include <string>
#include <vector>

namespace realGas {

/// The transport stage: viscosity and conductivity of solved states.
class Transport {
public:
    static constexpr double unlimited = 1e30;

    struct Facts {
        Range range = {0, unlimited, unlimited};
        std::string refusal = {};
        std::vector<std::string> notes = {};
        /// The range is that of a fitted polynomial.
        bool fitted = false;
        /// For each part that is continued past the temperatures of its source.
        std::vector<ValidatedRange> validated = {};
    };

    explicit Transport(Facts facts) : facts_(std::move(facts)) {}
    virtual ~Transport() = default;

    /// Writes block.mu and block.kappa from the state stage's columns and, for a transported
    /// mixture, the fractions. A cell in range that the model does not serve goes to `refused`,
    /// and still gets finite, positive values; so does a cell out of range, without a mention.
    virtual void evaluate(Block& block, Unsolved& refused) const = 0;

    const Facts& facts() const { return facts_; }

    /// Why a cell is refused, and the remedy.
    const std::string& refusal() const { return facts_.refusal; }

    Range range() const { return facts_.range; }

    /// What a user should be told once about this model for this fluid.
    const std::vector<std::string>& notes() const { return facts_.notes; }

private:
    Facts facts_;
};

} // namespace realGas
