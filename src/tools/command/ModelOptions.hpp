// The options that choose a model, which all the tools share.
#pragma once

#include "physics/fluids/ModelSpec.hpp"
#include "tools/command/Context.hpp"
#include "tools/command/Options.hpp"

namespace realGas::tools {

/// -fluid -massFractions -eos -transport -mixingRule -kij -fittedDiluteGas -case -region
std::vector<OptionSpec> modelOptions();

/// What the options say besides the composition, which is left empty.
ModelSpec modelChoices(const Options& options);

/// The composition of -fluid or -massFractions. Throws Error if there is neither.
Composition chosenComposition(const Options& options);

/// The model of -case, which may be a transported mixture. Throws Error if another option would
/// change it.
std::shared_ptr<const Model> caseModel(const Options& options, const Context& context);

/// A case's transported mixture at the composition that the options give. Any other model is
/// returned as it is, and then the options must give none.
std::shared_ptr<const Model> atChosenComposition(const Model& model, const Options& options);

/// The model of fixed composition that the options select, with or without -case.
std::shared_ptr<const Model> chosenModel(const Options& options, const Context& context);

} // namespace realGas::tools
