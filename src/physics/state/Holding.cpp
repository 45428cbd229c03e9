#include "physics/state/Holding.hpp"

#include "physics/core/Roots.hpp"
#include "physics/state/Refusals.hpp"

namespace realGas {

namespace {

/// Both are relative to T. At the spinodal itself cp is infinite, so a held state keeps its
/// distance.
constexpr double resolution = 2e-3;
constexpr double spinodalMargin = 0.01;
constexpr double lowestHeldDensity = 1e-9;

/// Where the states of a path end, on the way to a cell's T or energy.
struct End {
    State state;
    double miss; ///< of the given value, over its slope with T
    /// How much further, in T, there may be states. Zero at a limit of the range.
    double doubt;

    /// Towards a spinodal the energy goes as a square root: twice what its slope promises.
    bool surelyMisses() const { return std::abs(miss) > 3 * doubt + 1e-9 * state.T; }
};

/// One branch of an isobar, or an isochore.
class Path {
public:
    Path(const EquationOfState& eos, const Range& range, const CellQuery& query,
         std::optional<Branch> branch)
        : eos_(eos), query_(query), branch_(branch), coldest_(range.Tmin), hottest_(range.Tmax),
          pMax_(range.pMax) {
        if (!query.givesDensity()) {
            const Range own = eos.rangeAt(query.first);
            hottest_ = std::min(hottest_, own.Tmax);
            if (branch != Branch::gas) {
                coldest_ = std::max({coldest_, own.Tmin, eos.domain().Tfreeze});
            }
        }
    }

    std::optional<State> at(double T) const {
        if (query_.givesDensity()) {
            const Found found = stateAtDensity(eos_, query_.first, T, true);
            return serves(eos_, found) && found.state.p <= pMax_ ? std::optional(found.state)
                                                                 : std::nullopt;
        }
        const bool boiled = branch_ == Branch::liquid && T >= eos_.criticalPoint().T;
        return boiled ? std::nullopt : stateAt(eos_, query_.first, T, branch_);
    }

    double valueOf(const State& state) const {
        return query_.givesTemperature() ? state.T : query_.pair == Pair::ph ? state.h() : state.e;
    }

    /// None if the path has no state at all.
    std::optional<End> follow(double guessT, double fineness = resolution) const {
        std::optional<State> good = anyNear(guessT);
        if (!good) {
            return std::nullopt;
        }
        const double direction = missOf(*good) > 0 ? 1 : -1;
        const double limit = direction > 0 ? hottest_ : coldest_;
        std::optional<double> bad;
        for (double step = 2 * spinodalMargin; good->T != limit; step *= 4) {
            if (bad && std::abs(*bad - good->T) < fineness * good->T) {
                return End{*good, missOf(*good), std::abs(*bad - good->T)};
            }
            double T = std::clamp(good->T * std::pow(1 + step, direction), coldest_, hottest_);
            T = bad ? 0.5 * (*bad + good->T) : T;
            if (const std::optional<State> next = at(T)) {
                good = next;
                good->T = T;
            } else {
                bad = T;
            }
            if (missOf(*good) * direction <= 0) {
                return End{*good, 0, 0};
            }
        }
        return End{*good, missOf(*good), 0};
    }

    /// A state at the end that a solver can work with.
    State holdNear(const End& end) const {
        const State& last = end.state;
        const double inwards = end.miss > 0 ? -1 : 1;
        std::optional<State> held;
        if (query_.givesDensity() && end.doubt > 0 && last.p < last.dpdT * end.doubt * inwards) {
            // A liquid under tension. A kelvin is a megapascal, so the resolution will not do.
            constexpr double nearlyNothing = 100; // Pa
            const auto excess = [&](double T) {
                const std::optional<State> state = eos_.atDensity(last.rho, T);
                return state ? ValueAndSlope{state->p - nearlyNothing, state->dpdT}
                             : ValueAndSlope{-1, 0};
            };
            held = at(risingRoot(excess, last.T - 2 * end.doubt, last.T, 0, 1e-10));
        } else if (end.doubt > 0 && last.cp() > 2 * last.cv) {
            held = at(last.T * (1 + inwards * spinodalMargin));
        }
        return held.value_or(last);
    }

private:
    double missOf(const State& state) const {
        const double slope = query_.givesTemperature() ? 1
                             : query_.givesDensity()   ? state.cv
                                                       : state.cp();
        return (query_.second - valueOf(state)) / slope;
    }

    std::optional<State> anyNear(double guessT) const {
        if (coldest_ > hottest_) {
            return std::nullopt;
        }
        const double start = std::clamp(guessT, coldest_, hottest_);
        std::optional<State> state = at(start);
        for (double factor = 1.02; !state && factor < 1e8; factor *= factor) {
            state = at(std::min(start * factor, hottest_));
            if (!state && branch_ != Branch::gas) {
                state = at(std::max(start / factor, coldest_));
            }
        }
        return state;
    }

    const EquationOfState& eos_;
    const CellQuery& query_;
    std::optional<Branch> branch_; ///< none for an isochore, or an isobar with only one
    double coldest_;
    double hottest_;
    double pMax_;
};

/// The saturated phase at p, whose temperature lies between the ends of the two branches.
std::optional<State> saturated(const EquationOfState& eos, double p, Branch branch, double gasEnd,
                               double liquidEnd) {
    bool met = false;
    const auto gibbsGap = [&](double T) {
        const std::optional<State> gas = stateAt(eos, p, T, Branch::gas);
        const std::optional<State> liquid = stateAt(eos, p, T, Branch::liquid);
        if (!gas || !liquid) {
            return ValueAndSlope{gas && T > eos.domain().Tfreeze ? 1.0 : -1.0, 0};
        }
        met = std::abs(liquid->g() - gas->g()) < 1e-4 * gas->R * T;
        return ValueAndSlope{liquid->g() - gas->g(), gas->s - liquid->s};
    };
    const double T = risingRoot(gibbsGap, gasEnd, liquidEnd, 0, 1e-7);
    return met ? stateAt(eos, p, T, branch) : std::nullopt;
}

/// For a query whose pressure or density is in range.
HeldState holdOnPath(const EquationOfState& eos, const Range& range, const CellQuery& query,
                     HoldAt holdAt) {
    const CriticalPoint critical = eos.criticalPoint();
    const bool twoBranches = !query.givesDensity() && query.first < critical.p;
    std::optional<Branch> branch = twoBranches ? query.branch(eos) : std::nullopt;
    // Without a branch to follow, only the full search knows the stable phase.
    bool sure = branch || !twoBranches;
    branch = twoBranches ? std::optional(branch.value_or(Branch::gas)) : std::nullopt;
    const double guessT = query.lastT > 0 ? query.lastT : std::max(300.0, critical.T);

    const Path own(eos, range, query, branch);
    const std::optional<End> end = own.follow(guessT);
    if (!end) {
        // Too dense for any state, or a liquid where none can be: start again as a hot gas.
        CellQuery hot = query;
        hot.pair = query.givesDensity() ? Pair::pT : query.pair;
        hot.first = query.givesDensity() ? range.pMax : query.first;
        hot.second = query.givesDensity() ? guessT : query.second;
        hot.lastRho = nearVacuum;
        hot.lastT = guessT;
        if (!query.givesDensity() && branch != Branch::liquid) {
            return {flash(eos, Pair::pT, query.first, range.Tmax), Excess{query.second, false}};
        }
        return {holdOnPath(eos, range, hot, holdAt).state, Excess{query.second, false}};
    }
    const bool atSpinodal = twoBranches && end->doubt > 0;
    std::optional<End> beyond;
    if (atSpinodal && (!query.givesTemperature() || holdAt == HoldAt::saturation)) {
        const bool gas = branch == Branch::gas;
        beyond = Path(eos, range, query, gas ? Branch::liquid : Branch::gas).follow(end->state.T);
    }
    // Where a model has gaps, or next to the critical point, an end may be none.
    sure = sure && end->surelyMisses() &&
           (!beyond || query.givesTemperature() || beyond->surelyMisses()) &&
           (end->doubt == 0 || query.givesDensity() || query.first < 0.98 * critical.p);
    if (!sure) {
        if (const std::optional<State> state = findCell(eos, query)) {
            return {*state, std::nullopt};
        }
    }
    std::optional<State> held;
    if (beyond && holdAt == HoldAt::saturation) {
        const bool gas = branch == Branch::gas;
        held = saturated(eos, query.first, *branch, gas ? end->state.T : range.Tmin,
                         gas ? critical.T : end->state.T);
    }
    return {held ? *held : own.holdNear(*end),
            Excess{own.valueOf(end->state), !atSpinodal || query.givesTemperature()}};
}

/// For a cell whose energy is well between the two spinodals of its pressure.
std::optional<HeldState> holdInGap(const EquationOfState& eos, const Range& range,
                                   const CellQuery& query, HoldAt holdAt, const BranchEnds& ends) {
    if (query.givesDensity() || query.givesTemperature() ||
        query.first > 0.9 * eos.criticalPoint().p) {
        return std::nullopt;
    }
    const std::optional<Branch> branch = query.branch(eos);
    const BranchEnds::Step* step = branch ? ends.near(eos, range, query) : nullptr;
    if (step == nullptr) {
        return std::nullopt;
    }
    const Path path(eos, range, query, branch);
    const double low = path.valueOf(step->liquid);
    const double high = path.valueOf(step->gas);
    // This covers the half step between the cell's pressure and that of the ends.
    const double margin = 0.05 * std::abs(high - low);
    if (query.second < low + margin || query.second > high - margin) {
        return std::nullopt;
    }
    const bool gas = branch == Branch::gas;
    double T = gas ? step->gas.T * (1 + spinodalMargin) : step->liquid.T * (1 - spinodalMargin);
    if (holdAt == HoldAt::saturation) {
        if (!step->saturatedGas || !step->saturatedLiquid) {
            return std::nullopt;
        }
        // Clapeyron's slope, along which 1/T is all but straight in ln p.
        const State& a = *step->saturatedGas;
        const State& b = *step->saturatedLiquid;
        const double slope = a.p * (1 / a.rho - 1 / b.rho) / (a.h() - b.h());
        T = a.T / (1 - slope * std::log(query.first / a.p));
    }
    const std::optional<State> held = path.at(T);
    return held ? std::optional(HeldState{*held, Excess{gas ? high : low, false}}) : std::nullopt;
}

} // namespace

const BranchEnds::Step* BranchEnds::near(const EquationOfState& eos, const Range& range,
                                         CellQuery query) const {
    const long index = std::lround(100 * std::log(query.first));
    const std::lock_guard lock(mutex_);
    const auto [place, isNew] = steps_.try_emplace(index);
    std::optional<Step>& step = place->second;
    if (isNew) {
        const double middle = std::exp(0.01 * static_cast<double>(index));
        const double Tc = eos.criticalPoint().T;
        const auto endOf = [&](Branch branch, double from, double towards) {
            query.pair = Pair::pT;
            query.first = middle;
            query.second = towards;
            return Path(eos, range, query, branch).follow(from, 1e-6);
        };
        const auto isSpinodal = [](const std::optional<End>& end) {
            return end && end->doubt > 0 && end->state.cp() > 10 * end->state.cv;
        };
        const std::optional<End> gas = endOf(Branch::gas, Tc, range.Tmin);
        const std::optional<End> liquid = endOf(Branch::liquid, 0.8 * Tc, range.Tmax);
        if (isSpinodal(gas) && isSpinodal(liquid)) {
            step = {gas->state, liquid->state,
                    saturated(eos, middle, Branch::gas, gas->state.T, liquid->state.T),
                    saturated(eos, middle, Branch::liquid, gas->state.T, liquid->state.T)};
        }
    }
    return step ? &*step : nullptr;
}

HeldState solveOrHold(const EquationOfState& eos, const Range& range, const CellQuery& query,
                      HoldAt holdAt, const BranchEnds* ends) {
    constexpr double absurd = 1e15;
    CellQuery near = query;
    near.first = query.givesDensity() ? std::clamp(query.first, lowestHeldDensity, absurd)
                                      : heldPressure(query.first, range);
    near.second = std::clamp(query.second, -absurd, absurd);
    near.lastT = std::min(query.lastT, absurd);
    const std::optional<HeldState> inGap =
        ends != nullptr ? holdInGap(eos, range, near, holdAt, *ends) : std::nullopt;
    HeldState result = inGap ? *inGap : holdOnPath(eos, range, near, holdAt);
    if (!result.excess && near.first != query.first) {
        result.excess = Excess{query.second, false};
    }
    return result;
}

} // namespace realGas
