// Building blocks for messages.
#pragma once

#include "physics/core/Error.hpp"

#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace realGas {

/// Six significant digits, whatever the locale.
std::string numberText(double value);

/// The parts, text or numbers, one after another.
template <class... Parts>
std::string concat(const Parts&... parts) {
    std::string result;
    const auto append = [&result](const auto& part) {
        using Part = std::decay_t<decltype(part)>;
        if constexpr (std::is_floating_point_v<Part>) {
            result += numberText(part);
        } else if constexpr (std::is_integral_v<Part> && !std::is_same_v<Part, char>) {
            result += std::to_string(part);
        } else {
            result += part;
        }
    };
    (append(parts), ...);
    return result;
}

std::string lowerCase(std::string_view text);

std::string join(const std::vector<std::string>& words, std::string_view separator = ", ");

/// Up to `most` choices that `word` could be a misspelling of, the nearest first.
std::vector<std::string> nearMisses(std::string_view word, const std::vector<std::string>& choices,
                                    std::size_t most = 3);

/// "Unknown <kind> '<word>'. Did you mean …? Valid choices: …"
Error unknownChoice(std::string_view kind, std::string_view word,
                    const std::vector<std::string>& choices);

} // namespace realGas
