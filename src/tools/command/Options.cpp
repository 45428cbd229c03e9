#include "tools/command/Options.hpp"

#include "physics/core/Text.hpp"

#include <algorithm>

namespace realGas::tools {
namespace {

bool isOption(const std::string& word) {
    return word.size() > 1 && word[0] == '-' && !scanNumber(word);
}

const OptionSpec& findOption(const std::vector<OptionSpec>& specs, const std::string& name) {
    std::vector<std::string> names;
    for (const OptionSpec& spec : specs) {
        if (spec.name == name) {
            return spec;
        }
        names.push_back("-" + spec.name);
    }
    auto near = nearMisses("-" + name, names);
    for (const std::string& known : names) {
        if (lowerCase(known) == lowerCase("-" + name)) {
            near = {known};
        }
    }
    throw Error(concat("Unknown option ", excerpt("-" + name), ". ",
                       near.empty() ? "" : "Did you mean " + join(near, " or ") + "? ",
                       "-help lists the options."));
}

} // namespace

Options::Options(const std::vector<OptionSpec>& specs, const std::vector<std::string>& arguments,
                 std::size_t maxOperands) {
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        const std::string& word = arguments[i];
        if (!isOption(word)) {
            if (operands_.size() == maxOperands) {
                throw Error(
                    concat("Unexpected word ", excerpt(word), ". A value follows its option ",
                           "as one word, with its unit: -p 200bar. -help lists the options."));
            }
            operands_.push_back(word);
            continue;
        }
        const std::size_t start = word[1] == '-' ? 2 : 1;
        const std::size_t equals = word.find('=');
        const std::string name = word.substr(start, equals - start);
        const OptionSpec& spec = findOption(specs, name);
        if (has(spec.name) && !spec.repeatable) {
            throw Error(concat("-", spec.name, " is given twice. Give it once."));
        }
        std::string value;
        if (equals != std::string::npos) {
            if (spec.argument.empty()) {
                throw Error(
                    concat("-", spec.name, " takes no value, but has one in ", excerpt(word), "."));
            }
            value = word.substr(equals + 1);
        } else if (!spec.argument.empty() && i + 1 < arguments.size() &&
                   !isOption(arguments[i + 1])) {
            value = arguments[++i];
        }
        if (value.empty() && !spec.argument.empty()) {
            throw Error(concat("-", spec.name, " needs a value: -", spec.name, " ", spec.argument,
                               " (", spec.help, "). -help lists the options."));
        }
        values_[spec.name].push_back(value);
    }
}

std::string Options::text(const std::string& name, const std::string& fallback) const {
    return has(name) ? values_.at(name).front() : fallback;
}

std::vector<std::string> Options::texts(const std::string& name) const {
    return has(name) ? values_.at(name) : std::vector<std::string>{};
}

double Options::quantity(const std::string& name, Quantity quantity) const {
    if (!has(name)) {
        throw Error(concat("-", name, " is missing. -help lists the options."));
    }
    return optionQuantity(name, text(name), quantity);
}

std::string Options::oneOf(const std::vector<std::string>& names) const {
    std::vector<std::string> given;
    std::copy_if(names.begin(), names.end(), std::back_inserter(given),
                 [this](const std::string& name) { return has(name); });
    if (given.size() > 1) {
        throw Error(concat("-", join(given, " and -"), " exclude each other. Give one of them."));
    }
    return given.empty() ? "" : given.front();
}

double optionQuantity(const std::string& name, std::string_view text, Quantity quantity) {
    const bool hasComma = text.find(',') != std::string_view::npos;
    try {
        return parseQuantity(text, quantity, {},
                             hasComma ? DecimalMark::unknown : DecimalMark::point);
    } catch (const Error& error) {
        throw Error(concat("-", name, ": ", error.what()));
    }
}

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> parts;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find(separator, start), text.size());
        parts.emplace_back(trimmed(text.substr(start, end - start)));
        start = end + 1;
    }
    return parts;
}

std::string optionHelp(const std::vector<OptionSpec>& specs) {
    constexpr std::size_t helpColumn = 27;
    std::string help;
    for (const OptionSpec& spec : specs) {
        std::string line = concat("  -", spec.name, " ", spec.argument);
        line.resize(std::max(helpColumn, line.size() + 1), ' ');
        help += line + spec.help + '\n';
    }
    return help;
}

} // namespace realGas::tools
