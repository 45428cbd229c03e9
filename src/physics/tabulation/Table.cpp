#include "physics/tabulation/Table.hpp"

#include "physics/core/Text.hpp"
#include "physics/model/EquilibriumModel.hpp"
#include "physics/tabulation/Definition.hpp"
#include "physics/tabulation/Lookup.hpp"
#include "physics/tabulation/Tiling.hpp"

#include <chrono>
#include <random>

namespace realGas {

using namespace tabulation;

namespace {

/// With its share of the index.
constexpr double bytesPerPatch = 1.1 * sizeof(Patch);
/// A table that grows past this many patches has its final size estimated first.
constexpr double largeTable = 12000;
constexpr std::size_t statesChecked = 20000;

double rounded(double value, int digits) {
    if (value < 1e-30) {
        return 0;
    }
    const double unit = std::pow(10.0, std::floor(std::log10(value)) + 1 - digits);
    return std::round(value / unit) * unit;
}

/// The size of a table, from a sketch of it.
class Forecast {
public:
    Forecast(Surveyor& surveyor, const TableSpec& spec)
        : spec_(spec), tolerance_(std::max(spec.tolerance, TableSpec::tightestTolerance)),
          sketch_(surveyor, tolerance_, [](const Tiling&) {}) {
        sketch_.sketch();
    }

    double bytes() const { return sketch_.patchesFor(tolerance_) * bytesPerPatch; }

    /// `bytesSoFar` is what the build has reached.
    Error tooLarge(double bytesSoFar) const {
        return Error(concat("A table with a tolerance of ", spec_.tolerance, " would take about ",
                            rounded(std::max(bytes(), bytesSoFar) / 1e6, 2),
                            " MB or more, and its memory limit is ", spec_.memoryLimit / 1e6,
                            " MB. ", advice(), " Or narrow the range, or raise memoryLimit."));
    }

    std::string advice() const {
        // For the sketch's scatter, and for the patches that joining adds.
        constexpr double margin = 1.6;
        for (int exponent = -7; exponent <= -2; ++exponent) {
            for (const double digit : {1, 2, 5}) {
                const double tolerance = digit / std::pow(10.0, -exponent);
                const double size = margin * bytesPerPatch * sketch_.patchesFor(tolerance);
                if (tolerance > spec_.tolerance && tolerance <= TableSpec::loosestTolerance &&
                    size + smallestTable <= spec_.memoryLimit) {
                    return concat("A tolerance of ", tolerance, " would fit.");
                }
            }
        }
        return "No tolerance would fit.";
    }

private:
    static constexpr double smallestTable = 5e4;

    TableSpec spec_;
    double tolerance_;
    Tiling sketch_;
};

/// Keeps a build within its memory limit, and tells the user how it goes.
class Watch {
public:
    Watch(Surveyor& surveyor, const TableSpec& spec, TableLog progress)
        : surveyor_(surveyor), spec_(spec), progress_(std::move(progress)) {}

    void operator()(const Tiling& tiling) {
        const double bytes = static_cast<double>(tiling.patchCount()) * bytesPerPatch;
        if (!forecast_ &&
            static_cast<double>(tiling.patchCount() + tiling.waitingCount()) > largeTable) {
            checkSize(forecast().bytes());
        }
        checkSize(bytes);
        if (progress_ && Clock::now() > nextReport_) {
            nextReport_ = Clock::now() + pause;
            progress_(concat("Building the table: ", tiling.patchCount(), " patches, ",
                             rounded(bytes / 1e6, 2), " MB; ",
                             std::floor(1000 * tiling.progress()) / 10,
                             " % of its area is within the tolerance."));
        }
    }

    void checkSize(double bytes) {
        if (bytes > spec_.memoryLimit) {
            throw forecast().tooLarge(bytes);
        }
    }

    const Forecast& forecast() {
        return forecast_ ? *forecast_ : forecast_.emplace(surveyor_, spec_);
    }

private:
    using Clock = std::chrono::steady_clock;
    static constexpr std::chrono::seconds pause{2};

    Surveyor& surveyor_;
    TableSpec spec_;
    TableLog progress_;
    std::optional<Forecast> forecast_;
    Clock::time_point nextReport_ = Clock::now() + pause;
};

/// Returns how many of the states the table answered.
std::size_t compare(const Lookup& lookup, CellPair given, const Sample* exact, std::size_t count,
                    Deviations& errors) {
    Block block;
    block.resize(count);
    for (std::size_t cell = 0; cell < block.padded; ++cell) {
        const Sample& sample = exact[std::min(cell, count - 1)];
        block.p[cell] = sample.p;
        block.T[cell] = sample.T;
        block.rho[cell] = sample.rho;
        block.h[cell] = block.e[cell] = sample.energy;
    }
    Unsolved missed;
    lookup.answer(given, block, missed);
    for (std::size_t cell = 0, next = 0; cell < count; ++cell) {
        if (next < missed.count && missed.cells[next] == cell) {
            ++next;
            continue;
        }
        errors.include(valuesOf(block, cell), exact[cell].values);
    }
    return count - missed.count;
}

} // namespace

std::shared_ptr<const Table> buildTable(const Model& direct, const TableSpec& spec,
                                        const TableLog& progress) {
    if (hasTwoPhases(direct)) {
        return buildTable(*onePhaseOf(direct), spec, progress);
    }
    checkTableSpec(spec, direct);
    Surveyor surveyor(direct, spec);
    Watch watch(surveyor, spec, progress);
    if (spec.tolerance < TableSpec::tightestTolerance) {
        throw Error(concat("A tolerance of ", spec.tolerance, " is past the ",
                           TableSpec::tightestTolerance, " that a table can hold, in its memory ",
                           "limit of ", spec.memoryLimit / 1e6, " MB or in any other. ",
                           watch.forecast().advice(), " Or do without a table."));
    }
    Tiling tiling(surveyor, spec.tolerance, std::ref(watch));
    tiling.build();

    std::vector<Tile> tiles;
    std::vector<Patch> patches;
    patches.reserve(tiling.patchCount() + 1);
    Deviations errors;
    tiling.forEachPatch([&](const Tile& tile, const Patch& patch, const Deviations& found) {
        tiles.push_back(tile);
        patches.push_back(patch);
        errors.include(found);
    });
    auto table = std::make_shared<Table>(
        Table{spec, tableDefinition(direct.spec(), spec),
              Surface(surveyor.plane(), std::move(tiles), std::move(patches)), errors});
    watch.checkSize(static_cast<double>(table->surface.bytes()));

    const TableCheck check = checkTable(*table, direct, statesChecked, 1);
    table->errors.include(check.errors);
    table->coverage = static_cast<double>(check.tabulated) /
                      static_cast<double>(std::max<std::size_t>(check.states, 1));
    return table;
}

TableCheck checkTable(const Table& table, const Model& direct, std::size_t states, unsigned seed) {
    if (hasTwoPhases(direct)) {
        return checkTable(table, *onePhaseOf(direct), states, seed);
    }
    const Lookup lookup(table, direct);
    Sampler sampler(direct, table.spec.pair);
    std::mt19937 random(seed);
    const auto within = [&random](const Interval& range) {
        return range.at(static_cast<double>(random()) * 0x1p-32);
    };
    TableCheck check;
    for (std::size_t done = 0; done < states; done += Block::capacity) {
        std::vector<Sample> exact(std::min(Block::capacity, states - done));
        for (Sample& sample : exact) {
            sample.p = within(table.spec.p);
            sample.T = within(table.spec.T);
        }
        sampler.solve(CellPair::pT, exact);
        exact.erase(std::remove_if(exact.begin(), exact.end(),
                                   [](const Sample& sample) { return !sample.valid; }),
                    exact.end());
        check.states += exact.size();
        for (const CellPair given : {CellPair::pT, CellPair::ph, CellPair::pe, CellPair::rhoe}) {
            if (!exact.empty() && lookup.serves(given)) {
                const std::size_t found =
                    compare(lookup, given, exact.data(), exact.size(), check.errors);
                check.tabulated += given == table.spec.pair ? found : 0;
            }
        }
    }
    return check;
}

std::string describe(const Deviations& errors) {
    std::vector<std::string> parts;
    for (std::size_t i = 0; i < errors.worst.size(); ++i) {
        parts.push_back(concat(Deviations::names[i], " ", rounded(errors.worst[i], 2)));
    }
    return join(parts);
}

std::string describe(const Table& table) {
    const TableSpec& spec = table.spec;
    return concat(
        "A table by ", pairName(spec.pair), " answers ", std::floor(10000 * table.coverage) / 100,
        " % of the states from ", spec.p.low, " to ", spec.p.high, " Pa and ", spec.T.low, " to ",
        spec.T.high, " K, with ", table.surface.tiles().size(), " patches in ",
        rounded(static_cast<double>(table.surface.bytes()) / 1e6, 2), " MB. Its tolerance is ",
        spec.tolerance, "; the worst errors between its nodes are ", describe(table.errors), ".");
}

} // namespace realGas
