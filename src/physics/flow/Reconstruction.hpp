// The states at a cell's faces, half a time step on: the MUSCL-Hancock scheme (Toro, Riemann
// Solvers and Numerical Methods for Fluid Dynamics, 3rd ed., ch. 14), for any mesh.
//
// The variables are v, p, e, c and U. Across a contact v, e and the mass fractions vary in
// proportion, and the limiter keeps that, so a face needs no equation of state.
#pragma once

#include "physics/core/Lanes.hpp"

namespace realGas::flow {

/// A vector with a spare place, or four scalars.
using Quad = double __attribute__((vector_size(32)));

REALGAS_INLINE double dot(const Quad& a, const Quad& b) {
    const Quad product = a * b;
    return product[0] + product[1] + product[2];
}

/// The variables of one cell or face, or else eight of its mass fractions.
struct alignas(64) Primitives {
    Quad thermo; ///< v, p, e and c
    Quad U;

    double v() const { return thermo[0]; }
    double p() const { return thermo[1]; }
    double e() const { return thermo[2]; }
    double c() const { return thermo[3]; }

    double operator[](std::size_t k) const { return k < 4 ? thermo[k] : U[k - 4]; }
    void set(std::size_t k, double value) {
        // Newer compilers take a conditional of two vectors for a copy.
        if (k < 4) {
            thermo[k] = value;
        } else {
            U[k - 4] = value;
        }
    }
};

REALGAS_INLINE Primitives operator+(const Primitives& a, const Primitives& b) {
    return {a.thermo + b.thermo, a.U + b.U};
}
REALGAS_INLINE Primitives operator-(const Primitives& a, const Primitives& b) {
    return {a.thermo - b.thermo, a.U - b.U};
}
REALGAS_INLINE Primitives operator*(double factor, const Primitives& a) {
    return {factor * a.thermo, factor * a.U};
}
REALGAS_INLINE void operator+=(Primitives& a, const Primitives& b) {
    a.thermo += b.thermo;
    a.U += b.U;
}

struct Gradient {
    REALGAS_INLINE void add(const Quad& area, const Primitives& difference) {
        x += area[0] * difference;
        y += area[1] * difference;
        z += area[2] * difference;
    }
    REALGAS_INLINE Primitives along(const Quad& d) const { return d[0] * x + d[1] * y + d[2] * z; }

    Primitives x, y, z;
};

/// Half of van Leer's mean of two differences, and of their plain mean if they are far below
/// `least`.
REALGAS_INLINE Quad halfMean(const Quad& a, const Quad& b, const Quad& least) {
    using Bits = std::uint64_t __attribute__((vector_size(32)));
    const Quad product = a * b;
    const Quad size = Quad(Bits(product) & 0x7FFFFFFFFFFFFFFFULL);
    return 0.5 * (product + size + 0.5 * least * least) * (a + b) /
           ((a + b) * (a + b) + least * least);
}

/// Differences are limited down to this. Its square is still a normal number.
inline const Primitives roundOff{Quad{} + 1e-50, Quad{} + 1e-50};

/// A limiter that acts on the smallest ripples keeps a flow from settling. So on the way to a
/// steady state, it lets pass what is below this. After Venkatakrishnan, J. Comput. Phys. 118
/// (1995) 120.
REALGAS_INLINE Primitives rippleOf(const Primitives& cell) {
    return 0.01 *
           Primitives{Quad{cell.v(), cell.p(), cell.p() * cell.v(), cell.c()}, Quad{} + cell.c()};
}

/// What a face has over its cell. `jump` is to the next cell, `slope` what the cell's gradient
/// gives for that, and `share` how far along the face is.
REALGAS_INLINE Primitives limitedRise(const Primitives& jump, const Primitives& slope, double share,
                                      const Primitives& least = roundOff) {
    const Primitives behind = 2 * slope - jump;
    return 2 * min(share, 0.5) *
           Primitives{halfMean(behind.thermo, jump.thermo, least.thermo),
                      halfMean(behind.U, jump.U, least.U)};
}

/// Sums Euler's equations over the faces of a cell. `area` points out of it.
REALGAS_INLINE void addToRate(const Primitives& cell, const Quad& area, const Primitives& rise,
                              Primitives& sum) {
    const double flow = dot(cell.U, area);
    sum.thermo += flow * rise.thermo;
    sum.U += flow * rise.U + cell.v() * rise.p() * area + Quad{0, 0, 0, dot(rise.U, area)};
}

/// The change of the cell in this time, over its volume, from that sum.
REALGAS_INLINE Primitives changeOf(const Primitives& cell, const Primitives& sum,
                                   double timeByVolume) {
    const Quad compression{-cell.v(), cell.c() * cell.c() / cell.v(), cell.p() * cell.v(), 0};
    return -timeByVolume *
           Primitives{sum.thermo + sum.U[3] * compression, sum.U * Quad{1, 1, 1, 0}};
}

/// The share of a rise that leaves the face at least half of the cell's v and c and a tenth of its
/// p. After Zhang and Shu, J. Comput. Phys. 229 (2010) 8918.
REALGAS_INLINE double safeShare(const Primitives& cell, const Primitives& rise) {
    const Quad room = cell.thermo * Quad{0.5, 0.9, 0, 0.5};
    const Quad left = room + rise.thermo;
    if (min(min(left[0], left[1]), left[3]) >= 0) {
        return 1;
    }
    const auto share = [&](int k) { return left[k] < 0 ? room[k] / -rise.thermo[k] : 1; };
    return min(min(share(0), share(1)), share(3));
}

} // namespace realGas::flow
