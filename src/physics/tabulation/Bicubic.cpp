#include "physics/tabulation/Bicubic.hpp"

#include <Eigen/Core>

namespace realGas::tabulation {

namespace {

using Cubics = std::array<Values, 4>;

// Values is a plain array, so that the installed headers need no Eigen.
using Column = Eigen::Array<double, quantity::count, 1>;

Eigen::Map<const Column> view(const Values& values) {
    return Eigen::Map<const Column>(values.data());
}

template <class Expression>
Values evaluated(const Expression& expression) {
    Values result;
    Eigen::Map<Column>(result.data()) = expression;
    return result;
}

/// The powers of the cubics on 0 to 1 with these ends. `width` scales the slopes.
Cubics hermite(const Values& start, const Values& startSlope, const Values& end,
               const Values& endSlope, double width) {
    const Column rise = view(end) - view(start);
    const Column first = view(startSlope) * width;
    const Column last = view(endSlope) * width;
    return {start, evaluated(first), evaluated(3 * rise - 2 * first - last),
            evaluated(first + last - 2 * rise)};
}

Values valueOf(const Cubics& c, double z) {
    return evaluated(view(c[0]) + z * (view(c[1]) + z * (view(c[2]) + z * view(c[3]))));
}

Values slopeOf(const Cubics& c, double z, double scale) {
    return evaluated((view(c[1]) + z * (2 * view(c[2]) + 3 * z * view(c[3]))) * scale);
}

} // namespace

Bicubic::Bicubic(const Tile& tile, const Corners& corners) : tile_(tile) {
    const auto alongX = [&](std::size_t side, Values Jet::*value, Values Jet::*slope) {
        const Jet& start = *corners[side];
        const Jet& end = *corners[2 + side];
        return hermite(start.*value, start.*slope, end.*value, end.*slope, tile.x.width());
    };
    const Cubics low = alongX(0, &Jet::value, &Jet::byX);
    const Cubics lowSlope = alongX(0, &Jet::byY, &Jet::byXY);
    const Cubics high = alongX(1, &Jet::value, &Jet::byX);
    const Cubics highSlope = alongX(1, &Jet::byY, &Jet::byXY);
    for (std::size_t i = 0; i < 4; ++i) {
        coefficients_[i] = hermite(low[i], lowSlope[i], high[i], highSlope[i], tile.y.width());
    }
}

Jet Bicubic::at(double a, double b) const {
    const double xScale = 1U << tile_.x.level;
    const double yScale = 1U << tile_.y.level;
    Cubics inA;
    Cubics slopeInA;
    for (std::size_t i = 0; i < 4; ++i) {
        inA[i] = valueOf(coefficients_[i], b);
        slopeInA[i] = slopeOf(coefficients_[i], b, yScale);
    }
    return {valueOf(inA, a), slopeOf(inA, a, xScale), valueOf(slopeInA, a),
            slopeOf(slopeInA, a, xScale)};
}

Patch Bicubic::patch() const {
    Patch result;
    for (std::size_t k = 0; k < quantity::count; ++k) {
        for (std::size_t i = 0; i < 4; ++i) {
            for (std::size_t j = 0; j < 4; ++j) {
                result.setCoefficient(k, i, j, coefficients_[i][j][k]);
            }
        }
    }
    return result;
}

} // namespace realGas::tabulation
