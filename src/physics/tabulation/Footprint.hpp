// Where the range of p and T lies in the table's plane.
#pragma once

#include "physics/tabulation/Sampler.hpp"

namespace realGas::tabulation {

class Footprint {
public:
    /// Throws Error if the model serves no state of the range.
    Footprint(Sampler& sampler, const TableSpec& spec, const Range& modelRange);

    const Plane& plane() const { return plane_; }

    /// False only if the tile holds no state of the range.
    bool touches(const Tile& tile) const;

private:
    static constexpr unsigned level = 7;
    static constexpr unsigned side = 1U << level;

    void mark(const Plane& box);

    Plane plane_;
    std::vector<bool> marked_ = std::vector<bool>(std::size_t{side} * side);
};

} // namespace realGas::tabulation
