#pragma once

#include "tools/input/Units.hpp"

#include <vector>

namespace realGas::tools {

/// A value that helps to fix a state: the option -<name>, or a column of that name.
struct Input {
    std::string name;
    Quantity quantity;
    std::string help;
    /// Other headings of its column, in lower case: "pressure", "dew point".
    std::vector<std::string> headings = {};
};

/// Inputs that together fix a state.
struct InputSet {
    std::vector<std::string> names;
    /// The last one is a fraction. A row that has none there is answered from the others.
    bool lastIsOptional = false;
};

} // namespace realGas::tools
