// realGasProps -fluid humidAir
#pragma once

#include "tools/props/Calculator.hpp"

namespace realGas::tools {

Extension humidAirExtension();

} // namespace realGas::tools
