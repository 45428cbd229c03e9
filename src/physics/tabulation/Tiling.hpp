// The tree of tiles, which grows until each meets the tolerance or is given up.
#pragma once

#include "physics/tabulation/Surveyor.hpp"

#include <functional>

namespace realGas::tabulation {

class Tiling {
public:
    /// `watch` is called every few tiles, and may throw.
    Tiling(Surveyor& surveyor, double tolerance, std::function<void(const Tiling&)> watch);

    /// Refines, and joins the patches smoothly.
    void build();

    /// Refines only a random part of the tiles, each of which then stands for several.
    void sketch();

    /// After sketch(): about how many patches this tolerance or a looser one needs.
    double patchesFor(double tolerance) const;

    std::size_t patchCount() const { return patchCount_; }
    std::size_t waitingCount() const { return waiting_.size(); }
    /// The part of the plane that is done.
    double progress() const;

    /// After build(): calls `take` for each patch.
    void
    forEachPatch(const std::function<void(const Tile&, const Patch&, const Deviations&)>& take);

private:
    struct Node {
        Tile tile;
        std::size_t parent = 0;
        std::size_t firstChild = 0; ///< zero for a leaf
        bool hasPatch = false;
        Finding finding = {};
        double weight = 1;
        double joinedSum = 0; ///< tells whether the corners have changed since the last finding
    };

    /// A vertex inside the edge of a larger patch takes that patch's values and slopes.
    struct Joint {
        Jet jet;
        std::size_t host; ///< zero where the vertex is free
    };

    void refineWaiting(std::size_t most);
    bool isWorthSplitting(const Node& node) const;
    void split(std::size_t number, Cut cut);
    std::size_t leafAt(unsigned x, unsigned y) const;
    const Joint& jointAt(const Vertex& vertex);
    Corners joinedCorners(const Tile& tile);
    std::vector<std::size_t> findBadlyJoined();
    void splitHosts(const std::vector<std::size_t>& guests);

    Surveyor& surveyor_;
    double tolerance_;
    std::function<void(const Tiling&)> watch_;
    std::vector<Node> nodes_;
    std::vector<std::size_t> waiting_;
    std::size_t patchCount_ = 0;
    std::unordered_map<unsigned, Joint> joints_;
};

} // namespace realGas::tabulation
