#include "physics/equationOfState/Registry.hpp"

#include "physics/core/Text.hpp"
#include "physics/equationOfState/PerfectGas.hpp"
#include "physics/equationOfState/cubic/Cubic.hpp"
#include "physics/model/Model.hpp"

namespace realGas {

namespace {

struct Entry {
    const char* name;
    std::shared_ptr<const EquationOfState> (*fixed)(const ModelSpec&);
    std::shared_ptr<const MixtureEquation> (*transported)(const ModelSpec&);
};

constexpr std::array registry{
    Entry{"PengRobinson", makeCubic, makeCubicMixture},
    Entry{"SoaveRedlichKwong", makeCubic, makeCubicMixture},
    Entry{"perfectGas", makePerfectGas, makePerfectGasMixture},
};

const Entry& entryOf(const std::string& name) {
    // The name in a stock OpenFOAM case.
    const std::string wanted = name == "PengRobinsonGas" ? "PengRobinson" : name;
    for (const Entry& entry : registry) {
        if (wanted == entry.name) {
            return entry;
        }
    }
    throw unknownChoice("equation of state", name, equationOfStateNames());
}

} // namespace

std::vector<std::string> equationOfStateNames() {
    std::vector<std::string> names;
    names.reserve(registry.size());
    for (const Entry& entry : registry) {
        names.emplace_back(entry.name);
    }
    return names;
}

std::string chooseEquationOfState(const ModelSpec& spec) {
    return spec.equationOfState.empty() ? "PengRobinson" : entryOf(spec.equationOfState).name;
}

std::shared_ptr<const EquationOfState> makeEquationOfState(const ModelSpec& spec) {
    return entryOf(spec.equationOfState).fixed(spec);
}

std::shared_ptr<const MixtureEquation> makeMixtureEquation(const ModelSpec& spec) {
    return entryOf(spec.equationOfState).transported(spec);
}

} // namespace realGas
