// A table in front of a model of fixed composition. See docs/tables.md.
//
//     TableSpec spec{{1e5, 3.5e7}, {200, 600}, 1e-5};
//     const auto fast = makeTabulatedModel(direct, buildTable(*direct, spec));
#pragma once

#include "physics/tabulation/Deviations.hpp"
#include "physics/tabulation/Surface.hpp"

#include <functional>

namespace realGas {

/// Takes one line of news for the user.
using TableLog = std::function<void(const std::string&)>;

struct Table {
    TableSpec spec;
    std::string definition; ///< from tableDefinition()
    tabulation::Surface surface;
    tabulation::Deviations errors; ///< the worst found between the nodes
    /// The part of the range's states that the table answers, and does not leave to the model.
    double coverage = 0;
};

/// Throws Error for a request that makes no sense or passes its memory limit. A build that takes
/// more than a few seconds reports to `progress`.
std::shared_ptr<const Table> buildTable(const Model& direct, const TableSpec& spec,
                                        const TableLog& progress = {});

/// `table` must have been built for `direct`.
std::shared_ptr<const Model> makeTabulatedModel(std::shared_ptr<const Model> direct,
                                                std::shared_ptr<const Table> table);

/// Null for a model without a table.
std::shared_ptr<const Table> tableOf(const Model& model);

/// The model behind the table; any other model gives itself.
std::shared_ptr<const Model> withoutTable(const Model& model);

struct TableCheck {
    tabulation::Deviations errors;
    std::size_t states = 0;    ///< tried, and served by the model
    std::size_t tabulated = 0; ///< of those, answered by the table
};

/// Compares look-ups by every pair that the table serves with the model, at random states.
TableCheck checkTable(const Table& table, const Model& direct, std::size_t states, unsigned seed);

/// "T 1.2e-06, rho 4e-06, …"
std::string describe(const tabulation::Deviations& errors);

/// For the log: range, size, coverage and the worst errors.
std::string describe(const Table& table);

} // namespace realGas
