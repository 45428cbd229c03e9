#pragma once

#include "physics/state/Pair.hpp"
#include "physics/state/State.hpp"

#include <algorithm>
#include <bitset>
#include <vector>

namespace realGas {

/// A released name, and no limit: a block has room for this many species without being told.
inline constexpr std::size_t maxTransportedSpecies = 32;

/// Working storage for a few cells, small enough to stay in the first-level cache.
///
/// Every stage runs over `padded` entries: those past `size` repeat the last cell.
struct Block {
    static constexpr std::size_t capacity = 128;
    /// A multiple of Lanes::size on every instruction set.
    static constexpr std::size_t granule = 16;
    using Column = std::array<double, capacity>;

    /// One column for each species, one after another. It grows to what is written.
    class SpeciesColumns {
    public:
        void resize(std::size_t species) { columns_.resize(species); }
        std::size_t size() const { return columns_.size(); }

        const Column& operator[](std::size_t species) const { return columns_[species].values; }
        Column& operator[](std::size_t species) {
            if (species >= size()) {
                resize(std::max(species + 1, maxTransportedSpecies));
            }
            return columns_[species].values;
        }

    private:
        struct Aligned {
            Aligned() {} // NOLINT(modernize-use-equals-default): that would fill it with zeros
            alignas(64) Column values;
        };
        std::vector<Aligned> columns_;
    };

    /// The derived columns that the caller will read. The others may be left out.
    struct Wanted {
        bool c = true;
        bool drhodp = true;
        bool drhodpAtH = true;
        bool energySlopes = true; ///< drhodpAtE and dedT
        bool vapourFraction = true;
        bool pressureSlopes = true; ///< dpdrho and dpdT
    };

    void resize(std::size_t cells) {
        size = cells;
        padded = (cells + granule - 1) / granule * granule;
    }

    // The given pair is kept. T and rho, where not given, hold the cell's last state; zero there
    // means that it has none. The state stage writes the rest of these.
    alignas(64) Column p, T, rho, h, e, cp, cv, cvIdeal;
    Column dpdrho; ///< at constant T
    Column dpdT;   ///< at constant density

    // What solvers need. In one phase deriveSlopes() gives them. They have columns of their own
    // because two phases have them too, where cp and ∂ρ/∂p at constant T are infinite.
    Column c;
    Column drhodp; ///< at constant T
    Column drhodpAtH, drhodpAtE;
    Column dedT;           ///< at constant p
    Column vapourFraction; ///< by mass: 0 in a liquid, and 1 in a gas or above the critical T
    Wanted wanted;
    /// Left false by a model that knows only the columns down to dpdrho.
    bool hasSlopes = false;
    /// With p and T given, the column e has Cells::lastEnergy on entry.
    bool hasLastEnergy = false;

    /// The cells that had no state and are held at the nearest. For each, `heldAtEdge` has the
    /// given T, h or e at which its states end, and `heldForGood` whether none lie further on.
    std::bitset<capacity> held, heldForGood;
    Column heldAtEdge;

    // The transport stage writes these.
    alignas(64) Column mu, kappa;

    // Set for transported mixtures only. Fractions are not negative and sum to one.
    Column molarMass;
    SpeciesColumns massFraction, moleFraction;

    // MixtureEquation::evaluatePartials() writes these.
    SpeciesColumns logFugacityCoefficient;
    SpeciesColumns partialEnthalpy; ///< the partial molar one, for a kilogram of the species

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
    std::array<const double*, 24> ahead;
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
