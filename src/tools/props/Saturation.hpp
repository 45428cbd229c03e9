// -saturation and -envelope.
#pragma once

#include "tools/command/Context.hpp"
#include "tools/props/Calculator.hpp"

namespace realGas::tools {

/// Both phases of a pure fluid, or a mixture's bubble and dew points.
std::unique_ptr<Calculator> makeSaturationCalculator(std::shared_ptr<const Model> model);

/// A row for each point of a mixture's phase envelope.
void writeEnvelope(const Model& model, const Options& options, const Context& context);

} // namespace realGas::tools
