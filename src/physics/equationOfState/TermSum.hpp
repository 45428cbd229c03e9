#pragma once

#include "physics/equationOfState/Kernel.hpp"

namespace realGas {

/// One term, n x^d y^t, of a sum whose powers come from two PowerTables.
struct PowerTerm {
    PowerTerm(double n, double d, double t, std::size_t placeOfD, std::size_t placeOfT)
        : weights{n, n * d, n * d * (d - 1), n * t, n * t * (t - 1), n * d * t}, xPlace(placeOfD),
          yPlace(placeOfT) {}

    Residual<double> weights;
    std::size_t xPlace;
    std::size_t yPlace;
};

/// The sum and its derivatives, each times its variables, with x as δ and y as τ.
template <class S, class Terms>
REALGAS_INLINE Residual<S> sumTerms(const Terms& terms, const S* xPowers, const S* yPowers) {
    Residual<S> sum{0.0, 0.0, 0.0, 0.0, 0.0, 0.0};
    for (const PowerTerm& term : terms) {
        const S value = xPowers[term.xPlace] * yPowers[term.yPlace];
        sum.a += term.weights.a * value;
        sum.d += term.weights.d * value;
        sum.dd += term.weights.dd * value;
        sum.t += term.weights.t * value;
        sum.tt += term.weights.tt * value;
        sum.dt += term.weights.dt * value;
    }
    return sum;
}

} // namespace realGas
