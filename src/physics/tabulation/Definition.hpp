// Everything that defines a table, as text. Two tables with one definition can stand for each
// other.
#pragma once

#include "physics/tabulation/TableSpec.hpp"

namespace realGas {

/// Lines of a key and its values. The fluids' constants and the compiled-in data go in as hashes.
std::string tableDefinition(const ModelSpec& model, const TableSpec& spec);

/// "air-ph-<hash of the definition>.rgt"
std::string tableFileName(const ModelSpec& model, const TableSpec& spec);

/// The model that a definition names, with the database's constants and no kij of the user's.
/// Throws Error for a fluid that the database lacks.
ModelSpec modelNamedIn(const std::string& definition);

} // namespace realGas
