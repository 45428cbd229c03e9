#include "physics/core/DataFile.hpp"

#include "physics/core/Text.hpp"

#include <algorithm>
#include <charconv>

namespace realGas {

namespace {

constexpr std::string_view blanks = " \t\r";

std::string_view trimmed(std::string_view text) {
    const std::size_t first = text.find_first_not_of(blanks);
    if (first == std::string_view::npos) {
        return {};
    }
    return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

/// Takes the first word off a trimmed line.
std::string_view takeWord(std::string_view& line) {
    const std::string_view word = line.substr(0, line.find_first_of(blanks));
    line = trimmed(line.substr(word.size()));
    return word;
}

} // namespace

bool DataSection::has(std::string_view key) const {
    return std::any_of(entries_.begin(), entries_.end(),
                       [key](const auto& entry) { return entry.first == key; });
}

std::string_view DataSection::text(std::string_view key) const {
    for (const auto& [entryKey, value] : entries_) {
        if (entryKey == key) {
            return value;
        }
    }
    throw Error(concat("tables/", file_, ".dat [", name_, "] lacks the key '", key, "'."));
}

std::vector<std::string_view> DataSection::texts(std::string_view key) const {
    std::vector<std::string_view> result;
    for (const auto& [entryKey, value] : entries_) {
        if (entryKey == key) {
            result.push_back(value);
        }
    }
    return result;
}

std::vector<double> DataSection::parse(std::string_view key, std::string_view line,
                                       std::size_t columns) const {
    std::vector<double> values;
    while (!line.empty()) {
        const std::string_view word = takeWord(line);
        double value = 0;
        const auto [end, status] = std::from_chars(word.data(), word.data() + word.size(), value);
        if (status != std::errc() || end != word.data() + word.size()) {
            throw Error(concat("tables/", file_, ".dat [", name_, "] ", key, ": '", word,
                               "' is not a number."));
        }
        values.push_back(value);
    }
    if (columns != 0 && values.size() != columns) {
        throw Error(concat("tables/", file_, ".dat [", name_, "] ", key, ": expected ", columns,
                           " numbers, found ", values.size(), "."));
    }
    return values;
}

double DataSection::number(std::string_view key) const {
    return parse(key, text(key), 1)[0];
}

double DataSection::numberOr(std::string_view key, double fallback) const {
    return has(key) ? number(key) : fallback;
}

std::vector<double> DataSection::numbers(std::string_view key) const {
    return parse(key, text(key), 0);
}

std::vector<std::vector<double>> DataSection::rows(std::string_view key,
                                                   std::size_t columns) const {
    std::vector<std::vector<double>> result;
    for (const std::string_view line : texts(key)) {
        result.push_back(parse(key, line, columns));
    }
    return result;
}

DataFile::DataFile(std::string_view name, std::string_view contents) : name_(name) {
    while (!contents.empty()) {
        const std::size_t end = std::min(contents.find('\n'), contents.size() - 1);
        std::string_view line = trimmed(contents.substr(0, contents[end] == '\n' ? end : end + 1));
        contents.remove_prefix(end + 1);
        if (line.empty() || line.front() == '#') {
            continue;
        }
        if (line.front() == '[' && line.back() == ']') {
            sections_.emplace_back(name, line.substr(1, line.size() - 2));
            continue;
        }
        if (sections_.empty()) {
            sections_.emplace_back(name, std::string_view());
        }
        const std::string_view key = takeWord(line);
        sections_.back().add(key, line);
    }
}

DataFile DataFile::builtIn(std::string_view name) {
    for (const EmbeddedFile& file : embeddedFiles()) {
        if (file.name == name) {
            return {file.name, file.contents};
        }
    }
    throw Error(concat("The library was built without tables/", name, ".dat."));
}

bool DataFile::isBuiltIn(std::string_view name) {
    return std::any_of(embeddedFiles().begin(), embeddedFiles().end(),
                       [name](const EmbeddedFile& file) { return file.name == name; });
}

std::vector<std::string> DataFile::list(std::string_view folder) {
    const std::string prefix = concat(folder, "/");
    std::vector<std::string> names;
    for (const EmbeddedFile& file : embeddedFiles()) {
        if (file.name.substr(0, prefix.size()) == prefix) {
            names.emplace_back(file.name);
        }
    }
    return names;
}

bool DataFile::has(std::string_view section) const {
    return std::any_of(sections_.begin(), sections_.end(),
                       [section](const DataSection& each) { return each.name() == section; });
}

const DataSection& DataFile::section(std::string_view name) const {
    for (const DataSection& each : sections_) {
        if (each.name() == name) {
            return each;
        }
    }
    throw Error(concat("tables/", name_, ".dat lacks the section [", name, "]."));
}

} // namespace realGas
