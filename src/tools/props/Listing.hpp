#pragma once

#include <iosfwd>

namespace realGas::tools {

/// The models, mixtures and fluids that can be chosen; as CSV, in the columns
/// kind,name,formula,CAS.
void writeListing(std::ostream& out, bool asCsv);

} // namespace realGas::tools
