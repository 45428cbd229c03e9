// -diffusion
#pragma once

#include "tools/props/Calculator.hpp"

namespace realGas::tools {

/// Adds the diffusion coefficients to the states that `states` answers by this model.
std::unique_ptr<Calculator> withDiffusion(std::unique_ptr<Calculator> states,
                                          std::shared_ptr<const Model> model);

} // namespace realGas::tools
