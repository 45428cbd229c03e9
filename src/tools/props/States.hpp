// Answers the state of the options, or each state of a file.
#pragma once

#include "tools/command/Context.hpp"
#include "tools/props/Calculator.hpp"

namespace realGas::tools {

/// -states -use -decimal -keep -csv -columns
std::vector<OptionSpec> statesOptions();

/// `inputs` are all that the options know of. Returns the exit status.
int answerStates(const Calculator& calculator, const std::vector<Input>& inputs,
                 const Options& options, const Context& context);

} // namespace realGas::tools
