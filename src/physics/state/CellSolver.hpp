// The slow path of the state stage, for cells that the lanes leave.
#pragma once

#include "physics/state/Columns.hpp"
#include "physics/state/Flash.hpp"

namespace realGas {

/// One cell's given pair and last state.
struct CellQuery {
    CellQuery(CellPair givenPair, const Block& block, std::size_t cell,
              Phase phase = Phase::stable);

    /// That of the last state, or else the chosen one; none if the stable phase is wanted.
    std::optional<Branch> branch(const EquationOfState& eos) const;
    bool givesDensity() const { return pair == Pair::rhoT || pair == Pair::rhoe; }
    bool givesTemperature() const { return pair == Pair::pT || pair == Pair::rhoT; }

    Pair pair;
    double first;
    double second;
    double lastT;
    double lastRho;
    Phase chosen;
};

/// Follows the cell's branch as far as the spinodal. None past that or out of range.
std::optional<State> findCell(const EquationOfState& eos, const CellQuery& query);

/// The same, but it throws StateError with the reason.
State solveCell(const EquationOfState& eos, const CellQuery& query);

/// A state near the cell's, inside `range`, for a cell that solveCell() refuses.
State clampCell(const EquationOfState& eos, const Range& range, const CellQuery& query);

} // namespace realGas
