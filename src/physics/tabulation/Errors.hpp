#pragma once

#include "physics/tabulation/Patch.hpp"

#include <algorithm>

namespace realGas::tabulation {

/// The largest relative errors seen in the properties that a table answers for.
struct Errors {
    /// Where the density is given, "rho" is the error of the pressure.
    static constexpr std::array names{"T", "rho", "cp", "cv", "psi", "c", "mu", "kappa"};

    std::array<double, names.size()> worst{};

    /// Takes the signed relative errors of the quantities at one state.
    void include(const Values& error) {
        namespace q = quantity;
        const double sound = 0.5 * (error[q::dpdrho] + error[q::cp] - error[q::cv]);
        include(Errors{{error[q::T], error[q::pv], error[q::cp], error[q::cv], error[q::dpdrho],
                        sound, error[q::mu], error[q::kappa]}});
    }

    void include(const Errors& other) {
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

} // namespace realGas::tabulation
