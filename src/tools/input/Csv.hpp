// Fields of delimited text: RFC 4180, with other separators and with spaces around fields.
#pragma once

#include "tools/input/LineReader.hpp"

#include <string_view>
#include <vector>

namespace realGas::tools {

/// As a separator, a space stands for any run of blanks, and this for a file of one column.
inline constexpr char noSeparator = '\0';

struct Record {
    std::size_t line = 0;      ///< where it starts
    std::size_t lineCount = 1; ///< more than one if a quoted field holds line breaks
    std::vector<std::string> fields;
    bool unclosedQuote = false; ///< then it is taken to be one line, so that no other is lost

    bool blank() const;
    /// Empty for a column that the record does not reach.
    std::string_view field(std::size_t column) const;
};

/// The record that starts `offset` lines ahead; none past the end.
std::optional<Record> peekRecord(LineReader& lines, std::size_t offset, char separator);

/// The text as a field of CSV output. What a spreadsheet would run as a formula gets an apostrophe.
std::string csvText(std::string_view text);

} // namespace realGas::tools
