#include "physics/state/Refusals.hpp"

#include "physics/core/Text.hpp"

namespace realGas {

namespace {

constexpr double zeroCelsius = 273.15;

bool givesPressure(Pair pair) {
    return pair != Pair::rhoT && pair != Pair::rhoe && pair != Pair::hs;
}

/// With room for the round-off of a search that ends on a limit.
bool inside(double T, const Range& range) {
    return T >= range.Tmin * (1 - 1e-10) && T <= range.Tmax * (1 + 1e-10);
}

bool servesPressure(double p, const Range& range) {
    return p >= nearVacuum && p <= range.pMax * (1 + 1e-9);
}

bool servesState(const EquationOfState& eos, const State& state) {
    return servesPressure(state.p, eos.range()) && inside(state.T, eos.range()) &&
           (inside(state.T, eos.rangeAt(state.p)) ||
            (state.T < eos.criticalPoint().T && state.rho < eos.criticalPoint().rho));
}

bool isPhysical(double value) {
    constexpr double absurd = 1e30;
    return std::isfinite(value) && std::abs(value) <= absurd;
}

/// Throws unless p and T are inside the model's widest range.
void checkRange(const EquationOfState& eos, double p, double T) {
    checkPressure(p, eos.range(), concat("the equation ", subjectOf(eos)));
    checkTemperature(T, eos.range(), concat("the equation ", subjectOf(eos)));
}

StateError outsideRangeAt(const EquationOfState& eos, double p, double T) {
    const Range range = eos.rangeAt(p);
    const bool cold = T < range.Tmin;
    return {concat("T = ", T, " K is outside the range of the equation ", subjectOf(eos),
                   " at p = ", p, " Pa: ", range.Tmin, " to ", range.Tmax, " K.",
                   cold ? " Colder than that, the fluid is solid." : ""),
            cold ? celsiusHint(T) : ""};
}

std::string whyNone(const EquationOfState& eos) {
    const EquationOfState::Facts& facts = eos.facts();
    if (!facts.liquidRefusal.empty()) {
        return concat("It is a liquid, or too dense. ", facts.liquidRefusal);
    }
    return concat(facts.gaps, facts.gaps.empty() ? "It" : " Otherwise it",
                  " is solid, too dense or outside the model's range: ", facts.range.Tmin, " to ",
                  facts.range.Tmax, " K, up to ", facts.range.pMax, " Pa",
                  facts.Tfreeze > 0 ? concat(", and liquid from ", facts.Tfreeze, " K.") : ".");
}

/// For a pair of p and T without a stable state.
StateError noStableState(const EquationOfState& eos, double p, double T) {
    const bool frozen = T < eos.domain().Tfreeze;
    const bool metastable = frozen && stateAt(eos, p, T, Branch::gas);
    return {concat(subjectOf(eos), " has no state at ", describe(Pair::pT, p, T), ". ",
                   whyNone(eos),
                   metastable ? " For the supersaturated vapour, choose the phase gas." : ""),
            frozen || T < eos.criticalPoint().T ? celsiusHint(T) : ""};
}

} // namespace

std::string describe(Pair pair, double first, double second) {
    const std::string p = concat("p = ", first, " Pa, ");
    const std::string rho = concat("rho = ", first, " kg/m3, ");
    switch (pair) {
    case Pair::pT:
        return concat(p, "T = ", second, " K");
    case Pair::ph:
        return concat(p, "h = ", second, " J/kg");
    case Pair::pe:
        return concat(p, "e = ", second, " J/kg");
    case Pair::ps:
        return concat(p, "s = ", second, " J/(kg K)");
    case Pair::pRho:
        return concat(p, "rho = ", second, " kg/m3");
    case Pair::rhoT:
        return concat(rho, "T = ", second, " K");
    case Pair::rhoe:
        return concat(rho, "e = ", second, " J/kg");
    default:
        return concat("h = ", first, " J/kg, s = ", second, " J/(kg K)");
    }
}

std::string subjectOf(const EquationOfState& eos) {
    return concat(eos.facts().name, " for ", eos.facts().fluid);
}

void checkPressure(double p, const Range& range, const std::string& subject) {
    if (p > 0 && p < nearVacuum) {
        throw StateError(concat("p = ", p, " Pa is below ", nearVacuum,
                                " Pa, the lowest that the models take."));
    }
    if (p <= 0) {
        throw StateError(
            concat("p = ", p, " Pa is not a positive pressure."),
            " The pressure must be absolute: if this is gauge pressure, add 101325 Pa.");
    }
    if (p > range.pMax * (1 + 1e-9)) {
        throw StateError(concat("p = ", p, " Pa is above the range of ", subject,
                                ", which ends at ", range.pMax, " Pa."));
    }
}

void checkTemperature(double T, const Range& range, const std::string& subject) {
    if (inside(T, range)) {
        return;
    }
    throw StateError(concat("T = ", T, " K is ", T < range.Tmin ? "below" : "above",
                            " the range of ", subject, ": ", range.Tmin, " to ", range.Tmax, " K."),
                     T < range.Tmin && inside(T + zeroCelsius, range) ? celsiusHint(T) : "");
}

std::string celsiusHint(double T) {
    return T > -zeroCelsius && T < zeroCelsius
               ? concat(" Temperatures are in kelvin: if this is Celsius, give ", T + zeroCelsius,
                        ".")
               : "";
}

StateError pastSpinodal(const EquationOfState& eos, Branch branch, Pair pair, double first,
                        double second) {
    const bool gas = branch == Branch::gas;
    return {concat("The ", gas ? "gas" : "liquid", " at ", describe(pair, first, second),
                   " is past its spinodal in ", subjectOf(eos), ": it would ",
                   gas ? "condense" : "boil",
                   ". For two phases of a pure fluid, use 'phase equilibrium;'."),
            gas && pair == Pair::pT ? celsiusHint(second) : ""};
}

bool servesInputs(const EquationOfState& eos, Pair pair, double first, double second) {
    if (!isPhysical(first) || !isPhysical(second)) {
        return false;
    }
    if (pair == Pair::pT) {
        return servesPressure(first, eos.range()) && inside(second, eos.range());
    }
    if (givesPressure(pair)) {
        return servesPressure(first, eos.range()) && (pair != Pair::pRho || second >= nearVacuum);
    }
    return pair == Pair::hs ||
           (first >= nearVacuum && (pair == Pair::rhoe || inside(second, eos.range())));
}

bool serves(const EquationOfState& eos, const Found& found) {
    return found.outcome == Outcome::found && servesState(eos, found.state);
}

void checkInputs(const EquationOfState& eos, Pair pair, double first, double second) {
    if (servesInputs(eos, pair, first, second)) {
        return;
    }
    if (!isPhysical(first) || !isPhysical(second)) {
        throw StateError(concat("The state ", describe(pair, first, second),
                                " is not a pair of finite numbers of a physical size."));
    }
    if (pair == Pair::pT) {
        checkRange(eos, first, second);
    } else if (givesPressure(pair)) {
        checkPressure(first, eos.range(), concat("the equation ", subjectOf(eos)));
    } else if (pair == Pair::rhoT) {
        checkTemperature(second, eos.range(), concat("the equation ", subjectOf(eos)));
    }
    throw StateError(concat("rho = ", pair == Pair::pRho ? second : first,
                            " kg/m3 is not a positive density of at least ", nearVacuum,
                            " kg/m3."));
}

State require(const EquationOfState& eos, const Found& found, Pair pair, double first,
              double second) {
    const State& state = found.state;
    const auto given = [&] { return describe(pair, first, second); };
    switch (found.outcome) {
    case Outcome::found:
        if (state.p < nearVacuum && !givesPressure(pair)) {
            throw StateError(concat("The state ", given(), " has no positive pressure: ",
                                    subjectOf(eos), " gives ", state.p, " Pa."));
        }
        if (!servesState(eos, state)) {
            checkRange(eos, state.p, state.T);
            throw outsideRangeAt(eos, state.p, state.T);
        }
        return state;
    case Outcome::twoPhase:
        throw TwoPhaseError(concat("The state ", given(), " is two-phase in ", subjectOf(eos),
                                   ": quality ", found.quality, " at p = ", state.p,
                                   " Pa and T = ", state.T, " K",
                                   eos.facts().pure ? "" : " (taking the mixture as one fluid)",
                                   ". For two phases of a pure fluid, use 'phase equilibrium;'."),
                            state.p, state.T, found.quality);
    case Outcome::tooCold:
    case Outcome::tooHot:
        throw StateError(concat("The state ", given(), " lies ",
                                found.outcome == Outcome::tooCold ? "below " : "above ", state.T,
                                " K, the limit there of the range of the equation ", subjectOf(eos),
                                " (", eos.range().Tmin, " to ", eos.range().Tmax, " K)."));
    default:
        if (pair == Pair::pT) {
            throw inside(second, eos.rangeAt(first)) || second < eos.domain().Tfreeze
                ? noStableState(eos, first, second)
                : outsideRangeAt(eos, first, second);
        }
        throw StateError(concat(subjectOf(eos), " has no state at ", given(), ". ", whyNone(eos)));
    }
}

} // namespace realGas
