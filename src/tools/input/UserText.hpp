// Cleaning of UTF-8 text that people typed or pasted.
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace realGas::tools {

using Marks = std::initializer_list<std::string_view>;

/// Removes the first of `marks` that the text starts with, if there is one.
template <class List = Marks>
bool skip(std::string_view& text, const List& marks) {
    for (const std::string_view mark : marks) {
        if (text.substr(0, mark.size()) == mark) {
            text.remove_prefix(mark.size());
            return true;
        }
    }
    return false;
}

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
