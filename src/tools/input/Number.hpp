// Numbers as people write them: 2e7, 1.5D+05, 300,15, 101 325, 1'000'000.
#pragma once

#include "tools/input/UserText.hpp"

#include <optional>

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

} // namespace realGas::tools
