// Where a model is continued past the states for which its parts were fitted or checked.
#pragma once

#include "physics/model/Cells.hpp"
#include "physics/state/EquationOfState.hpp"

namespace realGas {

/// A species of no more than this fraction of the mass sets no range.
inline constexpr double traceFraction = 0.01;

class Validity {
public:
    Validity() = default;
    explicit Validity(std::vector<ValidatedRange> parts) : parts_(std::move(parts)) {}

    /// The parts that matter at a fixed composition.
    Validity at(const double* massFractions) const;

    const std::vector<ValidatedRange>& parts() const { return parts_; }

    /// The first of the cells that is outside the range of a part. It reads `size`, `T`,
    /// `massFractions` and, if it is set, `p`.
    std::optional<std::size_t> firstOutside(const Cells& cells) const;

    /// Names each part that is continued at this state, or is empty. For a fixed composition.
    /// The text holds no value of the state, so that it can be told from others of its kind.
    std::string note(double T, double p = 0) const;

private:
    std::vector<ValidatedRange> parts_;
};

} // namespace realGas
