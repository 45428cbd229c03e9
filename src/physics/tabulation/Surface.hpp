// Evaluates the patches for a block of cells. Two array look-ups find a cell's patch.
#pragma once

#include "physics/tabulation/Patch.hpp"

namespace realGas::tabulation {

class Surface {
public:
    /// T and pv with their derivatives along x and y.
    struct Slopes {
        alignas(64) std::array<Block::Column, quantity::precise> value, byX, byY;
    };

    /// One patch for each tile. Throws Error if tiles overlap or need an index out of proportion.
    Surface(const Plane& plane, std::vector<Tile> tiles, std::vector<Patch> patches);

    const Plane& plane() const { return plane_; }
    const std::vector<Tile>& tiles() const { return tiles_; }
    const Patch& patch(std::size_t tile) const { return patches_[tile]; }
    std::size_t bytes() const;

    // Points outside the plane are moved to its edge. Where there is no patch, T is zero and every
    // other quantity is one. `count` is a block's padded size.
    void values(const Block::Column& x, const Block::Column& y, std::size_t count,
                const std::array<Block::Column*, quantity::count>& results) const;
    void slopes(const Block::Column& x, const Block::Column& y, std::size_t count,
                Slopes& results) const;

private:
    struct Places;

    /// One of the plane's 64 × 64 districts. It has a grid of entries as fine as its finest tile.
    struct District {
        std::uint32_t firstEntry = 0;
        std::uint16_t xBits = 0;
        std::uint16_t yBits = 0;
    };

    void buildIndex();
    void locate(const Block::Column& x, const Block::Column& y, std::size_t count,
                Places& places) const;

    Plane plane_;
    std::vector<Tile> tiles_;
    std::vector<Patch> patches_; ///< the last one stands for "none"
    std::vector<District> districts_;
    std::vector<std::uint32_t> entries_; ///< patch number, x level and y level: 24, 4 and 4 bits
};

} // namespace realGas::tabulation
