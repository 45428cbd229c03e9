#include "tools/input/StateReader.hpp"

#include "physics/core/Text.hpp"

#include <algorithm>
#include <utility>

namespace realGas::tools {
namespace {

// How far ahead to look for a number that shows the decimal mark.
constexpr std::size_t lookAheadLines = 1000;
constexpr std::size_t lookAheadBytes = 1 << 20;

bool hasTemperature(const InputSet& set) {
    return std::find(set.names.begin(), set.names.end(), "T") != set.names.end();
}

/// "-" and "1" also stand in rows of values.
bool namesUnit(std::string_view text, Quantity quantity) {
    return (!text.empty() && text != "-" && text != "1" && findUnit(text, quantity)) ||
           (quantity == Quantity::pressure && isGauge(text));
}

/// Logger files have a column "Quality" of their own, with words or status codes.
bool holdsFraction(std::string_view text, const InputColumn& column, const Unit& unit) {
    const auto number = scanNumber(text);
    if (!number || !findUnit(number->rest, column.input.quantity)) {
        return false;
    }
    const double value = parseQuantity(text, column.input.quantity, unit, DecimalMark::comma);
    return number->ambiguous() || (value >= 0 && value <= 1);
}

} // namespace

StateReader::StateReader(std::istream& input, Wanted wanted, DecimalMark mark)
    : lines_(input), wanted_(std::move(wanted)), header_(readHeader(lines_, wanted_)),
      statedMark_(mark) {
    std::vector<std::string> uses;
    bool guessed = false;
    for (const InputColumn& column : header_.columns) {
        units_.push_back(findUnit(column.unitName, column.input.quantity).value());
        uses.push_back(concat(column.input.name, " from ", excerpt(column.heading)));
        guessed = guessed || (column.heading == "t");
    }
    const auto isUnitOrEmpty = [this](const InputColumn& column) {
        const std::string_view text = header_.above->field(column.index);
        return text.empty() || text == "-" || namesUnit(text, column.input.quantity);
    };
    if (header_.above &&
        std::all_of(header_.columns.begin(), header_.columns.end(), isUnitOrEmpty)) {
        takeUnits(*header_.above);
    }
    if (checkUnusedColumns() || header_.hasAlternative || guessed) {
        notes_.push_back(concat("Reading ", join(uses), ". -use chooses other inputs."));
    }
}

/// Where no heading is known as T, a bare "h" or "S" may be hours or a sensor. Returns whether
/// another column might be the temperature, and throws Error if its unit says that it is.
bool StateReader::checkUnusedColumns() const {
    if (hasTemperature(header_.given) ||
        std::none_of(wanted_.sets.begin(), wanted_.sets.end(), hasTemperature)) {
        return false;
    }
    const auto bare =
        std::find_if(header_.columns.begin(), header_.columns.end(), [](const InputColumn& column) {
            return column.heading.size() == 1 && column.input.name != "p";
        });
    for (const std::string& heading : header_.record.fields) {
        const std::size_t bracket = heading.find_first_of("[(");
        if (bare != header_.columns.end() && bracket != std::string::npos &&
            findUnit(heading.substr(bracket), Quantity::temperature)) {
            throw Error(concat("Line ", header_.record.line, ": is ", excerpt(heading),
                               " the temperature, or is ", excerpt(bare->heading), " the ",
                               bare->input.help, "? Rename the first to T, or give -use ",
                               join(header_.given.names, ","), "."));
        }
    }
    return header_.record.fields.size() > header_.columns.size();
}

std::vector<std::string> StateReader::takeNotes() {
    if (lines_.usedCodePage() && !std::exchange(notedCodePage_, true)) {
        notes_.emplace_back("The file is not Unicode, so its text is read as Windows-1252.");
    }
    return std::exchange(notes_, {});
}

std::optional<StateRow> StateReader::next() {
    while (std::optional<Record> record = peekRecord(lines_, 0, header_.separator)) {
        lines_.drop(record->lineCount);
        if (record->blank()) {
            continue;
        }
        StateRow row{rows_ + 1, std::move(*record), {}, ""};
        try {
            row.values = valuesOf(row.record);
            anyValues_ = true;
            // Only a note, because "total" may also label the stagnation state.
            if (const std::string label = lowerCase(row.record.field(0));
                label == "total" || label == "sum") {
                notes_.push_back(
                    concat("Line ", row.record.line, ", ", excerpt(row.record.field(0)),
                           ", is read as a state. Remove it if it sums the other rows."));
            }
        } catch (const Error& error) {
            if (restatesHeader(row.record) || isComment(row.record) || takeUnits(row.record)) {
                continue;
            }
            row.problem = error.what();
        }
        ++rows_;
        return row;
    }
    return std::nullopt;
}

/// Spreadsheets write their errors with the same sign: #N/A, #DIV/0!, ####.
bool StateReader::isComment(const Record& record) const {
    const std::string_view first = record.field(0);
    if (first.rfind('#', 0) != 0) {
        return false;
    }
    const bool firstIsInput =
        std::any_of(header_.columns.begin(), header_.columns.end(),
                    [](const InputColumn& column) { return column.index == 0; });
    const bool spreadsheetError =
        first.size() > 1 && (first[1] == '#' || (first[1] >= 'A' && first[1] <= 'Z'));
    return record.fields.size() != header_.record.fields.size() ||
           (firstIsInput && !spreadsheetError);
}

/// Files that were joined repeat their header. A different one would change what the rows mean.
bool StateReader::restatesHeader(const Record& record) const {
    const std::optional<Header> other = asHeader(record, header_.separator, wanted_);
    if (!other) {
        return false;
    }
    const auto same = [](const InputColumn& a, const InputColumn& b) {
        return a.index == b.index && a.heading == b.heading;
    };
    if (!std::equal(other->columns.begin(), other->columns.end(), header_.columns.begin(),
                    header_.columns.end(), same)) {
        throw Error(concat("Line ", record.line,
                           " is a second header, which differs from the one on line ",
                           header_.record.line, ". Split the file there."));
    }
    return true;
}

/// A row of units next to the header, as data loggers write it.
bool StateReader::takeUnits(const Record& record) {
    bool anyUnit = false;
    for (const InputColumn& column : header_.columns) {
        const std::string_view text = record.field(column.index);
        if (scanNumber(text) && text != "1") {
            return false;
        }
        anyUnit = anyUnit || namesUnit(text, column.input.quantity) ||
                  (!anyValues_ && text.find_first_of("[(") == 0);
    }
    for (std::size_t i = 0; anyUnit && i < units_.size(); ++i) {
        const InputColumn& column = header_.columns[i];
        const std::string_view text = record.field(column.index);
        const std::optional<Unit> unit =
            text.empty() ? units_[i] : findUnit(text, column.input.quantity);
        if (!unit) {
            throw Error(concat("Line ", record.line, ": ",
                               unknownUnit(text, column.input.quantity).what()));
        }
        const bool differs = unit->scale != units_[i].scale || unit->offset != units_[i].offset;
        if (differs && (anyValues_ || !column.unitName.empty())) {
            throw Error(concat("Line ", record.line, " changes the unit of ",
                               excerpt(column.heading), " to ", excerpt(text),
                               ". Keep one unit in a column, or put it after each number."));
        }
        units_[i] = *unit;
    }
    return anyUnit;
}

void StateReader::checkWidth(const Record& record) const {
    if (record.unclosedQuote) {
        throw Error("A quote is opened and not closed. Close it or remove it.");
    }
    const std::size_t width = header_.record.fields.size();
    std::size_t filled = record.fields.size();
    while (filled > width && record.fields[filled - 1].empty()) {
        --filled;
    }
    // Between blanks, nothing tells which field is the missing one.
    if (filled > width || (filled < width && header_.separator == ' ')) {
        throw Error(
            concat("The row has ", filled, " fields, and the header has ", width, ". ",
                   header_.separator == ','
                       ? "Put numbers and text with commas in quotes, or separate with semicolons."
                       : "Give each column a heading and one field."));
    }
}

std::vector<double> StateReader::valuesOf(const Record& record) {
    checkWidth(record);
    noticeMarks(record);
    std::vector<double> values;
    std::size_t used = 0;
    for (const std::string& name : header_.given.names) {
        if (const auto fixed = wanted_.fixed.find(name); fixed != wanted_.fixed.end()) {
            values.push_back(fixed->second);
            continue;
        }
        const InputColumn& column = header_.columns[used];
        const Unit& unit = units_[used++];
        const std::string_view text = record.field(column.index);
        if (header_.given.lastIsOptional && name == header_.given.names.back() &&
            !holdsFraction(text, column, unit)) {
            break;
        }
        try {
            if (text.empty()) {
                throw Error(concat("it has no value in the row ",
                                   excerpt(join(record.fields, std::string(1, header_.separator))),
                                   "."));
            }
            values.push_back(parseQuantity(text, column.input.quantity, unit, markFor(text)));
        } catch (const Error& error) {
            throw Error(concat("Column ", excerpt(column.heading), ": ", error.what()));
        }
    }
    return values;
}

void StateReader::noticeMarks(const Record& record) {
    for (const InputColumn& column : header_.columns) {
        const auto number = scanNumber(record.field(column.index));
        if (number && findUnit(number->rest, column.input.quantity)) {
            seenPoint_ = seenPoint_ || number->provenMark() == DecimalMark::point;
            seenComma_ = seenComma_ || number->provenMark() == DecimalMark::comma;
        }
    }
}

DecimalMark StateReader::markFor(std::string_view text) {
    const auto number = scanNumber(text);
    if (statedMark_ != DecimalMark::unknown || !number || !number->ambiguous()) {
        return statedMark_;
    }
    const bool hasComma = text.find(',') != std::string_view::npos;
    if (header_.separator == ',' && !hasComma && !seenComma_) {
        return DecimalMark::point;
    }
    const bool firstDoubt = !std::exchange(lookedAhead_, true);
    std::size_t bytes = 0;
    for (std::size_t offset = 0;
         firstDoubt && !seenPoint_ && !seenComma_ && offset < lookAheadLines &&
         bytes < lookAheadBytes && lines_.peek(offset) != nullptr;
         ++offset) {
        bytes += lines_.peek(offset)->text.size();
        noticeMarks(*peekRecord(lines_, offset, header_.separator));
    }
    if (seenPoint_ || seenComma_) {
        return seenPoint_ == seenComma_ ? DecimalMark::unknown
               : seenPoint_             ? DecimalMark::point
                                        : DecimalMark::comma;
    }
    // Spreadsheets separate with semicolons just where the comma is the decimal mark.
    if (hasComma != (header_.separator == ';')) {
        return DecimalMark::unknown;
    }
    if (firstDoubt) {
        notes_.push_back(concat(
            excerpt(text), " is read with a decimal ", hasComma ? "comma" : "point",
            ". If that is a thousands separator, give -decimal ", hasComma ? "point." : "comma."));
    }
    return hasComma ? DecimalMark::comma : DecimalMark::point;
}

} // namespace realGas::tools
