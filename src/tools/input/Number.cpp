#include "tools/input/Number.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace realGas::tools {
namespace {

constexpr double largestNumber = 1e30;

const Marks groupMarks{" ", "'", "\u2019", "\u00a0", "\u202f", "\u2009"};

std::string_view takeDigits(std::string_view& text) {
    const auto end =
        std::find_if(text.begin(), text.end(), [](char c) { return c < '0' || c > '9'; });
    const std::string_view digits = text.substr(0, static_cast<std::size_t>(end - text.begin()));
    text.remove_prefix(digits.size());
    return digits;
}

std::string takeSign(std::string_view& text) {
    if (skip(text, {"-", "\u2212", "\u2013"})) {
        return "-";
    }
    skip(text, {"+"});
    return "";
}

/// Reads a number with the given marks, and leaves in `text` what follows.
std::optional<double> take(std::string_view& text, std::string_view decimal,
                           std::string_view thousands) {
    std::string plain = takeSign(text);
    const std::string_view leading = takeDigits(text);
    plain += leading;
    if (!leading.empty() && leading.size() <= 3 && leading[0] != '0') {
        for (std::string_view ahead = text; skip(ahead, groupMarks) || skip(ahead, {thousands});) {
            const std::string_view group = takeDigits(ahead);
            if (group.size() != 3) {
                break;
            }
            plain += group;
            text = ahead;
        }
    }
    const bool grouped = plain.size() > leading.size() + (plain[0] == '-' ? 1 : 0);
    if (skip(text, {decimal})) {
        plain += '.';
        plain += takeDigits(text);
    }
    if (std::string_view ahead = text; !grouped && skip(ahead, {"e", "E", "d", "D"})) {
        const std::string sign = takeSign(ahead);
        if (const std::string_view digits = takeDigits(ahead); !digits.empty()) {
            plain += 'e' + sign + std::string(digits);
            text = ahead;
        }
    }
    text = trimmed(text);
    double value = 0;
    const char* end = plain.data() + plain.size();
    const auto result = std::from_chars(plain.data(), end, value);
    const bool numberGoesOn = text.find_first_of("0123456789.,") == 0;
    if (result.ec != std::errc() || result.ptr != end || numberGoesOn ||
        std::abs(value) > largestNumber) {
        return std::nullopt;
    }
    return value;
}

/// The usual case, in one step: a number as programs write it, with one reading.
std::optional<Number> plainNumber(std::string_view text) {
    const std::size_t point = text.find('.');
    const bool mayBeThousands = point != std::string_view::npos && point + 4 == text.size();
    if (text.empty() || text[0] < '0' || text[0] > '9' || mayBeThousands) {
        return std::nullopt;
    }
    double value = 0;
    const auto result = std::from_chars(text.data(), text.data() + text.size(), value);
    if (result.ec != std::errc() || result.ptr != text.data() + text.size() ||
        value > largestNumber) {
        return std::nullopt;
    }
    return Number{value, point == std::string_view::npos ? std::optional(value) : std::nullopt, {}};
}

} // namespace

DecimalMark Number::provenMark() const {
    if (withPoint && withComma) {
        return DecimalMark::unknown;
    }
    return withPoint ? DecimalMark::point : DecimalMark::comma;
}

std::optional<Number> scanNumber(std::string_view text) {
    if (const auto plain = plainNumber(text)) {
        return plain;
    }
    std::string_view afterPoint = trimmed(text);
    std::string_view afterComma = afterPoint;
    Number number{take(afterPoint, ".", ","), take(afterComma, ",", "."), {}};
    if (!number.withPoint && !number.withComma) {
        return std::nullopt;
    }
    // "1.234e5" is one number with a point, not 1234 followed by "e5".
    if (number.withPoint && number.withComma && afterPoint.size() != afterComma.size()) {
        (afterPoint.size() < afterComma.size() ? number.withComma : number.withPoint).reset();
    }
    number.rest = number.withPoint ? afterPoint : afterComma;
    return number;
}

void appendExact(std::string& text, double value) {
    std::array<char, 32> buffer{};
    // Adding zero turns -0 into 0.
    text.append(buffer.data(), std::to_chars(buffer.begin(), buffer.end(), value + 0.0).ptr);
}

std::string roundedText(double value, int significantDigits) {
    std::array<char, 32> buffer{};
    const auto result = std::to_chars(buffer.begin(), buffer.end(), value + 0.0,
                                      std::chars_format::general, significantDigits);
    return {buffer.data(), result.ptr};
}

} // namespace realGas::tools
