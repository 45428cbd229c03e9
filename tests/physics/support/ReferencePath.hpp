#pragma once

#include <string>

namespace realGas::test {

/// The full path of a file below tests/reference, for those that are not CSV.
std::string referencePath(const std::string& name);

} // namespace realGas::test
