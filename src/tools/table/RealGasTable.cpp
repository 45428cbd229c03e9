#include "tools/table/RealGasTable.hpp"

#include "physics/core/Text.hpp"
#include "physics/tabulation/Definition.hpp"
#include "physics/tabulation/TableCache.hpp"
#include "physics/tabulation/TableFile.hpp"
#include "tools/command/ModelOptions.hpp"
#include "tools/table/Export.hpp"

#include <filesystem>
#include <ostream>

namespace realGas::tools {
namespace {

constexpr const char* usage = R"(Usage: realGasTable COMMAND [FILE] [OPTIONS]

  realGasTable build -recipe compressedAir -out air.rgt
  realGasTable build -fluid nitrogen -p 35bar:200bar -T 100K:300K -tolerance 1e-6
  realGasTable inspect air.rgt
  realGasTable verify air.rgt
  realGasTable export air.rgt -csv air.csv -vtk air.vtk

-case DIR stands for FILE: the table that the case's solver uses, built if need be.
)";

struct Command {
    std::string name;
    std::string help;
    std::vector<OptionSpec> options;
    std::size_t operands;
    int (*run)(const Options&, const Context&);
};

std::vector<OptionSpec> withModelOptions(std::vector<OptionSpec> specs, bool caseOnly) {
    for (const OptionSpec& spec : modelOptions()) {
        if (!caseOnly || spec.name == "case" || spec.name == "region") {
            specs.push_back(spec);
        }
    }
    return specs;
}

std::size_t wholeNumber(const Options& options, const std::string& name, std::size_t fallback,
                        const Interval& valid) {
    if (!options.has(name)) {
        return fallback;
    }
    const double value = options.quantity(name, Quantity::fraction);
    if (value < valid.low || value > valid.high || value != std::floor(value)) {
        throw Error(concat("-", name, " takes a whole number from ", valid.low, " to ", valid.high,
                           ", not ", excerpt(options.text(name)), "."));
    }
    return static_cast<std::size_t>(value);
}

Interval rangeOption(const Options& options, const std::string& name, Quantity quantity,
                     const char* example) {
    const std::vector<std::string> ends = split(options.text(name), ':');
    if (ends.size() != 2) {
        throw Error(concat("A table needs the lowest and the highest ", name, ", as in -", name,
                           " ", example, ", or a -recipe."));
    }
    // In 1:350bar the first number could be meant in bar or in Pa.
    const auto hasUnit = [](const std::string& text) {
        const std::optional<Number> number = scanNumber(text);
        return number && !number->rest.empty();
    };
    const Interval range{optionQuantity(name, ends[0], quantity),
                         optionQuantity(name, ends[1], quantity)};
    if (hasUnit(ends[0]) != hasUnit(ends[1])) {
        throw Error(concat("-", name, " ", excerpt(options.text(name)), " has a unit on one end ",
                           "only. Give it on both, as in ", example, "."));
    }
    return range;
}

TableSpec chosenSpec(const Options& options, const std::optional<Recipe>& recipe) {
    TableSpec spec = recipe ? recipe->table : TableSpec();
    if (!recipe || options.has("p")) {
        spec.p = rangeOption(options, "p", Quantity::pressure, "1bar:350bar");
    }
    if (!recipe || options.has("T")) {
        spec.T = rangeOption(options, "T", Quantity::temperature, "200K:600K");
    }
    if (options.has("tolerance")) {
        spec.tolerance = options.quantity("tolerance", Quantity::fraction);
    }
    if (options.has("memoryLimit")) {
        const Unit megabytes{1e6};
        spec.memoryLimit =
            parseQuantity(options.text("memoryLimit"), Quantity::informationSize, megabytes);
    }
    const std::string pair = options.text("pair", pairName(spec.pair));
    std::vector<std::string> names;
    for (const CellPair given : tablePairs) {
        names.push_back("'" + pairName(given) + "'");
        if (pair == pairName(given)) {
            spec.pair = given;
            return spec;
        }
    }
    throw unknownChoice("-pair", pair, names);
}

std::shared_ptr<const Table> tableOfCase(const Model& model, const Options& options) {
    std::shared_ptr<const Table> table = tableOf(model);
    if (!table) {
        throw Error(concat("The case ", options.text("case"), " has no table. Add a block like ",
                           "'tabulation { p (1e5 3.5e7); T (200 600); }' to its ",
                           "thermophysicalProperties."));
    }
    return table;
}

std::shared_ptr<const Table> tableOfFile(const Options& options) {
    if (options.operands().empty()) {
        throw Error("No table is given. Give its file, or -case DIR.");
    }
    try {
        return readTableFile(options.operands().front());
    } catch (const Error& reason) {
        throw Error(concat("Cannot use ", options.operands().front(), ": ", reason.what(),
                           ". 'realGasTable build' makes a table."));
    }
}

std::shared_ptr<const Table> chosenTable(const Options& options, const Context& context) {
    if (!options.has("case")) {
        modelChoices(options); // refuses -region
        return tableOfFile(options);
    }
    if (!options.operands().empty()) {
        throw Error("Give either a table's file or -case, not both.");
    }
    return tableOfCase(*caseModel(options, context), options);
}

void save(const std::string& path, const std::string& bytes, const Context& context) {
    try {
        writeFileAtomically(path, bytes);
    } catch (const Error& reason) {
        throw Error(concat("Cannot write ", path, ": ", reason.what(), "."));
    }
    context.err << "Wrote " << path << '\n';
}

std::shared_ptr<const Table> buildFromOptions(const Options& options, const Context& context) {
    std::optional<Recipe> recipe;
    ModelSpec model = modelChoices(options);
    if (options.has("recipe")) {
        options.oneOf({"recipe", "fluid", "massFractions"});
        recipe = findRecipe(options.text("recipe"));
        model.composition = findComposition(recipe->fluid);
        model.equationOfState = options.text("eos", recipe->equationOfState);
        model.transport = options.text("transport", recipe->transport);
    } else {
        model.composition = chosenComposition(options);
    }
    const std::shared_ptr<const Model> direct = makeModel(model);
    const TableSpec spec = chosenSpec(options, recipe);
    const TableLog log = [&context](const std::string& line) { context.err << line << std::endl; };
    for (const std::string& note : direct->notes()) {
        log("Note: " + note);
    }
    return options.has("out") ? buildTable(*direct, spec, log)
                              : cachedTable(*direct, spec, ".", log);
}

int build(const Options& options, const Context& context) {
    for (const char* option :
         {"fluid", "massFractions", "recipe", "p", "T", "tolerance", "pair", "memoryLimit"}) {
        options.oneOf({"case", option});
    }
    const std::shared_ptr<const Table> table =
        options.has("case") ? chosenTable(options, context) : buildFromOptions(options, context);
    if (options.has("out")) {
        save(options.text("out"), encodeTable(*table), context);
    }
    context.out << describe(*table) << '\n';
    return 0;
}

int inspect(const Options& options, const Context& context) {
    const std::shared_ptr<const Table> table = chosenTable(options, context);
    context.out << describe(*table) << "\n\nformat " << tableFormatVersion << '\n';
    for (const std::string& line : split(trimmed(table->definition), '\n')) {
        context.out << withoutControls(line) << '\n';
    }
    return 0;
}

/// The model that the options give, or else the one that the table names.
std::shared_ptr<const Model> modelToCompare(const Table& table, const Options& options,
                                            const Context& context) {
    const std::vector<OptionSpec> specs = modelOptions();
    if (std::any_of(specs.begin(), specs.end(),
                    [&options](const OptionSpec& spec) { return options.has(spec.name); })) {
        return withoutTable(*chosenModel(options, context));
    }
    const std::string remedy = "Give the model with -case, or with -fluid and its options.";
    std::shared_ptr<const Model> model;
    try {
        model = makeModel(modelNamedIn(table.definition));
    } catch (const Error&) {
        throw Error("The table's model is not one of the database. " + remedy);
    }
    if (tableDefinition(model->spec(), table.spec) != table.definition) {
        context.err << "Note: the table was built with other constants or data than the "
                    << "database's. " << remedy << '\n';
    }
    return model;
}

int verify(const Options& options, const Context& context) {
    const std::size_t states = wholeNumber(options, "states", 200'000, {100, 1e8});
    std::shared_ptr<const Table> table;
    std::shared_ptr<const Model> direct;
    if (options.operands().empty() && options.has("case")) {
        const std::shared_ptr<const Model> model = chosenModel(options, context);
        table = tableOfCase(*model, options);
        direct = withoutTable(*model);
    } else {
        table = tableOfFile(options);
        direct = modelToCompare(*table, options, context);
    }
    checkTableSpec(table->spec, *direct);
    constexpr unsigned otherStatesThanTheBuilds = 2;
    const TableCheck check = checkTable(*table, *direct, states, otherStatesThanTheBuilds);
    const bool passed = check.tabulated > 0 && check.errors.tolerance() <= table->spec.tolerance;
    context.out << concat("The table answered ", check.tabulated, " of ", check.states,
                          " random states.\nWorst errors against ", direct->spec().equationOfState,
                          " with ", direct->spec().transport,
                          " transport: ", describe(check.errors), "\n", passed ? "PASS" : "FAIL",
                          ": the limits are ", table->spec.tolerance, " for T and rho, and ",
                          10 * table->spec.tolerance, " for the rest.\n");
    return passed ? 0 : 1;
}

int exportTable(const Options& options, const Context& context) {
    if (!options.has("csv") && !options.has("vtk")) {
        throw Error("Nothing to export. Give -csv FILE, -vtk FILE or both.");
    }
    const std::size_t points = wholeNumber(options, "points", 5, {2, 100});
    const std::shared_ptr<const Table> table = chosenTable(options, context);
    for (const auto& [option, format] : {std::pair{"csv", &tableAsCsv}, {"vtk", &tableAsVtk}}) {
        const std::string path = options.text(option);
        std::error_code ignored;
        if (!options.operands().empty() &&
            std::filesystem::equivalent(path, options.operands().front(), ignored)) {
            throw Error(concat("-", option, " ", path, " is the table itself. Give another name."));
        }
        if (path == "-") {
            context.out << format(*table, points);
        } else if (options.has(option)) {
            save(path, format(*table, points), context);
        }
    }
    return 0;
}

int listRecipes(const Options& /*options*/, const Context& context) {
    for (const std::string& name : recipeNames()) {
        const auto [purpose, fluid, equationOfState, transport, spec] = findRecipe(name);
        context.out << concat(name, ": ", purpose, "\n    ", fluid, " by ", equationOfState,
                              " with ", transport, " transport, ", spec.p.low / 1e5, " to ",
                              spec.p.high / 1e5, " bar, ", spec.T.low, " to ", spec.T.high,
                              " K, tolerance ", spec.tolerance, "\n");
    }
    return 0;
}

std::vector<Command> commands() {
    return {{"build", "builds a table",
             withModelOptions(
                 {{"recipe", "NAME", "a ready model, range and tolerance"},
                  {"p", "LOW:HIGH", "range of pressure"},
                  {"T", "LOW:HIGH", "range of temperature"},
                  {"tolerance", "VALUE", "relative error in T and rho; by default 1e-5"},
                  {"pair", "PAIR", "what the solver holds: p,h (default), p,e or rho,e"},
                  {"memoryLimit", "MB", "by default 64"},
                  {"out", "FILE", "by default here, under the name that a case would look for"}},
                 false),
             0, build},
            {"inspect", "shows what a table holds", withModelOptions({}, true), 1, inspect},
            {"verify", "compares a table with its model, or with the one given as for build",
             withModelOptions({{"states", "COUNT", "random states; by default 200000"}}, false), 1,
             verify},
            {"export", "writes a table's states",
             withModelOptions({{"csv", "FILE", "as CSV; - is standard output"},
                               {"vtk", "FILE", "as a surface for ParaView"},
                               {"points", "COUNT", "along each side of a patch; by default 5"}},
                              true),
             1, exportTable},
            {"recipes", "lists the recipes", {}, 0, listRecipes}};
}

int run(const std::vector<std::string>& arguments, const Context& context) {
    const bool wantsHelp = std::any_of(arguments.begin(), arguments.end(), [](const auto& word) {
        return word == "-help" || word == "--help" || word == "-h";
    });
    if (arguments.empty() || wantsHelp) {
        std::ostream& stream = wantsHelp ? context.out : context.err;
        stream << usage;
        for (const Command& command : commands()) {
            stream << '\n' << command.name << ' ' << command.help << '\n';
            stream << optionHelp(command.options);
        }
        return wantsHelp ? 0 : 1;
    }
    std::vector<std::string> names;
    for (const Command& command : commands()) {
        if (command.name == arguments.front()) {
            const Options options(command.options, {arguments.begin() + 1, arguments.end()},
                                  command.operands);
            return command.run(options, context);
        }
        names.push_back(command.name);
    }
    throw unknownChoice("command", arguments.front(), names);
}

} // namespace

int realGasTable(const std::vector<std::string>& arguments, const Context& context) {
    return runReportingErrors("realGasTable", context, [&] { return run(arguments, context); });
}

} // namespace realGas::tools
