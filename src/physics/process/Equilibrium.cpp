#include "physics/process/Equilibrium.hpp"

#include "physics/core/Text.hpp"
#include "physics/state/Refusals.hpp"

#include <algorithm>

namespace realGas {
namespace {

Equilibrium onePhase(const Properties& state, std::optional<double> quality = {}) {
    return {state.p, state.T, state.rho, state.h(), state.s, quality, state};
}

/// A flash on the very edge of the dome could fall on either side; a cell keeps to its branch.
Properties withTransport(const Model& model, const State& saturated) {
    Properties properties{saturated, 0, 0};
    State cell = saturated;
    Cells cells;
    cells.size = 1;
    cells.p = &cell.p;
    cells.T = &cell.T;
    cells.rho = &cell.rho;
    cells.mu = &properties.mu;
    cells.kappa = &properties.kappa;
    model.solve(CellPair::rhoT, cells);
    return properties;
}

} // namespace

Equilibrium equilibrium(const Model& model, Pair pair, double first, double second) {
    const EquationOfState& eos = model.equationOfState();
    const Found found = findState(eos, pair, first, second, model.spec().phase);
    if (found.outcome != Outcome::twoPhase || !eos.domain().pure) {
        const State state = require(eos, found, pair, first, second);
        return onePhase(model.propertiesOf(state, pair, first, second));
    }
    Equilibrium mixture = equilibrium(model, saturationAtTemperature(eos, found.state.T),
                                      std::clamp(found.quality, 0.0, 1.0));
    mixture.p = found.state.p;
    return mixture;
}

Equilibrium equilibrium(const Model& model, const Saturation& saturation, double quality) {
    if (!(quality >= 0 && quality <= 1)) {
        throw StateError(concat("A quality of ", quality,
                                " is impossible: it is the mass fraction ",
                                "of vapour. Give a value from 0 to 1."));
    }
    const State& liquid = saturation.liquid;
    const State& vapour = saturation.vapour;
    if (quality == 0 || quality == 1) {
        return onePhase(withTransport(model, quality == 0 ? liquid : vapour), quality);
    }
    const auto lever = [quality](double ofLiquid, double ofVapour) {
        return ofLiquid + quality * (ofVapour - ofLiquid);
    };
    return {vapour.p,
            vapour.T,
            1 / lever(1 / liquid.rho, 1 / vapour.rho),
            lever(liquid.h(), vapour.h()),
            lever(liquid.s, vapour.s),
            quality,
            std::nullopt};
}

} // namespace realGas
