#include "physics/tabulation/TableSpec.hpp"

#include "physics/core/DataFile.hpp"
#include "physics/core/Text.hpp"
#include "physics/state/Search.hpp"

#include <algorithm>

namespace realGas {

namespace {

constexpr std::string_view recipeFolder = "recipes";

void checkInterval(const Interval& range, const char* name, const char* unit, const Interval& valid,
                   const Model& model) {
    const std::string subject =
        concat("The table's range of ", name, ", ", range.low, " to ", range.high, " ", unit, ", ");
    if (!std::isfinite(range.low) || !std::isfinite(range.high) || range.low >= range.high) {
        throw Error(subject + "is empty. Give the lowest value first, and then a higher one.");
    }
    if (range.low < valid.low || range.high > valid.high) {
        throw Error(concat(subject, "must lie within ", valid.low, " to ", valid.high, " ", unit,
                           " for ", model.spec().equationOfState, " with ", model.spec().transport,
                           " transport. Give absolute values, in ", unit, "."));
    }
    if (range.width() < TableSpec::overhang * range.high) {
        throw Error(subject + "is too narrow. Make it at least 0.01 % wide.");
    }
}

} // namespace

void checkTableSpec(const TableSpec& spec, const Model& model) {
    if (model.spec().transported) {
        throw Error("A table needs a fixed composition, and this mixture's varies from cell to "
                    "cell. Remove the tabulation, or use pureMixture with moleFractions.");
    }
    if (std::find(tablePairs.begin(), tablePairs.end(), spec.pair) == tablePairs.end()) {
        throw Error(
            concat("A table is indexed by p,h or p,e or rho,e, not by ", pairName(spec.pair), "."));
    }
    constexpr double lowestPressure = 1e-3;
    const Range range = model.range();
    checkInterval(spec.p, "p", "Pa", {lowestPressure, range.pMax}, model);
    checkInterval(spec.T, "T", "K", {range.Tmin, range.Tmax}, model);
    const EquationOfState& eos = model.equationOfState();
    if (spec.T.low < eos.domain().Tfreeze && !startingState(eos, spec.p.low, spec.T.low, {})) {
        throw Error(concat("The table's range of T, ", spec.T.low, " to ", spec.T.high,
                           " K, begins where ", eos.facts().fluid,
                           " is frozen at every pressure of "
                           "the table. Give absolute values, in K, from ",
                           eos.domain().Tfreeze, " K on."));
    }
    if (!std::isfinite(spec.tolerance) || spec.tolerance <= 0 ||
        spec.tolerance > TableSpec::loosestTolerance) {
        throw Error(concat("The table's tolerance is a relative error from ",
                           TableSpec::tightestTolerance, " to ", TableSpec::loosestTolerance,
                           ", not ", spec.tolerance, "."));
    }
    if (!std::isfinite(spec.memoryLimit) || spec.memoryLimit <= 0 || spec.memoryLimit > 2e9) {
        throw Error(concat("The table's memory limit must be above 0 and at most 2000 MB, not ",
                           spec.memoryLimit / 1e6, " MB."));
    }
}

std::string pairName(CellPair pair) {
    constexpr std::array names{"p,T", "p,h", "p,e", "rho,e", "rho,T"};
    return names[static_cast<std::size_t>(pair)];
}

std::vector<std::string> recipeNames() {
    std::vector<std::string> names = DataFile::list(recipeFolder);
    for (std::string& name : names) {
        name.erase(0, recipeFolder.size() + 1);
    }
    return names;
}

Recipe findRecipe(const std::string& name) {
    const std::vector<std::string> names = recipeNames();
    if (std::find(names.begin(), names.end(), name) == names.end()) {
        throw unknownChoice("recipe", name, names);
    }
    const DataFile file = DataFile::builtIn(concat(recipeFolder, "/", name));
    const DataSection& data = file.section();
    const auto interval = [&data](const char* key) {
        const std::vector<double> ends = data.rows(key, 2).at(0);
        return Interval{ends[0], ends[1]};
    };
    return {std::string(data.text("purpose")),
            std::string(data.text("fluid")),
            std::string(data.text("equationOfState")),
            std::string(data.text("transport")),
            {interval("p_Pa"), interval("T_K"), data.number("tolerance")}};
}

} // namespace realGas
