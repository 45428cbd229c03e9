#include "tools/input/UserText.hpp"

#include <algorithm>

namespace realGas::tools {
namespace {

const Marks blanks{" ", "\t", "\u00a0", "\u202f", "\u2009", "\u200b", "\ufeff"};

} // namespace

std::string_view trimmed(std::string_view text) {
    const auto plainlyVisible = [](char c) { return c > ' ' && c <= '~'; };
    while (!text.empty() && !plainlyVisible(text.front()) && skip(text, blanks)) {
    }
    while (!text.empty() && !plainlyVisible(text.back())) {
        const auto* blank =
            std::find_if(blanks.begin(), blanks.end(), [text](std::string_view end) {
                return text.size() >= end.size() && text.substr(text.size() - end.size()) == end;
            });
        if (blank == blanks.end()) {
            break;
        }
        text.remove_suffix(blank->size());
    }
    return text;
}

std::string replaced(std::string_view text, const std::vector<Replacement>& replacements) {
    std::string result;
    while (!text.empty()) {
        const auto found =
            std::find_if(replacements.begin(), replacements.end(),
                         [&text](const Replacement& each) { return skip(text, each.spellings); });
        if (found != replacements.end()) {
            result += found->by;
        } else {
            result += text.front();
            text.remove_prefix(1);
        }
    }
    return result;
}

std::string withoutControls(std::string_view text) {
    std::string shown(text);
    std::replace_if(
        shown.begin(), shown.end(), [](unsigned char c) { return c < ' ' || c == 0x7F; }, ' ');
    return shown;
}

std::string excerpt(std::string_view text) {
    std::size_t length = std::min<std::size_t>(text.size(), 60);
    while (length > 0 && length < text.size() && (text[length] & 0xC0) == 0x80) {
        --length; // not inside a UTF-8 character
    }
    return "'" + withoutControls(text.substr(0, length)) + (length < text.size() ? "...'" : "'");
}

} // namespace realGas::tools
