#pragma once

#include "tools/command/Context.hpp"

#include <vector>

namespace realGas::tools {

/// The whole of realGasProps. `arguments` leave out the program's name. Returns the exit status.
int realGasProps(const std::vector<std::string>& arguments, const Context& context);

} // namespace realGas::tools
