// Numbers as people write them: 2e7, 1.5D+05, 300,15, 101 325, 1'000'000.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace realGas::tools {

enum class DecimalMark { unknown, point, comma };

/// The number at the start of a text. "1,234" has two readings, "1,5" has one and "15" has the same
/// one twice.
struct Number {
    std::optional<double> withPoint;
    std::optional<double> withComma;
    std::string_view rest; ///< what follows it, trimmed

    bool ambiguous() const { return withPoint && withComma && *withPoint != *withComma; }
    /// The mark that this number proves to be in use, if it does.
    DecimalMark provenMark() const;
};

/// None unless the text starts with a number of at most 1e30 in size.
std::optional<Number> scanNumber(std::string_view text);

/// The shortest text that reads back as the same number.
void appendExact(std::string& text, double value);

std::string roundedText(double value, int significantDigits);

/// Without white space, no-break spaces or byte-order marks at its ends.
std::string_view trimmed(std::string_view text);

struct Replacement {
    std::string_view by;
    std::vector<std::string_view> spellings;
};

/// In one pass; where several spellings fit, the first wins.
std::string replaced(std::string_view text, const std::vector<Replacement>& replacements);

/// With blanks for the characters that would command a terminal.
std::string withoutControls(std::string_view text);

/// A user's text for a message: in quotes, cut short and without control characters.
std::string excerpt(std::string_view text);

} // namespace realGas::tools
