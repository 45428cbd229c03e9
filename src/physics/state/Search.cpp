#include "physics/state/Search.hpp"

#include "physics/core/Constants.hpp"
#include "physics/core/Roots.hpp"

namespace realGas {

namespace {

/// A search has hit its target if it misses by less than this, in units of RT or R.
constexpr double exact = 1e-10;
/// What a search may miss by if it has closed in on the target from both sides.
constexpr double roundOff = 1e-7;

double valueOf(const State& state, Along property) {
    switch (property) {
    case Along::h:
        return state.h();
    case Along::e:
        return state.e;
    case Along::s:
        return state.s;
    default:
        return 1 / state.rho;
    }
}

double scaleOf(const State& state, Along property) {
    return property == Along::v ? 1 / state.rho : state.R * (property == Along::s ? 1 : state.T);
}

/// The derivatives by T at constant v and by v at constant T.
std::pair<double, double> gradientOf(const State& state, Along property) {
    const double v = 1 / state.rho;
    switch (property) {
    case Along::h:
        return {state.cv + v * state.dpdT, state.T * state.dpdT - state.rho * state.dpdrho};
    case Along::e:
        return {state.cv, state.T * state.dpdT - state.p};
    case Along::s:
        return {state.cv / state.T, state.dpdT};
    default:
        return {0, 1};
    }
}

double missOf(const State& state, Along property, double value) {
    return std::abs(valueOf(state, property) - value) / scaleOf(state, property);
}

bool servesLiquid(const EquationOfState& eos) {
    return eos.domain().servesLiquid;
}

std::optional<State> ifServed(const EquationOfState& eos, const std::optional<State>& state) {
    if (state && eos.criticalPoint().isLiquid(state->T, state->rho) &&
        (!servesLiquid(eos) || state->T < eos.domain().Tfreeze)) {
        return std::nullopt;
    }
    return state;
}

/// Of a state below the temperature at which the liquid freezes.
std::optional<State> ifVapour(const EquationOfState& eos, const std::optional<State>& state) {
    if (!state || state->rho > eos.criticalPoint().rho) {
        return std::nullopt;
    }
    const double Tfreeze = eos.domain().Tfreeze;
    if (const std::optional<double> logLine = logVapourPressure(eos, state->T)) {
        return state->p > 0 && std::log(state->p) <= *logLine ? state : std::nullopt;
    }
    const bool condenses =
        Tfreeze < eos.criticalPoint().T && eos.stableBranch(state->p, Tfreeze) == Branch::liquid;
    return condenses ? std::nullopt : state;
}

Found mixtureOf(const Saturation& dome, Along property, double value) {
    const double liquid = valueOf(dome.liquid, property);
    const double span = valueOf(dome.vapour, property) - liquid;
    if (!(value > liquid && value < liquid + span)) {
        return {};
    }
    const double quality = (value - liquid) / span;
    State state = dome.vapour;
    state.rho = 1 / (quality / dome.vapour.rho + (1 - quality) / dome.liquid.rho);
    state.e = quality * dome.vapour.e + (1 - quality) * dome.liquid.e;
    state.s = quality * dome.vapour.s + (1 - quality) * dome.liquid.s;
    return {Outcome::twoPhase, state, quality};
}

/// Next to the critical point T alone cannot resolve the state, but (T, v) can.
std::optional<State> polish(const EquationOfState& eos, State state, double p, Along property,
                            double value) {
    const double startT = state.T;
    for (int iteration = 0; iteration < 12; ++iteration) {
        const auto [byT, byV] = gradientOf(state, property);
        const double pByV = -state.rho * state.rho * state.dpdrho;
        const double determinant = state.dpdT * byV - pByV * byT;
        if (determinant <= 0) {
            break;
        }
        const double lack = value - valueOf(state, property);
        const double T = state.T + ((p - state.p) * byV - pByV * lack) / determinant;
        const double v = 1 / state.rho + (state.dpdT * lack - (p - state.p) * byT) / determinant;
        const std::optional<State> next =
            std::abs(T / startT - 1) < 1e-7 && v > 0 ? eos.atDensity(1 / v, T) : std::nullopt;
        if (!next) {
            break;
        }
        state = *next;
        if (missOf(state, property, value) < exact && std::abs(state.p / p - 1) < exact) {
            state.p = p;
            return state;
        }
    }
    return std::nullopt;
}

/// The trial state that came nearest to a target, while a bracketed search in T runs.
class Nearest {
public:
    Nearest(Along property, double value) : property_(property), value_(value) {}

    /// The excess over the target.
    double offer(const Found& trial) {
        const double excess = valueOf(trial.state, property_) - value_;
        if (best_.outcome == Outcome::none || std::abs(excess) <= std::abs(excess_)) {
            best_ = trial;
            excess_ = excess;
        }
        (excess < 0 ? below_ : above_) = true;
        return excess;
    }

    /// Which way to go from a temperature without a state: towards those that had one.
    ValueAndSlope away(double T, bool tooHotByDefault = false) const {
        const bool tooHot = best_.outcome == Outcome::none ? tooHotByDefault : T > best_.state.T;
        return {tooHot ? 1.0 : -1.0, 0};
    }

    const Found& best() const { return best_; }
    bool straddled() const { return below_ && above_; }
    bool within(double tolerance) const {
        return best_.outcome != Outcome::none && missOf(best_.state, property_, value_) < tolerance;
    }

    /// The outcome of a search that missed.
    Found failure(const Range& range) const {
        const double T = best_.state.T;
        if (best_.outcome != Outcome::none && excess_ > 0 && T < range.Tmin * (1 + 1e-9)) {
            return {Outcome::tooCold, best_.state};
        }
        if (best_.outcome != Outcome::none && excess_ < 0 && T > range.Tmax * (1 - 1e-9)) {
            return {Outcome::tooHot, best_.state};
        }
        return {Outcome::none, best_.state};
    }

private:
    Along property_;
    double value_;
    Found best_;
    double excess_ = 0;
    bool below_ = false;
    bool above_ = false;
};

/// An isochore ends at the highest pressure on its hot side, and freezes or boils on its cold side.
bool abovePressureLimit(const EquationOfState& eos, double rho, double T) {
    const double pMax = eos.range().pMax;
    if (T < eos.rangeAt(pMax).Tmin) {
        return false;
    }
    const std::optional<State> densest = stateAt(eos, pMax, T, Branch::liquid);
    // A hot isotherm that has no state there has turned over on its way.
    return densest ? densest->rho < rho : T > eos.criticalPoint().T;
}

double firstTemperature(const EquationOfState& eos) {
    return std::max(standardTemperature, 1.2 * eos.criticalPoint().T);
}

} // namespace

std::optional<State> stateAt(const EquationOfState& eos, double p, double T,
                             std::optional<Branch> branch) {
    if (T >= eos.criticalPoint().T) {
        return eos.onBranch(p, T, Branch::gas);
    }
    if (T < eos.domain().Tfreeze && branch != Branch::gas) {
        return branch ? std::nullopt : ifVapour(eos, eos.onBranch(p, T, Branch::gas));
    }
    branch = branch ? branch : eos.stableBranch(p, T);
    if (branch) {
        return ifServed(eos, eos.onBranch(p, T, *branch));
    }
    const std::optional<State> gas = eos.onBranch(p, T, Branch::gas);
    if (!servesLiquid(eos)) {
        const std::optional<Saturation> dome = gas ? eos.saturation(T) : std::nullopt;
        return dome && p <= dome->vapour.p ? gas : std::nullopt;
    }
    const std::optional<State> liquid = eos.onBranch(p, T, Branch::liquid);
    return gas && (!liquid || gas->g() <= liquid->g()) ? gas : ifServed(eos, liquid);
}

std::optional<State> startingState(const EquationOfState& eos, double p, double T,
                                   std::optional<Branch> branch) {
    std::optional<State> state = stateAt(eos, p, T, branch);
    if (!state && !branch && T < eos.domain().Tfreeze && eos.triplePoint()) {
        state = stateAt(eos, p, T, Branch::gas);
        return state && state->rho <= eos.triplePoint()->vapour.rho ? state : std::nullopt;
    }
    return state;
}

double clausiusSlope(const Saturation& dome) {
    const double expansion = 1 / dome.vapour.rho - 1 / dome.liquid.rho;
    return dome.vapour.T * (dome.vapour.h() - dome.liquid.h()) / (dome.vapour.p * expansion);
}

std::optional<double> logVapourPressure(const EquationOfState& eos, double T) {
    if (T >= eos.domain().Tfreeze) {
        const std::optional<Saturation> dome = eos.saturation(T);
        return dome ? std::optional(std::log(dome->vapour.p)) : std::nullopt;
    }
    const std::optional<Saturation>& triple = eos.triplePoint();
    if (!triple) {
        return std::nullopt;
    }
    return std::log(triple->vapour.p) - clausiusSlope(*triple) * (1 / T - 1 / triple->vapour.T);
}

Found searchIsobar(const EquationOfState& eos, double p, Along property, double value,
                   std::optional<Branch> branch) {
    const CriticalPoint critical = eos.criticalPoint();
    // A supersaturated gas does not stop at the melting line.
    Range range = eos.range();
    if (branch != Branch::gas || p >= critical.p) {
        range = eos.rangeAt(p);
        if (branch || p >= critical.p || (eos.triplePoint() && p >= eos.triplePoint()->vapour.p)) {
            range.Tmin = std::max(range.Tmin, eos.domain().Tfreeze);
        }
    }
    const bool superheatedLiquid = branch == Branch::liquid && p < critical.p;
    Nearest nearest(property, value);
    const auto excess = [&](double T) {
        const std::optional<State> state = stateAt(eos, p, T, branch);
        if (!state) {
            return nearest.away(T, superheatedLiquid);
        }
        const auto [byT, byV] = gradientOf(*state, property);
        return ValueAndSlope{nearest.offer({Outcome::found, *state}),
                             byT + byV * state->expansivity() / state->rho};
    };
    double low = range.Tmin;
    double high = superheatedLiquid ? std::min(critical.T, range.Tmax) : range.Tmax;
    // Gaps lie below the critical temperature, where they could mislead a search for a state above.
    if (low < critical.T && critical.T < high && stateAt(eos, p, critical.T) &&
        excess(critical.T).value <= 0) {
        low = critical.T;
    }
    if (!nearest.within(exact)) {
        risingRoot(excess, low, high, firstTemperature(eos));
    }
    if (nearest.within(exact)) {
        return nearest.best();
    }
    // At the triple point the dome has no liquid below it to straddle.
    if (!branch && (nearest.straddled() || nearest.failure(range).outcome != Outcome::tooHot)) {
        if (const std::optional<Saturation> dome = searchSaturation(eos, p)) {
            const Found mixture = mixtureOf(*dome, property, value);
            if (mixture.outcome == Outcome::twoPhase) {
                return mixture;
            }
            if (missOf(dome->liquid, property, value) < roundOff) {
                return {Outcome::found, dome->liquid};
            }
        }
    }
    if (nearest.straddled()) {
        if (const auto state = polish(eos, nearest.best().state, p, property, value)) {
            return {Outcome::found, *state};
        }
        if (nearest.within(roundOff)) {
            return nearest.best();
        }
    }
    return nearest.failure(range);
}

Found stateAtDensity(const EquationOfState& eos, double rho, double T, bool metastable) {
    if (!metastable && T < std::min(eos.domain().Tfreeze, eos.criticalPoint().T)) {
        const std::optional<State> state = ifVapour(eos, eos.atDensity(rho, T));
        return state ? Found{Outcome::found, *state} : Found();
    }
    if (!metastable && T < eos.criticalPoint().T) {
        if (const std::optional<Saturation> dome = eos.saturation(T)) {
            if (!servesLiquid(eos) && rho > dome->vapour.rho) {
                return {};
            }
            // Round-off must not turn a saturated phase into a mixture.
            const Found mixture = mixtureOf(*dome, Along::v, 1 / rho);
            if (mixture.outcome == Outcome::twoPhase && rho > dome->vapour.rho * (1 + 1e-11) &&
                rho < dome->liquid.rho * (1 - 1e-13)) {
                return mixture;
            }
        }
    }
    const std::optional<State> state = ifServed(eos, eos.atDensity(rho, T));
    return state ? Found{Outcome::found, *state} : Found();
}

Found searchIsochore(const EquationOfState& eos, double rho, double e, bool metastable) {
    // Saturation is dear, so it is looked for at every step only if the first answer is unstable.
    if (!metastable) {
        const Found single = searchIsochore(eos, rho, e, true);
        if (single.outcome == Outcome::tooHot ||
            (single.outcome == Outcome::found &&
             stateAtDensity(eos, rho, single.state.T).outcome == Outcome::found)) {
            return single;
        }
    }
    const Range& range = eos.range();
    Nearest nearest(Along::e, e);
    const auto excess = [&](double T) {
        const Found trial = stateAtDensity(eos, rho, T, metastable);
        if (trial.outcome == Outcome::none) {
            return nearest.away(T, abovePressureLimit(eos, rho, T));
        }
        // So far past its range, an equation may have any energy.
        if (trial.state.p > 10 * range.pMax) {
            return ValueAndSlope{1, 0};
        }
        return ValueAndSlope{nearest.offer(trial),
                             trial.outcome == Outcome::found ? trial.state.cv : 0};
    };
    risingRoot(excess, range.Tmin, range.Tmax, firstTemperature(eos), 1e-13);
    if (nearest.within(exact) || (nearest.straddled() && nearest.within(roundOff))) {
        return nearest.best();
    }
    return nearest.failure(range);
}

Found searchIsentrope(const EquationOfState& eos, double h, double s,
                      std::optional<Branch> branch) {
    // The unknown is ln(p/pMax) - 1, which stays away from zero as a relative tolerance needs.
    const double pMax = eos.range().pMax;
    Nearest nearest(Along::h, h);
    Found lastFailure;
    const auto excess = [&](double unknown) {
        const double p = std::min(pMax * std::exp(unknown + 1), pMax);
        const Found trial = searchIsobar(eos, p, Along::s, s, branch);
        if (trial.outcome == Outcome::found || trial.outcome == Outcome::twoPhase) {
            return ValueAndSlope{nearest.offer(trial), p / trial.state.rho};
        }
        lastFailure = trial;
        // Past the end of a gas model, or in a gap along the saturation line, dh = T ds from the
        // nearest state still tells the way.
        if (trial.outcome == Outcome::none && trial.state.T > 0 &&
            (!servesLiquid(eos) || p < eos.criticalPoint().p)) {
            return ValueAndSlope{trial.state.h() + trial.state.T * (s - trial.state.s) - h, 0};
        }
        // A melting line that rises with pressure does so faster than a liquid's isentrope.
        const bool frozen =
            trial.outcome == Outcome::tooCold &&
            eos.rangeAt(p).Tmin > std::max(eos.rangeAt(0.99 * p).Tmin, eos.range().Tmin);
        const bool tooHigh = nearest.best().outcome == Outcome::none
                                 ? trial.outcome == Outcome::tooHot || frozen
                                 : p > nearest.best().state.p;
        return ValueAndSlope{tooHigh ? 1.0 : -1.0, 0};
    };
    risingRoot(excess, std::log(nearVacuum / pMax) - 1, -1.0, std::log(1e6 / pMax) - 1, 1e-13);
    if (nearest.within(10 * exact) || (nearest.straddled() && nearest.within(roundOff))) {
        return nearest.best();
    }
    return lastFailure;
}

std::optional<Saturation> searchSaturation(const EquationOfState& eos, double p) {
    const CriticalPoint critical = eos.criticalPoint();
    const double coldest = std::max(eos.range().Tmin, eos.domain().Tfreeze);
    if (p >= critical.p || critical.T <= coldest || !servesLiquid(eos)) {
        return std::nullopt;
    }
    std::optional<Saturation> best;
    double smallestMiss = 1e-9;
    const auto excess = [&](double T) {
        const std::optional<Saturation> dome = eos.saturation(T);
        if (!dome) {
            return ValueAndSlope{T > 0.9 * critical.T ? 1.0 : -1.0, 0};
        }
        const double miss = std::log(dome->vapour.p / p);
        if (std::abs(miss) <= smallestMiss) {
            best = dome;
            smallestMiss = std::abs(miss);
        }
        // Clausius and Clapeyron
        const double expansion = 1 / dome->vapour.rho - 1 / dome->liquid.rho;
        const double entropy = dome->vapour.s - dome->liquid.s;
        return ValueAndSlope{miss, expansion > 0 ? entropy / (expansion * dome->vapour.p) : 0};
    };
    risingRoot(excess, coldest, std::min(critical.T, eos.range().Tmax),
               critical.T / (1 - std::log(p / critical.p) / 6.5), 1e-13);
    if (best) {
        best->liquid.p = best->vapour.p = p;
    }
    return best;
}

} // namespace realGas
