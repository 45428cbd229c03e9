// One tile of a growing table: bicubics in a and b, which run from -1 to 1 along x (p or ρ) and y
// (h or e). A vector holds the quantities of one state, so a cell costs the same in any order.
#pragma once

#include "physics/state/Block.hpp"
#include "physics/core/Lanes.hpp"

namespace realGas::growing {

/// What is held in single precision.
inline constexpr std::array<Block::Column Block::*, 8> roughColumns{
    &Block::cp,        &Block::cv,      &Block::drhodp, &Block::drhodpAtH,
    &Block::drhodpAtE, &Block::cvIdeal, &Block::mu,     &Block::kappa};

/// T and p/ρ
using Precise = double __attribute__((vector_size(16)));
using TwoPrecise = double __attribute__((vector_size(32)));
using Rough = float __attribute__((vector_size(32)));

struct alignas(64) Leaf {
    struct Slopes {
        Precise value, byX, byY;
    };

    double aOf(double x) const { return (x - xMiddle) * xScale; }
    double bOf(double y) const { return (y - yMiddle) * yScale; }

    REALGAS_INLINE Precise preciseAt(double a, double b) const {
        const TwoPrecise sum = cubic(precise[0], b) + a * cubic(precise[1], b);
        return Precise{sum[0], sum[1]} + a * a * Precise{sum[2], sum[3]};
    }

    REALGAS_INLINE void roughAt(float a, float b, Rough& values) const {
        values = cubic(rough[0], b) + a * cubic(rough[1], b) +
                 a * a * (cubic(rough[2], b) + a * cubic(rough[3], b));
    }

    Slopes slopesAt(double x, double y) const {
        const double a = aOf(x);
        const double b = bOf(y);
        const auto slope = [b](const std::array<TwoPrecise, 4>& c) {
            return c[1] + b * (2 * c[2] + 3 * b * c[3]);
        };
        const TwoPrecise even = cubic(precise[0], b);
        const TwoPrecise odd = cubic(precise[1], b);
        const TwoPrecise byB = slope(precise[0]) + a * slope(precise[1]);
        return {preciseAt(a, b),
                xScale * (Precise{odd[0], odd[1]} +
                          a * (2 * Precise{even[2], even[3]} + 3 * a * Precise{odd[2], odd[3]})),
                yScale * (Precise{byB[0], byB[1]} + a * a * Precise{byB[2], byB[3]})};
    }

    double xMiddle, xScale, yMiddle, yScale;
    /// [i][j] has the coefficients of a^i b^j, and then those of a^(i+2) b^j.
    std::array<std::array<TwoPrecise, 4>, 2> precise;
    /// [i][j] has those of a^i b^j.
    std::array<std::array<Rough, 4>, 4> rough;

private:
    template <class Vector, class Number>
    static REALGAS_INLINE Vector cubic(const std::array<Vector, 4>& c, Number b) {
        return c[0] + b * c[1] + b * b * c[2] + b * b * b * c[3];
    }
};

} // namespace realGas::growing
