#include "physics/state/Flash.hpp"

#include "physics/core/Text.hpp"
#include "physics/state/Refusals.hpp"

namespace realGas {

namespace {

Found search(const EquationOfState& eos, Pair pair, double first, double second,
             std::optional<Branch> branch) {
    switch (pair) {
    case Pair::pT: {
        const std::optional<State> state = startingState(eos, first, second, branch);
        return state ? Found{Outcome::found, *state} : Found();
    }
    case Pair::ph:
        return searchIsobar(eos, first, Along::h, second, branch);
    case Pair::pe:
        return searchIsobar(eos, first, Along::e, second, branch);
    case Pair::ps:
        return searchIsobar(eos, first, Along::s, second, branch);
    case Pair::pRho:
        return searchIsobar(eos, first, Along::v, 1 / second, branch);
    case Pair::rhoT:
        return stateAtDensity(eos, first, second, branch.has_value());
    case Pair::rhoe:
        return searchIsochore(eos, first, second, branch.has_value());
    default:
        return searchIsentrope(eos, first, second, branch);
    }
}

/// Throws StateError if the model has no saturation line, and otherwise gives its lowest T.
double saturationStart(const EquationOfState& eos) {
    const EquationOfState::Facts& facts = eos.facts();
    if (!facts.pure) {
        throw StateError(concat("'", facts.fluid, "' is a mixture: it has a dew line and a bubble ",
                                "line. Saturation is given for pure fluids only."));
    }
    if (!facts.liquidRefusal.empty() || eos.criticalPoint().T <= facts.range.Tmin) {
        throw StateError(concat(subjectOf(eos), " has no saturation line in its range. ",
                                facts.liquidRefusal.empty() ? "Use PengRobinson or Helmholtz."
                                                            : facts.liquidRefusal));
    }
    return std::max(facts.range.Tmin, facts.Tfreeze);
}

StateError noSaturation(const EquationOfState& eos, const std::string& where) {
    return StateError(concat(
        subjectOf(eos), " has no saturation at ", where, ". The line runs from ",
        saturationStart(eos), " K to the critical point, ", eos.criticalPoint().T, " K and ",
        eos.criticalPoint().p, " Pa.", eos.facts().gaps.empty() ? "" : " ", eos.facts().gaps));
}

} // namespace

Found findState(const EquationOfState& eos, Pair pair, double first, double second, Phase phase) {
    checkInputs(eos, pair, first, second);
    const std::optional<Branch> branch = branchOf(phase);
    const Found found = search(eos, pair, first, second, branch);
    if (branch) {
        const CriticalPoint critical = eos.criticalPoint();
        const bool otherBranch = found.outcome == Outcome::found && found.state.T < critical.T &&
                                 (found.state.rho > critical.rho) != (branch == Branch::liquid);
        if (otherBranch || (found.outcome == Outcome::none &&
                            search(eos, pair, first, second, {}).outcome != Outcome::none)) {
            throw pastSpinodal(eos, *branch, pair, first, second);
        }
    }
    if (found.outcome != Outcome::twoPhase) {
        require(eos, found, pair, first, second);
    }
    return found;
}

State flash(const EquationOfState& eos, Pair pair, double first, double second, Phase phase) {
    const Found found = findState(eos, pair, first, second, phase);
    return found.outcome == Outcome::found ? found.state : require(eos, found, pair, first, second);
}

State flash(const EquationOfState& eos, Pair pair, double first, double second) {
    return flash(eos, pair, first, second, Phase::stable);
}

Saturation saturationAtTemperature(const EquationOfState& eos, double T) {
    const double start = saturationStart(eos);
    const bool onLine = std::isfinite(T) && T >= start && T < eos.criticalPoint().T;
    const std::optional<Saturation> dome = onLine ? eos.saturation(T) : std::nullopt;
    if (!dome) {
        throw noSaturation(eos, concat("T = ", T, " K"));
    }
    return *dome;
}

Saturation saturationAtPressure(const EquationOfState& eos, double p) {
    const double start = saturationStart(eos);
    const std::optional<Saturation> dome =
        std::isfinite(p) && p >= nearVacuum ? searchSaturation(eos, p) : std::nullopt;
    if (!dome || dome->vapour.T < start * (1 - 1e-9)) {
        throw noSaturation(eos, concat("p = ", p, " Pa"));
    }
    return *dome;
}

} // namespace realGas
