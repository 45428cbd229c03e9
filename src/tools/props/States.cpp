#include "tools/props/States.hpp"

#include "physics/core/Text.hpp"
#include "tools/input/StateReader.hpp"
#include "tools/props/Output.hpp"

#include <algorithm>
#include <cerrno>
#include <fstream>
#include <set>
#include <system_error>

namespace realGas::tools {
namespace {

/// Standard error: notes, each of them once, bad rows, and progress on a terminal.
class Messages {
public:
    explicit Messages(const Context& context) : context_(context) {}
    Messages(const Messages&) = delete;
    Messages& operator=(const Messages&) = delete;
    ~Messages() { clearProgress(); }

    void say(const std::string& line) {
        clearProgress();
        context_.err << line + '\n';
    }

    void note(const std::vector<std::string>& notes) {
        constexpr std::size_t mostNotes = 100;
        for (const std::string& text : notes) {
            if (noted_.size() < mostNotes && noted_.insert(text).second) {
                say("Note: " + text);
            }
        }
    }

    void progress(std::size_t rows) {
        constexpr std::size_t interval = 5000;
        if (context_.errIsTerminal && rows % interval == 0) {
            context_.err << concat("\r", rows, " rows") << std::flush;
            progressShown_ = true;
        }
    }

private:
    void clearProgress() {
        if (progressShown_) {
            context_.err << "\r\033[K";
            progressShown_ = false;
        }
    }

    const Context& context_;
    std::set<std::string> noted_;
    bool progressShown_ = false;
};

bool contains(const std::vector<std::string>& names, const std::string& name) {
    return std::find(names.begin(), names.end(), name) != names.end();
}

std::vector<std::string> listOption(const Options& options, const std::string& name) {
    return options.has(name) ? split(options.text(name), ',') : std::vector<std::string>{};
}

/// The sets of inputs that the options leave open.
Wanted wantedInputs(const Calculator& calculator, const std::vector<Input>& inputs,
                    const Options& options) {
    Wanted wanted{inputs, {}};
    std::vector<std::string> fixed;
    for (const Input& input : inputs) {
        if (options.has(input.name)) {
            wanted.fixed[input.name] = options.quantity(input.name, input.quantity);
            fixed.push_back(input.name);
        }
    }
    const bool fromFile = options.has("states");
    const std::vector<std::string> use = listOption(options, "use");
    const std::vector<InputSet> sets = calculator.inputSets();
    for (const InputSet& set : sets) {
        const auto inSet = [&set](const std::string& name) { return contains(set.names, name); };
        const std::size_t required = set.names.size() - (set.lastIsOptional && fromFile ? 1 : 0);
        if (std::all_of(fixed.begin(), fixed.end(), inSet) &&
            (fromFile ? fixed.size() < required : fixed.size() == required) &&
            (use.empty() ||
             std::is_permutation(use.begin(), use.end(), set.names.begin(), set.names.end()))) {
            wanted.sets.push_back(set);
        }
    }
    if (wanted.sets.empty()) {
        std::vector<std::string> given;
        for (const std::string& name : fixed) {
            given.push_back("-" + name);
        }
        if (fromFile) {
            given.push_back(use.empty() ? "-states" : "-use " + options.text("use"));
        }
        throw Error(concat(
            given.empty() ? "No state is given" : "The state is not fixed by " + join(given, " "),
            ". Give just one of ", describe(sets), ", as options or as columns of -states."));
    }
    return wanted;
}

void announce(const Calculator& calculator, const Options& options, const Context& context,
              Messages& messages, const std::string& remark = {}) {
    if (options.has("csv")) {
        messages.say("Model: " + calculator.description());
    } else {
        context.out << calculator.description() << (remark.empty() ? "" : ": " + remark) << "\n\n";
    }
}

int answerOne(const Calculator& calculator, const Wanted& wanted, const Options& options,
              const Context& context) {
    for (const char* option : {"use", "decimal", "keep"}) {
        if (options.has(option)) {
            throw Error(concat("-", option, " concerns a file of states. Give -states too."));
        }
    }
    const InputSet& given = wanted.sets.front();
    std::vector<double> values;
    for (const std::string& name : given.names) {
        values.push_back(wanted.fixed.at(name));
    }
    Messages messages(context);
    messages.note(calculator.notes());
    const Answer answer = calculator.answer(given, values);
    messages.note(answer.notes);

    const std::vector<Column> columns = calculator.columns(given);
    std::vector<std::string> selection = listOption(options, "columns");
    for (std::size_t i = 0; i < columns.size() && !options.has("columns"); ++i) {
        if (answer.values.at(i) || columns[i].role != Column::Role::occasional) {
            selection.push_back(columns[i].name);
        }
    }
    const Output output(context.out, options.has("csv") ? Layout::csv : Layout::list, columns,
                        selection);
    announce(calculator, options, context, messages, answer.remark);
    output.writeHeader();
    output.write(answer.values);
    return 0;
}

DecimalMark statedMark(const Options& options) {
    const std::string mark = options.text("decimal");
    if (!mark.empty() && mark != "point" && mark != "comma") {
        throw unknownChoice("-decimal", mark, {"point", "comma"});
    }
    return mark.empty()      ? DecimalMark::unknown
           : mark == "point" ? DecimalMark::point
                             : DecimalMark::comma;
}

struct KeptColumns {
    std::vector<std::size_t> indices;
    std::vector<std::string> headings;
};

KeptColumns keptColumns(const Header& header, const std::vector<Column>& columns,
                        const Options& options) {
    const std::vector<std::string>& headings = header.record.fields;
    KeptColumns kept;
    for (const std::string& name : listOption(options, "keep")) {
        const auto found =
            std::find_if(headings.begin(), headings.end(), [&name](const std::string& heading) {
                return heading == name || headingName(heading) == name;
            });
        if (found == headings.end()) {
            throw unknownChoice("column for -keep", name, headings);
        }
        // Two columns of one name could not be read back.
        const bool taken =
            std::any_of(columns.begin(), columns.end(), [&found](const Column& column) {
                return column.name == found->substr(0, found->find_first_of(" [(_/,"));
            });
        kept.indices.push_back(static_cast<std::size_t>(found - headings.begin()));
        kept.headings.push_back(taken ? "input " + *found : *found);
    }
    return kept;
}

int answerEach(const Calculator& calculator, StateReader& reader, const std::string& source,
               const Options& options, const Context& context) {
    const InputSet& given = reader.header().given;
    std::vector<Column> columns = calculator.columns(given);
    columns.push_back({"row", "", "number of the row among the states of the input"});
    const KeptColumns kept = keptColumns(reader.header(), columns, options);
    const Output output(context.out, options.has("csv") ? Layout::csv : Layout::table, columns,
                        listOption(options, "columns"), kept.headings);
    Messages messages(context);
    messages.note(calculator.notes());
    announce(calculator, options, context, messages);
    output.writeHeader();

    std::size_t rows = 0;
    std::size_t failed = 0;
    while (const std::optional<StateRow> row = context.out ? reader.next() : std::nullopt) {
        rows = row->ordinal;
        messages.note(reader.takeNotes());
        try {
            if (!row->problem.empty()) {
                throw Error(row->problem);
            }
            Answer answer = calculator.answer(given, row->values);
            answer.values.emplace_back(static_cast<double>(rows));
            std::vector<std::string> texts;
            for (const std::size_t index : kept.indices) {
                texts.emplace_back(row->record.field(index));
            }
            messages.note(answer.notes);
            output.write(answer.values, texts);
        } catch (const Error& error) {
            messages.say(concat(source, ", line ", row->record.line, ": ", error.what()));
            ++failed;
        }
        messages.progress(rows);
    }
    if (failed > 0) {
        messages.say(concat(source, ": ", failed, " of ", rows, " rows could not be answered."));
    } else if (rows == 0) {
        messages.note({concat(source, " has a header and no states.")});
    }
    return failed > 0 ? 1 : 0;
}

int answerFile(const Calculator& calculator, const Wanted& wanted, const Options& options,
               const Context& context) {
    const std::string path = options.text("states");
    const std::string source = path == "-" ? "standard input" : path;
    const DecimalMark mark = statedMark(options);
    std::ifstream file;
    if (path != "-") {
        file.open(path, std::ios::binary);
        if (!file) {
            throw Error(concat("Cannot open ", path, ": ", std::generic_category().message(errno),
                               ". Give -states a file, or - for standard input."));
        }
    }
    try {
        StateReader reader(path == "-" ? context.in : file, wanted, mark);
        return answerEach(calculator, reader, source, options, context);
    } catch (const Error& error) {
        throw Error(concat(source, ": ", error.what()));
    } catch (const std::ios_base::failure& failure) {
        throw Error(concat("Cannot read ", source, ": ", failure.code().message(), "."));
    }
}

} // namespace

std::vector<OptionSpec> statesOptions() {
    return {{"states", "FILE", "a state in each row of a CSV file; - is standard input"},
            {"use", "LIST", "the inputs to read, if the file has several pairs: p,h"},
            {"decimal", "MARK", "point or comma, if the file's numbers leave it open"},
            {"keep", "LIST", "columns of the file to copy to the output"},
            {"csv", "", "write CSV, in SI units and round-trip precision"},
            {"columns", "LIST", "write only these columns: p,T,rho"}};
}

int answerStates(const Calculator& calculator, const std::vector<Input>& inputs,
                 const Options& options, const Context& context) {
    const Wanted wanted = wantedInputs(calculator, inputs, options);
    return options.has("states") ? answerFile(calculator, wanted, options, context)
                                 : answerOne(calculator, wanted, options, context);
}

} // namespace realGas::tools
