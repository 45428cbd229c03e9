// Answers as CSV, or as tables for people.
#pragma once

#include "tools/props/Calculator.hpp"

#include <iosfwd>

namespace realGas::tools {

enum class Layout {
    csv,
    list, ///< one state, a line for each quantity
    table ///< a line for each state
};

class Output {
public:
    /// `selection` names the columns to write, in order; empty for the usual ones. Text columns
    /// follow them. Throws Error for an unknown name.
    Output(std::ostream& out, Layout layout, std::vector<Column> columns,
           const std::vector<std::string>& selection, std::vector<std::string> textHeadings = {});

    /// Throws StateError, and writes nothing, if a value is not finite.
    void write(const std::vector<std::optional<double>>& values,
               const std::vector<std::string>& texts = {}) const;

    void writeHeader() const;

private:
    void writeList(const std::vector<std::optional<double>>& values) const;
    void writeTableLine(const std::function<std::string(std::size_t)>& cell,
                        const std::vector<std::string>& texts) const;

    std::ostream& out_;
    Layout layout_;
    std::vector<Column> columns_;
    std::vector<std::size_t> shown_;
    std::vector<std::string> textHeadings_;
};

/// The text and then blanks, to `width` or at least two.
std::string padded(std::string text, std::size_t width);

} // namespace realGas::tools
