// The files tables/**/*.dat, which the build compiles into the library.
//
//     # a comment fills its line
//     [section]
//     key value value ...
//
// A key may repeat, which makes the rows of a table. Keys before the first header belong to a
// section with an empty name. Keys carry their units: `Tc_K`, `molarMass_kg_mol`.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace realGas {

/// Lookups throw Error, naming the file, section and key, for a missing key or a bad number.
class DataSection {
public:
    DataSection(std::string_view file, std::string_view name) : file_(file), name_(name) {}

    void add(std::string_view key, std::string_view value) { entries_.emplace_back(key, value); }

    std::string_view name() const { return name_; }
    bool has(std::string_view key) const;

    /// The rest of the key's first line.
    std::string_view text(std::string_view key) const;
    /// The rest of each of the key's lines; empty if there is none.
    std::vector<std::string_view> texts(std::string_view key) const;

    double number(std::string_view key) const;
    double numberOr(std::string_view key, double fallback) const;
    std::vector<double> numbers(std::string_view key) const;
    /// One row for each of the key's lines. Unless `columns` is 0, each must have that many.
    std::vector<std::vector<double>> rows(std::string_view key, std::size_t columns = 0) const;

private:
    std::vector<double> parse(std::string_view key, std::string_view line,
                              std::size_t columns) const;

    std::string_view file_;
    std::string_view name_;
    std::vector<std::pair<std::string_view, std::string_view>> entries_;
};

class DataFile {
public:
    /// Keeps views of both arguments.
    DataFile(std::string_view name, std::string_view contents);

    /// A compiled-in file, by its path below tables/ without the ending: "helmholtz/air".
    static DataFile builtIn(std::string_view name);
    static bool isBuiltIn(std::string_view name);
    /// The compiled-in files of one folder, by the names that builtIn() takes, sorted.
    static std::vector<std::string> list(std::string_view folder);

    const std::vector<DataSection>& sections() const { return sections_; }
    bool has(std::string_view section) const;
    const DataSection& section(std::string_view name = {}) const;

private:
    std::string_view name_;
    std::vector<DataSection> sections_;
};

struct EmbeddedFile {
    std::string_view name;
    std::string_view contents;
};

/// Defined in a source file that the build generates.
const std::vector<EmbeddedFile>& embeddedFiles();

} // namespace realGas
