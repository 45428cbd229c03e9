// Answers a block of cells from a table alone.
#pragma once

#include "physics/tabulation/Table.hpp"

namespace realGas::tabulation {

class Lookup {
public:
    /// Keeps a reference to the table.
    Lookup(const Table& table, const Model& direct);

    /// The table's own pair, and those that boundaries use. The latter invert the same patches, so
    /// they agree with the former to round-off.
    bool serves(CellPair given) const {
        return given == pair_ || given == CellPair::pT ||
               (given == CellPair::pe && pair_ == CellPair::rhoe);
    }

    /// Fills the block's columns. The missed cells, listed in order, keep their given pair and last
    /// state, and get harmless values in the other columns.
    void answer(CellPair given, Block& block, Unsolved& missed) const;

    /// The same, but an inverse starts from the solved state that the block holds.
    void answerSolved(CellPair given, Block& block, Unsolved& missed) const;

    /// Adds what solvers need to a block in which every cell has a state.
    void completeSlopes(Block& block) const;

private:
    static constexpr std::size_t guessPoints = 33;

    void guess(const Block& block, Block::Column& x, Block::Column& y) const;
    void invert(CellPair given, const Block& block, Block::Column& x, Block::Column& y) const;
    template <CellPair Known>
    void evaluate(const Block::Column& x, const Block::Column& y, Block& block,
                  Unsolved& missed) const;
    void evaluateInverse(CellPair given, Block::Column& x, Block::Column& y, Block& block,
                         Unsolved& missed) const;

    const Surface& surface_;
    CellPair pair_;
    Interval p_;
    Interval T_;
    CriticalPoint critical_;
    /// Somewhere in the range the fluid shrinks as it warms, as water does below 4 °C.
    bool anomalous_ = false;
    Interval guessedP_;
    Interval guessedT_;
    /// x and y on a grid of p and T.
    std::vector<std::array<double, 2>> guesses_;
};

} // namespace realGas::tabulation
