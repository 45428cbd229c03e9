// Fits one tile to the direct model. The result depends on the model and the tile alone.
#pragma once

#include "physics/model/Model.hpp"
#include "physics/tabulation/growing/Leaf.hpp"

namespace realGas::growing {

/// Lobatto's points. Those on an edge fix the bicubic along it, so equal tiles meet without a step.
inline constexpr std::array<double, 4> nodes{-1, -0.5, 0.5, 1};

/// By node along x, and then along y.
using PreciseNodes = std::array<std::array<Precise, 4>, 4>;

void interpolate(const PreciseNodes& values, Leaf& leaf);

/// A state to start Newton's method from; zero if there is none.
struct Guess {
    double T = 0;
    double rho = 0;
};

struct LeafFit {
    bool isGood = false;
    bool hasMiddle = false;
    /// At the middles of the four quarters, by their side along x and then along y.
    std::array<std::array<Guess, 2>, 2> quarters{};
};

/// `leaf` comes with its place. It is good if the model has a state at each of 48 points, and the
/// bicubics are well within `tolerance` there.
LeafFit fitLeaf(const Model& direct, CellPair pair, double tolerance, Guess middle, Leaf& leaf);

} // namespace realGas::growing
