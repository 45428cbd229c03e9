// Transport correlations are good to a per cent, and spend most of their time in exponentials.
// These are good to 1e-10, for about half the work of those in LaneMath.hpp.
#pragma once

#include "physics/core/LaneMath.hpp"

namespace realGas {

namespace packet {

/// exp(x) = 2^n 2^r with |r| <= 1/2. The polynomial is exact at both ends, so there is no step.
REALGAS_INLINE Real quickExp(Real x) {
    constexpr double roundingShift = 0x1.8p52;
    const Real power = min(max(x * M_LOG2E, broadcast(-400.0)), broadcast(400.0));
    const Real shifted = power + roundingShift;
    const Real r = power - (shifted - roundingShift);
    const Real high =
        0.00961803078252565 +
        r * (0.00133334824547491 + r * (0.000154697319711007 + r * 1.5303702113526e-05));
    const Real series = 1.0 + r * (0.693147180559945 +
                                   r * (0.240226510841171 + r * (0.0555041089636518 + r * high)));
    return Real(Bits(series) + (Bits(shifted) << 52));
}

} // namespace packet

/// The result is held between 1e-120 and 1e120.
REALGAS_INLINE Lanes quickExp(const Lanes& x) {
    return {packet::quickExp(x.low), packet::quickExp(x.high)};
}

/// For a positive base.
REALGAS_INLINE Lanes quickPow(const Lanes& base, double exponent) {
    return quickExp(exponent * log(base));
}

} // namespace realGas
