// Root finders that keep a bracket, and so always end.
#pragma once

#include <algorithm>
#include <cmath>

namespace realGas {

struct ValueAndSlope {
    double value;
    double slope; ///< not positive where it is unknown
};

/// The root of a rising function between `low` and `high`, by Newton's method with bisection.
/// The ends are never evaluated. Without a root, the result is next to the nearer end.
template <class Function>
double risingRoot(Function&& function, double low, double high, double guess,
                  double relativeTolerance = 1e-14) {
    double x = guess > low && guess < high ? guess : 0.5 * (low + high);
    double stepBefore = high - low;
    double lastStep = stepBefore;
    for (int iteration = 0; iteration < 400; ++iteration) {
        const ValueAndSlope f = function(x);
        if (f.value == 0) {
            break;
        }
        (f.value < 0 ? low : high) = x;
        double next = 0.5 * (low + high);
        // Newton's step must halve every second time, or it may circle a kink for ever.
        if (f.slope > 0 && std::abs(f.value) <= 0.5 * stepBefore * f.slope) {
            const double newton = x - f.value / f.slope;
            if (newton >= low && newton <= high) {
                next = newton;
            }
        }
        stepBefore = lastStep;
        lastStep = std::abs(next - x);
        x = next;
        if (lastStep <= relativeTolerance * std::abs(x)) {
            break;
        }
    }
    return x;
}

/// The root of a function whose values at `a` and `b`, `fa` and `fb`, differ in sign.
/// Secant steps with bisection: no derivative is needed.
template <class Function>
double bracketedRoot(Function&& function, double a, double b, double fa, double fb,
                     double relativeTolerance = 1e-13) {
    if (fa == 0 || fb == 0) {
        return fa == 0 ? a : b;
    }
    const double sign = (fa < 0) == (a < b) ? 1.0 : -1.0;
    double lastX = std::abs(fa) < std::abs(fb) ? a : b;
    double lastValue = sign * (std::abs(fa) < std::abs(fb) ? fa : fb);
    const auto withSecant = [&](double x) {
        const double value = sign * function(x);
        const double slope = x == lastX ? 0.0 : (value - lastValue) / (x - lastX);
        lastX = x;
        lastValue = value;
        return ValueAndSlope{value, slope};
    };
    return risingRoot(withSecant, std::min(a, b), std::max(a, b), a + (b - a) * fa / (fa - fb),
                      relativeTolerance);
}

} // namespace realGas
