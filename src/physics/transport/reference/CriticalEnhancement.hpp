#pragma once

#include "physics/core/DataFile.hpp"
#include "physics/transport/TransportKernel.hpp"

#include <optional>

namespace realGas {

/// The critical enhancement of conductivity in the simplified crossover form of Olchowy and
/// Sengers, Int. J. Thermophys. 10 (1989) 417.
class CriticalEnhancement {
public:
    /// `equation` gives the reference isotherm, so that the enhancement ends there whichever
    /// equation of state feeds the correlation.
    CriticalEnhancement(const DataFile& data, const EquationOfState& equation);

    /// The correlation length in nm; none if it is zero in every lane.
    std::optional<Lanes> length(const Conditions& at) const {
        const Lanes delta = at.rho * inverseRhoc_;
        const Lanes excess =
            pcByRhoc_ * delta * (reciprocal(at.dpdrho) - referenceSoftness(at.rho) / at.T);
        // The length goes as the square root of the excess, and so would start with an infinite
        // slope. Below `onset` the excess follows a quartic that joins it smoothly to zero.
        const Lanes onset = onsetWidth * square(delta / (1.0 + square(delta))) + 1e-30;
        const Mask enhanced = excess > -3.0 * onset;
        if (!any(enhanced)) {
            return std::nullopt;
        }
        const Lanes ramp = clip(0.75 + 0.25 * excess / onset, 0.0, 1.0);
        const Lanes rounded = max(excess, onset * square(square(ramp)));
        return xi0_ * pow(max(rounded, 1e-40) * inverseGamma_, exponent_);
    }

    Lanes conductivity(const Conditions& at, const Lanes& mu, const Lanes& length) const {
        // Below the least y the terms cancel to round-off.
        constexpr double leastY = 1.2e-7;
        const Lanes y = max(qD_ * length, leastY);
        const Lanes delta2 = 3.0 * square(at.rho * inverseRhoc_) + 1e-60;
        const Lanes angle = arctangent(y);
        const Lanes crossover = angle + at.cv / at.cp * (y - angle);
        const Lanes background = 1.0 - exp(-y * delta2 / (delta2 + y * y * y));
        return select(y > leastY,
                      amplitude_ * at.rho * at.cp * at.T * (crossover - background) / (mu * y),
                      0.0);
    }

    Lanes conductivity(const Conditions& at, const Lanes& mu) const {
        const std::optional<Lanes> xi = length(at);
        return xi ? conductivity(at, mu, *xi) : Lanes(0.0);
    }

private:
    static constexpr double onsetWidth = 1e-3;

    /// Tref (∂ρ/∂p)_T on the reference isotherm, by Clenshaw's sum.
    Lanes referenceSoftness(const Lanes& rho) const {
        const Lanes twice = min(rho * (4 / fittedDensity_) - 2.0, 2.0);
        Lanes sum = 0.0;
        Lanes before = 0.0;
        for (std::size_t k = chebyshev_.size() - 1; k > 0; --k) {
            const Lanes next = twice * sum + (chebyshev_[k] - before);
            before = sum;
            sum = next;
        }
        return 0.5 * twice * sum + (chebyshev_[0] - before);
    }

    /// For y >= 0: the nearest multiple of π/4, and the series of the rest.
    static Lanes arctangent(const Lanes& y) {
        static constexpr std::array<double, 14> series{
            1.0,       -1.0 / 3, 1.0 / 5,   -1.0 / 7, 1.0 / 9,   -1.0 / 11, 1.0 / 13,
            -1.0 / 15, 1.0 / 17, -1.0 / 19, 1.0 / 21, -1.0 / 23, 1.0 / 25,  -1.0 / 27};
        const Mask small = y < M_SQRT2 - 1;
        const Mask large = y > M_SQRT2 + 1;
        const Lanes z = select(small, y, select(large, -1.0, y - 1.0)) /
                        select(small, 1.0, select(large, y, y + 1.0));
        return select(small, 0.0, select(large, M_PI_2, M_PI_4)) + z * polynomial(z * z, series);
    }

    double inverseRhoc_;
    double pcByRhoc_;
    double xi0_;
    double qD_;
    double inverseGamma_;
    double exponent_;
    double amplitude_;
    double fittedDensity_;
    std::vector<double> chebyshev_;
};

} // namespace realGas
