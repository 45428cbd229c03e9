#include "physics/core/Text.hpp"
#include "physics/flow/EquilibriumFlow.hpp"
#include "physics/flow/Orifice.hpp"
#include "physics/process/Metastability.hpp"
#include "physics/process/Process.hpp"

namespace realGas {

namespace {

Process ofPureFluid(const Model& model, const Equilibrium& inlet, double p) {
    const FlowState total =
        inlet.phase ? FlowState(*inlet.phase) : FlowState(inlet.mixture.value());
    const EquilibriumThroat throat = equilibriumThroat(model.equationOfState(), total, p);
    return {
        inlet,        equilibrium(model, Pair::ps, throat.state.p, inlet.s), 0, 0, throat.massFlux,
        throat.choked};
}

Process onOneBranch(const Model& model, const Equilibrium& inlet, double p) {
    if (!inlet.phase) {
        throw StateError("The total state has two phases, and so no branch to follow. Use the "
                         "phase equilibrium.");
    }
    const auto [state, massFlux, choked] = throatFlow(model.equationOfState(), *inlet.phase, p);
    if (!branchOf(model.spec().phase) &&
        saturationOvershoot(model.equationOfState(), state.p, state.T, state.rho) > 0) {
        throw StateError(concat(
            "The path to ", p,
            " Pa enters the two-phase region. Use the phase "
            "equilibrium, or the phase liquid or gas for a flow that is too quick to change."));
    }
    const Properties exit = model.propertiesOf(state, Pair::rhoT, state.rho, state.T);
    return {inlet, {exit.p, exit.T, exit.rho, exit.h(), exit.s, std::nullopt, exit}, 0, 0, massFlux,
            choked};
}

/// A split mixture has no speed of sound here, so the throat is where the flux is largest.
Process byLargestFlux(const Model& model, const Equilibrium& inlet, double p) {
    const auto at = [&](double trial) {
        const Equilibrium exit = equilibrium(model, Pair::ps, trial, inlet.s);
        return Process{inlet, exit, 0, 0, exit.rho * std::sqrt(2 * std::max(inlet.h - exit.h, 0.0)),
                       true};
    };
    Process best{inlet, inlet, 0, 0};
    double high = inlet.p;
    double low = inlet.p;
    while (low > p) {
        low = std::max(0.8 * low, p);
        const Process next = at(low);
        if (next.massFlux < best.massFlux) {
            break;
        }
        high = best.exit.p;
        best = next;
    }
    // Golden sections, each in the wider gap beside the best point.
    while (high - low > 1e-4 * high) {
        const double middle = best.exit.p;
        const bool above = high - middle > middle - low;
        const Process next = at(middle + 0.382 * ((above ? high : low) - middle));
        if (next.massFlux > best.massFlux) {
            (above ? low : high) = middle;
            best = next;
        } else {
            (above ? high : low) = next.exit.p;
        }
    }
    best.choked = best.exit.p > p;
    return best;
}

} // namespace

Process chokedTo(const Model& model, const Equilibrium& inlet, double p) {
    if (p > inlet.p) {
        throw StateError(concat("Nothing flows from ", inlet.p, " Pa into ", p,
                                " Pa. Give a back pressure below the total one."));
    }
    if (p == inlet.p) {
        return {inlet, inlet, 0, 0};
    }
    const Phase phase = model.spec().phase;
    if (!branchOf(phase) && model.equationOfState().saturationCurve() != nullptr) {
        return ofPureFluid(model, inlet, p);
    }
    return phase == Phase::equilibrium ? byLargestFlux(model, inlet, p)
                                       : onOneBranch(model, inlet, p);
}

} // namespace realGas
