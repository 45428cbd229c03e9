// The equation of Schreiber and Pitzer, with x = ρ Zc R Tc/pc and τ = Tc/T:
//
//     Z = 1 + Σ c_i x^d_i τ^t_i exp(-e_i x²),   α = ∫ (Z - 1) dx/x
#pragma once

#include "physics/equationOfState/Kernel.hpp"
#include "physics/equationOfState/correspondingStates/PseudoCritical.hpp"

namespace realGas::schreiberPitzer {

struct Exponents {
    int d;
    int t;
    int e;
};

/// Those of the data file, known to the compiler so that it can unroll the sums.
inline constexpr std::array<Exponents, 22> exponents{
    {{1, 0, 0}, {1, 1, 0}, {1, 2, 0},  {1, 6, 0},  {2, 0, 0},  {2, 1, 0}, {2, 3, 0}, {2, 4, 1},
     {3, 0, 0}, {3, 1, 0}, {3, 2, 0},  {5, 2, 0},  {5, 3, 0},  {7, 2, 0}, {7, 3, 0}, {8, 3, 0},
     {8, 3, 1}, {8, 5, 1}, {10, 3, 1}, {10, 4, 1}, {12, 3, 1}, {12, 4, 1}}};

/// Each c_i as a polynomial in the acentric factor.
using Coefficients = std::array<std::array<double, 3>, exponents.size()>;

inline constexpr double ZcSlope = 0.0787;
/// Not far above this reduced pressure, some isotherms turn over.
inline constexpr double highestPr = 50;

/// ∫ x^(d-1) exp(-x²) dx from zero, for d = 2, 4 … 12 at index d/2 - 1: half the incomplete gamma
/// function γ(d/2, y) of y = x². The recurrence runs downwards, the way in which it does not
/// cancel.
template <class S>
REALGAS_INLINE std::array<S, 6> gaussianIntegrals(const S& y, const S& gaussian) {
    const S y2 = y * y;
    const S y4 = y2 * y2;
    S top = 60.0 - gaussian * (60.0 + y * (60.0 + y * (30.0 + y * (10.0 + y * (2.5 + 0.5 * y)))));
    const auto dilute = y < 0.25;
    if (any(dilute)) {
        S series = 1.0;
#pragma GCC unroll 9
        for (int k = 15; k > 6; --k) {
            series = 1.0 + series * (y * (1.0 / k));
        }
        top = select(dilute, (1.0 / 12) * y4 * y2 * gaussian * series, top);
    }
    const S half = 0.5 * gaussian;
    std::array<S, 6> integrals;
    integrals[5] = top;
    integrals[4] = (1.0 / 5) * (integrals[5] + half * (y4 * y));
    integrals[3] = (1.0 / 4) * (integrals[4] + half * y4);
    integrals[2] = (1.0 / 3) * (integrals[3] + half * (y2 * y));
    integrals[1] = (1.0 / 2) * (integrals[2] + half * y2);
    integrals[0] = integrals[1] + half * y;
    return integrals;
}

/// P is the type of the constants: double for a fixed composition, Lanes for one a cell.
template <class IdealMixture, class P>
class Kernel : public IdealMixture {
public:
    Kernel(IdealMixture idealMixture, const Coefficients& coefficients,
           const PseudoCritical<P>& critical)
        : IdealMixture(std::move(idealMixture)), critical_(critical),
          criticalDensity_(critical.pc / (critical.Zc * this->gasConstant() * critical.Tc)),
          criticalVolume_(reciprocal(criticalDensity_)),
          // Far above its range of ω, the equation's own critical point rises.
          warmestLiquid_(critical.Tc * (1.0 + 0.5 * max(critical.omega - 0.45, P(0.0)))) {
        for (std::size_t i = 0; i < c_.size(); ++i) {
            c_[i] = polynomial(critical.omega, coefficients[i]);
        }
    }

    const PseudoCritical<P>& critical() const { return critical_; }
    const P& criticalDensity() const { return criticalDensity_; }
    const P& warmestLiquid() const { return warmestLiquid_; }

    /// At the highest pressure Z is above one, so the ideal gas bounds the density.
    template <class S>
    REALGAS_INLINE S densityLimit(const S& T) const {
        return min(S(3.2 * criticalDensity_),
                   (1.1 * highestPr * critical_.pc / this->gasConstant()) / T);
    }

    /// No vapour at this pressure is denser.
    template <class S>
    S vapourDensityLimit(const S& p, const S& T) const {
        return min(p / (0.2 * this->gasConstant() * T), S(1.1 * criticalDensity_));
    }

    /// The equation's own vapour pressure is poor, so a correlation tells where the gas ends.
    template <class S>
    REALGAS_INLINE auto serves(const S& p, const S& T, const S& rho) const {
        const auto inRange = T >= critical_.Tmin && p <= 1.000001 * highestPr * critical_.pc;
        const auto warm = T >= warmestLiquid_;
        if (all(warm)) {
            return inRange;
        }
        const S highest = critical_.vapourPressure(clip(T, critical_.Tmin, critical_.Tc));
        return inRange && (warm || (p <= (1 + 1e-10) * highest && rho < vapourDensityLimit(p, T)));
    }

    template <class S>
    REALGAS_INLINE Residual<S> residual(const S& T, const S& rho) const {
        const S tau = critical_.Tc / T;
        const S tau2 = tau * tau;
        const S tau3 = tau2 * tau;
        const std::array<S, 7> ofTau{1.0, tau, tau2, tau3, tau2 * tau2, tau2 * tau3, tau3 * tau3};
        const S x = rho * criticalVolume_;
        const S y = x * x;
        const S x3 = y * x;
        const S x5 = x3 * y;
        const S x8 = x5 * x3;

        Residual<S> sum{-0.0, -0.0, -0.0, -0.0, -0.0, -0.0};
        add<1, 0>(ofTau, x, x, sum);
        add<2, 0>(ofTau, y, y / 2.0, sum);
        add<3, 0>(ofTau, x3, x3 / 3.0, sum);
        add<5, 0>(ofTau, x5, x5 / 5.0, sum);
        add<7, 0>(ofTau, x5 * y, x5 * y / 7.0, sum);
        add<8, 0>(ofTau, x8, x8 / 8.0, sum);

        const S gaussian = exp(-y);
        const std::array<S, 6> integrals = gaussianIntegrals(y, gaussian);
        const S undamped = sum.d;
        const S damped8 = x8 * gaussian;
        add<2, 1>(ofTau, y * gaussian, integrals[0], sum);
        add<8, 1>(ofTau, damped8, integrals[3], sum);
        add<10, 1>(ofTau, damped8 * y, integrals[4], sum);
        add<12, 1>(ofTau, damped8 * (y * y), integrals[5], sum);
        sum.dd -= 2.0 * y * (sum.d - undamped);
        return sum;
    }

private:
    /// Adds the terms that share z = x^d exp(-e x²), all but the Gaussian's slope in `dd`.
    template <int d, int e, class S>
    REALGAS_INLINE void add(const std::array<S, 7>& ofTau, const S& z, const S& integral,
                            Residual<S>& sum) const {
        // Unlike zero, minus zero can be left out of a sum by the compiler.
        S factor = -0.0;
        S factorT = -0.0;
        S factorTT = -0.0;
#pragma GCC unroll 22
        for (std::size_t i = 0; i < exponents.size(); ++i) {
            if (exponents[i].d == d && exponents[i].e == e) {
                const int t = exponents[i].t;
                const S term = c_[i] * ofTau[t];
                factor += term;
                if (t > 0) {
                    factorT += static_cast<double>(t) * term;
                }
                if (t > 1) {
                    factorTT += static_cast<double>(t * (t - 1)) * term;
                }
            }
        }
        const S part = factor * z;
        sum.a += factor * integral;
        sum.d += part;
        sum.dd += (d - 1.0) * part;
        sum.t += factorT * integral;
        sum.tt += factorTT * integral;
        sum.dt += factorT * z;
    }

    PseudoCritical<P> critical_;
    P criticalDensity_;
    P criticalVolume_;
    P warmestLiquid_;
    std::array<P, exponents.size()> c_;
};

} // namespace realGas::schreiberPitzer
