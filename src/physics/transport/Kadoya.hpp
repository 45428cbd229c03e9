// Dry air by Kadoya, Matsunaga and Nagashima, J. Phys. Chem. Ref. Data 14 (1985) 947.
#pragma once

#include "physics/core/LaneMath.hpp"
#include "physics/equationOfState/EquationOfState.hpp"

namespace realGas::kadoya {

inline constexpr Range range{85, 2000, 1e8};

/// Viscosity and conductivity share one form: a dilute-gas part in T and an excess in density.
struct Correlation {
    double unit;
    double linear;
    double root;
    std::array<double, 5> inversePowers;
    std::array<double, 5> densityPowers; ///< from the first power on

    template <class S>
    REALGAS_INLINE S operator()(const S& T, const S& rho) const {
        const S Tr = max(T, range.Tmin) * (1 / 132.5);
        const S x = reciprocal(Tr);
        const S d = rho * (1 / 314.3);
        const auto& a = inversePowers;
        const auto& b = densityPowers;
        return unit * (linear * Tr + root * sqrt(Tr) +
                       (a[0] + x * (a[1] + x * (a[2] + x * (a[3] + x * a[4])))) +
                       d * (b[0] + d * (b[1] + d * (b[2] + d * (b[3] + d * b[4])))));
    }
};

inline constexpr Correlation viscosity{6.1609e-6,
                                       0.128517,
                                       2.60661,
                                       {-1.0, -0.709661, 0.662534, -0.197846, 0.00770147},
                                       {0.465601, 1.26469, -0.511425, 0.274600, 0.0}};

inline constexpr Correlation conductivity{25.9778e-3,
                                          0.239503,
                                          0.00649768,
                                          {1.0, -1.92615, 2.00383, -1.07553, 0.229414},
                                          {0.402287, 0.356603, -0.163159, 0.138059, -0.0201725}};

} // namespace realGas::kadoya
