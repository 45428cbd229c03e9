#include "physics/equationOfState/Registry.hpp"

#include "physics/core/Text.hpp"
#include "physics/equationOfState/DefaultEquation.hpp"
#include "physics/equationOfState/PerfectGas.hpp"
#include "physics/equationOfState/ReferenceFluid.hpp"
#include "physics/equationOfState/correspondingStates/LeeKesler.hpp"
#include "physics/equationOfState/correspondingStates/SchreiberPitzer.hpp"
#include "physics/equationOfState/cubic/Cubic.hpp"
#include "physics/equationOfState/helmholtz/Helmholtz.hpp"
#include "physics/equationOfState/helmholtz/KeenanKeyes.hpp"
#include "physics/equationOfState/if97/If97.hpp"
#include "physics/equationOfState/multiFluid/MultiFluid.hpp"
#include "physics/equationOfState/humidAir/HumidAirEquation.hpp"
#include "physics/fluids/Database.hpp"

#include <algorithm>

namespace realGas {

namespace {

struct Entry {
    const char* name;
    std::shared_ptr<const EquationOfState> (*fixed)(const ModelSpec&);
    std::shared_ptr<const MixtureEquation> (*transported)(const ModelSpec&);
    Abilities abilities = {};
    const char* stockName = ""; ///< in a case of OpenFOAM's, where it differs
};

std::shared_ptr<const MixtureEquation> refuseTransported(const ModelSpec& spec) {
    throw Error(concat(spec.equationOfState, " cannot take a transported mixture of '",
                       describe(spec.composition), "'. Use Helmholtz or PengRobinson, or ",
                       "pureMixture for one fluid."));
}

/// Throws Error for air and water with constants that the guideline would ignore.
bool isGuidelineAir(const ModelSpec& spec) {
    const std::vector<Fluid>& fluids = spec.composition.fluids;
    const auto airOrWater = [](const Fluid& f) { return f.name == "air" || f.name == "water"; };
    if (std::all_of(fluids.begin(), fluids.end(), airOrWater)) {
        requireDatabaseConstants(spec, "Helmholtz");
    }
    return isAirAndWater(spec.composition);
}

std::shared_ptr<const EquationOfState> makeReference(const ModelSpec& spec) {
    return isGuidelineAir(spec) ? makeHumidAirEquation(spec) : makeHelmholtz(spec);
}

std::shared_ptr<const MixtureEquation> makeReferenceMixture(const ModelSpec& spec) {
    return isGuidelineAir(spec) ? makeHumidAirMixtureEquation(spec) : makeMultiFluidMixture(spec);
}

constexpr Abilities cubic{false, false, true, nullptr, Abilities::HumidAir{{250, 370, 1e7}, true}};
// IAPWS G8-10 defines saturation over pure water. The multi-fluid model puts a fifth too much
// water into saturated air at 20 MPa, while the cubic has kij that were fitted for it.
constexpr Abilities scientific{
    false, true, false, nullptr, Abilities::HumidAir{{250, 473.15, 1e7}, false, "PengRobinson"},
    true};
constexpr Abilities standard{false, true, false, nullptr, std::nullopt, true};
constexpr Abilities industrial{false, true, false, "Helmholtz", std::nullopt, true};
constexpr Abilities interpolated{false, false, false, nullptr, std::nullopt, true};
constexpr Abilities ideal{true, false, false, nullptr, Abilities::HumidAir{{250, 370, 3e5}, true}};

constexpr std::array registry{
    Entry{"PengRobinson", makeCubic, makeCubicMixture, cubic, "PengRobinsonGas"},
    Entry{"SoaveRedlichKwong", makeCubic, makeCubicMixture, cubic},
    Entry{"SchreiberPitzer", makeSchreiberPitzer, makeSchreiberPitzerMixture},
    Entry{"LeeKesler", makeLeeKesler, makeLeeKeslerMixture, interpolated},
    Entry{"Helmholtz", makeReference, makeReferenceMixture, scientific},
    Entry{"GERG2008", makeGerg2008, makeGerg2008Mixture, standard},
    Entry{"IF97", makeIf97, refuseTransported, industrial},
    Entry{"KeenanKeyes", makeKeenanKeyes, refuseTransported, industrial},
    Entry{"perfectGas", makePerfectGas, makePerfectGasMixture, ideal},
};

const Entry& entryOf(const std::string& name) {
    for (const Entry& entry : registry) {
        if (name == entry.name || (name == entry.stockName && !name.empty())) {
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

std::string canonicalEquationName(const std::string& name) {
    return entryOf(name).name;
}

const Abilities& abilitiesOf(const std::string& name) {
    return entryOf(name).abilities;
}

std::string chooseEquationOfState(const ModelSpec& spec) {
    return spec.equationOfState.empty() ? defaultEquation(spec).name
                                        : entryOf(spec.equationOfState).name;
}

std::shared_ptr<const EquationOfState> makeEquationOfState(const ModelSpec& spec) {
    return entryOf(spec.equationOfState).fixed(spec);
}

std::shared_ptr<const MixtureEquation> makeMixtureEquation(const ModelSpec& spec) {
    return entryOf(spec.equationOfState).transported(spec);
}

} // namespace realGas
