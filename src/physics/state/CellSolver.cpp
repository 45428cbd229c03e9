#include "physics/state/CellSolver.hpp"

#include "physics/state/Holding.hpp"
#include "physics/state/Refusals.hpp"

namespace realGas {

namespace {

Found follow(const EquationOfState& eos, const CellQuery& query) {
    const std::optional<Branch> branch = query.branch(eos);
    if (query.pair == Pair::pT) {
        // Around the critical point a cell passes from gas to liquid without meeting a spinodal.
        std::optional<State> state = startingState(eos, query.first, query.second, branch);
        if (!state && branch && query.first >= eos.criticalPoint().p) {
            state = stateAt(eos, query.first, query.second);
        }
        return state ? Found{Outcome::found, *state} : Found();
    }
    // The other pairs fix the state alone: the branch only matters inside the dome.
    const auto search = [&](std::optional<Branch> metastable) {
        if (query.pair == Pair::rhoT) {
            return stateAtDensity(eos, query.first, query.second, metastable.has_value());
        }
        if (query.pair == Pair::rhoe) {
            return searchIsochore(eos, query.first, query.second, metastable.has_value());
        }
        return searchIsobar(eos, query.first, query.pair == Pair::ph ? Along::h : Along::e,
                            query.second, metastable);
    };
    if (branch) {
        const Found metastable = search(branch);
        if (metastable.outcome == Outcome::found && metastable.state.p > 0) {
            return metastable;
        }
    }
    return search(std::nullopt);
}

} // namespace

CellQuery::CellQuery(CellPair givenPair, const Block& block, std::size_t cell, Phase phase)
    : pair(pairOf(givenPair)), first((block.*firstColumn(givenPair))[cell]),
      second((block.*secondColumn(givenPair))[cell]), lastT(block.T[cell]),
      lastRho(block.rho[cell]), chosen(phase) {}

std::optional<Branch> CellQuery::branch(const EquationOfState& eos) const {
    if (lastT > 0 && lastRho > 0) {
        const CriticalPoint critical = eos.criticalPoint();
        return critical.T > 0 && lastRho > critical.rho ? Branch::liquid : Branch::gas;
    }
    return branchOf(chosen);
}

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
    const std::optional<Branch> branch = query.branch(eos);
    if (found.outcome == Outcome::none && query.pair == Pair::pT && branch &&
        stateAt(eos, query.first, query.second)) {
        throw pastSpinodal(eos, *branch, query.pair, query.first, query.second);
    }
    return require(eos, found, query.pair, query.first, query.second);
}

State clampCell(const EquationOfState& eos, const Range& range, const CellQuery& query) {
    return solveOrHold(eos, range, query, HoldAt::saturation).state;
}

} // namespace realGas
