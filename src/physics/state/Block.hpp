#pragma once

#include <array>
#include <cstddef>

namespace realGas {

/// The two properties that a block of cells is solved from.
enum class Given { pT, ph, pe, rhoe, rhoT };

/// The most species that a transported mixture may have.
inline constexpr std::size_t maxTransportedSpecies = 32;

/// Working storage for a few cells, small enough to stay in the first-level cache.
///
/// Every stage runs over `padded` entries: those past `size` repeat the last cell.
struct Block {
    static constexpr std::size_t capacity = 128;
    /// A multiple of Lanes::size on every instruction set.
    static constexpr std::size_t granule = 16;
    using Column = std::array<double, capacity>;

    void resize(std::size_t cells) {
        size = cells;
        padded = (cells + granule - 1) / granule * granule;
    }

    // The given pair is kept. T and rho, where not given, hold the cell's last state; zero there
    // means that it has none. The state stage writes the rest of these.
    alignas(64) Column p, T, rho, h, e, cp, cv, cvIdeal;
    Column dpdrho; ///< at constant T

    // The transport stage writes these.
    Column mu, kappa;

    // Set for transported mixtures only. Fractions are not negative and sum to one.
    Column molarMass;
    std::array<Column, maxTransportedSpecies> massFraction, moleFraction;

    std::size_t size = 0;
    std::size_t padded = 0;

    /// Has the cache fetch part of what the next block reads and writes, while this one is solved.
    void prefetch(std::size_t first, std::size_t cells) const {
        constexpr std::size_t cellsPerLine = 8;
        for (std::size_t k = 0; k < arraysAhead; ++k) {
            for (std::size_t i = first % cellsPerLine; i < cells; i += cellsPerLine) {
                __builtin_prefetch(ahead[k] + first + i, 0, 2);
            }
        }
    }

    /// Where the next block begins in the caller's arrays.
    std::array<const double*, 16> ahead;
    std::size_t arraysAhead = 0;
};

/// The cells of a block that a fast path leaves to a slower one.
struct Unsolved {
    /// Adds cell first + i for each set bit i, leaving out the padding.
    void add(std::size_t first, unsigned laneBits, std::size_t blockSize) {
        for (std::size_t cell = first; laneBits != 0 && cell < blockSize; ++cell, laneBits >>= 1U) {
            if ((laneBits & 1U) != 0) {
                cells[count++] = cell;
            }
        }
    }

    std::size_t count = 0;
    std::array<std::size_t, Block::capacity> cells;
};

} // namespace realGas
