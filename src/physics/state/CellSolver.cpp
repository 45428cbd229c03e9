#include "physics/state/CellSolver.hpp"

#include "physics/core/Text.hpp"
#include "physics/state/Refusals.hpp"

#include <algorithm>

namespace realGas {

namespace {

/// The pressure [Pa] that a clamped cell gets in place of one that is not positive.
constexpr double lowestClampedPressure = 1;

bool givesDensity(const CellQuery& query) {
    return query.pair == Pair::rhoT || query.pair == Pair::rhoe;
}

bool isWarm(const CellQuery& query) {
    return query.lastT > 0 && query.lastRho > 0;
}

Branch lastBranch(const EquationOfState& eos, const CellQuery& query) {
    return query.lastRho > eos.criticalPoint().rho ? Branch::liquid : Branch::gas;
}

Found follow(const EquationOfState& eos, const CellQuery& query) {
    const bool warm = isWarm(query);
    if (query.pair == Pair::pT) {
        // Around the critical point a cell passes from gas to liquid without meeting a spinodal.
        const CriticalPoint critical = eos.criticalPoint();
        const bool bound = warm && query.lastT < critical.T && query.first < critical.p;
        std::optional<State> state;
        if (warm) {
            state = stateAt(eos, query.first, query.second, lastBranch(eos, query));
        }
        if (!state && !bound) {
            state = stateAt(eos, query.first, query.second);
        }
        return state ? Found{Outcome::found, *state} : Found();
    }
    // The other pairs fix the state alone: the branch only matters inside the dome.
    const auto search = [&](bool metastable) {
        if (query.pair == Pair::rhoT) {
            return stateAtDensity(eos, query.first, query.second, metastable);
        }
        if (query.pair == Pair::rhoe) {
            return searchIsochore(eos, query.first, query.second, metastable);
        }
        return searchIsobar(eos, query.first, query.pair == Pair::ph ? Along::h : Along::e,
                            query.second,
                            metastable ? std::optional(lastBranch(eos, query)) : std::nullopt);
    };
    if (warm) {
        const Found metastable = search(true);
        if (metastable.outcome == Outcome::found && metastable.state.p > 0) {
            return metastable;
        }
    }
    return search(false);
}

} // namespace

CellQuery::CellQuery(CellPair givenPair, const Block& block, std::size_t cell)
    : pair(pairOf(givenPair)), first((block.*firstColumn(givenPair))[cell]),
      second((block.*secondColumn(givenPair))[cell]), lastT(block.T[cell]),
      lastRho(block.rho[cell]) {}

std::optional<State> findCell(const EquationOfState& eos, const CellQuery& query) {
    if (!servesInputs(eos, query.pair, query.first, query.second)) {
        return std::nullopt;
    }
    const Found found = follow(eos, query);
    return serves(eos, found) ? std::optional(found.state) : std::nullopt;
}

State solveCell(const EquationOfState& eos, const CellQuery& query) {
    checkInputs(eos, query.pair, query.first, query.second);
    const Found found = follow(eos, query);
    if (found.outcome == Outcome::none && query.pair == Pair::pT &&
        stateAt(eos, query.first, query.second)) {
        const bool gas = lastBranch(eos, query) == Branch::gas;
        throw StateError(concat("The ", gas ? "gas" : "liquid", " at ",
                                describe(query.pair, query.first, query.second),
                                " is past its spinodal in ", subjectOf(eos), ": it would ",
                                gas ? "condense" : "boil", ". The models serve one phase."));
    }
    return require(eos, found, query.pair, query.first, query.second);
}

State clampCell(const EquationOfState& eos, const Range& range, const CellQuery& query) {
    CellQuery near = query;
    const bool givesT = query.pair == Pair::pT || query.pair == Pair::rhoT;
    if (givesDensity(query)) {
        near.first = std::max(query.first, 1e-9);
    } else {
        near.first = query.first < nearVacuum ? lowestClampedPressure : query.first;
        near.first = std::min(near.first, range.pMax);
    }
    if (givesT) {
        near.second = std::clamp(query.second, range.Tmin, range.Tmax);
    }

    // Whatever the search ends on gives a pressure and a temperature to bring into range.
    const Found found = follow(eos, near);
    const bool ended = found.state.T > 0;
    double p = givesDensity(query) ? (ended ? found.state.p : range.pMax) : near.first;
    p = std::min(p < nearVacuum ? lowestClampedPressure : p, range.pMax);
    const Range limits = eos.rangeAt(p);
    const double Tmax = std::min(range.Tmax, limits.Tmax);
    const double wantedT = ended ? found.state.T : (givesT ? near.second : query.lastT);
    double T = std::min(std::max({wantedT, range.Tmin, limits.Tmin}), Tmax);

    const std::optional<Branch> branch =
        isWarm(query) ? std::optional(lastBranch(eos, query)) : std::nullopt;
    if (const std::optional<State> state = stateAt(eos, p, T, branch)) {
        return *state;
    }
    if (const std::optional<Saturation> dome = searchSaturation(eos, p)) {
        if (dome->vapour.T >= range.Tmin) {
            return branch == Branch::liquid ? dome->liquid : dome->vapour;
        }
    }
    // A gas model, or a solid: warm it until the model has a state.
    for (; T < Tmax; T = std::min(1.02 * T, Tmax)) {
        if (const std::optional<State> state = stateAt(eos, p, T)) {
            return *state;
        }
    }
    return flash(eos, Pair::pT, p, Tmax);
}

} // namespace realGas
