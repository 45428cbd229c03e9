// Checks a spec, and fills in its defaults.
#include "physics/core/Text.hpp"
#include "physics/equationOfState/DefaultEquation.hpp"
#include "physics/model/DirectModel.hpp"
#include "physics/model/EquilibriumModel.hpp"

namespace realGas {

namespace {

void checkComposition(ModelSpec& spec) {
    Composition& composition = spec.composition;
    const std::size_t count = composition.fluids.size();
    if (count == 0) {
        throw Error("A model needs at least one fluid.");
    }
    if (spec.transported) {
        composition.moleFractions.assign(count, 1.0 / static_cast<double>(count));
        return;
    }
    double sum = 0;
    bool valid = composition.moleFractions.size() == count;
    for (const double x : composition.moleFractions) {
        valid = valid && std::isfinite(x) && x >= 0;
        sum += x;
    }
    if (!valid || std::abs(sum - 1) > 1e-9) {
        throw Error(
            concat("The composition needs one mole fraction, not negative, for each of its ", count,
                   " fluids, with a sum of 1, not ", sum, "."));
    }
}

} // namespace

std::shared_ptr<const Model> makeModel(ModelSpec spec) {
    checkComposition(spec);
    const std::vector<std::string> rules{"vanDerWaals", "HarstadMillerBellan"};
    if (std::find(rules.begin(), rules.end(), spec.mixingRule) == rules.end()) {
        throw unknownChoice("mixing rule", spec.mixingRule, rules);
    }
    std::vector<std::string> notes{spec.equationOfState.empty() ? defaultEquation(spec).note : "",
                                   transportNote(spec)};
    notes.erase(std::remove(notes.begin(), notes.end(), ""), notes.end());
    spec.equationOfState = chooseEquationOfState(spec);
    spec.transport = chooseTransport(spec);
    const std::vector<Fluid>& fluids = spec.composition.fluids;
    const bool isPure = !spec.transported && fluids.size() == 1 && !fluids[0].pseudoPure;
    if (spec.phase == Phase::equilibrium && isPure) {
        spec.phase = Phase::stable;
        return inEquilibrium(std::make_shared<DirectModel>(std::move(spec), std::move(notes)));
    }
    return std::make_shared<DirectModel>(std::move(spec), std::move(notes));
}

} // namespace realGas
