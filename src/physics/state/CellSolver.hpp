// The slow path of the state stage, for cells that the lanes leave.
#pragma once

#include "physics/state/Flash.hpp"

namespace realGas {

/// One cell's given pair and last state.
struct CellQuery {
    CellQuery(Given givenPair, const Block& block, std::size_t cell);

    Pair pair;
    double first;
    double second;
    double lastT;
    double lastRho;
};

/// Follows the cell's branch as far as the spinodal. Throws StateError past that or out of range.
State solveCell(const EquationOfState& eos, const CellQuery& query);

/// A state near the cell's, inside `range`, for a cell that solveCell() refuses.
State clampCell(const EquationOfState& eos, const Range& range, const CellQuery& query);

/// Fills the state stage's columns of one cell.
void writeCell(const State& state, Block& block, std::size_t cell);

} // namespace realGas
