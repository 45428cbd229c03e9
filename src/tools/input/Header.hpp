// Which columns of a file hold the inputs, and in what units.
#pragma once

#include "tools/input/Csv.hpp"
#include "tools/input/Input.hpp"

#include <map>

namespace realGas::tools {

/// The header must be among the first lines, this many.
inline constexpr std::size_t maxHeaderLine = 100;
/// The most columns that a header may name.
inline constexpr std::size_t maxColumns = 1000;

/// What a file of states is searched for.
struct Wanted {
    std::vector<Input> inputs;
    std::vector<InputSet> sets; ///< in order of preference
    /// SI values that hold for every row, and so need no column.
    std::map<std::string, double> fixed = {};
};

struct InputColumn {
    Input input;
    std::size_t index;
    std::string heading;
    std::string unitName; ///< empty if the heading gives none
};

struct Header {
    char separator;
    Record record;
    InputSet given;
    std::vector<InputColumn> columns; ///< of `given`, less the fixed inputs
    /// Why these columns, though they are meant as the header, cannot be used.
    std::string problem;
    /// Whether another set of inputs has all its columns too.
    bool hasAlternative = false;
    /// The line before, which may hold the units.
    std::optional<Record> above = {};
};

/// The record as a header, if it names the columns of a whole set of inputs.
std::optional<Header> asHeader(Record record, char separator, const Wanted& wanted);

/// Drops the lines up to and including the header. Throws Error if there is no usable one.
Header readHeader(LineReader& lines, const Wanted& wanted);

/// "T" for "T [K]".
std::string_view headingName(std::string_view heading);

/// "p,T or p,h"
std::string describe(const std::vector<InputSet>& sets);

} // namespace realGas::tools
