#include "tools/input/Csv.hpp"

#include "tools/input/Number.hpp"

#include <algorithm>

namespace realGas::tools {
namespace {

/// Takes fields off the lines ahead, without dropping any line.
class FieldScanner {
public:
    FieldScanner(LineReader& lines, std::size_t offset, char separator)
        : lines_(lines), offset_(offset), separator_(separator), rest_(lines.peek(offset)->text),
          length_(rest_.size()) {}

    std::size_t lineCount() const { return lineCount_; }

    /// Moves past the separator after a field. False at the end of the record.
    bool advance() {
        if (rest_.empty() || (separator_ == ' ' && trimmed(rest_).empty())) {
            return false;
        }
        rest_.remove_prefix(1);
        return true;
    }

    /// None if its quote is never closed.
    std::optional<std::string> field() {
        while (!rest_.empty() && (rest_[0] == ' ' || (rest_[0] == '\t' && separator_ != '\t'))) {
            rest_.remove_prefix(1);
        }
        if (rest_.empty() || rest_[0] != '"') {
            return std::string(trimmed(untilSeparator()));
        }
        rest_.remove_prefix(1);
        const std::size_t linesBefore = lineCount_;
        std::optional<std::string> text = untilClosingQuote();
        const std::string_view tail = untilSeparator();
        // A quote on a later line that is followed by text opens a field; it does not close ours.
        if (!text || (lineCount_ > linesBefore && !trimmed(tail).empty())) {
            return std::nullopt;
        }
        return std::string(trimmed(text->append(tail)));
    }

private:
    std::string_view untilSeparator() {
        const std::size_t end =
            separator_ == ' ' ? rest_.find_first_of(" \t") : rest_.find(separator_);
        const std::string_view text = rest_.substr(0, end);
        rest_.remove_prefix(text.size());
        return text;
    }

    std::optional<std::string> untilClosingQuote() {
        std::string text;
        for (;;) {
            const std::size_t quote = rest_.find('"');
            text += rest_.substr(0, quote);
            if (quote != std::string_view::npos) {
                rest_.remove_prefix(quote + 1);
                if (rest_.empty() || rest_[0] != '"') {
                    return text;
                }
                rest_.remove_prefix(1);
                text += '"';
                continue;
            }
            const Line* next = lines_.peek(offset_ + lineCount_);
            if (next == nullptr || (length_ += next->text.size() + 1) > maxLineLength) {
                return std::nullopt;
            }
            ++lineCount_;
            rest_ = next->text;
            text += '\n';
        }
    }

    LineReader& lines_;
    std::size_t offset_;
    char separator_;
    std::string_view rest_;
    std::size_t length_;
    std::size_t lineCount_ = 1;
};

/// Between blanks, "s [kJ/(kg K)]" is still one field.
std::vector<std::string> joinBrackets(const std::vector<std::string>& words) {
    std::vector<std::string> fields;
    std::ptrdiff_t depth = 0;
    for (const std::string& word : words) {
        if (!fields.empty() && (depth > 0 || word.find_first_of("[(") == 0)) {
            fields.back() += ' ' + word;
        } else {
            fields.push_back(word);
        }
        for (const char c : word) {
            depth += (c == '[' || c == '(' ? 1 : 0) - (c == ']' || c == ')' ? 1 : 0);
        }
    }
    return fields;
}

} // namespace

bool Record::blank() const {
    return !unclosedQuote && std::all_of(fields.begin(), fields.end(),
                                         [](const std::string& text) { return text.empty(); });
}

std::string_view Record::field(std::size_t column) const {
    return column < fields.size() ? fields[column] : std::string_view();
}

std::optional<Record> peekRecord(LineReader& lines, std::size_t offset, char separator) {
    const Line* first = lines.peek(offset);
    if (first == nullptr) {
        return std::nullopt;
    }
    Record record;
    record.line = first->number;
    FieldScanner scanner(lines, offset, separator);
    do {
        std::optional<std::string> field = scanner.field();
        if (!field) {
            record.unclosedQuote = true;
            return record;
        }
        record.fields.push_back(std::move(*field));
    } while (scanner.advance());
    record.lineCount = scanner.lineCount();
    if (separator == ' ') {
        record.fields = joinBrackets(record.fields);
    }
    return record;
}

std::string csvText(std::string_view text) {
    const auto number = scanNumber(text);
    const bool formula =
        trimmed(text).find_first_of("=+-@\r\n") == 0 && !(number && number->rest.empty());
    // Quotes keep the field whole for a spreadsheet that splits at semicolons or tabs, too.
    const bool quote = text.find_first_of(",;\"\t\r\n") != std::string_view::npos;
    std::string field = quote ? "\"" : "";
    field += formula ? "'" : "";
    for (const char c : text) {
        field.append(c == '"' ? 2 : 1, c);
    }
    return quote ? field + '"' : field;
}

} // namespace realGas::tools
