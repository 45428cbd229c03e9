// Least-squares polynomials for the pieces of a SaturationCurve.
#pragma once

#include "physics/state/SaturationCurve.hpp"

namespace realGas::seriesFit {

using Values = SaturationCurve::Values;

/// Chebyshev's, from -1 to 1. There are more than terms, so the residuals show a fit's error.
const std::vector<double>& nodes();

Values valuesOf(const TieLine& tie);

struct Fit {
    std::array<Values, SaturationCurve::terms> series;
    Values worstResidual;
};

/// Through one row of values at each of the points.
Fit through(const std::vector<double>& points, const std::vector<Values>& rows);

} // namespace realGas::seriesFit
