#pragma once

#include <iosfwd>
#include <string>

namespace realGas::tools {

/// The models, mixtures and fluids that can be chosen; as CSV, in the columns
/// kind,name,formula,CAS,equationOfState,transport. With a `word`, only the fluids and mixtures
/// that have it in a column or an alias. Throws Error if there is none.
void writeListing(std::ostream& out, bool asCsv, const std::string& word = "");

} // namespace realGas::tools
