#include "tools/command/ModelOptions.hpp"

#include "physics/core/Text.hpp"
#include "physics/humidAir/HumidAirSpec.hpp"
#include "physics/model/Model.hpp"

#include <algorithm>

namespace realGas::tools {
namespace {

/// "a:0.9,b:0.1". It is cut at the colons first, because names such as 1,3-butadiene hold commas.
Composition parseComposition(const std::string& option, const std::string& text, Basis basis) {
    const std::vector<std::string> pieces = split(text, ':');
    const Error malformed(concat("-", option, " ", excerpt(text), " is not a list of fluids with ",
                                 "their fractions. Write it like methane:0.9,ethane:0.1, with ",
                                 "decimal points."));
    if (isHumidAir(text)) {
        throw Error(concat(text, " has no one composition. Give -case with a case that sets its ",
                           "humidity, or fractions such as air:0.999,water:0.001."));
    }
    if (pieces.size() == 1) {
        const std::vector<std::string> names = split(text, ',');
        if (names.size() > 1 && !isFluid(text) && isFluid(names.front())) {
            throw Error(malformed);
        }
        return findComposition(pieces.front());
    }
    if (pieces.size() - 1 > maxComponents) {
        throw Error(concat("-", option, " lists ", pieces.size() - 1,
                           " fluids, and a mixture has at most ", maxComponents,
                           ". Leave out the traces."));
    }
    std::vector<std::pair<std::string, double>> fractions;
    std::string name = pieces.front();
    for (std::size_t i = 1; i < pieces.size(); ++i) {
        const std::size_t comma = pieces[i].find(',');
        const bool last = i + 1 == pieces.size();
        if (name.empty() || last != (comma == std::string::npos)) {
            throw Error(malformed);
        }
        const Quantity kind =
            basis == Basis::mole ? Quantity::moleFraction : Quantity::massFraction;
        fractions.emplace_back(name, optionQuantity(option, pieces[i].substr(0, comma), kind));
        name = last ? "" : trimmed(std::string_view(pieces[i]).substr(comma + 1));
    }
    std::vector<std::pair<Composition, double>> parts;
    parts.reserve(fractions.size());
    for (const auto& [fluid, fraction] : fractions) {
        parts.emplace_back(findComposition(fluid), fraction);
    }
    return compose(parts, basis);
}

BinaryInteraction parseInteraction(const std::string& text) {
    const std::vector<std::string> parts = split(text, ':');
    if (parts.size() != 3) {
        throw Error(concat("-kij ", excerpt(text), " is not two fluids and a value. Write it like ",
                           "-kij methane:CO2:0.09, once for each pair."));
    }
    return {parts[0], parts[1], optionQuantity("kij", parts[2], Quantity::fraction)};
}

/// The case may call a species by any of its names.
bool sameFluid(const Fluid& species, const Fluid& fluid) {
    return species.name == fluid.name ||
           (isFluid(species.name) && findFluid(species.name).name == fluid.name);
}

} // namespace

std::vector<OptionSpec> modelOptions() {
    return {{"fluid", "NAME", "a fluid, or mole fractions: methane:0.9,ethane:0.1"},
            {"massFractions", "LIST", "in place of -fluid, a mixture by mass"},
            {"eos", "NAME", "equation of state; by default the most accurate"},
            {"transport", "NAME", "transport model; by default the most accurate"},
            {"mixingRule", "NAME", "vanDerWaals (default) or HarstadMillerBellan"},
            {"kij", "A:B:VALUE", "binary interaction parameter; once for each pair", true},
            {"fittedDiluteGas", "", "Chung and Lucas start from the fitted low-pressure values"},
            {"phase", "NAME",
             "gas or liquid, metastable if need be, or equilibrium, in which a mixture splits"},
            {"case", "DIR", "the model as that OpenFOAM case sets it"},
            {"region", "NAME", "the region of a multi-region case"}};
}

ModelSpec modelChoices(const Options& options) {
    if (options.has("region")) {
        throw Error("-region names a region of a case. Give -case too.");
    }
    ModelSpec spec;
    spec.equationOfState = options.text("eos");
    spec.transport = options.text("transport");
    spec.mixingRule = options.text("mixingRule", spec.mixingRule);
    spec.statesParameters = options.has("mixingRule");
    for (const std::string& text : options.texts("kij")) {
        spec.kij.push_back(parseInteraction(text));
    }
    spec.fittedDiluteGas = options.has("fittedDiluteGas");
    if (options.has("phase")) {
        spec.phase = findPhase(options.text("phase"));
    }
    return spec;
}

Composition chosenComposition(const Options& options) {
    const std::string option = options.oneOf({"fluid", "massFractions"});
    if (option.empty()) {
        throw Error("No fluid is given. Give -fluid NAME or -case DIR; -list shows the fluids.");
    }
    return parseComposition(option, options.text(option),
                            option == "fluid" ? Basis::mole : Basis::mass);
}

std::shared_ptr<const Model> caseModel(const Options& options, const Context& context) {
    for (const char* option :
         {"eos", "transport", "mixingRule", "kij", "fittedDiluteGas", "phase"}) {
        options.oneOf({"case", option});
    }
    if (!context.readCase) {
        throw Error("-case needs a program that is linked with OpenFOAM. Give -fluid instead.");
    }
    return context.readCase(options.text("case"), options.text("region"));
}

std::shared_ptr<const Model> atChosenComposition(const Model& model, const Options& options) {
    const std::string option = options.oneOf({"fluid", "massFractions"});
    if (!model.spec().transported) {
        options.oneOf({"case", option});
        return model.shared_from_this();
    }
    const std::vector<Fluid>& species = model.spec().composition.fluids;
    std::vector<std::string> names;
    names.reserve(species.size());
    for (const Fluid& fluid : species) {
        names.push_back(fluid.name);
    }
    if (option.empty()) {
        throw Error(concat("The case transports its species (", join(names), "), so it has no one ",
                           "composition. Give one with -fluid or -massFractions."));
    }
    // The case's molar masses, which may be its own, turn mole fractions into mass fractions.
    const Composition chosen = chosenComposition(options);
    const bool byMass = option == "massFractions";
    const std::vector<double> given = byMass ? massFractions(chosen) : chosen.moleFractions;
    std::vector<double> fractions(species.size());
    for (std::size_t i = 0; i < given.size(); ++i) {
        const auto found = std::find_if(species.begin(), species.end(), [&](const Fluid& fluid) {
            return sameFluid(fluid, chosen.fluids[i]);
        });
        if (found == species.end()) {
            throw unknownChoice("species of the case", chosen.fluids[i].name, names);
        }
        fractions[static_cast<std::size_t>(found - species.begin())] = given[i];
    }
    return model.at(byMass ? fractions : massFractions({species, fractions}));
}

std::shared_ptr<const Model> chosenModel(const Options& options, const Context& context) {
    if (options.has("case")) {
        return atChosenComposition(*caseModel(options, context), options);
    }
    ModelSpec spec = modelChoices(options);
    spec.composition = chosenComposition(options);
    return makeModel(std::move(spec));
}

} // namespace realGas::tools
