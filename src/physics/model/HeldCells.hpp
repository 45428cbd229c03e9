// The cells that a call of Model::solve has held at their nearest state.
//
// The search for that state takes a thousand times as long as solving a cell. So the next call
// gives a cell the same state again, unless its pair or composition has moved on.
#pragma once

#include "physics/model/Cells.hpp"

namespace realGas {

class HeldCells {
public:
    struct Cell {
        std::size_t index;
        /// How far its pair lies past the held state: in kelvin at that state's cv, as a share of
        /// its T, or else as a share of the pressure or density.
        double excess;
        double first, second;  ///< the pair as it was given
        double lastT, lastRho; ///< the state that it came from
    };

    /// By rising index.
    const std::vector<Cell>& cells() const { return cells_; }
    bool empty() const { return cells_.empty(); }

    // The rest is for Model::solve, which calls these in order for each block.

    void begin(CellPair given);
    /// Puts the remembered states in place of the pairs that are still past them.
    void substitute(std::size_t start, std::size_t species, Block& block);
    /// Takes note of the held cells of the solved block. Returns how many were substituted.
    std::size_t record(const Cells& given, std::size_t start, std::size_t species, Block& block);

    /// For a call that was made on some of the cells: `indexOf` gives their places among all.
    template <class IndexOf>
    void append(HeldCells some, const IndexOf& indexOf) {
        for (std::size_t i = 0; i < some.cells_.size(); ++i) {
            some.memories_[i].index = some.cells_[i].index = indexOf(some.cells_[i].index);
            cells_.push_back(some.cells_[i]);
            memories_.push_back(std::move(some.memories_[i]));
        }
    }

private:
    struct Memory {
        std::size_t index;
        double first, second; ///< as given when the state was searched for
        double edge;
        bool final;
        double heldFirst, heldSecond;
        double p, T, rho, cv, dpdrho, dpdT;
        std::vector<double> massFractions;
    };

    bool stillHolds(const Memory& memory, std::size_t cell, const Block& block) const;

    CellPair given_ = CellPair::pT;
    std::vector<Cell> cells_;
    std::vector<Memory> memories_; ///< one for each of `cells_`
    std::vector<Memory> earlier_;
    std::size_t nextEarlier_ = 0;
    // Of this block
    std::vector<Memory*> substituted_;
};

} // namespace realGas
