#include "physics/equationOfState/Interactions.hpp"

#include "physics/core/DataFile.hpp"
#include "physics/core/Text.hpp"
#include "physics/fluids/Database.hpp"

#include <algorithm>
#include <locale>
#include <set>
#include <sstream>

namespace realGas {

namespace {

std::vector<BinaryInteraction> databaseInteractions(const ModelSpec& spec) {
    const DataFile file = DataFile::builtIn("kij");
    const std::string section = concat(spec.equationOfState, " ", spec.mixingRule);
    std::vector<BinaryInteraction> result;
    if (!file.has(section)) {
        return result;
    }
    for (const std::string_view line : file.section(section).texts("pair")) {
        std::istringstream words{std::string(line)};
        words.imbue(std::locale::classic());
        BinaryInteraction& kij = result.emplace_back();
        if (!(words >> kij.first >> kij.second >> kij.k0 >> kij.k1 >> kij.kInverse)) {
            throw Error(concat("tables/kij.dat [", section, "]: cannot read '", line, "'."));
        }
    }
    return result;
}

} // namespace

std::vector<BinaryInteraction> interactionMatrix(const ModelSpec& spec) {
    std::vector<std::string> names;
    for (const Fluid& fluid : spec.composition.fluids) {
        names.push_back(fluid.name);
    }
    const std::size_t n = names.size();
    const auto position = [&names](const std::string& name) {
        return static_cast<std::size_t>(std::find(names.begin(), names.end(), name) -
                                        names.begin());
    };
    const auto usersPosition = [&](const std::string& name) {
        const std::size_t i =
            position(position(name) == n && isFluid(name) ? findFluid(name).name : name);
        if (i == n) {
            throw unknownChoice("fluid in kij", name, names);
        }
        return i;
    };

    std::vector<BinaryInteraction> matrix(n * n);
    for (const BinaryInteraction& kij :
         n > 1 ? databaseInteractions(spec) : std::vector<BinaryInteraction>()) {
        const std::size_t i = position(kij.first);
        const std::size_t j = position(kij.second);
        if (i < n && j < n) {
            matrix[i * n + j] = matrix[j * n + i] = kij;
        }
    }
    std::set<std::pair<std::size_t, std::size_t>> seen;
    for (const BinaryInteraction& kij : spec.kij) {
        const std::size_t i = usersPosition(kij.first);
        const std::size_t j = usersPosition(kij.second);
        const std::string pair = concat("kij of '", kij.first, "' and '", kij.second, "'");
        if (i == j) {
            throw Error(concat(pair, ": a pair needs two different fluids."));
        }
        if (!seen.emplace(std::min(i, j), std::max(i, j)).second) {
            throw Error(concat(pair, " is given twice. It is symmetric: give it once."));
        }
        const double typical = kij.k0 + kij.k1 * 300 + kij.kInverse / 300;
        if (std::abs(typical) > 1) {
            throw Error(concat(pair, " is ", typical, " at 300 K. It must lie between -1 and 1."));
        }
        matrix[i * n + j] = matrix[j * n + i] = kij;
    }
    return matrix;
}

} // namespace realGas
