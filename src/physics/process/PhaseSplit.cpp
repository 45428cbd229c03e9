#include "physics/process/PhaseSplit.hpp"

#include "physics/core/Roots.hpp"
#include "physics/core/Text.hpp"
#include "physics/state/Refusals.hpp"

#include <numeric>

namespace realGas {

namespace {

double boundedExp(double x) {
    return std::exp(std::clamp(x, -200.0, 200.0));
}

/// Successive substitution, sped up every few steps by its dominant eigenvalue.
class Substitution {
public:
    explicit Substitution(std::vector<double> start) : values_(std::move(start)) {}

    const std::vector<double>& values() const { return values_; }

    /// Moves to ln φ of `from` less that of `to`, and returns how far that was.
    double advance(const MixturePhase& from, const MixturePhase& to) {
        std::vector<double> step(values_.size());
        double size = 0;
        for (std::size_t k = 0; k < step.size(); ++k) {
            step[k] = from.logPhi[k] - to.logPhi[k] - values_[k];
            size = std::max(size, std::abs(step[k]));
        }
        double factor = 1;
        if (++count_ % 6 == 0 && size < 0.01) {
            const double now = std::inner_product(step.begin(), step.end(), step.begin(), 0.0);
            const double mixed = std::inner_product(step.begin(), step.end(), last_.begin(), 0.0);
            factor = mixed > now ? std::min(mixed / (mixed - now), 0.1 / size) : 1;
        }
        for (std::size_t k = 0; k < step.size(); ++k) {
            values_[k] += factor * step[k];
        }
        last_ = std::move(step);
        return size;
    }

private:
    std::vector<double> values_;
    std::vector<double> last_;
    int count_ = 0;
};

/// The phase at a new composition: from its last density if that will do.
bool move(const MixturePhases& phases, MixturePhase& phase, std::vector<double> x) {
    std::vector<MixturePhase> one{{phase.p, phase.T, x, phase.rho}};
    if (phases.solve(one)) {
        phase = std::move(one.front());
        return true;
    }
    const std::optional<MixturePhase> found = phases.find(phase.p, phase.T, std::move(x));
    phase = found.value_or(phase);
    return found.has_value();
}

/// A phase that lies below the feed's tangent plane, if the search from this side finds one.
std::optional<MixturePhase> lowerPhase(const MixturePhases& phases, const MixturePhase& feed,
                                       Branch side) {
    std::vector<double> start;
    for (const Fluid& fluid : phases.feed().fluids) {
        start.push_back((side == Branch::gas ? 1 : -1) * logWilsonRatio(fluid, feed.p, feed.T));
    }
    Substitution logRatio(std::move(start));
    std::optional<MixturePhase> trial;
    double amount = 0;
    for (int iteration = 0; iteration < 500; ++iteration) {
        std::vector<double> w(feed.x.size());
        std::transform(feed.x.begin(), feed.x.end(), logRatio.values().begin(), w.begin(),
                       [](double z, double ratio) { return z * boundedExp(ratio); });
        amount = normalise(w);
        if (!trial) {
            trial = phases.find(feed.p, feed.T, w, side);
        } else if (!move(phases, *trial, w)) {
            trial.reset();
        }
        if (!trial || std::abs(trial->rho / feed.rho - 1) < 1e-4) {
            return std::nullopt;
        }
        if (logRatio.advance(feed, *trial) < 1e-11) {
            break;
        }
    }
    return amount > 1 + 1e-10 ? trial : std::nullopt;
}

/// Rachford and Rice's equation, for the share of the phase whose fractions are K times the
/// other's.
double shareOf(const std::vector<double>& z, const std::vector<double>& K) {
    return risingRoot(
        [&](double share) {
            ValueAndSlope sum{0, 0};
            for (std::size_t k = 0; k < z.size(); ++k) {
                const double term = (K[k] - 1) / (1 - share + share * K[k]);
                sum = {sum.value - z[k] * term, sum.slope + z[k] * term * term};
            }
            return sum;
        },
        1e-30, 1 - 1e-16, 0.5);
}

StateError noState(const MixturePhases& phases, Pair pair, double p, double second) {
    return StateError(concat(
        "No equilibrium of ", describe(phases.feed()), " was found at ", describe(pair, p, second),
        ". A phase may be solid there, or the state too near the critical point."));
}

PhaseSplit atTemperature(const MixturePhases& phases, double p, double T) {
    const std::vector<double>& z = phases.feed().moleFractions;
    const std::optional<MixturePhase> feed = phases.find(p, T, z);
    if (!feed) {
        throw noState(phases, Pair::pT, p, T);
    }
    std::optional<MixturePhase> second = lowerPhase(phases, *feed, Branch::liquid);
    second = second ? second : lowerPhase(phases, *feed, Branch::gas);
    if (!second) {
        const State state = phases.stateOf(*feed);
        const double quality = phases.reducedDensity(*feed) > 1 ? 0 : 1;
        return {quality, quality, *feed, *feed, state, state};
    }
    MixturePhase first = *feed;
    Substitution logK(std::vector<double>(z.size(), 0.0));
    for (int iteration = 0; iteration < 3000; ++iteration) {
        const double step = logK.advance(first, *second);
        std::vector<double> K(z.size());
        std::transform(logK.values().begin(), logK.values().end(), K.begin(), boundedExp);
        const double share = shareOf(z, K);
        if (step < 1e-10) {
            const bool lighter = phases.reducedDensity(*second) < phases.reducedDensity(first);
            const MixturePhase& vapour = lighter ? *second : first;
            const MixturePhase& liquid = lighter ? first : *second;
            const double moles = lighter ? share : 1 - share;
            return {moles * phases.molarMassOf(vapour.x) / phases.molarMassOf(z),
                    moles,
                    liquid,
                    vapour,
                    phases.stateOf(liquid),
                    phases.stateOf(vapour)};
        }
        std::vector<double> x(z.size());
        for (std::size_t k = 0; k < z.size(); ++k) {
            x[k] = z[k] / (1 - share + share * K[k]);
            K[k] *= x[k];
        }
        normalise(x);
        normalise(K);
        if (!move(phases, first, x) || !move(phases, *second, K)) {
            break;
        }
    }
    throw noState(phases, Pair::pT, p, T);
}

} // namespace

PhaseSplit splitPhases(const MixturePhases& phases, Pair pair, double p, double second) {
    if (pair == Pair::pT) {
        return atTemperature(phases, p, second);
    }
    std::optional<PhaseSplit> last;
    double miss = 0;
    double lastT = 0;
    const auto excess = [&](double T) {
        const double before = miss;
        try {
            last = atTemperature(phases, p, T);
        } catch (const StateError&) {
            return ValueAndSlope{-1, 0}; // frozen
        }
        miss = ((pair == Pair::ph ? last->h() : last->s()) - second) /
               (last->vapourState.R * (pair == Pair::ph ? 300 : 1));
        const double slope = lastT > 0 && T != lastT ? (miss - before) / (T - lastT) : 0;
        lastT = T;
        return ValueAndSlope{miss, slope};
    };
    risingRoot(excess, 2, 6000, 300, 1e-11);
    if (!last || std::abs(miss) > 1e-4) {
        throw noState(phases, pair, p, second);
    }
    return *last;
}

} // namespace realGas
