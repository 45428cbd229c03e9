#pragma once

#include "physics/tabulation/growing/Leaf.hpp"

namespace realGas::growing {

/// The leaf of each cell of a block, the padding too.
using Leaves = std::array<const Leaf*, Block::capacity>;

/// Gives ones. It stands in for a cell that the table leaves.
extern const Leaf harmless;

/// Fills a block from its columns of the table's pair.
void evaluate(CellPair pair, const Leaves& leaves, Block& block);

} // namespace realGas::growing
