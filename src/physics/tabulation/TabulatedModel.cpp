// The model that asks a table first, and the direct model for what the table leaves.
#include "physics/model/EquilibriumModel.hpp"
#include "physics/model/HeldCells.hpp"
#include "physics/model/ModelWrapper.hpp"
#include "physics/tabulation/Lookup.hpp"

namespace realGas {

using tabulation::Lookup;

namespace {

/// A cell that the table has left, with its last state.
struct Miss {
    std::size_t cell;
    double T;
    double rho;
};

/// One pass over the caller's cells with the table alone, which lists the cells that it misses.
class FirstPass final : public ModelWrapper {
public:
    FirstPass(const Model& direct, const Lookup& lookup, std::vector<Miss>& missed)
        : ModelWrapper(direct), lookup_(lookup), missed_(missed) {}

    Tally solveBlock(CellPair given, Block& block, OutOfRange /*outOfRange*/,
                     bool /*withTransport*/) const override {
        Unsolved missed;
        lookup_.answer(given, block, missed);
        for (std::size_t i = 0; i < missed.count; ++i) {
            const std::size_t cell = missed.cells[i];
            missed_.push_back({start_ + cell, block.T[cell], block.rho[cell]});
            const std::size_t end = cell + 1 == block.size ? block.padded : cell + 1;
            for (std::size_t each = cell; each < end; ++each) {
                makeHarmless(block, each);
            }
        }
        start_ += block.size;
        lookup_.completeSlopes(block);
        return {};
    }

private:
    /// Results are derived from a missed cell too, and that must not trap.
    static void makeHarmless(Block& block, std::size_t cell) {
        block.p[cell] = block.cp[cell] = block.cv[cell] = block.dpdrho[cell] = 1;
        for (double* value : {&block.T[cell], &block.rho[cell]}) {
            *value = std::clamp(*value, 1e-20, 1e20);
        }
    }

    const Lookup& lookup_;
    std::vector<Miss>& missed_;
    mutable std::size_t start_ = 0;
};

class TabulatedModel final : public ModelWrapper {
public:
    TabulatedModel(std::shared_ptr<const Model> direct, std::shared_ptr<const Table> table)
        : ModelWrapper(*direct), direct_(std::move(direct)), table_(std::move(table)),
          lookup_(*table_, *direct_) {}

    const std::shared_ptr<const Model>& direct() const { return direct_; }
    const std::shared_ptr<const Table>& table() const { return table_; }

    std::vector<std::string> notes() const override {
        std::vector<std::string> result = direct_->notes();
        result.push_back(describe(*table_));
        return result;
    }

    /// The direct model finds the phase, and gives what a table does not hold, such as entropy.
    Properties propertiesOf(const State& state, Pair pair, double first,
                            double second) const override {
        Properties result = direct_->propertiesOf(state, pair, first, second);
        const std::optional<CellPair> given = givenFor(pair);
        if (!given) {
            return result;
        }
        Block block;
        block.resize(1);
        block.p.fill(pair == Pair::rhoe ? result.p : first);
        block.rho.fill(pair == Pair::rhoe ? first : result.rho);
        block.T.fill(pair == Pair::pT ? second : result.T);
        block.h.fill(pair == Pair::ph ? second : result.h());
        block.e.fill(pair == Pair::pe || pair == Pair::rhoe ? second : result.e);
        Unsolved missed;
        lookup_.answerSolved(*given, block, missed);
        if (missed.count == 0) {
            result.p = block.p[0];
            result.T = block.T[0];
            result.rho = block.rho[0];
            result.e = block.e[0];
            result.cv = block.cv[0];
            result.dpdrho = block.dpdrho[0];
            result.mu = block.mu[0];
            result.kappa = block.kappa[0];
            // A state holds dpdT in place of cp. In a liquid cp - cv is too small to give it.
            if (const double excess = block.cp[0] - result.cv; excess > 0.1 * result.cv) {
                result.dpdT = std::copysign(
                    result.rho * std::sqrt(excess * result.dpdrho / result.T), result.dpdT);
            }
        }
        return result;
    }

    /// The direct model takes as long for one cell as for a group of lanes, so the misses of many
    /// blocks go to it together.
    Tally solve(CellPair given, const Cells& cells, OutOfRange outOfRange) const override {
        if (!lookup_.serves(given) || cells.logFugacityCoefficients != nullptr ||
            cells.partialEnthalpies != nullptr || (cells.held != nullptr && !cells.held->empty())) {
            return Model::solve(given, cells, outOfRange);
        }
        constexpr std::size_t sliceSize = 256 * Block::capacity;
        Tally tally;
        std::vector<Miss> missed;
        if (cells.held != nullptr) {
            cells.held->begin(given);
        }
        for (std::size_t start = 0; start < cells.size; start += sliceSize) {
            Cells slice = cells;
            slice.held = nullptr;
            slice.lastEnergy = nullptr;
            slice.size = std::min(sliceSize, cells.size - start);
            for (const CellArray& each : cellArrays) {
                double* const array = cells.*each.array;
                slice.*each.array = array != nullptr ? array + start : nullptr;
            }
            missed.clear();
            try {
                FirstPass(*direct_, lookup_, missed).solve(given, slice, outOfRange);
                for (std::size_t done = 0; done < missed.size(); done += Block::capacity) {
                    HeldCells held;
                    tally += solveSome(given, slice, &missed[done],
                                       std::min(Block::capacity, missed.size() - done), outOfRange,
                                       held);
                    if (cells.held != nullptr) {
                        cells.held->append(std::move(held), [&](std::size_t i) {
                            return start + missed[done + i].cell;
                        });
                    }
                }
            } catch (CellError& error) {
                error.cell += start;
                throw;
            }
        }
        return tally;
    }

    Tally solveBlock(CellPair given, Block& block, OutOfRange outOfRange,
                     bool withTransport) const override {
        if (!lookup_.serves(given)) {
            Tally tally = direct_->solveBlock(given, block, outOfRange, withTransport);
            tally.untabulated = block.size;
            return tally;
        }
        Unsolved missed;
        lookup_.answer(given, block, missed);
        if (missed.count == 0) {
            lookup_.completeSlopes(block);
            return {};
        }
        Block rest;
        gatherCells(block, missed, rest);
        rest.mu.fill(1);
        rest.kappa.fill(1);
        Tally tally;
        try {
            tally = direct_->solveBlock(given, rest, outOfRange, withTransport);
        } catch (CellError& error) {
            error.cell = missed.cells[error.cell];
            throw;
        }
        tally.untabulated = given == table_->spec.pair ? rest.size : invertAgain(given, rest);
        completeBeside(rest, missed, block);
        return tally;
    }

private:
    std::optional<CellPair> givenFor(Pair pair) const {
        for (const CellPair given : {CellPair::pT, CellPair::ph, CellPair::pe, CellPair::rhoe}) {
            if (pairOf(given) == pair && lookup_.serves(given)) {
                return given;
            }
        }
        return std::nullopt;
    }

    Tally solveSome(CellPair given, const Cells& cells, const Miss* which, std::size_t count,
                    OutOfRange outOfRange, HeldCells& held) const {
        std::array<Block::Column, cellArrays.size()> copies;
        Cells some;
        some.size = count;
        some.held = &held;
        for (std::size_t k = 0; k < cellArrays.size(); ++k) {
            if (const double* array = cells.*cellArrays[k].array) {
                some.*cellArrays[k].array = copies[k].data();
                std::transform(which, which + count, copies[k].begin(),
                               [array](const Miss& miss) { return array[miss.cell]; });
            }
        }
        // The first pass has overwritten the last state.
        static_assert(cellArrays[1].array == &Cells::T && cellArrays[2].array == &Cells::rho);
        some.T = copies[1].data();
        some.rho = copies[2].data();
        for (std::size_t i = 0; i < count; ++i) {
            some.T[i] = which[i].T;
            some.rho[i] = which[i].rho;
        }
        Tally tally;
        try {
            tally = Model::solve(given, some, outOfRange);
        } catch (CellError& error) {
            error.cell = which[error.cell].cell;
            throw;
        }
        for (std::size_t k = 0; k < cellArrays.size(); ++k) {
            double* const array =
                cellArrays[k].isGiven(given) ? nullptr : cells.*cellArrays[k].array;
            for (std::size_t i = 0; array != nullptr && i < count; ++i) {
                array[which[i].cell] = copies[k][i];
            }
        }
        return tally;
    }

    /// Completes a block of the table's answers, whose `missed` cells are those of `exact`.
    void completeBeside(const Block& exact, const Unsolved& missed, Block& block) const {
        // They go in first so that nothing traps, and then get their own slopes back.
        scatterCells(exact, missed, block);
        lookup_.completeSlopes(block);
        scatterCells(exact, missed, block);
    }

    /// An inverse may miss only for its poor guess, and must then still agree with the table's own
    /// pair. Returns how many cells of the solved block remain outside the table.
    std::size_t invertAgain(CellPair given, Block& solved) const {
        Block trial = solved;
        Unsolved missed;
        lookup_.answerSolved(given, trial, missed);
        Block exact;
        if (missed.count > 0) {
            gatherCells(solved, missed, exact);
        }
        completeBeside(exact, missed, trial);
        solved = trial;
        return missed.count;
    }

    std::shared_ptr<const Model> direct_;
    std::shared_ptr<const Table> table_;
    Lookup lookup_;
};

} // namespace

std::shared_ptr<const Model> makeTabulatedModel(std::shared_ptr<const Model> direct,
                                                std::shared_ptr<const Table> table) {
    if (hasTwoPhases(*direct)) {
        return inEquilibrium(makeTabulatedModel(onePhaseOf(*direct), std::move(table)));
    }
    return std::make_shared<TabulatedModel>(std::move(direct), std::move(table));
}

std::shared_ptr<const Table> tableOf(const Model& model) {
    if (hasTwoPhases(model)) {
        return tableOf(*onePhaseOf(model));
    }
    const auto* tabulated = dynamic_cast<const TabulatedModel*>(&model);
    return tabulated != nullptr ? tabulated->table() : nullptr;
}

std::shared_ptr<const Model> withoutTable(const Model& model) {
    if (hasTwoPhases(model)) {
        return inEquilibrium(withoutTable(*onePhaseOf(model)));
    }
    const auto* tabulated = dynamic_cast<const TabulatedModel*>(&model);
    return tabulated != nullptr ? tabulated->direct() : model.shared_from_this();
}

} // namespace realGas
