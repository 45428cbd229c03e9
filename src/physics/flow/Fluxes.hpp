// Approximate Riemann solvers for any equation of state. They need only v, p, e and c.
#pragma once

#include "physics/flow/Reconstruction.hpp"

#include <cmath>

namespace realGas::flow {

/// Through a unit of area, from left to right. What a kilogram carries, such as e or a mass
/// fraction, passes at `fromLeft` times its left value plus `fromRight` times its right one.
struct Flux {
    double fromLeft;  ///< not negative
    double fromRight; ///< not positive
    double work;      ///< all energy but the internal one
    Quad momentum;

    double mass() const { return fromLeft + fromRight; }
    double carried(double left, double right) const { return fromLeft * left + fromRight * right; }
};

/// That of one state.
REALGAS_INLINE Flux exactFlux(const Primitives& state, const Quad& normal) {
    const double u = dot(state.U, normal);
    const double mass = u / state.v();
    return {max(mass, 0.0), min(mass, 0.0), 0.5 * mass * dot(state.U, state.U) + state.p() * u,
            mass * state.U + state.p() * normal};
}

/// How fast the outer waves run into each side: faster than sound where that side is compressed.
/// These are Bouchut's speeds (Nonlinear Stability of Finite Volume Methods, 2004, §2.4), which
/// keep densities positive.
struct Waves {
    REALGAS_INLINE Waves(const Primitives& left, const Primitives& right, const Quad& normal)
        : uLeft(dot(left.U, normal)), uRight(dot(right.U, normal)) {
        constexpr double steepening = 1.2;
        const double closing = uLeft - uRight;
        const double rise = right.p() - left.p();
        const bool leftIsLow = rise >= 0;
        const Primitives& low = leftIsLow ? left : right;
        const Primitives& high = leftIsLow ? right : left;
        const double ofLow =
            low.c() + steepening * max(std::abs(rise) * high.v() / high.c() + closing, 0.0);
        const double ofHigh =
            high.c() + steepening * max(closing - std::abs(rise) * low.v() / ofLow, 0.0);
        cLeft = leftIsLow ? ofLow : ofHigh;
        cRight = leftIsLow ? ofHigh : ofLow;
    }

    double uLeft, uRight, cLeft, cRight;
};

/// Toro, Spruce and Speares, Shock Waves 4 (1994) 25.
REALGAS_INLINE Flux hllcFlux(const Primitives& left, const Primitives& right, const Quad& normal,
                             const Waves& waves) {
    const double zLeft = waves.cLeft / left.v();
    const double zRight = waves.cRight / right.v();
    const double u =
        (zLeft * waves.uLeft + zRight * waves.uRight + left.p() - right.p()) / (zLeft + zRight);
    const bool fromLeft = u >= 0;
    const Primitives& upwind = fromLeft ? left : right;
    // Signed, so that one form serves both sides.
    const double z = fromLeft ? zLeft : -zRight;
    const double uUpwind = fromLeft ? waves.uLeft : waves.uRight;
    const bool supersonic = fromLeft ? uUpwind >= waves.cLeft : uUpwind <= -waves.cRight;
    const double change = supersonic ? 0 : u - uUpwind;
    const double p = upwind.p() - z * change;
    const double expansion = change / z;
    const double mass = (uUpwind + change) / (upwind.v() + expansion);
    const Quad U = upwind.U + change * normal;
    const double energy = 0.5 * (dot(U, U) - (p + upwind.p()) * expansion);
    return {max(mass, 0.0), min(mass, 0.0), mass * energy + p * (uUpwind + change),
            mass * U + p * normal};
}

/// With one state between the outer waves: Kurganov's central-upwind flux, which is HLL's, or with
/// `symmetric` waves Kurganov and Tadmor's.
REALGAS_INLINE Flux centralFlux(const Primitives& left, const Primitives& right, const Quad& normal,
                                const Waves& waves, bool symmetric) {
    double low = min(min(waves.uLeft - waves.cLeft, waves.uRight - right.c()), 0.0);
    double high = max(max(waves.uRight + waves.cRight, waves.uLeft + left.c()), 0.0);
    if (symmetric) {
        high = max(high, -low);
        low = -high;
    }
    const double ofLeft = high / (high - low);
    const double ofRight = 1 - ofLeft;
    const double fromLeft = ofLeft * (waves.uLeft - low) / left.v();
    const double fromRight = ofRight * (waves.uRight - high) / right.v();
    return {fromLeft, fromRight,
            0.5 * (fromLeft * dot(left.U, left.U) + fromRight * dot(right.U, right.U)) +
                ofLeft * left.p() * waves.uLeft + ofRight * right.p() * waves.uRight,
            fromLeft * left.U + fromRight * right.U +
                (ofLeft * left.p() + ofRight * right.p()) * normal};
}

/// `central` is the share of centralFlux(), which damps the carbuncles of HLLC at a strong shock.
REALGAS_INLINE Flux blendedFlux(const Primitives& left, const Primitives& right, const Quad& normal,
                                double central, bool symmetric = false) {
    const Waves waves(left, right, normal);
    if (central >= 1) {
        return centralFlux(left, right, normal, waves, symmetric);
    }
    const Flux sharp = hllcFlux(left, right, normal, waves);
    if (central <= 0) {
        return sharp;
    }
    const Flux damped = centralFlux(left, right, normal, waves, false);
    const auto blend = [central](const auto& a, const auto& b) { return a + central * (b - a); };
    return {blend(sharp.fromLeft, damped.fromLeft), blend(sharp.fromRight, damped.fromRight),
            blend(sharp.work, damped.work), blend(sharp.momentum, damped.momentum)};
}

/// Against a wall, which is the flux between a state and its mirror image.
REALGAS_INLINE Flux wallFlux(const Primitives& state, const Quad& normal) {
    const double u = dot(state.U, normal);
    const double p = state.p() + (state.c() + 2.4 * max(u, 0.0)) * u / state.v();
    return {0, 0, 0, max(p, 0.0) * normal};
}

} // namespace realGas::flow
