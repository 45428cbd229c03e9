#include "tools/props/Output.hpp"

#include "physics/core/Text.hpp"
#include "tools/input/Csv.hpp"

#include <algorithm>
#include <ostream>

namespace realGas::tools {
namespace {

constexpr int listDigits = 8;
constexpr int tableDigits = 7;
constexpr std::size_t tableWidth = 13; // of -1.234567e-05

std::string forPeople(const std::optional<double>& value, int digits) {
    return value ? roundedText(*value, digits) : "-";
}

/// A count such as row 100000 is an index to its reader, and so is never written as 1e+05.
void appendField(std::string& line, double value) {
    if (std::abs(value) < 1e15 && value == std::trunc(value)) {
        line += std::to_string(static_cast<long long>(value));
    } else {
        appendExact(line, value);
    }
}

} // namespace

Output::Output(std::ostream& out, Layout layout, std::vector<Column> columns,
               const std::vector<std::string>& selection, std::vector<std::string> textHeadings)
    : out_(out), layout_(layout), columns_(std::move(columns)),
      textHeadings_(std::move(textHeadings)) {
    std::vector<std::string> names;
    for (const Column& column : columns_) {
        if (selection.empty() &&
            (layout_ != Layout::table || column.role != Column::Role::detail)) {
            shown_.push_back(names.size());
        }
        names.push_back(column.name);
    }
    for (const std::string& name : selection) {
        const auto found = std::find(names.begin(), names.end(), name);
        if (found == names.end()) {
            throw unknownChoice("column", name, names);
        }
        shown_.push_back(static_cast<std::size_t>(found - names.begin()));
    }
}

void Output::writeHeader() const {
    if (layout_ == Layout::csv) {
        std::vector<std::string> fields;
        for (const std::size_t i : shown_) {
            fields.push_back(csvText(columns_[i].name));
        }
        std::transform(textHeadings_.begin(), textHeadings_.end(), std::back_inserter(fields),
                       csvText);
        out_ << join(fields, ",") << '\n';
    } else if (layout_ == Layout::table) {
        writeTableLine([this](std::size_t i) { return columns_[i].name; }, textHeadings_);
        writeTableLine(
            [this](std::size_t i) { return columns_[i].unit.empty() ? "-" : columns_[i].unit; },
            {});
    }
}

void Output::write(const std::vector<std::optional<double>>& values,
                   const std::vector<std::string>& texts) const {
    for (const std::size_t i : shown_) {
        if (values.at(i) && !std::isfinite(*values[i])) {
            throw StateError(concat("The model has no finite ", columns_[i].meaning,
                                    " at this state. ",
                                    "Choose a state further inside its range."));
        }
    }
    if (layout_ == Layout::list) {
        writeList(values);
    } else if (layout_ == Layout::table) {
        writeTableLine([&values](std::size_t i) { return forPeople(values[i], tableDigits); },
                       texts);
    } else {
        std::string line;
        for (const std::size_t i : shown_) {
            if (values[i]) {
                appendField(line, *values[i]);
            }
            line += ',';
        }
        for (const std::string& text : texts) {
            line += csvText(text) + ',';
        }
        line.back() = '\n';
        out_ << line;
    }
}

void Output::writeList(const std::vector<std::optional<double>>& values) const {
    std::size_t nameWidth = 0;
    for (const std::size_t i : shown_) {
        nameWidth = std::max(nameWidth, columns_[i].name.size() + 2);
    }
    for (const std::size_t i : shown_) {
        if (values[i]) {
            out_ << padded(columns_[i].name, nameWidth)
                 << padded(forPeople(values[i], listDigits), 16) << padded(columns_[i].unit, 12)
                 << columns_[i].meaning << '\n';
        }
    }
}

void Output::writeTableLine(const std::function<std::string(std::size_t)>& cell,
                            const std::vector<std::string>& texts) const {
    std::string line;
    for (const std::size_t i : shown_) {
        const std::string text = cell(i);
        const std::size_t width = std::max({tableWidth, columns_[i].name.size(), text.size()});
        line.append(width + 1 - text.size(), ' ').append(text);
    }
    for (const std::string& text : texts) {
        line += "  " + withoutControls(text);
    }
    out_ << line << '\n';
}

std::string padded(std::string text, std::size_t width) {
    text.resize(std::max(width, text.size() + 2), ' ');
    return text;
}

} // namespace realGas::tools
