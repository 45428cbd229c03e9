// The lines of a text file in UTF-8, whichever way the file was saved.
#pragma once

#include <deque>
#include <iosfwd>
#include <optional>
#include <string>

namespace realGas::tools {

/// In bytes of UTF-8. It also bounds a row whose quoted fields run over several lines.
inline constexpr std::size_t maxLineLength = 65536;

struct Line {
    std::size_t number;
    std::string text;
};

/// Reads UTF-8, UTF-16 and UTF-32, with LF, CRLF or CR. A line that is not valid UTF-8 is read as
/// Windows-1252. Throws Error for a workbook or a line that is too long.
class LineReader {
public:
    explicit LineReader(std::istream& input);

    /// A line ahead, or null past the end. It stays valid until it is dropped.
    const Line* peek(std::size_t offset = 0);
    void drop(std::size_t lines = 1);

    bool usedCodePage() const { return usedCodePage_; }

private:
    bool readLine();
    int nextByte();
    std::optional<char32_t> nextUnit();
    char32_t completeCharacter(char32_t unit);

    std::streambuf& source_;
    std::string start_; ///< bytes read to find the encoding, and not yet used
    std::size_t unitSize_ = 1;
    bool bigEndian_ = false;
    bool afterCarriageReturn_ = false;
    bool ended_ = false;
    bool usedCodePage_ = false;
    std::size_t linesRead_ = 0;
    std::deque<Line> ahead_;
};

} // namespace realGas::tools
