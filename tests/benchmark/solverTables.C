#include "benchmark/solverTables.H"

#include "benchmark/contender.H"
#include "benchmark/markdown.H"
#include "benchmark/wholeStep.H"

namespace benchmark {

using realGas::concat;

std::string compareSteps(int rounds) {
    struct Entry {
        std::string name;
        Package package;
        Pulse pulse = {};
        std::vector<double> times = {};
    };
    std::vector<Entry> entries{
        {"stock perfectGas", stockIdeal},
        {"PengRobinson, Kadoya", real("PengRobinson", "Kadoya")},
        {"default, air", named(air)},
        {"default, hydrogen", named(hydrogen)},
        {"default, supercritical CO2", named(co2), {1e7, {}, false, 315}},
        {"default, supercritical water", named(water), {2.5e7, {}, false, 660}},
        {"default, natural gas", named(naturalGas)}};
    const Foam::scratchCase box(standardEdge);
    for (int round = 0; round < rounds; ++round) {
        for (Entry& entry : entries) {
            entry.times.push_back(
                millisecondsPerStep(box, entry.package, energies[0], 15, entry.pulse));
        }
    }
    std::string table = header({"rhoPimpleFoam", "ms a step", "cost", "target"});
    for (const Entry& entry : entries) {
        const double cost = median(entry.times) / median(entries.front().times);
        table += line({entry.name, rounded(median(entry.times), 1), rounded(cost, 2),
                       &entry == entries.data() ? "" : atMost(cost, 1)});
    }
    return table;
}

std::string compareFlames(int rounds) {
    const std::string ours = "properties realGas; equationOfState PengRobinson; ";
    const std::vector<std::array<std::string, 2>> entries{
        {"stock perfectGas", "equationOfState perfectGas; transport sutherland;"},
        {"PengRobinson, sutherland", ours + "transport sutherland;"},
        {"PengRobinson, Chung", ours + "transport Chung;"}};
    const Foam::scratchCase box(6);
    std::vector<std::vector<double>> times(entries.size());
    for (int round = 0; round < 1 + rounds / 4; ++round) {
        for (std::size_t i = 0; i < entries.size(); ++i) {
            times[i].push_back(millisecondsPerFlameStep(box, entries[i][1], 10));
        }
    }
    std::string table = header({"reactingFoam, GRI-Mech 3.0", "ms a step", "cost", "target"});
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const double cost = median(times[i]) / median(times[0]);
        table += line({entries[i][0], rounded(median(times[i]), 0), rounded(cost, 2),
                       i == 0 ? "" : atMost(cost, 1)});
    }
    return table;
}

/// CO2 at 40 bar and 300 K. The colder slab lies between the spinodals, and the other is a plain
/// vapour.
std::string compareHolding(int rounds) {
    const Foam::scratchCase box(standardEdge);
    const std::array<Pulse, 2> pulses{Pulse{4e6, -6e4}, Pulse{4e6, -1.9e5, true}};
    std::string table = header({"a tenth of the cells held", "over the run with none", "target"});
    for (const char* equation : {"PengRobinson", "Helmholtz"}) {
        for (const char* mode : {"recover", "clamp"}) {
            const Package package =
                real(equation, "reference",
                     concat("mixture { fluid CO2; } limits { outOfRange ", mode, "; }"));
            std::vector<double> ratios;
            for (int round = 0; round < 1 + rounds / 3; ++round) {
                const double free = millisecondsPerStep(box, package, energies[0], 15, pulses[0]);
                ratios.push_back(millisecondsPerStep(box, package, energies[0], 15, pulses[1]) /
                                 free);
            }
            table += line({concat(equation, ", ", mode), rounded(median(ratios), 2),
                           atMost(median(ratios), 2)});
        }
    }
    return table;
}

std::string compareCentralSolvers(int rounds) {
    const std::string inviscid = "transport { mu 0; Pr 1; }";
    const Package stock{
        purePsi + "equationOfState perfectGas; thermo hConst; transport const; specie specie;",
        "mixture { specie { molWeight 28.96; } thermodynamics { Cp 1005; Hf 0; } " + inviscid +
            " }"};
    const Package ours{purePsi + "properties realGas; transport const;",
                       "mixture { fluid air; " + inviscid + " }"};
    std::string table = header({"a step of", "cells", "rhoCentralFoam, ns a cell", "MB",
                                "realGasCentralFoam, ns a cell", "MB", "cost", "target"});
    const auto compare = [&](const std::string& name, Foam::label edge, int ranks, int repeats,
                             const std::array<Package, 2>& packages, double target) {
        const Foam::scratchCase box(edge);
        std::array<std::vector<double>, 2> times;
        std::vector<std::string> cells{name, concat(box.mesh().nCells()), "", "", "", ""};
        for (int round = 0; round < 2 * repeats; ++round) {
            const int i = round % 2;
            const SolverCost cost = costOfCentralStep(
                box, packages[i], i == 0 ? "rhoCentralFoam" : "realGasCentralFoam",
                edge > 50 ? 5 : 20, ranks);
            times[i].push_back(cost.nanosecondsPerCell);
            cells[2 + 2 * i] = rounded(median(times[i]), 0);
            cells[3 + 2 * i] = ranks == 1 ? rounded(cost.peakBytes / 1e6, 0) : "";
        }
        const double cost = median(times[1]) / median(times[0]);
        cells.insert(cells.end(), {rounded(cost, 2), target > 0 ? atMost(cost, target) : ""});
        table += line(cells);
    };
    const int repeats = 1 + rounds / 4;
    compare("inviscid air", 40, 1, repeats, {stock, ours}, 0.5);
    compare("inviscid air", 86, 1, 1, {stock, ours}, 0);
    compare("inviscid air, two ranks", 40, 2, repeats, {stock, ours}, 0);
    compare("viscous air", 40, 1, repeats,
            {Package{purePsi + "equationOfState perfectGas; " + stockModels, stockIdeal.body},
             Package{purePsi + "properties realGas;", air}},
            0);
    return table;
}

} // namespace benchmark
