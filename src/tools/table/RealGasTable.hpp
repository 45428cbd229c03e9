#pragma once

#include "tools/command/Context.hpp"

#include <vector>

namespace realGas::tools {

/// The whole of the program; returns its exit status.
int realGasTable(const std::vector<std::string>& arguments, const Context& context);

} // namespace realGas::tools
