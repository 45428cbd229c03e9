#pragma once

#include "physics/core/LaneMath.hpp"
#include "physics/idealGas/IdealGas.hpp"

namespace realGas {

template <class S>
REALGAS_INLINE Ideal<S> segmentPart(const IdealGas::Segment& segment, std::size_t powerCount,
                                    const S& T, const S& inverseT, const S& logT) {
    // Most fits are quadratic: their loop is empty.
    std::size_t k = powerCount > 3 ? powerCount - 1 : 2;
    S cp = segment.cp[k];
    S h = segment.h[k];
    S s = segment.s[k];
    for (; k > 2; --k) {
        cp = cp * T + segment.cp[k - 1];
        h = h * T + segment.h[k - 1];
        s = s * T + segment.s[k - 1];
    }
    const S inverseTerm = segment.inverseSquare * inverseT;
    return {(cp * T + segment.cp[1]) * T + segment.cp[0] + inverseTerm * inverseT,
            ((h * T + segment.h[1]) * T + segment.h[0]) * T + (segment.hOffset - inverseTerm),
            ((s * T + segment.s[1]) * T + segment.s[0]) * T + segment.cp[0] * logT -
                0.5 * inverseTerm * inverseT + segment.sOffset};
}

/// For any positive T: the first and last pieces go on past the range.
template <class S>
REALGAS_INLINE Ideal<S> idealPart(const IdealGas& gas, const S& T) {
    const IdealGas::Segment* segment = gas.segments().data();
    const IdealGas::Segment* const last = &gas.segments().back();
    auto beyond = T > segment->Tmax;
    while (all(beyond) && segment != last) {
        ++segment;
        beyond = T > segment->Tmax;
    }
    const S inverseT = reciprocal(T);
    const S logT = log(T);
    Ideal<S> result = segmentPart(*segment, gas.powerCount(), T, inverseT, logT);
    while (any(beyond) && segment != last) {
        ++segment;
        const Ideal<S> next = segmentPart(*segment, gas.powerCount(), T, inverseT, logT);
        result = {select(beyond, next.cp, result.cp), select(beyond, next.h, result.h),
                  select(beyond, next.s, result.s)};
        beyond = T > segment->Tmax;
    }
    return result;
}

} // namespace realGas
