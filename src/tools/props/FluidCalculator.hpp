// States, paths and saturation of a fluid of fixed composition.
#pragma once

#include "tools/props/Calculator.hpp"

namespace realGas::tools {

/// p T rho v h e s quality
std::vector<Input> fluidInputs();

/// -isentropicTo -isothermalTo -throttleTo -efficiency -saturation
std::vector<OptionSpec> fluidOptions();
/// Those of them that are no path.
std::vector<OptionSpec> saturationOptions();

std::unique_ptr<Calculator> makeFluidCalculator(std::shared_ptr<const Model> model,
                                                const Options& options);

} // namespace realGas::tools
