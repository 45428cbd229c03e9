#include "physics/process/Equilibrium.hpp"

#include "physics/core/Text.hpp"
#include "physics/model/EquilibriumModel.hpp"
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
    (hasTwoPhases(model) ? *onePhaseOf(model) : model).solve(CellPair::rhoT, cells);
    return properties;
}

/// Those of the last model are kept, since they take milliseconds to make.
const MixturePhases& phasesOf(const Model& model) {
    thread_local std::weak_ptr<const Model> owner;
    thread_local std::optional<MixturePhases> phases;
    if (owner.lock().get() != &model) {
        phases = MixturePhases(model);
        owner = model.weak_from_this();
    }
    return *phases;
}

/// None if the mixture is one phase. A pseudo-pure fluid's h and s are matched as a dilute gas.
std::optional<Equilibrium> splitOf(const Model& model, Pair pair, double first, double second) {
    const EquationOfState& eos = model.equationOfState();
    checkInputs(eos, pair, first, second);
    const MixturePhases& phases = phasesOf(model);
    if (pair != Pair::pT && pair != Pair::ph && pair != Pair::ps) {
        const State state = flash(eos, pair, first, second);
        if (splitPhases(phases, Pair::pT, state.p, state.T).isSplit()) {
            throw StateError(concat("At ", describe(pair, first, second),
                                    " the mixture has two phases. Give p with T, h or s."));
        }
        return std::nullopt;
    }
    const State own = flash(eos, Pair::pT, 1, 400);
    const State ofGases = phases.stateOf({1, 400, phases.feed().moleFractions, own.rho});
    const double hShift = own.h() - ofGases.h();
    const double sShift = own.s - ofGases.s;
    const PhaseSplit split = splitPhases(phases, pair, first,
                                         second - (pair == Pair::ph   ? hShift
                                                   : pair == Pair::ps ? sShift
                                                                      : 0));
    if (!split.isSplit()) {
        return std::nullopt;
    }
    return Equilibrium{first,
                       split.vapour.T,
                       split.rho(),
                       split.h() + hShift,
                       split.s() + sShift,
                       split.quality,
                       std::nullopt,
                       std::nullopt,
                       split};
}

} // namespace

Equilibrium equilibrium(const Model& model, Pair pair, double first, double second) {
    const EquationOfState& eos = model.equationOfState();
    if (model.spec().phase == Phase::equilibrium && !eos.domain().pure) {
        if (std::optional<Equilibrium> split = splitOf(model, pair, first, second)) {
            return std::move(*split);
        }
    }
    const auto wetByCurve = [&]() -> std::optional<TwoPhase> {
        const bool mayBeWet = pair != Pair::pT && !branchOf(model.spec().phase) &&
                              servesInputs(eos, pair, first, second) &&
                              eos.saturationCurve() != nullptr &&
                              eos.saturationCurve()->find(pair, first, second);
        return mayBeWet ? model.saturationCurve()->find(pair, first, second) : std::nullopt;
    };
    // The curve takes as long to fit as fifty searches, so it waits for a state that needs it.
    std::optional<TwoPhase> wet = eos.hasFittedCurve() ? wetByCurve() : std::nullopt;
    Found found;
    try {
        found = wet ? Found() : findState(eos, pair, first, second, model.spec().phase);
    } catch (const StateError&) {
        wet = wetByCurve(); // which alone knows a solid
        if (!wet) {
            throw;
        }
    }
    if (!wet && (found.outcome != Outcome::found || found.state.T < eos.domain().Tfreeze)) {
        wet = wetByCurve();
    }
    if (wet) {
        return equilibrium(*wet);
    }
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
    const SaturationCurve* curve = model.saturationCurve();
    const std::optional<TieLine> tie =
        curve != nullptr ? curve->atTemperature(vapour.T) : std::nullopt;
    return {vapour.p,
            vapour.T,
            1 / lever(1 / liquid.rho, 1 / vapour.rho),
            lever(liquid.h(), vapour.h()),
            lever(liquid.s, vapour.s),
            quality,
            std::nullopt,
            tie ? std::optional(TwoPhase{*tie, quality}) : std::nullopt};
}

Equilibrium equilibrium(const TwoPhase& wet) {
    return {wet.tie.p, wet.tie.T, 1 / wet.v(), wet.h(), wet.s(), wet.quality, std::nullopt, wet};
}

} // namespace realGas
