#include "tools/table/Export.hpp"

#include "physics/core/Text.hpp"
#include "tools/input/Number.hpp"

namespace realGas::tools {
namespace {

using namespace tabulation;

constexpr std::array columnNames{"p",  "T",   "rho", "h",  "e",     "cp",
                                 "cv", "psi", "c",   "mu", "kappa", "patch"};
using Row = std::array<double, columnNames.size()>;

Row rowAt(const Table& table, std::size_t number, double a, double b) {
    const Surface& surface = table.surface;
    Values value;
    for (std::size_t k = 0; k < quantity::count; ++k) {
        value[k] = surface.patch(number).value(k, a, b);
        if (value[k] < 1e-30) {
            throw Error(concat("Patch ", number, " has a value that is not positive. Build the ",
                               "table again."));
        }
    }
    const auto [T, pv, cp, cv, dpdrho, cvIdeal, mu, kappa] = value;
    const double x = surface.plane().x.at(surface.tiles()[number].x.at(a));
    const double y = surface.plane().y.at(surface.tiles()[number].y.at(b));
    const bool byDensity = table.spec.pair == CellPair::rhoe;
    const bool byEnthalpy = table.spec.pair == CellPair::ph;
    const double p = byDensity ? x * pv : x;
    const double rho = byDensity ? x : x / pv;
    const double h = byEnthalpy ? y : y + pv;
    const double e = byEnthalpy ? y - pv : y;
    const double c = std::sqrt(dpdrho * cp / cv);
    return {p, T, rho, h, e, cp, cv, 1 / dpdrho, c, mu, kappa, static_cast<double>(number)};
}

/// Patch after patch, with b running fastest.
std::vector<Row> rowsOf(const Table& table, std::size_t points) {
    constexpr std::size_t mostRows = 3'000'000;
    const std::size_t count = table.surface.tiles().size() * points * points;
    if (count > mostRows) {
        throw Error(concat("The export would have ", count, " points, and the limit is ", mostRows,
                           ". Give fewer -points."));
    }
    const double step = 1 / static_cast<double>(points - 1);
    std::vector<Row> rows;
    rows.reserve(count);
    for (std::size_t number = 0; number < table.surface.tiles().size(); ++number) {
        for (std::size_t i = 0; i < points; ++i) {
            for (std::size_t j = 0; j < points; ++j) {
                rows.push_back(rowAt(table, number, static_cast<double>(i) * step,
                                     static_cast<double>(j) * step));
            }
        }
    }
    return rows;
}

/// Patches reach past the range, where the table does not answer.
bool inRange(const Row& row, const TableSpec& spec) {
    const Interval p = spec.servedP();
    const Interval T = spec.servedT();
    constexpr double roundOff = 1 + 1e-12;
    return row[0] * roundOff >= p.low && row[0] <= p.high * roundOff && row[1] >= T.low &&
           row[1] <= T.high;
}

} // namespace

std::string tableAsCsv(const Table& table, std::size_t points) {
    std::string text = join({columnNames.begin(), columnNames.end()}, ",") + "\n";
    for (const Row& row : rowsOf(table, points)) {
        if (inRange(row, table.spec)) {
            for (const double value : row) {
                appendExact(text, value);
                text += ',';
            }
            text.back() = '\n';
        }
    }
    return text;
}

std::string tableAsVtk(const Table& table, std::size_t points) {
    const std::vector<Row> all = rowsOf(table, points);
    std::vector<const Row*> rows;
    constexpr std::size_t unused = SIZE_MAX;
    std::vector<std::size_t> numbers(all.size(), unused);
    std::string quads;
    std::size_t quadCount = 0;
    double densest = 0;
    for (std::size_t first = 0; first < all.size(); ++first) {
        const std::array corners{first, first + points, first + points + 1, first + 1};
        if (first % points == points - 1 || first / points % points == points - 1 ||
            std::none_of(corners.begin(), corners.end(),
                         [&](std::size_t corner) { return inRange(all[corner], table.spec); })) {
            continue;
        }
        ++quadCount;
        quads += '4';
        for (const std::size_t corner : corners) {
            if (numbers[corner] == unused) {
                numbers[corner] = rows.size();
                rows.push_back(&all[corner]);
                densest = std::max(densest, all[corner][2]);
            }
            quads += concat(' ', numbers[corner]);
        }
        quads += '\n';
    }

    std::string text = concat("# vtk DataFile Version 3.0\nrealGasTable: p, T and rho, scaled\n",
                              "ASCII\nDATASET POLYDATA\nPOINTS ", rows.size(), " double\n");
    for (const Row* row : rows) {
        text += concat(table.spec.p.fractionOf((*row)[0]), ' ', table.spec.T.fractionOf((*row)[1]),
                       ' ', (*row)[2] / densest, '\n');
    }
    text += concat("POLYGONS ", quadCount, ' ', 5 * quadCount, '\n', quads, "POINT_DATA ",
                   rows.size(), "\nFIELD properties ", columnNames.size(), '\n');
    for (std::size_t k = 0; k < columnNames.size(); ++k) {
        text += concat(columnNames[k], " 1 ", rows.size(), " double\n");
        for (const Row* row : rows) {
            appendExact(text, (*row)[k]);
            text += '\n';
        }
    }
    return text;
}

} // namespace realGas::tools
