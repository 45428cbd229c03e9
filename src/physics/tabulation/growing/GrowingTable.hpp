// A table without a range, which grows to the states that it is asked for. See docs/tables.md.
//
//     const auto fast = behindGrowingTable(makeModel(spec), {CellPair::ph});
#pragma once

#include "physics/model/Model.hpp"

namespace realGas {

struct GrowingSpec {
    /// What the solver holds: p,h, p,e or ρ,e.
    CellPair pair = CellPair::ph;
    /// As TableSpec's.
    double tolerance = 1e-5;
    /// Past either, it stops growing, and the direct model answers new states.
    double timeLimit = 2;      ///< seconds of the processor
    double memoryLimit = 64e6; ///< bytes
};

struct GrowthReport {
    std::size_t tiles;
    double bytes;
    double seconds;
    bool isFull;
};

/// Only solve() and solveBlock() go to the table. Throws Error for a transported mixture.
std::shared_ptr<const Model> behindGrowingTable(std::shared_ptr<const Model> direct,
                                                const GrowingSpec& spec);

/// None for a model without such a table.
std::optional<GrowthReport> growthOf(const Model& model);

} // namespace realGas
