// The pieces of a table. Its plane has the axes x (p or ρ) and y (h or e), and is cut into tiles by
// halving. On each tile every quantity is a bicubic in the tile's own coordinates a and b, 0 to 1.
#pragma once

#include "physics/tabulation/TableSpec.hpp"

#include <cstdint>
#include <cstring>

namespace realGas::tabulation {

/// What is tabulated. pv = p/ρ is nearly linear where ρ is not.
namespace quantity {
enum : std::size_t { T, pv, cp, cv, dpdrho, cvIdeal, mu, kappa, count };
/// These first ones are kept in double precision: a solver takes their small differences.
inline constexpr std::size_t precise = 2;
} // namespace quantity

using Values = std::array<double, quantity::count>;

/// The part of the plane that a table spans.
struct Plane {
    Interval x;
    Interval y;
};

/// Number `index` of the 2^level equal parts of an axis.
struct Span {
    static constexpr unsigned finestLevel = 14;
    /// The length of an axis in finest parts.
    static constexpr unsigned whole = 1U << finestLevel;

    unsigned level = 0;
    unsigned index = 0;

    unsigned length() const { return whole >> level; }
    unsigned start() const { return index * length(); }
    unsigned end() const { return start() + length(); }
    /// As a part of the axis.
    double width() const { return static_cast<double>(length()) / whole; }
    double at(double local) const { return (index + local) * width(); }
    Span half(unsigned which) const { return {level + 1, 2 * index + which}; }
};

struct Tile {
    Span x;
    Span y;

    unsigned depth() const { return x.level + y.level; }
};

/// The coefficients of one tile, laid out so that one vector holds the four powers of b.
class Patch {
public:
    /// Four 64-bit words: a precise quantity's doubles, or pairs of floats of two other ones.
    using Quad = std::array<std::uint64_t, 4>;
    static constexpr std::size_t quadCount = (quantity::count + quantity::precise) / 2;

    const Quad& quad(std::size_t number, std::size_t powerOfA) const {
        return quads_[number][powerOfA];
    }

    /// Of a^i b^j.
    double coefficient(std::size_t which, std::size_t i, std::size_t j) const {
        const std::uint64_t word = quads_[quadOf(which)][i][j];
        if (which < quantity::precise) {
            return sameBits<double>(word);
        }
        return sameBits<float>(static_cast<std::uint32_t>(word >> shiftOf(which)));
    }

    /// For one point; Surface does it for many.
    double value(std::size_t which, double a, double b) const {
        double sum = 0;
        for (std::size_t i = 4; i-- > 0;) {
            const auto c = [&](std::size_t j) { return coefficient(which, i, j); };
            sum = sum * a + (c(0) + b * (c(1) + b * (c(2) + b * c(3))));
        }
        return sum;
    }

    void setCoefficient(std::size_t which, std::size_t i, std::size_t j, double value) {
        std::uint64_t& word = quads_[quadOf(which)][i][j];
        if (which < quantity::precise) {
            word = sameBits<std::uint64_t>(value);
            return;
        }
        // Subnormal numbers would slow every look-up.
        const float single = std::abs(value) < 1e-25 ? 0.0F : static_cast<float>(value);
        word &= ~(std::uint64_t{0xFFFFFFFF} << shiftOf(which));
        word |= std::uint64_t{sameBits<std::uint32_t>(single)} << shiftOf(which);
    }

    template <class To, class From>
    static To sameBits(const From& from) {
        static_assert(sizeof(To) == sizeof(From));
        To to;
        std::memcpy(&to, &from, sizeof to);
        return to;
    }

private:
    static std::size_t quadOf(std::size_t which) {
        return which < quantity::precise ? which : (which + quantity::precise) / 2;
    }
    static std::size_t shiftOf(std::size_t which) { return which % 2 * 32; }

    alignas(64) std::array<std::array<Quad, 4>, quadCount> quads_{};
};

} // namespace realGas::tabulation
