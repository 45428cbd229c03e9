#pragma once

#include "physics/tabulation/Patch.hpp"

#include <algorithm>

namespace realGas::tabulation {

/// The largest relative errors seen in the properties that a table answers for.
struct Deviations {
    /// Where the density is given, "rho" is the error of the pressure. "psi" is the worst
    /// of ∂ρ/∂p at constant T, h and e.
    static constexpr std::array names{"T", "rho", "cp", "cv", "psi", "c", "mu", "kappa"};

    std::array<double, names.size()> worst{};

    /// Takes one state as the table and the model give it.
    void include(const Values& found, const Values& exact);

    void include(const Deviations& other) {
        for (std::size_t i = 0; i < worst.size(); ++i) {
            worst[i] = std::max(worst[i], std::abs(other.worst[i]));
        }
    }

    /// The tightest tolerance that these errors meet.
    double tolerance() const {
        return std::max(
            {worst[0], worst[1], *std::max_element(worst.begin() + 2, worst.end()) / 10});
    }
};

using Errors = Deviations; ///< a released name

} // namespace realGas::tabulation
