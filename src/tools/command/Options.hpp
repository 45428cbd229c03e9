// The command line, in OpenFOAM's style: -name, or -name value.
#pragma once

#include "tools/input/Units.hpp"

#include <map>
#include <vector>

namespace realGas::tools {

struct OptionSpec {
    std::string name;     ///< without the dash
    std::string argument; ///< its placeholder in the help; empty for a switch
    std::string help;
    bool repeatable = false;
};

class Options {
public:
    /// Also takes --name and -name=value. Throws Error for an unknown or repeated option, a missing
    /// value, or more than `maxOperands` words that belong to no option.
    Options(const std::vector<OptionSpec>& specs, const std::vector<std::string>& arguments,
            std::size_t maxOperands = 0);

    bool has(const std::string& name) const { return values_.count(name) != 0; }
    std::string text(const std::string& name, const std::string& fallback = {}) const;
    /// One value for each time that the option was given.
    std::vector<std::string> texts(const std::string& name) const;
    /// In SI units. Throws Error if the option is missing or is not such a quantity.
    double quantity(const std::string& name, Quantity quantity) const;
    /// The one of `names` that was given, or an empty string. Throws Error if several were.
    std::string oneOf(const std::vector<std::string>& names) const;

    const std::vector<std::string>& operands() const { return operands_; }

private:
    std::map<std::string, std::vector<std::string>> values_;
    std::vector<std::string> operands_;
};

/// parseQuantity() for a value, or a part of one, of the option `name`, which its errors cite.
double optionQuantity(const std::string& name, std::string_view text, Quantity quantity);

/// The trimmed parts between the separators.
std::vector<std::string> split(std::string_view text, char separator);

/// One line for each option.
std::string optionHelp(const std::vector<OptionSpec>& specs);

} // namespace realGas::tools
