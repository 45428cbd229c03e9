// The one list of a block's columns, and what is done to all of them alike.
#pragma once

#include "physics/state/Block.hpp"

namespace realGas {

using ColumnName = Block::Column Block::*;

struct BlockColumn {
    ColumnName column;
    /// Null unless the state stage writes it.
    double (*ofState)(const State&) = nullptr;
};

/// Those that hold one number a cell, whatever the mixture.
inline constexpr std::array blockColumns{
    BlockColumn{&Block::p, [](const State& state) { return state.p; }},
    BlockColumn{&Block::T, [](const State& state) { return state.T; }},
    BlockColumn{&Block::rho, [](const State& state) { return state.rho; }},
    BlockColumn{&Block::h, [](const State& state) { return state.h(); }},
    BlockColumn{&Block::e, [](const State& state) { return state.e; }},
    BlockColumn{&Block::cp, [](const State& state) { return state.cp(); }},
    BlockColumn{&Block::cv, [](const State& state) { return state.cv; }},
    BlockColumn{&Block::cvIdeal, [](const State& state) { return state.cvIdeal; }},
    BlockColumn{&Block::dpdrho, [](const State& state) { return state.dpdrho; }},
    BlockColumn{&Block::dpdT, [](const State& state) { return state.dpdT; }},
    BlockColumn{&Block::c},
    BlockColumn{&Block::drhodp},
    BlockColumn{&Block::drhodpAtH},
    BlockColumn{&Block::drhodpAtE},
    BlockColumn{&Block::dedT},
    BlockColumn{&Block::vapourFraction},
    BlockColumn{&Block::heldAtEdge},
    BlockColumn{&Block::mu},
    BlockColumn{&Block::kappa}};

constexpr ColumnName firstColumn(CellPair given) {
    return givesDensity(given) ? &Block::rho : &Block::p;
}

constexpr ColumnName secondColumn(CellPair given) {
    return givesTemperature(given) ? &Block::T : given == CellPair::ph ? &Block::h : &Block::e;
}

/// Fills the state stage's columns of one cell.
void writeCell(const State& state, Block& block, std::size_t cell);

/// Fills the padding.
void repeatLastCell(Block& block);

/// Makes `to` a block of some of the cells of `from`, without their composition.
void gatherCells(const Block& from, const Unsolved& cells, Block& to);

/// Puts them back.
void scatterCells(const Block& from, const Unsolved& cells, Block& to);

} // namespace realGas
