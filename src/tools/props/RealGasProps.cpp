#include "tools/props/RealGasProps.hpp"

#include "physics/core/Text.hpp"
#include "tools/command/ModelOptions.hpp"
#include "tools/props/FluidCalculator.hpp"
#include "tools/props/Listing.hpp"
#include "tools/props/Path.hpp"
#include "tools/props/Saturation.hpp"
#include "tools/props/States.hpp"

#include <algorithm>
#include <ostream>

namespace realGas::tools {
namespace {

constexpr const char* usage = R"(Thermodynamic and transport properties of real gases.

  realGasProps -fluid air -p 200bar -T 25C
  realGasProps -fluid methane:0.9,ethane:0.1 -states in.csv -csv
  realGasProps -fluid nitrogen -p 1e5 -T 300 -isentropicTo 5e6
  realGasProps -case DIR -p 2e7 -T 300

A state is one of p,T  p,h  p,s  p,rho  rho,T  rho,e  h,s  p,e, and v may stand for rho.
A value is in SI units unless it carries its own.
)";

struct OptionGroup {
    std::string title;
    std::vector<OptionSpec> specs;
};

std::vector<OptionSpec> asOptions(const std::vector<Input>& inputs,
                                  const std::vector<OptionSpec>& others = {}) {
    std::vector<OptionSpec> specs;
    specs.reserve(inputs.size() + others.size());
    for (const Input& input : inputs) {
        specs.push_back({input.name, "VALUE", input.help});
    }
    specs.insert(specs.end(), others.begin(), others.end());
    return specs;
}

std::vector<OptionGroup> optionGroups() {
    std::vector<OptionGroup> groups{{"Model", modelOptions()},
                                    {"State", asOptions(fluidInputs())},
                                    {"Paths and saturation", fluidOptions()}};
    for (const Extension& extension : extensions()) {
        groups.push_back(
            {"With -fluid " + extension.fluid, asOptions(extension.inputs, extension.options)});
    }
    groups.push_back({"Files and output", statesOptions()});
    groups.push_back(
        {"Information",
         {{"list", "", "list the models and fluids; with a word after it, those that match"},
          {"help", "", "show this text"}}});
    return groups;
}

/// An option that would have no effect is a mistake, and is not passed over.
void refuseAny(const Options& options, const std::vector<OptionSpec>& specs,
               const std::string& reason) {
    for (const OptionSpec& spec : specs) {
        if (options.has(spec.name)) {
            throw Error(concat("-", spec.name, " ", reason, "."));
        }
    }
}

const Extension* chosenExtension(const Options& options, const Model* ofCase) {
    const auto isChosen = [&options](const std::string& name) {
        return lowerCase(name) == lowerCase(options.text("fluid"));
    };
    for (const Extension& extension : extensions()) {
        const bool named =
            isChosen(extension.fluid) ||
            std::any_of(extension.variants.begin(), extension.variants.end(), isChosen);
        const bool implied = ofCase != nullptr && ofCase->spec().transported &&
                             extension.servesCase && extension.servesCase(ofCase->spec()) &&
                             !options.has("massFractions") && (named || !options.has("fluid"));
        if (ofCase != nullptr ? implied : named) {
            return &extension;
        }
    }
    return nullptr;
}

int calculate(const Options& options, const Context& context) {
    options.oneOf({"fluid", "massFractions"});
    const std::shared_ptr<const Model> ofCase =
        options.has("case") ? caseModel(options, context) : nullptr;
    const Extension* chosen = chosenExtension(options, ofCase.get());
    for (const Extension& extension : extensions()) {
        if (&extension != chosen) {
            refuseAny(options, asOptions(extension.inputs, extension.options),
                      concat("needs -fluid ", extension.fluid,
                             ofCase ? ", or a case that transports its species" : ""));
        }
    }
    std::vector<Input> inputs = fluidInputs();
    if (chosen == nullptr) {
        const auto model =
            ofCase ? atChosenComposition(*ofCase, options) : chosenModel(options, context);
        if (options.has("envelope")) {
            options.oneOf({"envelope", "saturation", "shockSpeed", "diffusion", "states", "use",
                           "decimal", "keep"});
            refuseAny(options, asOptions(inputs, Path::options()),
                      "has no effect on -envelope, which takes no state");
            writeEnvelope(*model, options, context);
            return 0;
        }
        return answerStates(*makeFluidCalculator(model, options), inputs, options, context);
    }
    refuseAny(options, saturationOptions(),
              concat("is not offered for ", chosen->fluid,
                     ". Give the mixture by its fractions, with -fluid"));
    inputs.insert(inputs.end(), chosen->inputs.begin(), chosen->inputs.end());
    const auto calculator = chosen->make(ofCase ? ofCase->spec() : modelChoices(options), options);
    return answerStates(*calculator, inputs, options, context);
}

int run(const std::vector<std::string>& arguments, const Context& context) {
    const std::vector<OptionGroup> groups = optionGroups();
    std::vector<OptionSpec> specs;
    for (const OptionGroup& group : groups) {
        specs.insert(specs.end(), group.specs.begin(), group.specs.end());
    }
    // -h is the enthalpy, but alone it can only ask for help.
    const bool onlyH = arguments.size() == 1 && arguments.front() == "-h";
    const bool lists = std::any_of(arguments.begin(), arguments.end(), [](const std::string& word) {
        return word == "-list" || word == "--list";
    });
    const Options options(specs, onlyH ? std::vector<std::string>{"-help"} : arguments,
                          lists ? 1 : 0);
    if (arguments.empty() || options.has("help")) {
        std::ostream& stream = arguments.empty() ? context.err : context.out;
        stream << usage;
        for (const OptionGroup& group : groups) {
            stream << '\n' << group.title << '\n' << optionHelp(group.specs);
        }
        return arguments.empty() ? 1 : 0;
    }
    if (options.has("list")) {
        if (arguments.size() - options.operands().size() > (options.has("csv") ? 2 : 1)) {
            throw Error("-list takes no other option than -csv.");
        }
        writeListing(context.out, options.has("csv"), join(options.operands()));
        return 0;
    }
    return calculate(options, context);
}

} // namespace

int realGasProps(const std::vector<std::string>& arguments, const Context& context) {
    return runReportingErrors("realGasProps", context, [&] { return run(arguments, context); });
}

} // namespace realGas::tools
