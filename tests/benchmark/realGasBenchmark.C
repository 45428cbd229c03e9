// Times thermo.correct() and a whole time step beside stock OpenFOAM, and prints Markdown tables.
// docs/performance.md describes the method, and gets its figures from:
//
//     realGasBenchmark -update "$REALGAS_DIR/docs/performance.md"
#include "benchmark/contender.H"
#include "benchmark/views.H"
#include "benchmark/markdown.H"
#include "benchmark/solverTables.H"

#include "foam/dictionary/fatalErrors.H"
#include "physics/core/Lanes.hpp"
#include "physics/core/Text.hpp"

#include "argList.H"

#include <fstream>
#include <functional>
#include <iostream>
#include <list>
#include <optional>
#include <sstream>
#include <utility>

namespace benchmark {
namespace {

using realGas::concat;
using Pair = std::array<double, 2>; ///< for each energy

const std::string ideal = "stock perfectGas";
const std::string idealShuffled = "stock perfectGas, shuffled";
const std::string cubic = "stock PengRobinsonGas";
const std::string humid = "stock perfectGas, air and H2O";
const std::string methane = "Helmholtz, reference, methane";
const std::string methaneByChung = "Helmholtz, Chung, methane";

const Workload ofHydrogen{false, 1e-3, {1e6, 9e7}, {230, 400}};
// Both cross the ridge of pseudo-boiling.
const Workload ofCO2{false, 1e-3, {8e6, 2e7}, {290, 400}};
const Workload ofWater{false, 1e-3, {2.3e7, 3e7}, {600, 800}};

struct Row {
    std::string name;
    Package package;
    std::string baseline = ideal;
    double mostCost = 0;     ///< target, of the baseline's cost
    double leastSpeedUp = 0; ///< target, over stock PengRobinsonGas
    Workload workload = {};
};

std::vector<Row> rows() {
    const Package standard = real("PengRobinson", "Kadoya");
    const Package table = real("Helmholtz", "reference",
                               air + "tabulation { p (1e5 3.5e7); T (200 600); tolerance 1e-5; }");
    const Workload shuffled{true};
    const std::string boils = co2 + "phase equilibrium;";
    const Workload vapour{false, 1e-3, {1e6, 6e6}, {310, 400}};
    const Workload wet{false, 1e-3, vapour.p, vapour.T, true};
    return {
        {ideal, stockIdeal},
        {idealShuffled, stockIdeal, ideal, 0, 0, shuffled},
        {cubic, stockCubic},
        {humid, stockHumid},
        {"default, air", named(air), ideal, 0.4},
        {"default, air, shuffled", named(air), idealShuffled, 0.4, 0, shuffled},
        {"default, hydrogen", named(hydrogen), ideal, 0.4, 0, ofHydrogen},
        {"default, supercritical CO2", named(co2), ideal, 0.4, 0, ofCO2},
        {"default, supercritical water", named(water), ideal, 0.4, 0, ofWater},
        {"default, natural gas", named(naturalGas), ideal, 0.4},
        {"PengRobinson, Kadoya", standard, ideal, 0.5, 50},
        {"PengRobinson, Kadoya, shuffled", standard, idealShuffled, 0.5, 40, shuffled},
        {"PengRobinson, Kadoya, no change", standard, ideal, 0, 0, {false, 0}},
        {"PengRobinson, Kadoya, steps of 3 %", standard, ideal, 0, 0, {false, 0.03}},
        {"PengRobinson, Kadoya, hePsiThermo", real("PengRobinson", "Kadoya", air, purePsi), ideal,
         0.5, 40},
        {"PengRobinson, Kadoya, airMixture",
         real("PengRobinson", "Kadoya", "mixture { fluid airMixture; }"), ideal, 0.5, 40},
        {"PengRobinson, Chung", real("PengRobinson", "Chung"), ideal, 1},
        {"PengRobinson, Lucas", real("PengRobinson", "Lucas"), ideal, 1},
        {"perfectGas, Kadoya", real("perfectGas", "Kadoya")},
        {"SchreiberPitzer, Kadoya", real("SchreiberPitzer", "Kadoya"), ideal, 1},
        {"SchreiberPitzer, Chung", real("SchreiberPitzer", "Chung"), ideal, 1},
        {"LeeKesler, Kadoya", real("LeeKesler", "Kadoya")},
        {"Helmholtz, Kadoya", real("Helmholtz", "Kadoya"), ideal, 0, 4},
        {"Helmholtz, reference", real("Helmholtz", "reference"), ideal, 0, 4},
        {"table of Helmholtz, reference", table, ideal, 0.6},
        {"table of Helmholtz, reference, shuffled", table, idealShuffled, 0.6, 0, shuffled},
        {"PengRobinson, Wilke, air and H2O",
         real("PengRobinson", "Wilke", humidSpecies, transported), humid, 1},
        {"Helmholtz, Wilke, air and H2O", real("Helmholtz", "Wilke", humidSpecies, transported),
         humid},
        {"Helmholtz, Wilke, N2 and H2", real("Helmholtz", "Wilke", gasPair, transported), humid, 3},
        {"Helmholtz, Wilke, air and H2", real("Helmholtz", "Wilke", airPair, transported), humid,
         3},
        {methane, real("Helmholtz", "reference", "mixture { fluid methane; }")},
        {"Helmholtz, Wilke, natural gas", real("Helmholtz", "Wilke", naturalGas), methane, 3},
        {methaneByChung, real("Helmholtz", "Chung", "mixture { fluid methane; }")},
        {"Helmholtz, Chung, natural gas", real("Helmholtz", "Chung", naturalGas), methaneByChung,
         3},
        {"GERG2008, Chung, natural gas", real("GERG2008", "Chung", naturalGas), methaneByChung},
        {"Helmholtz, reference, CO2", real("Helmholtz", "reference", co2), ideal, 0, 0, vapour},
        {"Helmholtz, reference, CO2 in two phases", real("Helmholtz", "reference", boils),
         "Helmholtz, reference, CO2", 2, 0, wet},
        {"PengRobinson, Chung, CO2", real("PengRobinson", "Chung", co2), ideal, 0, 0, vapour},
        {"PengRobinson, Chung, CO2 in two phases", real("PengRobinson", "Chung", boils),
         "PengRobinson, Chung, CO2", 2, 0, wet},
    };
}

std::string both(const Pair& values, int decimals) {
    return rounded(values[0], decimals) + " / " + rounded(values[1], decimals);
}

Pair operator/(const Pair& a, const Pair& b) {
    return {a[0] / b[0], a[1] / b[1]};
}

std::string verdict(const Row& row, const Pair& cost, const Pair& speedUp) {
    std::vector<std::string> targets;
    if (row.mostCost > 0) {
        targets.push_back(concat("cost ≤ ", row.mostCost,
                                 std::max(cost[0], cost[1]) <= row.mostCost ? " met" : " MISSED"));
    }
    if (row.leastSpeedUp > 0) {
        const bool met = std::min(speedUp[0], speedUp[1]) >= row.leastSpeedUp;
        targets.push_back(concat("speed-up ≥ ", row.leastSpeedUp, met ? " met" : " MISSED"));
    }
    return realGas::join(targets);
}

/// A package with each energy.
struct Entrant {
    Entrant(const Foam::scratchCase& box, const Row& entered)
        : row(entered), contenders{{{box, row.package, energies[0], row.workload},
                                    {box, row.package, energies[1], row.workload}}} {}

    Pair nanoseconds() const { return {contenders[0].nanoseconds(), contenders[1].nanoseconds()}; }
    Pair bytes() const { return {contenders[0].bytes(), contenders[1].bytes()}; }

    Row row;
    std::array<Contender, 2> contenders;
};

/// In turns, so that a change in the machine's speed falls on all alike.
void race(std::list<Entrant>& entrants, int rounds) {
    for (int round = 0; round < rounds; ++round) {
        for (Entrant& entrant : entrants) {
            for (Contender& contender : entrant.contenders) {
                contender.sample();
            }
        }
    }
}

std::string compareModels(const std::string& filter, int rounds) {
    const Foam::scratchCase box(standardEdge);
    std::list<Entrant> entrants;
    std::string skipped;
    const std::vector<Row> all = rows();
    for (const Row& row : all) {
        try {
            const auto needsRow = [&](const Row& other) {
                return other.name.find(filter) != std::string::npos &&
                       (other.name == row.name || other.baseline == row.name);
            };
            if (row.name == ideal || row.name == cubic ||
                std::any_of(all.begin(), all.end(), needsRow)) {
                entrants.emplace_back(box, row);
            }
        } catch (const realGas::Error& mistake) {
            skipped += concat("\nSkipped ", row.name, ": ", mistake.what(), "\n");
        }
    }
    race(entrants, 3 * rounds);
    const auto timeOf = [&entrants](const std::string& name) {
        const auto named = [&name](const Entrant& entrant) { return entrant.row.name == name; };
        return std::find_if(entrants.begin(), entrants.end(), named)->nanoseconds();
    };
    std::string table = header({"`correct()`", "ns a state", "cost", "speed-up", "target"});
    for (const Entrant& entrant : entrants) {
        const Pair cost = entrant.nanoseconds() / timeOf(entrant.row.baseline);
        const Pair speedUp = timeOf(cubic) / entrant.nanoseconds();
        table += line({entrant.row.name, both(entrant.nanoseconds(), 1), both(cost, 2),
                       both(speedUp, 1), verdict(entrant.row, cost, speedUp)});
    }
    return table + skipped;
}

std::string sweepSizes(int rounds) {
    std::string table = header({"cells", "stock perfectGas, ns", "PengRobinson, Kadoya, ns", "cost",
                                "extra bytes a state"});
    for (const Foam::label edge : {standardEdge, Foam::label(63), Foam::label(136)}) {
        const Foam::scratchCase box(edge);
        std::list<Entrant> entrants;
        const Entrant& stock = entrants.emplace_back(box, Row{ideal, stockIdeal});
        const Entrant& ours = entrants.emplace_back(box, Row{"", real("PengRobinson", "Kadoya")});
        race(entrants, edge == standardEdge ? rounds : 1 + rounds / 5);
        const Pair extra{ours.bytes()[0] - stock.bytes()[0], ours.bytes()[1] - stock.bytes()[1]};
        table += line({concat(box.mesh().nCells()), both(stock.nanoseconds(), 1),
                       both(ours.nanoseconds(), 1),
                       both(ours.nanoseconds() / stock.nanoseconds(), 2), both(extra, 0)});
    }
    return table;
}

/// CoolProp is no part of the product, so this table is there only if Python has it.
std::string timeCoolProp() {
    const Foam::scratchCase folder(1);
    const Foam::fileName table = folder.path() / "table";
    Foam::system(concat("python3 \"$REALGAS_DIR/tests/benchmark/coolprop_times.py\" > '",
                        table.c_str(), "'"));
    std::ostringstream text;
    text << std::ifstream(table).rdbuf();
    return text.str();
}

std::string timeViews(int rounds) {
    const Foam::scratchCase box(standardEdge);
    std::list<Entrant> entrants;
    const Entrant& stock = entrants.emplace_back(box, Row{humid, stockHumid});
    race(entrants, rounds);
    std::string table =
        header({"`Model::at()`", "ns", "over a state of stock air and H2O", "target"});
    for (const auto& [equation, fluid] : {std::pair{"PengRobinson", "humidAir"},
                                          {"PengRobinson", "humidAirMixture"},
                                          {"LeeKesler", "humidAirMixture"},
                                          {"Helmholtz", "humidAir"}}) {
        const double time = nanosecondsPerView(equation, fluid);
        table += line({concat(equation, ", ", fluid), rounded(time, 0),
                       rounded(time / stock.nanoseconds()[0], 1),
                       time < 1000 ? "under 1 µs met" : "under 1 µs MISSED"});
    }
    return table;
}

std::string machine() {
    std::string processor = "an unknown processor";
    std::ifstream lines("/proc/cpuinfo");
    for (std::string text; std::getline(lines, text);) {
        if (text.rfind("model name", 0) == 0) {
            processor = text.substr(text.find(':') + 2);
        }
    }
    return concat("Measured on ", processor, " with ", 8 * realGas::packet::bytes,
                  "-bit vectors, compiler version ", __VERSION__, " and OpenFOAM v", OPENFOAM,
                  ".\nEach pair is for enthalpy / internal energy.\n");
}

/// A Markdown page, around the part between its two marks.
struct Page {
    explicit Page(const std::string& name) : file(name) {
        std::ostringstream contents;
        contents << std::ifstream(file).rdbuf();
        const std::string text = contents.str();
        const std::string opening = "<!-- benchmark -->\n";
        const std::string closing = "<!-- end of benchmark -->";
        const std::size_t start = text.find(opening);
        const std::size_t end = text.find(closing, start);
        if (end == std::string::npos) {
            throw realGas::Error(concat(file, " cannot be read or lacks the lines\n", opening,
                                        closing, "\nGive the path of docs/performance.md."));
        }
        before = text.substr(0, start + opening.size());
        after = text.substr(end);
    }

    void write(const std::string& report) const {
        if (!(std::ofstream(file) << before << report << after << std::flush)) {
            throw realGas::Error("Cannot write " + file + ".");
        }
    }

    std::string file, before, after;
};

void run(const Foam::argList& arguments) {
    const int rounds = std::max(Foam::label(1), arguments.getOrDefault<Foam::label>("rounds", 15));
    const std::string filter = arguments.found("rows") ? arguments["rows"] : Foam::string();
    const std::vector<std::pair<std::string, std::function<std::string(int)>>> parts{
        {"models", [&](int repeats) { return compareModels(filter, repeats); }},
        {"sizes", sweepSizes},
        {"step", compareSteps},
        {"held", compareHolding},
        {"views", timeViews},
        {"central", compareCentralSolvers},
        {"flame", compareFlames},
        {"coolprop", [](int) { return timeCoolProp(); }}};
    std::vector<std::string> names;
    names.reserve(parts.size());
    for (const auto& part : parts) {
        names.push_back(part.first);
    }
    const std::string only = arguments.getOrDefault<Foam::word>("only", "");
    if (!only.empty() && std::count(names.begin(), names.end(), only) == 0) {
        throw realGas::unknownChoice("part", only, names);
    }
    std::optional<Page> page;
    if (arguments.found("update")) {
        page.emplace(arguments["update"]);
    }
    std::string report;
    const auto add = [&report](const std::string& text) {
        std::cout << text << std::endl;
        report += text + '\n';
    };
    add(machine());
    for (const auto& [name, measure] : parts) {
        if (only.empty() || only == name) {
            add(measure(rounds));
        }
    }
    if (page) {
        page->write(report);
    }
}

} // namespace
} // namespace benchmark

int main(int argc, char* argv[]) {
    using Foam::argList;
    argList::addNote("Times realGasThermo beside stock OpenFOAM. It needs no case.");
    argList::noBanner();
    argList::noParallel();
    argList::noFunctionObjects();
    argList::addOption(
        "only", "part",
        "Run one part: models, sizes, step, held, views, central, flame or coolprop");
    argList::addOption("rows", "text", "Of our models, run those whose row contains this");
    argList::addOption("rounds", "N", "Repeats (default 15)");
    argList::addOption("update", "file", "Also write the tables into docs/performance.md");
    const argList arguments(argc, argv);
    const int usualLevel = std::exchange(Foam::messageStream::level, 0);
    try {
        benchmark::run(arguments);
    } catch (const realGas::Error& mistake) {
        Foam::messageStream::level = usualLevel;
        Foam::realGasFatal("realGasBenchmark", mistake.what());
    }
    return 0;
}
