// The plane of a growing table. Roots cover it, each an octave of x by a fixed step of y. A tile is
// quartered until its fit is good, but only where a state is asked for. So the tiles that exist
// depend on the run, and what each one answers does not.
#pragma once

#include "physics/tabulation/growing/GrowingTable.hpp"
#include "physics/tabulation/growing/LeafFit.hpp"

#include <atomic>
#include <deque>
#include <unordered_map>

namespace realGas::growing {

/// Threads may share it: look-ups take no lock, and growth does.
class Tiles {
public:
    /// Keeps a reference to the model.
    Tiles(const Model& direct, const GrowingSpec& spec);

    /// Null where the direct model has to answer.
    REALGAS_INLINE const Leaf* find(double x, double y) const {
        std::uint64_t bits = 0;
        std::memcpy(&bits, &x, sizeof x);
        const std::uint64_t i = (bits >> (52 - finest)) - firstI_;
        const auto j = static_cast<std::uint64_t>(
            static_cast<std::int64_t>(min(max(y, -yLimit_), yLimit_) * yToJ_ + firstJ));
        if (i >= rootsAlongX << finest || j >= rootsAlongY << finest) {
            return nullptr;
        }
        Link link = roots_[rootOf(i, j)].load(std::memory_order_acquire);
        if (link != unknown) {
            link = gridAt(link)[slotOf(i >> 4U, j >> 4U)].load(std::memory_order_acquire);
            if ((link & isGrid) != 0) {
                link = gridAt(link)[slotOf(i, j)].load(std::memory_order_acquire);
            }
        }
        return link > direct ? leafAt(link) : link == direct ? nullptr : grow(i, j);
    }

    /// The height of a root.
    double yStep() const { return (1U << finest) / yToJ_; }

    GrowthReport report() const;

private:
    static constexpr unsigned finest = 8;
    static constexpr std::uint64_t rootsAlongX = 32;
    static constexpr std::uint64_t rootsAlongY = 512;
    static constexpr double firstJ = 64U << finest;

    /// The address of a leaf, that of a grid with a mark, or one of two small numbers.
    using Link = std::uintptr_t;
    static constexpr Link unknown = 0;
    static constexpr Link isGrid = 1;
    static constexpr Link direct = 2;
    /// Four levels of tiles.
    using Grid = std::array<std::atomic<Link>, 256>;

    struct Tile {
        unsigned level;
        std::uint64_t i, j; ///< counted in tiles of this level

        Tile ancestor(unsigned at) const { return {at, i >> (level - at), j >> (level - at)}; }
    };

    struct Fitted {
        LeafFit fit;
        bool isSplit = false;
        Leaf* leaf = nullptr;
        bool isJoined = false;
    };

    static std::size_t rootOf(std::uint64_t i, std::uint64_t j) {
        return (i >> finest) * rootsAlongY + (j >> finest);
    }
    static std::size_t slotOf(std::uint64_t i, std::uint64_t j) {
        return (i & 15U) << 4U | (j & 15U);
    }
    // NOLINTBEGIN(performance-no-int-to-ptr): one word has to hold either address, to be atomic
    static Grid& gridAt(Link link) { return *reinterpret_cast<Grid*>(link - isGrid); }
    static const Leaf* leafAt(Link link) { return reinterpret_cast<const Leaf*>(link); }
    // NOLINTEND(performance-no-int-to-ptr)

    const Leaf* grow(std::uint64_t i, std::uint64_t j) const;
    Fitted& fitted(const Tile& tile, const Fitted* parent) const;
    /// The tile that holds this one and is not split; none if all are, down to `lastLevel`.
    std::optional<Tile> unsplit(const Tile& tile, unsigned lastLevel) const;
    /// A leaf whose edges meet those of its larger neighbours.
    const Leaf* joined(const Tile& tile) const;
    void link(const Tile& tile, const Leaf* leaf) const;
    Grid& gridBehind(std::atomic<Link>& link) const;
    double bytes() const;

    const Model& direct_;
    GrowingSpec spec_;
    std::uint64_t firstI_;
    double yToJ_;
    double yLimit_;

    mutable std::vector<std::atomic<Link>> roots_;
    mutable std::mutex growing_;
    mutable std::deque<Grid> grids_;
    mutable std::deque<std::array<Leaf, 16>> leaves_;
    mutable std::size_t leafCount_ = 0;
    mutable std::unordered_map<std::uint64_t, Fitted> fitted_;
    mutable double seconds_ = 0;
    mutable std::atomic<bool> isFull_{false};
};

} // namespace realGas::growing
