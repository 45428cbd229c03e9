#include "tools/input/LineReader.hpp"

#include "physics/core/Text.hpp"

#include <algorithm>
#include <array>
#include <istream>

namespace realGas::tools {
namespace {

using namespace std::string_view_literals;

constexpr int endOfFile = std::char_traits<char>::eof();
constexpr char32_t replacementCharacter = 0xFFFD;
constexpr char32_t dosEndOfFile = 0x1A;

struct ByteOrderMark {
    std::string_view bytes;
    std::size_t unitSize;
    bool bigEndian;
};

constexpr std::array<ByteOrderMark, 5> byteOrderMarks{{{"\xEF\xBB\xBF"sv, 1, false},
                                                       {"\xFF\xFE\0\0"sv, 4, false},
                                                       {"\0\0\xFE\xFF"sv, 4, true},
                                                       {"\xFF\xFE"sv, 2, false},
                                                       {"\xFE\xFF"sv, 2, true}}};

void appendUtf8(std::string& text, char32_t character) {
    if (character < 0x80) {
        text += static_cast<char>(character);
        return;
    }
    const int following = character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
    text += static_cast<char>((0xFF80U >> following) | (character >> (6 * following)));
    for (int i = following - 1; i >= 0; --i) {
        text += static_cast<char>(0x80U | ((character >> (6 * i)) & 0x3FU));
    }
}

bool isUtf8(std::string_view text) {
    int following = 0;
    for (const unsigned char byte : text) {
        if (following > 0) {
            if ((byte & 0xC0) != 0x80) {
                return false;
            }
            --following;
        } else if (byte >= 0x80) {
            if (byte < 0xC2 || byte > 0xF4) {
                return false;
            }
            following = byte < 0xE0 ? 1 : byte < 0xF0 ? 2 : 3;
        }
    }
    return following == 0;
}

std::string fromWindows1252(std::string_view bytes) {
    // It differs from Latin-1, and so from Unicode, only from 0x80 to 0x9F.
    constexpr std::u32string_view differing =
        U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    static_assert(differing.size() == 32);
    std::string text;
    for (const unsigned char byte : bytes) {
        appendUtf8(text, byte >= 0x80 && byte < 0xA0 ? differing[byte - 0x80] : byte);
    }
    return text;
}

} // namespace

LineReader::LineReader(std::istream& input) : source_(*input.rdbuf()), start_(4, '\0') {
    start_.resize(static_cast<std::size_t>(source_.sgetn(start_.data(), 4)));
    if (start_ == "PK\3\4" || start_ == "\xD0\xCF\x11\xE0") {
        throw Error("This is a workbook or an archive, not a text file. Save the sheet as CSV.");
    }
    for (const ByteOrderMark& mark : byteOrderMarks) {
        if (start_.compare(0, mark.bytes.size(), mark.bytes) == 0) {
            unitSize_ = mark.unitSize;
            bigEndian_ = mark.bigEndian;
            start_.erase(0, mark.bytes.size());
            return;
        }
    }
    // Without a mark, UTF-16 shows in the zero half of its first character.
    if (start_.size() >= 2 && (start_[0] == 0) != (start_[1] == 0)) {
        unitSize_ = 2;
        bigEndian_ = start_[0] == 0;
    }
}

const Line* LineReader::peek(std::size_t offset) {
    while (ahead_.size() <= offset) {
        if (!readLine()) {
            return nullptr;
        }
    }
    return &ahead_[offset];
}

void LineReader::drop(std::size_t lines) {
    for (; lines > 0 && peek() != nullptr; --lines) {
        ahead_.pop_front();
    }
}

int LineReader::nextByte() {
    if (!start_.empty()) {
        const unsigned char byte = start_.front();
        start_.erase(0, 1);
        return byte;
    }
    // A terminal would wait for more if it were asked again after its end of file.
    const int byte = ended_ ? endOfFile : source_.sbumpc();
    ended_ = byte == endOfFile;
    return byte;
}

std::optional<char32_t> LineReader::nextUnit() {
    char32_t unit = 0;
    for (std::size_t i = 0; i < unitSize_; ++i) {
        const int byte = nextByte();
        if (byte == endOfFile) {
            // Half a character spoils its row, which would otherwise lose a digit unnoticed.
            return i == 0 ? std::nullopt : std::optional(replacementCharacter);
        }
        unit |= static_cast<char32_t>(byte) << (8 * (bigEndian_ ? unitSize_ - 1 - i : i));
    }
    return unit;
}

char32_t LineReader::completeCharacter(char32_t unit) {
    const bool surrogate = unit >= 0xD800 && unit < 0xE000;
    if (!surrogate && unit <= 0x10FFFF) {
        return unit;
    }
    const char32_t low = unitSize_ == 2 && unit < 0xDC00 ? nextUnit().value_or(0) : 0;
    if (low < 0xDC00 || low >= 0xE000) {
        throw Error(concat("Line ", linesRead_ + 1, " is not valid UTF-", 8 * unitSize_,
                           ". Save the file again, as CSV in UTF-8."));
    }
    return 0x10000 + ((unit - 0xD800) << 10) + (low - 0xDC00);
}

bool LineReader::readLine() {
    std::string text;
    std::optional<char32_t> unit = nextUnit();
    if (afterCarriageReturn_ && unit == U'\n') {
        unit = nextUnit();
    }
    if (!unit) {
        return false;
    }
    for (; unit && *unit != '\n' && *unit != '\r'; unit = nextUnit()) {
        if (unitSize_ > 1) {
            appendUtf8(text, completeCharacter(*unit));
        } else {
            text += static_cast<char>(*unit);
        }
        if (text.size() > maxLineLength) {
            throw Error(concat("Line ", linesRead_ + 1, " is longer than the limit of ",
                               maxLineLength, " bytes. Put one state on each line."));
        }
    }
    afterCarriageReturn_ = unit == U'\r';
    if (!unit && !text.empty() && text.back() == dosEndOfFile) {
        text.pop_back();
    }
    if (!isUtf8(text)) {
        text = fromWindows1252(text);
        usedCodePage_ = true;
    }
    // A zero byte would cut a message short. Like any stray character, it spoils only its field.
    std::replace(text.begin(), text.end(), '\0', '?');
    ahead_.push_back({++linesRead_, std::move(text)});
    return true;
}

} // namespace realGas::tools
