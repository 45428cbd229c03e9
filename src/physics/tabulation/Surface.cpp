#include "physics/tabulation/Surface.hpp"

#include "physics/core/LaneMath.hpp"

#include <algorithm>

namespace realGas::tabulation {

namespace {

constexpr unsigned districtLevel = 6;
constexpr unsigned mantissaBits = 52;
constexpr std::uint64_t mantissa = (std::uint64_t{1} << mantissaBits) - 1;

using Words = std::array<std::uint64_t, Block::capacity>;

/// The cells of a grid with 2^level cells an axis that a span touches.
struct Cover {
    Cover(const Span& span, unsigned level)
        : first(span.start() >> (Span::finestLevel - level)),
          last((span.end() - 1) >> (Span::finestLevel - level)) {}

    unsigned first;
    unsigned last;
};

/// Calls `action` with the number of each district that the tile touches.
template <class Action>
void forEachDistrict(const Tile& tile, const Action& action) {
    const Cover x(tile.x, districtLevel);
    const Cover y(tile.y, districtLevel);
    for (unsigned i = x.first; i <= x.last; ++i) {
        for (unsigned j = y.first; j <= y.last; ++j) {
            action(i << districtLevel | j);
        }
    }
}

unsigned bitsWithinDistrict(const Span& span) {
    return std::max(span.level, districtLevel) - districtLevel;
}

/// The entries along one axis of a district that a span takes.
Cover coverWithinDistrict(const Span& span, unsigned bits) {
    Cover cover(span, districtLevel + bits);
    cover.first %= 1U << bits;
    cover.last %= 1U << bits;
    return cover;
}

/// 1 + the position on the axis: the mantissa is then that position in fixed point.
REALGAS_INLINE Lanes fixedPoint(const Lanes& value, const Interval& axis, double scale) {
    return min(1.0 + (clip(value, axis.low, axis.high) - axis.low) * scale, 2 - 0x1p-52);
}

template <class Vector, class Element>
REALGAS_INLINE Vector loadAs(const Element* from) {
    Vector vector;
    std::memcpy(&vector, from, sizeof vector);
    return vector;
}

template <class Vector, class Element>
REALGAS_INLINE void storeAs(Element* to, const Vector& vector) {
    std::memcpy(to, &vector, sizeof vector);
}

// At most four cells go together, whatever the width of Lanes: a patch has four powers of b.
constexpr std::size_t group = std::min<std::size_t>(4, packet::width);
using Doubles = double __attribute__((vector_size(8 * group)));
using Floats = float __attribute__((vector_size(8 * group)));
using Bits = std::uint64_t __attribute__((vector_size(8 * group)));

template <unsigned... Picks>
REALGAS_INLINE Doubles shuffle(const Doubles& first, const Doubles& second) {
#if defined(__clang__)
    return __builtin_shufflevector(first, second, Picks...);
#else
    return __builtin_shuffle(first, second, Bits{Picks...});
#endif
}

/// c0 + c1 z + c2 z² + c3 z³
template <class Vector>
struct Cubic {
    Vector c0, c1, c2, c3;

    REALGAS_INLINE Vector value(const Vector& z) const { return c0 + z * (c1 + z * (c2 + z * c3)); }
    REALGAS_INLINE Vector slope(const Vector& z) const { return c1 + z * (2 * c2 + 3 * z * c3); }
};

/// For the powers of b from `first` on.
template <class Vector>
REALGAS_INLINE Cubic<Vector> cubicInA(const Patch& patch, std::size_t quad, std::size_t first) {
    const auto term = [&](std::size_t i) { return loadAs<Vector>(&patch.quad(quad, i)[first]); };
    return {term(0), term(1), term(2), term(3)};
}

/// Turns each cell's coefficients, `ofCell(cell, first power)`, into each coefficient of all cells.
template <class Vector, class OfCell>
REALGAS_INLINE Cubic<Vector> cubicInB(const OfCell& ofCell) {
#if defined(__AVX__)
    const auto cell0 = Doubles(ofCell(0, 0));
    const auto cell1 = Doubles(ofCell(1, 0));
    const auto cell2 = Doubles(ofCell(2, 0));
    const auto cell3 = Doubles(ofCell(3, 0));
    const Doubles even01 = shuffle<0, 4, 2, 6>(cell0, cell1);
    const Doubles odd01 = shuffle<1, 5, 3, 7>(cell0, cell1);
    const Doubles even23 = shuffle<0, 4, 2, 6>(cell2, cell3);
    const Doubles odd23 = shuffle<1, 5, 3, 7>(cell2, cell3);
    return {Vector(shuffle<0, 1, 4, 5>(even01, even23)), Vector(shuffle<0, 1, 4, 5>(odd01, odd23)),
            Vector(shuffle<2, 3, 6, 7>(even01, even23)), Vector(shuffle<2, 3, 6, 7>(odd01, odd23))};
#else
    const auto low0 = Doubles(ofCell(0, 0));
    const auto low1 = Doubles(ofCell(1, 0));
    const auto high0 = Doubles(ofCell(0, 2));
    const auto high1 = Doubles(ofCell(1, 2));
    return {Vector(shuffle<0, 2>(low0, low1)), Vector(shuffle<1, 3>(low0, low1)),
            Vector(shuffle<0, 2>(high0, high1)), Vector(shuffle<1, 3>(high0, high1))};
#endif
}

/// A positive float in the low half of each word, as a double.
REALGAS_INLINE Bits widened(const Bits& word) {
    return ((word & 0x7FFFFFFFU) << 29U) + (std::uint64_t{1023 - 127} << mantissaBits);
}

} // namespace

struct Surface::Places {
    // The tile's coordinates, and each also as a pair of equal floats.
    alignas(64) Block::Column a, b;
    Words aPair, bPair;
    Words entry;
    std::array<const Patch*, Block::capacity> patch;
};

Surface::Surface(const Plane& plane, std::vector<Tile> tiles, std::vector<Patch> patches)
    : plane_(plane), tiles_(std::move(tiles)), patches_(std::move(patches)) {
    patches_.reserve(patches_.size() + 1);
    Patch& none = patches_.emplace_back();
    for (std::size_t which = quantity::pv; which < quantity::count; ++which) {
        none.setCoefficient(which, 0, 0, 1);
    }
    buildIndex();
}

void Surface::buildIndex() {
    districts_.resize(std::size_t{1} << 2 * districtLevel);
    for (const Tile& tile : tiles_) {
        forEachDistrict(tile, [&](unsigned number) {
            District& district = districts_[number];
            district.xBits = std::max<std::uint16_t>(district.xBits, bitsWithinDistrict(tile.x));
            district.yBits = std::max<std::uint16_t>(district.yBits, bitsWithinDistrict(tile.y));
        });
    }
    std::size_t count = 0;
    for (District& district : districts_) {
        district.firstEntry = static_cast<std::uint32_t>(count);
        count += std::size_t{1} << (district.xBits + district.yBits);
    }
    if (count > (1U << 20U) + 1024 * tiles_.size()) {
        throw Error("its tiles are too uneven to index");
    }

    const auto none = static_cast<std::uint32_t>(tiles_.size() << 8U);
    entries_.assign(count, none);
    for (std::uint32_t patch = 0; patch < tiles_.size(); ++patch) {
        const Tile& tile = tiles_[patch];
        forEachDistrict(tile, [&](unsigned number) {
            const District& district = districts_[number];
            const Cover x = coverWithinDistrict(tile.x, district.xBits);
            const Cover y = coverWithinDistrict(tile.y, district.yBits);
            for (unsigned i = x.first; i <= x.last; ++i) {
                for (unsigned j = y.first; j <= y.last; ++j) {
                    std::uint32_t& entry =
                        entries_[district.firstEntry + (i << district.yBits | j)];
                    if (entry != none) {
                        throw Error("two of its tiles overlap");
                    }
                    entry = patch << 8U | tile.x.level << 4U | tile.y.level;
                }
            }
        });
    }
}

std::size_t Surface::bytes() const {
    return patches_.size() * sizeof(Patch) + tiles_.size() * sizeof(Tile) +
           districts_.size() * sizeof(District) + entries_.size() * sizeof(std::uint32_t);
}

REALGAS_INLINE void Surface::locate(const Block::Column& x, const Block::Column& y,
                                    std::size_t count, Places& places) const {
    const Plane plane = plane_;
    const double xScale = 1 / plane.x.width();
    const double yScale = 1 / plane.y.width();
    alignas(64) std::array<Block::Column, 2> positions;
    alignas(64) Words number;
    alignas(64) Words xWithin;
    alignas(64) Words yWithin;
    for (std::size_t i = 0; i < count; i += Lanes::size) {
        store(&positions[0][i], fixedPoint(load(&x[i]), plane.x, xScale));
        store(&positions[1][i], fixedPoint(load(&y[i]), plane.y, yScale));
    }
    constexpr unsigned belowDistrict = mantissaBits - districtLevel;
    constexpr unsigned withinBits = Span::finestLevel - districtLevel;
    for (std::size_t i = 0; i < count; i += packet::width) {
        const packet::Bits u = loadAs<packet::Bits>(&positions[0][i]) & mantissa;
        const packet::Bits v = loadAs<packet::Bits>(&positions[1][i]) & mantissa;
        storeAs(&number[i], u >> belowDistrict << districtLevel | v >> belowDistrict);
        storeAs(&xWithin[i], u >> (belowDistrict - withinBits) & ((1U << withinBits) - 1));
        storeAs(&yWithin[i], v >> (belowDistrict - withinBits) & ((1U << withinBits) - 1));
    }

    const District* const districts = districts_.data();
    const std::uint32_t* const entries = entries_.data();
    const Patch* const patches = patches_.data();
    for (std::size_t i = 0; i < count; ++i) {
        const District& district = districts[number[i]];
        const std::uint64_t row = xWithin[i] << district.xBits >> withinBits;
        const std::uint64_t within = (row << withinBits | yWithin[i]) << district.yBits;
        const std::uint32_t entry = entries[district.firstEntry + (within >> withinBits)];
        places.entry[i] = entry;
        places.patch[i] = patches + (entry >> 8U);
    }

    // Shifting out the bits that chose the tile leaves the position inside it.
    const auto localise = [](const double* position, packet::Bits level, double* local,
                             std::uint64_t* pair) {
        using FloatPacket = float __attribute__((vector_size(packet::bytes)));
        const packet::Bits fraction = loadAs<packet::Bits>(position) << level & mantissa;
        storeAs(local, packet::Real(fraction | 0x3FF0000000000000U) - 1.0);
        const packet::Bits single = fraction >> 29U | 0x3F800000U;
        storeAs(pair, FloatPacket(single << 32U | single) - 1.0F);
    };
    for (std::size_t i = 0; i < count; i += packet::width) {
        const auto entry = loadAs<packet::Bits>(&places.entry[i]);
        localise(&positions[0][i], entry >> 4U & 15U, &places.a[i], &places.aPair[i]);
        localise(&positions[1][i], entry & 15U, &places.b[i], &places.bPair[i]);
    }
}

REALGAS_KERNEL void
Surface::values(const Block::Column& x, const Block::Column& y, std::size_t count,
                const std::array<Block::Column*, quantity::count>& results) const {
    Places places;
    locate(x, y, count, places);
    for (std::size_t i = 0; i < count; i += group) {
        const auto patches = loadAs<std::array<const Patch*, group>>(&places.patch[i]);
#pragma GCC unroll 2
        for (std::size_t quad = 0; quad < quantity::precise; ++quad) {
            const auto cubic = cubicInB<Doubles>([&](std::size_t cell, std::size_t power) {
                return cubicInA<Doubles>(*patches[cell], quad, power)
                    .value(places.a[i + cell] - Doubles{});
            });
            storeAs(&(*results[quad])[i], cubic.value(loadAs<Doubles>(&places.b[i])));
        }
#pragma GCC unroll 3
        for (std::size_t quad = quantity::precise; quad < Patch::quadCount; ++quad) {
            const auto cubic = cubicInB<Floats>([&](std::size_t cell, std::size_t power) {
                return cubicInA<Floats>(*patches[cell], quad, power)
                    .value(Floats(places.aPair[i + cell] | Bits{}));
            });
            const auto pairs = Bits(cubic.value(loadAs<Floats>(&places.bPair[i])));
            const std::size_t first = 2 * quad - quantity::precise;
            storeAs(&(*results[first])[i], widened(pairs));
            storeAs(&(*results[first + 1])[i], widened(pairs >> 32U));
        }
    }
}

REALGAS_KERNEL void Surface::slopes(const Block::Column& x, const Block::Column& y,
                                    std::size_t count, Slopes& results) const {
    Places places;
    locate(x, y, count, places);
    const double xScale = 1 / plane_.x.width();
    const double yScale = 1 / plane_.y.width();
    for (std::size_t i = 0; i < count; i += group) {
        const auto entry = loadAs<Bits>(&places.entry[i]);
        const Doubles aByX = Doubles(((entry >> 4U & 15U) + 1023) << mantissaBits) * xScale;
        const Doubles bByY = Doubles(((entry & 15U) + 1023) << mantissaBits) * yScale;
        const auto b = loadAs<Doubles>(&places.b[i]);
        for (std::size_t quad = 0; quad < quantity::precise; ++quad) {
            const auto inA = [&](std::size_t cell, std::size_t power) {
                return cubicInA<Doubles>(*places.patch[i + cell], quad, power);
            };
            const auto a = [&](std::size_t cell) { return places.a[i + cell] - Doubles{}; };
            const auto cubic = cubicInB<Doubles>([&](std::size_t cell, std::size_t power) {
                return inA(cell, power).value(a(cell));
            });
            const auto byA = cubicInB<Doubles>([&](std::size_t cell, std::size_t power) {
                return inA(cell, power).slope(a(cell));
            });
            storeAs(&results.value[quad][i], cubic.value(b));
            storeAs(&results.byX[quad][i], byA.value(b) * aByX);
            storeAs(&results.byY[quad][i], cubic.slope(b) * bByY);
        }
    }
}

} // namespace realGas::tabulation
