// Model code is written once, over a scalar type S that is `double` or `Lanes`: several cells in
// vector registers. This file gives both types the same arithmetic; LaneMath.hpp adds functions.
//
// Solvers trap floating-point exceptions and select() evaluates both sides, so keep every lane
// inside every function's domain.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>

#if defined(__SSE2__)
#include <immintrin.h>
#endif

#define REALGAS_INLINE inline __attribute__((always_inline))
/// Marks a loop over a block, so that the whole kernel is compiled into it.
#define REALGAS_KERNEL __attribute__((flatten))

namespace realGas {

namespace packet {

#if defined(__AVX512DQ__)
inline constexpr std::size_t bytes = 64;
#elif defined(__AVX__)
inline constexpr std::size_t bytes = 32;
#else
inline constexpr std::size_t bytes = 16;
#endif
inline constexpr std::size_t width = bytes / sizeof(double);

using Real = double __attribute__((vector_size(bytes)));
using Bits = std::uint64_t __attribute__((vector_size(bytes)));

REALGAS_INLINE Real broadcast(double x) {
    return x - Real{};
}

#if defined(__AVX512DQ__)
using Flags = __mmask8;
inline constexpr Flags everyLane = 0xFF;

REALGAS_INLINE Flags less(Real a, Real b) {
    return _mm512_cmp_pd_mask(a, b, _CMP_LT_OQ);
}
REALGAS_INLINE Flags lessOrEqual(Real a, Real b) {
    return _mm512_cmp_pd_mask(a, b, _CMP_LE_OQ);
}
REALGAS_INLINE Real select(Flags flags, Real a, Real b) {
    return _mm512_mask_blend_pd(flags, b, a);
}
REALGAS_INLINE unsigned bits(Flags flags) {
    return flags;
}
REALGAS_INLINE Real min(Real a, Real b) {
    return _mm512_maskz_min_pd(everyLane, a, b);
}
REALGAS_INLINE Real max(Real a, Real b) {
    return _mm512_maskz_max_pd(everyLane, a, b);
}
REALGAS_INLINE Real roughReciprocal(Real x) {
    const Real r = _mm512_maskz_rcp14_pd(everyLane, x);
    return r + r * (1.0 - x * r);
}
/// The divider is six times slower than refining the 14-bit estimate to round-off.
REALGAS_INLINE Real reciprocal(Real x) {
    Real r = _mm512_maskz_rcp14_pd(everyLane, x);
    const Real miss = 1.0 - x * r;
    r += r * miss;
    return r + r * (miss * miss);
}
#else
using Flags = decltype(Real{} < Real{});

REALGAS_INLINE Flags less(Real a, Real b) {
    return a < b;
}
REALGAS_INLINE Flags lessOrEqual(Real a, Real b) {
    return a <= b;
}
REALGAS_INLINE Real select(Flags flags, Real a, Real b) {
    return Real((flags & Flags(a)) | (~flags & Flags(b)));
}
REALGAS_INLINE unsigned bits(Flags flags) {
#if defined(__AVX__)
    return static_cast<unsigned>(_mm256_movemask_pd(Real(flags)));
#elif defined(__SSE2__)
    return static_cast<unsigned>(_mm_movemask_pd(Real(flags)));
#else
    return (flags[0] != 0 ? 1U : 0U) | (flags[1] != 0 ? 2U : 0U);
#endif
}
// Against a constant, the compiler would compare and blend where one instruction does.
REALGAS_INLINE Real min(Real a, Real b) {
#if defined(__AVX__)
    return _mm256_min_pd(a, b);
#else
    return a < b ? a : b;
#endif
}
REALGAS_INLINE Real max(Real a, Real b) {
#if defined(__AVX__)
    return _mm256_max_pd(a, b);
#else
    return a > b ? a : b;
#endif
}
REALGAS_INLINE Real reciprocal(Real x) {
    return 1.0 / x;
}
REALGAS_INLINE Real roughReciprocal(Real x) {
    return 1.0 / x;
}
#endif

} // namespace packet

/// Two registers, because one would wait on its own latency through a Newton step.
struct Lanes {
    static constexpr std::size_t size = 2 * packet::width;

    Lanes() = default;
    // NOLINTNEXTLINE(google-explicit-constructor): constants mix with lanes as with doubles
    REALGAS_INLINE Lanes(double x) : low(packet::broadcast(x)), high(low) {}
    REALGAS_INLINE Lanes(packet::Real first, packet::Real second) : low(first), high(second) {}

    double operator[](std::size_t lane) const {
        return lane < packet::width ? low[lane] : high[lane - packet::width];
    }

    packet::Real low;
    packet::Real high;
};

/// One truth value for each lane; `bool` is its counterpart for `double`.
struct Mask {
    packet::Flags low;
    packet::Flags high;
};

REALGAS_INLINE Lanes load(const double* from) {
    packet::Real low;
    packet::Real high;
    std::memcpy(&low, from, packet::bytes);
    std::memcpy(&high, from + packet::width, packet::bytes);
    return {low, high};
}
REALGAS_INLINE void store(double* to, const Lanes& x) {
    // Stores through a double vector, unlike memcpy, leave the compiler free to keep other data.
    using Unaligned = double __attribute__((vector_size(packet::bytes), aligned(8)));
    *reinterpret_cast<Unaligned*>(to) = x.low;
    *reinterpret_cast<Unaligned*>(to + packet::width) = x.high;
}

REALGAS_INLINE double reciprocal(double x) {
    return 1.0 / x;
}
REALGAS_INLINE Lanes reciprocal(const Lanes& x) {
    return {packet::reciprocal(x.low), packet::reciprocal(x.high)};
}

/// Good to 4e-9.
REALGAS_INLINE Lanes roughReciprocal(const Lanes& x) {
    return {packet::roughReciprocal(x.low), packet::roughReciprocal(x.high)};
}

REALGAS_INLINE Lanes operator-(const Lanes& a) {
    return {-a.low, -a.high};
}
REALGAS_INLINE Lanes operator+(const Lanes& a, const Lanes& b) {
    return {a.low + b.low, a.high + b.high};
}
REALGAS_INLINE Lanes operator-(const Lanes& a, const Lanes& b) {
    return {a.low - b.low, a.high - b.high};
}
REALGAS_INLINE Lanes operator*(const Lanes& a, const Lanes& b) {
    return {a.low * b.low, a.high * b.high};
}
/// By the reciprocal, which quotients with one denominator then share.
REALGAS_INLINE Lanes operator/(const Lanes& a, const Lanes& b) {
    return a * reciprocal(b);
}
REALGAS_INLINE Lanes operator/(double a, const Lanes& b) {
    return a * reciprocal(b);
}
REALGAS_INLINE Lanes operator/(const Lanes& a, double b) {
    return a * (1.0 / b);
}
REALGAS_INLINE Lanes& operator+=(Lanes& a, const Lanes& b) {
    return a = a + b;
}
REALGAS_INLINE Lanes& operator-=(Lanes& a, const Lanes& b) {
    return a = a - b;
}
REALGAS_INLINE Lanes& operator*=(Lanes& a, const Lanes& b) {
    return a = a * b;
}

REALGAS_INLINE Mask operator<(const Lanes& a, const Lanes& b) {
    return {packet::less(a.low, b.low), packet::less(a.high, b.high)};
}
REALGAS_INLINE Mask operator<=(const Lanes& a, const Lanes& b) {
    return {packet::lessOrEqual(a.low, b.low), packet::lessOrEqual(a.high, b.high)};
}
REALGAS_INLINE Mask operator>(const Lanes& a, const Lanes& b) {
    return b < a;
}
REALGAS_INLINE Mask operator>=(const Lanes& a, const Lanes& b) {
    return b <= a;
}
REALGAS_INLINE Mask operator&&(const Mask& a, const Mask& b) {
    return {packet::Flags(a.low & b.low), packet::Flags(a.high & b.high)};
}
REALGAS_INLINE Mask operator||(const Mask& a, const Mask& b) {
    return {packet::Flags(a.low | b.low), packet::Flags(a.high | b.high)};
}
REALGAS_INLINE Mask operator!(const Mask& a) {
    return {packet::Flags(~a.low), packet::Flags(~a.high)};
}

/// Bit i is set where lane i is true.
REALGAS_INLINE unsigned bits(const Mask& mask) {
    return packet::bits(mask.low) | (packet::bits(mask.high) << packet::width);
}
REALGAS_INLINE bool any(const Mask& mask) {
    return bits(mask) != 0;
}
REALGAS_INLINE bool all(const Mask& mask) {
    return bits(mask) == (1U << Lanes::size) - 1;
}
REALGAS_INLINE bool any(bool condition) {
    return condition;
}
REALGAS_INLINE bool all(bool condition) {
    return condition;
}

REALGAS_INLINE Lanes select(const Mask& mask, const Lanes& a, const Lanes& b) {
    return {packet::select(mask.low, a.low, b.low), packet::select(mask.high, a.high, b.high)};
}
REALGAS_INLINE double select(bool condition, double a, double b) {
    return condition ? a : b;
}

/// min and max give `b` where `a` is not a number.
REALGAS_INLINE Lanes min(const Lanes& a, const Lanes& b) {
    return {packet::min(a.low, b.low), packet::min(a.high, b.high)};
}
REALGAS_INLINE Lanes max(const Lanes& a, const Lanes& b) {
    return {packet::max(a.low, b.low), packet::max(a.high, b.high)};
}
REALGAS_INLINE double min(double a, double b) {
    return a < b ? a : b;
}
REALGAS_INLINE double max(double a, double b) {
    return a > b ? a : b;
}

} // namespace realGas
