#include "physics/state/Columns.hpp"

namespace realGas {

void writeCell(const State& state, Block& block, std::size_t cell) {
    for (const auto& [column, ofState] : blockColumns) {
        if (ofState != nullptr) {
            (block.*column)[cell] = ofState(state);
        }
    }
}

void repeatLastCell(Block& block) {
    for (const BlockColumn& each : blockColumns) {
        double* const values = (block.*each.column).data();
        std::fill(values + block.size, values + block.padded, values[block.size - 1]);
    }
}

void gatherCells(const Block& from, const Unsolved& cells, Block& to) {
    to.resize(cells.count);
    to.wanted = from.wanted;
    for (std::size_t i = 0; i < cells.count; ++i) {
        to.held[i] = from.held[cells.cells[i]];
        to.heldForGood[i] = from.heldForGood[cells.cells[i]];
    }
    for (const BlockColumn& each : blockColumns) {
        for (std::size_t i = 0; i < cells.count; ++i) {
            (to.*each.column)[i] = (from.*each.column)[cells.cells[i]];
        }
    }
    repeatLastCell(to);
}

void scatterCells(const Block& from, const Unsolved& cells, Block& to) {
    for (std::size_t i = 0; i < cells.count; ++i) {
        to.held[cells.cells[i]] = from.held[i];
        to.heldForGood[cells.cells[i]] = from.heldForGood[i];
    }
    for (const BlockColumn& each : blockColumns) {
        for (std::size_t i = 0; i < cells.count; ++i) {
            (to.*each.column)[cells.cells[i]] = (from.*each.column)[i];
        }
    }
    repeatLastCell(to);
}

} // namespace realGas
