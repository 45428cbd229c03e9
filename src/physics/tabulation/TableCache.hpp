#pragma once

#include "physics/tabulation/Table.hpp"

namespace realGas {

/// The table from its file in `folder`. If there is none, or none that is sound, it is built and,
/// where the folder allows, saved. `log` is told which. Throws Error only as buildTable() does.
std::shared_ptr<const Table> cachedTable(const Model& direct, const TableSpec& spec,
                                         const std::string& folder, const TableLog& log);

} // namespace realGas
