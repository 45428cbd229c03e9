// Elementary functions for `double` and `Lanes`. Call them unqualified, inside namespace realGas.
// The lane forms are good to a few units in the last place and raise no exception in their domain.
#pragma once

#include "physics/core/Lanes.hpp"

#include <cmath>

namespace realGas {

namespace packet {

// ln 2 in two parts: the first times any exponent is exact.
inline constexpr double ln2High = 0x1.62e42feep-1;
inline constexpr double ln2Low = 0x1.a39ef35793c76p-33;

REALGAS_INLINE Real abs(Real x) {
    return Real(Bits(x) & 0x7FFFFFFFFFFFFFFFULL);
}

REALGAS_INLINE Real sqrt(Real x) {
#if defined(__AVX512DQ__)
    // Two Newton steps on the 14-bit estimate of 1/sqrt(x); zero stays zero.
    const Real estimate = _mm512_maskz_rsqrt14_pd(less(Real{}, abs(x)), x);
    Real root = x * estimate;
    Real halfInverse = 0.5 * estimate;
    const Real miss = 0.5 - root * halfInverse;
    root += root * miss;
    halfInverse += halfInverse * miss;
    return root + halfInverse * (x - root * root);
#elif defined(__AVX__)
    return _mm256_sqrt_pd(x);
#elif defined(__SSE2__)
    return _mm_sqrt_pd(x);
#else
    return Real{std::sqrt(x[0]), std::sqrt(x[1])};
#endif
}

REALGAS_INLINE Real inverseSqrt(Real x) {
#if defined(__AVX512DQ__)
    // The series of (1 - miss)^(-1/2) corrects the 14-bit estimate.
    const Real estimate = _mm512_maskz_rsqrt14_pd(everyLane, x);
    const Real miss = 1.0 - x * estimate * estimate;
    return estimate + estimate * miss * (0.5 + miss * (0.375 + miss * 0.3125));
#else
    // Callers also want 1/x, so this costs no second division.
    return sqrt(x) * reciprocal(x);
#endif
}

#if defined(__AVX512DQ__)
/// exp(x) = 2^n exp(r) with n in sixteenths. Two registers hold 2^(j/16), which halves the series.
REALGAS_INLINE Real exp(Real x) {
    constexpr Real lowPowers{1.0,
                             1.0442737824274138,
                             1.0905077326652577,
                             1.1387886347566916,
                             1.189207115002721,
                             1.241857812073484,
                             1.2968395546510096,
                             1.3542555469368927};
    constexpr Real highPowers{1.4142135623730951, 1.4768261459394993, 1.5422108254079407,
                              1.6104903319492543, 1.681792830507429,  1.7562521603732995,
                              1.8340080864093424, 1.9152065613971474};
    constexpr double roundingShift = 0x1.8p48;
    x = min(max(x, broadcast(-300.0)), broadcast(700.0));
    const Real shifted = x * 1.4426950408889634 + roundingShift;
    const Real n = shifted - roundingShift;
    const Real r = (x - n * ln2High) - n * ln2Low;
    const Real power = _mm512_permutex2var_pd(lowPowers, __m512i(shifted), highPowers);
    const Real terms4to7 = 1.0 / 24 + r * (1.0 / 120 + r * (1.0 / 720 + r * (1.0 / 5040)));
    const Real series = 1.0 + r * (1.0 / 2 + r * (1.0 / 6 + r * terms4to7));
    return _mm512_maskz_scalef_pd(everyLane, power + power * r * series, n);
}
#else
/// exp(x) = 2^n exp(r) with |r| <= ln(2)/2, and the Taylor series of exp(r).
REALGAS_INLINE Real exp(Real x) {
    constexpr double roundingShift = 0x1.8p52;
    x = min(max(x, broadcast(-300.0)), broadcast(700.0));
    const Real shifted = x * 1.4426950408889634 + roundingShift;
    const Real n = shifted - roundingShift;
    const Real r = (x - n * ln2High) - n * ln2Low;
    const Real r2 = r * r;
    const Real r4 = r2 * r2;
    const Real terms2to5 = (1.0 / 2 + r * (1.0 / 6)) + r2 * (1.0 / 24 + r * (1.0 / 120));
    const Real terms6to9 = (1.0 / 720 + r * (1.0 / 5040)) + r2 * (1.0 / 40320 + r * (1.0 / 362880));
    const Real terms10to12 = (1.0 / 3628800 + r * (1.0 / 39916800)) + r2 * (1.0 / 479001600);
    const Real series = 1.0 + (r + r2 * (terms2to5 + r4 * (terms6to9 + r4 * terms10to12)));
    return Real(Bits(series) + (Bits(shifted) << 52));
}
#endif

/// 2 artanh(z) = ln((1 + z)/(1 - z)), for |z| <= 0.1716.
REALGAS_INLINE Real twiceArtanh(Real z) {
    const Real w = z * z;
    const Real w2 = w * w;
    const Real w4 = w2 * w2;
    const Real terms3to9 = (2.0 / 3 + w * (2.0 / 5)) + w2 * (2.0 / 7 + w * (2.0 / 9));
    const Real terms11to17 = (2.0 / 11 + w * (2.0 / 13)) + w2 * (2.0 / 15 + w * (2.0 / 17));
    return z * (2.0 + w * (terms3to9 + w4 * (terms11to17 + w4 * (2.0 / 19))));
}

/// ln(x) = n ln(2) + ln(m) with m between 1/sqrt(2) and sqrt(2).
REALGAS_INLINE Real log(Real x) {
    constexpr std::uint64_t rootHalf = 0x3FE6A09E667F3BCDULL;
    constexpr std::uint64_t one = 0x3FF0000000000000ULL;
    constexpr std::uint64_t twoToThe52 = 0x4330000000000000ULL;
    const Bits moved = Bits(x) + (one - rootHalf);
    const Real n = Real((moved >> 52) | twoToThe52) - (0x1p52 + 1023);
    const Real m = Real((moved & 0x000FFFFFFFFFFFFFULL) + rootHalf);
    return n * 0.6931471805599453 + twiceArtanh((m - 1.0) * reciprocal(m + 1.0));
}

} // namespace packet

using std::abs;
using std::exp;
using std::log;
using std::log1p;
using std::pow;
using std::sqrt;

REALGAS_INLINE Lanes abs(const Lanes& x) {
    return {packet::abs(x.low), packet::abs(x.high)};
}
REALGAS_INLINE Lanes sqrt(const Lanes& x) {
    return {packet::sqrt(x.low), packet::sqrt(x.high)};
}
/// For positive numbers.
REALGAS_INLINE Lanes inverseSqrt(const Lanes& x) {
    return {packet::inverseSqrt(x.low), packet::inverseSqrt(x.high)};
}
REALGAS_INLINE double inverseSqrt(double x) {
    return 1 / std::sqrt(x);
}
/// The argument is held between -300 and 700, so that products of results stay normal numbers.
REALGAS_INLINE Lanes exp(const Lanes& x) {
    return {packet::exp(x.low), packet::exp(x.high)};
}
/// For positive normal numbers.
REALGAS_INLINE Lanes log(const Lanes& x) {
    return {packet::log(x.low), packet::log(x.high)};
}
REALGAS_INLINE Lanes log1p(const Lanes& x) {
    const Lanes sum = 1.0 + x;
    return log(sum) + (x - (sum - 1.0)) / sum;
}
/// For a positive base.
REALGAS_INLINE Lanes pow(const Lanes& base, const Lanes& exponent) {
    return exp(exponent * log(base));
}

template <class S>
REALGAS_INLINE S square(const S& x) {
    return x * x;
}

template <class S, class Low, class High>
REALGAS_INLINE S clip(const S& x, const Low& low, const High& high) {
    return min(max(x, S(low)), S(high));
}

/// c[0] + c[1] x + c[2] x² + … for a container that is not empty.
template <class S, class Coefficients>
REALGAS_INLINE S polynomial(const S& x, const Coefficients& c) {
    std::size_t i = c.size() - 1;
    S sum = c[i];
    while (i-- > 0) {
        sum = sum * x + c[i];
    }
    return sum;
}

} // namespace realGas
