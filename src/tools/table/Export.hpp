// A table's states for other programs, on a grid of `points` × `points` in each patch.
#pragma once

#include "physics/tabulation/Table.hpp"

namespace realGas::tools {

/// One row for each state in the table's range.
std::string tableAsCsv(const Table& table, std::size_t points);

/// A legacy VTK surface of p, T and rho, each scaled from 0 to 1, with the properties as arrays.
std::string tableAsVtk(const Table& table, std::size_t points);

} // namespace realGas::tools
