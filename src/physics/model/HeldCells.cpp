#include "physics/model/HeldCells.hpp"

namespace realGas {

namespace {

/// How far the pressure and a mass fraction may move before the nearest state is searched again.
constexpr double pressureDrift = 0.05;
constexpr double fractionDrift = 0.005;

double givenValue(const Cells& cells, ColumnName column, std::size_t index) {
    const auto* found =
        std::find_if(cellArrays.begin(), cellArrays.end(),
                     [column](const CellArray& each) { return each.column == column; });
    const double* const array = cells.*found->array;
    return array != nullptr ? array[index] : 0;
}

} // namespace

void HeldCells::begin(CellPair given) {
    earlier_.swap(memories_);
    if (given != given_) {
        earlier_.clear();
    }
    given_ = given;
    memories_.clear();
    cells_.clear();
    nextEarlier_ = 0;
}

bool HeldCells::stillHolds(const Memory& memory, std::size_t cell, const Block& block) const {
    const double first = (block.*firstColumn(given_))[cell];
    const double miss = memory.second - memory.edge;
    const double direction = miss > 0 ? 1 : -1;
    const double missNow = direction * ((block.*secondColumn(given_))[cell] - memory.edge);
    if (miss == 0 || missNow < 0.5 * std::abs(miss) ||
        (!memory.final && missNow > 2 * std::abs(miss))) {
        return false;
    }
    if (givesDensity(given_)) {
        // A liquid's pressure is what the missing temperature would take from it.
        const double missT = givesTemperature(given_) ? miss : miss / memory.cv;
        const double scale = std::max(memory.p, std::abs(missT * memory.dpdT));
        const double moved = std::abs(first - memory.first);
        if (moved > 0.5 * pressureDrift * std::abs(memory.first) ||
            moved * memory.dpdrho > pressureDrift * scale) {
            return false;
        }
    } else if ((first > 0 || memory.first > 0) &&
               std::abs(first - memory.first) > pressureDrift * memory.first) {
        return false;
    }
    for (std::size_t k = 0; k < memory.massFractions.size(); ++k) {
        if (std::abs(block.massFraction[k][cell] - memory.massFractions[k]) > fractionDrift) {
            return false;
        }
    }
    return true;
}

void HeldCells::substitute(std::size_t start, std::size_t species, Block& block) {
    substituted_.clear();
    for (; nextEarlier_ < earlier_.size() && earlier_[nextEarlier_].index < start + block.size;
         ++nextEarlier_) {
        Memory& memory = earlier_[nextEarlier_];
        const std::size_t cell = memory.index - start;
        if (memory.massFractions.size() != species || !stillHolds(memory, cell, block)) {
            continue;
        }
        // The padding repeats the last cell.
        for (std::size_t i = cell; i < (cell + 1 == block.size ? block.padded : cell + 1); ++i) {
            block.T[i] = memory.T;
            block.rho[i] = memory.rho;
            (block.*firstColumn(given_))[i] = memory.heldFirst;
            (block.*secondColumn(given_))[i] = memory.heldSecond;
        }
        substituted_.push_back(&memory);
    }
}

std::size_t HeldCells::record(const Cells& given, std::size_t start, std::size_t species,
                              Block& block) {
    std::size_t count = 0;
    auto reused = substituted_.begin();
    for (std::size_t cell = 0; (block.held.any() || !substituted_.empty()) && cell < block.size;
         ++cell) {
        const std::size_t index = start + cell;
        const bool wasSubstituted = reused != substituted_.end() && (*reused)->index == index;
        if (!wasSubstituted && !block.held[cell]) {
            continue;
        }
        const double first = givenValue(given, firstColumn(given_), index);
        const double second = givenValue(given, secondColumn(given_), index);
        const double heldFirst = (block.*firstColumn(given_))[cell];
        const double heldSecond = (block.*secondColumn(given_))[cell];
        const double scale = block.T[cell] * (givesTemperature(given_) ? 1 : block.cv[cell]);
        if (wasSubstituted) {
            memories_.push_back(std::move(**reused++));
            count += block.held[cell] ? 0 : 1;
        } else {
            // Round-off must not take the state over a limit of the range when it is solved again.
            const double edge = block.heldAtEdge[cell];
            memories_.push_back({index, first, second, edge, block.heldForGood[cell], heldFirst,
                                 heldSecond + (second > edge ? -1e-10 : 1e-10) * scale,
                                 block.p[cell], block.T[cell], block.rho[cell], block.cv[cell],
                                 block.dpdrho[cell], block.dpdT[cell],
                                 std::vector<double>(species)});
            for (std::size_t k = 0; k < species; ++k) {
                memories_.back().massFractions[k] = block.massFraction[k][cell];
            }
        }
        if (wasSubstituted && !givesDensity(given_) && memories_.back().first == heldFirst) {
            // The pressure equation counts on a density that follows the pressure.
            block.rho[cell] +=
                (first - heldFirst) * block.cv[cell] / (block.cp[cell] * block.dpdrho[cell]);
            block.p[cell] = first;
        }
        const double ofFirst = std::abs(first - heldFirst) / std::max(std::abs(first), heldFirst);
        cells_.push_back({index, std::max(std::abs(second - heldSecond) / scale, ofFirst), first,
                          second, givenValue(given, &Block::T, index),
                          givenValue(given, &Block::rho, index)});
    }
    return count;
}

} // namespace realGas
