// Streams the states of a file, as people save them, in constant memory.
#pragma once

#include "tools/input/Header.hpp"

namespace realGas::tools {

struct StateRow {
    std::size_t ordinal; ///< among the rows of states, good or bad, from 1
    Record record;
    std::vector<double> values; ///< SI, in the order of the header's set of inputs
    std::string problem;        ///< if not empty, why there are no values
};

/// A mistake in one row is that row's `problem`. One that spoils all that follows throws Error.
class StateReader {
public:
    /// With an unknown `mark`, the file's own numbers decide how "1,234" is read.
    StateReader(std::istream& input, Wanted wanted, DecimalMark mark = DecimalMark::unknown);

    const Header& header() const { return header_; }

    /// None at the end of the file.
    std::optional<StateRow> next();

    /// What has been assumed since the last call.
    std::vector<std::string> takeNotes();

private:
    bool checkUnusedColumns() const;
    bool isComment(const Record& record) const;
    bool restatesHeader(const Record& record) const;
    bool takeUnits(const Record& record);
    void checkWidth(const Record& record) const;
    std::vector<double> valuesOf(const Record& record);
    void noticeMarks(const Record& record);
    DecimalMark markFor(std::string_view text);

    LineReader lines_;
    Wanted wanted_;
    Header header_;
    std::vector<Unit> units_; ///< of each of the header's columns
    DecimalMark statedMark_;
    bool seenPoint_ = false;
    bool seenComma_ = false;
    bool lookedAhead_ = false;
    bool anyValues_ = false;
    bool notedCodePage_ = false;
    std::size_t rows_ = 0;
    std::vector<std::string> notes_;
};

} // namespace realGas::tools
