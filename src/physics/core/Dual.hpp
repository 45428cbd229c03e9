// A number with one derivative, for model code that is a template over its scalar type.
//
//     const Dual<double> T{300, 1};
//     const double slope = (T * log(T)).slope;
//
// S is double, Lanes, or a Dual itself, which gives second derivatives.
#pragma once

#include "physics/core/LaneMath.hpp"

#include <type_traits>

namespace realGas {

template <class S>
struct Dual {
    Dual() = default;
    Dual(const S& at, const S& derivative) : value(at), slope(derivative) {}
    template <class Constant, class = std::enable_if_t<std::is_convertible_v<Constant, S>>>
    // NOLINTNEXTLINE(google-explicit-constructor): constants mix with duals as with doubles
    Dual(const Constant& constant) : value(constant), slope(0.0) {}

    friend Dual operator-(const Dual& a) { return {-a.value, -a.slope}; }
    friend Dual operator+(const Dual& a, const Dual& b) {
        return {a.value + b.value, a.slope + b.slope};
    }
    friend Dual operator-(const Dual& a, const Dual& b) {
        return {a.value - b.value, a.slope - b.slope};
    }
    friend Dual operator*(const Dual& a, const Dual& b) {
        return {a.value * b.value, a.slope * b.value + a.value * b.slope};
    }
    friend Dual operator*(const Dual& a, double b) { return {a.value * b, a.slope * b}; }
    friend Dual operator*(double a, const Dual& b) { return b * a; }
    friend Dual operator/(const Dual& a, const Dual& b) { return a * reciprocal(b); }
    friend Dual operator/(const Dual& a, double b) { return a * (1 / b); }
    friend Dual& operator+=(Dual& a, const Dual& b) { return a = a + b; }
    friend Dual& operator-=(Dual& a, const Dual& b) { return a = a - b; }
    friend Dual& operator*=(Dual& a, const Dual& b) { return a = a * b; }

    friend auto operator<(const Dual& a, const Dual& b) { return a.value < b.value; }
    friend auto operator<=(const Dual& a, const Dual& b) { return a.value <= b.value; }
    friend auto operator>(const Dual& a, const Dual& b) { return a.value > b.value; }
    friend auto operator>=(const Dual& a, const Dual& b) { return a.value >= b.value; }

    using Condition = decltype(S() < S());
    friend Dual select(const Condition& condition, const Dual& a, const Dual& b) {
        return {select(condition, a.value, b.value), select(condition, a.slope, b.slope)};
    }
    /// At a tie, both take the slope of `a`.
    friend Dual min(const Dual& a, const Dual& b) { return select(a <= b, a, b); }
    friend Dual max(const Dual& a, const Dual& b) { return select(a >= b, a, b); }

    S value;
    S slope;
};

template <class S>
Dual<S> reciprocal(const Dual<S>& x) {
    const S inverse = reciprocal(x.value);
    return {inverse, -(x.slope * inverse) * inverse};
}

template <class S>
Dual<S> exp(const Dual<S>& x) {
    const S value = exp(x.value);
    return {value, value * x.slope};
}

template <class S>
Dual<S> log(const Dual<S>& x) {
    return {log(x.value), x.slope / x.value};
}

template <class S>
Dual<S> log1p(const Dual<S>& x) {
    return {log1p(x.value), x.slope / (1.0 + x.value)};
}

/// These three are for positive numbers.
template <class S>
Dual<S> sqrt(const Dual<S>& x) {
    const S root = sqrt(x.value);
    return {root, 0.5 * x.slope / root};
}

template <class S>
Dual<S> inverseSqrt(const Dual<S>& x) {
    return reciprocal(sqrt(x));
}

template <class S>
Dual<S> pow(const Dual<S>& base, double exponent) {
    return exp(exponent * log(base));
}

} // namespace realGas
