// The pieces of the benchmark's tables.
#pragma once

#include "physics/core/Text.hpp"

#include <array>
#include <cstdio>

namespace benchmark {

inline std::string rounded(double value, int decimals) {
    std::array<char, 32> text{};
    std::snprintf(text.data(), text.size(), "%.*f", decimals, value);
    return text.data();
}

inline std::string line(const std::vector<std::string>& cells) {
    return "| " + realGas::join(cells, " | ") + " |\n";
}

inline std::string header(const std::vector<std::string>& titles) {
    return line(titles) + line(std::vector<std::string>(titles.size(), "---"));
}

inline std::string atMost(double value, double target) {
    return realGas::concat("at most ", target, value <= target ? " met" : " MISSED");
}

} // namespace benchmark
