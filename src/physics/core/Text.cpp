#include "physics/core/Text.hpp"

#include <algorithm>
#include <locale>
#include <sstream>

namespace realGas {

namespace {

/// Insertions, deletions, substitutions and swaps of neighbours that turn one word into the other.
std::size_t editDistance(const std::string& a, const std::string& b) {
    std::vector<std::size_t> twoBack(b.size() + 1);
    std::vector<std::size_t> before(b.size() + 1);
    std::vector<std::size_t> row(b.size() + 1);
    for (std::size_t j = 0; j <= b.size(); ++j) {
        row[j] = j;
    }
    for (std::size_t i = 1; i <= a.size(); ++i) {
        twoBack.swap(before);
        before.swap(row);
        row[0] = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            const std::size_t substitution = before[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
            row[j] = std::min({before[j] + 1, row[j - 1] + 1, substitution});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                row[j] = std::min(row[j], twoBack[j - 2] + 1);
            }
        }
    }
    return row.back();
}

} // namespace

std::string numberText(double value) {
    std::ostringstream text;
    text.imbue(std::locale::classic());
    text << value;
    return text.str();
}

std::string lowerCase(std::string_view text) {
    std::string result(text);
    for (char& letter : result) {
        if (letter >= 'A' && letter <= 'Z') {
            letter = static_cast<char>(letter - 'A' + 'a');
        }
    }
    return result;
}

std::string join(const std::vector<std::string>& words, std::string_view separator) {
    std::string result;
    for (std::size_t i = 0; i < words.size(); ++i) {
        result.append(i == 0 ? "" : separator).append(words[i]);
    }
    return result;
}

std::vector<std::string> nearMisses(std::string_view word, const std::vector<std::string>& choices,
                                    std::size_t most) {
    const std::string typed = lowerCase(word);
    const std::size_t allowed = 1 + typed.size() / 4;
    std::vector<std::pair<std::size_t, std::string>> ranked;
    for (const std::string& choice : choices) {
        const std::string valid = lowerCase(choice);
        const bool beginning = typed.size() >= 3 && valid.rfind(typed, 0) == 0;
        const std::size_t distance =
            typed.size() > valid.size() + allowed ? typed.size() : editDistance(typed, valid);
        if (distance <= allowed || beginning) {
            ranked.emplace_back(distance, choice);
        }
    }
    std::sort(ranked.begin(), ranked.end());
    ranked.erase(std::unique(ranked.begin(), ranked.end()), ranked.end());
    std::vector<std::string> result;
    for (std::size_t i = 0; i < std::min(most, ranked.size()); ++i) {
        result.push_back(ranked[i].second);
    }
    return result;
}

Error unknownChoice(std::string_view kind, std::string_view word,
                    const std::vector<std::string>& choices) {
    const std::vector<std::string> nearest = nearMisses(word, choices, 1);
    return Error(concat("Unknown ", kind, " '", word, "'. ",
                        nearest.empty() ? "" : concat("Did you mean '", nearest[0], "'? "),
                        "Valid choices: ", join(choices), "."));
}

} // namespace realGas
