// Hermite interpolation of all the quantities on one tile, while a table is built.
#pragma once

#include "physics/tabulation/Patch.hpp"

namespace realGas::tabulation {

/// The quantities at a point, and their derivatives by the fractions of the plane's axes.
struct Jet {
    Values value;
    Values byX;
    Values byY;
    Values byXY;
};

/// In the order (x, y) = (start, start), (start, end), (end, start), (end, end).
using Corners = std::array<const Jet*, 4>;

class Bicubic {
public:
    Bicubic(const Tile& tile, const Corners& corners);

    /// At the tile's own coordinates.
    Jet at(double a, double b) const;

    Patch patch() const;

private:
    Tile tile_;
    std::array<std::array<Values, 4>, 4> coefficients_; ///< of a^i b^j
};

} // namespace realGas::tabulation
