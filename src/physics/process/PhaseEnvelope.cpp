#include "physics/process/PhaseEnvelope.hpp"

#include "physics/core/Roots.hpp"

#include <Eigen/LU>
#include <utility>

namespace realGas {

namespace {

using Eigen::Index;
/// ln K of each fluid, for the incipient phase over the feed; then ln T and ln p.
using Unknowns = Eigen::VectorXd;

constexpr double lowestPressure = 1e2;
constexpr double highestPressure = 1e8;

struct Solution {
    Unknowns at;
    double feedRho;
    double incipientRho;
    bool dew;
    Unknowns tangent = {}; ///< by the unknown that was fixed
    int iterations = 0;
};

class Tracer {
public:
    explicit Tracer(const MixturePhases& phases)
        : phases_(phases), z_(phases.feed().moleFractions), n_(static_cast<Index>(z_.size())) {}

    Index logT() const { return n_; }
    Index logP() const { return n_ + 1; }

    EnvelopePoint pointOf(const Solution& solution) const {
        const double p = std::exp(solution.at[logP()]);
        const double T = std::exp(solution.at[logT()]);
        std::vector<double> w = amounts(solution.at);
        normalise(w);
        return {{p, T, z_, solution.feedRho},
                {p, T, std::move(w), solution.incipientRho},
                solution.dew};
    }

    Solution solutionOf(const EnvelopePoint& point) const {
        Unknowns at(n_ + 2);
        for (std::size_t k = 0; k < z_.size(); ++k) {
            at[static_cast<Index>(k)] = std::log(std::max(point.incipient.x[k], 1e-200) / z_[k]);
        }
        at[logT()] = std::log(point.feed.T);
        at[logP()] = std::log(point.feed.p);
        return {at, point.feed.rho, point.incipient.rho, point.dew};
    }

    /// Between two solutions, or past the second for a share above one.
    static Solution along(const Solution& a, const Solution& b, double share) {
        const auto density = [share](double from, double to) {
            return from * std::pow(to / from, share);
        };
        return {a.at + share * (b.at - a.at), density(a.feedRho, b.feedRho),
                density(a.incipientRho, b.incipientRho), b.dew};
    }

    /// Newton's method, with one unknown held. All the differences go through one block of cells.
    std::optional<Solution> correct(Solution guess, Index fixed) const {
        constexpr double difference = 1e-6;
        for (guess.iterations = 1; guess.iterations <= 15; ++guess.iterations) {
            std::vector<MixturePhase> trials;
            std::vector<Unknowns> moved(static_cast<std::size_t>(n_ + 3), guess.at);
            for (Index j = 0; j < n_ + 3; ++j) {
                Unknowns& at = moved[static_cast<std::size_t>(j)];
                at[j % (n_ + 2)] += j < n_ + 2 ? difference : 0;
                EnvelopePoint point = pointOf({at, guess.feedRho, guess.incipientRho, guess.dew});
                trials.push_back(std::move(point.feed));
                trials.push_back(std::move(point.incipient));
            }
            if (!phases_.solve(trials)) {
                break;
            }
            const auto misses = [&](Index j) {
                const auto i = static_cast<std::size_t>(j);
                return missesOf(moved[i], trials[2 * i], trials[2 * i + 1]);
            };
            const Unknowns miss = misses(n_ + 2);
            Eigen::MatrixXd jacobian(n_ + 2, n_ + 2);
            for (Index j = 0; j < n_ + 2; ++j) {
                jacobian.col(j) = (misses(j) - miss) / difference;
            }
            jacobian(n_ + 1, fixed) = 1;
            const Eigen::FullPivLU<Eigen::MatrixXd> factors(jacobian);
            guess.feedRho = trials[trials.size() - 2].rho;
            guess.incipientRho = trials.back().rho;
            if (!factors.isInvertible() || isTrivial(guess)) {
                break;
            }
            const Unknowns step = factors.solve(miss);
            if (miss.cwiseAbs().maxCoeff() < 1e-10) {
                guess.tangent = factors.solve(Unknowns(Unknowns::Unit(n_ + 2, n_ + 1)));
                return guess;
            }
            const double size = std::max({step.cwiseAbs().maxCoeff() / 4,
                                          20 * std::abs(step[logT()]), 2 * std::abs(step[logP()])});
            guess.at -= step / std::max(size, 1.0);
        }
        return std::nullopt;
    }

    /// From its cold end, as far as it goes.
    std::vector<Solution> line(bool dew) const {
        for (const double p : {1e5, 1e6, 3e6, 1e4}) {
            if (const std::optional<Solution> first = start(p, dew)) {
                std::vector<Solution> result = follow(*first, -1);
                std::reverse(result.begin(), result.end());
                const std::vector<Solution> rest = follow(*first, 1);
                result.insert(result.end(), rest.begin() + 1, rest.end());
                return result;
            }
        }
        return {};
    }

private:
    std::vector<double> amounts(const Unknowns& at) const {
        std::vector<double> w(z_.size());
        for (std::size_t k = 0; k < w.size(); ++k) {
            w[k] = z_[k] * std::exp(std::clamp(at[static_cast<Index>(k)], -200.0, 200.0));
        }
        return w;
    }

    Unknowns missesOf(const Unknowns& at, const MixturePhase& feed,
                      const MixturePhase& incipient) const {
        Unknowns miss = Unknowns::Zero(n_ + 2);
        for (std::size_t k = 0; k < z_.size(); ++k) {
            miss[static_cast<Index>(k)] =
                at[static_cast<Index>(k)] + incipient.logPhi[k] - feed.logPhi[k];
        }
        std::vector<double> w = amounts(at);
        miss[n_] = std::log(normalise(w));
        return miss;
    }

    bool isTrivial(const Solution& solution) const {
        return solution.at.head(n_).cwiseAbs().maxCoeff() < 1e-4 &&
               std::abs(solution.incipientRho / solution.feedRho - 1) < 1e-3;
    }

    /// From Wilson's estimate, by successive substitution.
    std::optional<Solution> start(double p, bool dew) const {
        const std::vector<Fluid>& fluids = phases_.feed().fluids;
        const double sign = dew ? -1 : 1;
        Solution guess{Unknowns(n_ + 2), 0, 0, dew};
        const auto wilson = [&](double T) {
            for (std::size_t k = 0; k < z_.size(); ++k) {
                guess.at[static_cast<Index>(k)] = sign * logWilsonRatio(fluids[k], p, T);
            }
            std::vector<double> w = amounts(guess.at);
            return sign * std::log(normalise(w));
        };
        const double T = bracketedRoot(wilson, 2.0, 2000.0, wilson(2), wilson(2000), 1e-6);
        const double slope = (wilson(1.01 * T) - wilson(T)) / 0.01;
        wilson(T);
        guess.at[logT()] = std::log(T);
        guess.at[logP()] = std::log(p);
        for (int iteration = 0; iteration < 12; ++iteration) {
            const EnvelopePoint point = pointOf(guess);
            const auto feed = phases_.find(p, point.feed.T, z_, dew ? Branch::gas : Branch::liquid);
            const auto other = phases_.find(p, point.feed.T, point.incipient.x,
                                            dew ? Branch::liquid : Branch::gas);
            if (!feed || !other || (other->rho > feed->rho) != dew) {
                return std::nullopt;
            }
            guess.feedRho = feed->rho;
            guess.incipientRho = other->rho;
            guess.at.head(n_) -= missesOf(guess.at, *feed, *other).head(n_);
            std::vector<double> w = amounts(guess.at);
            const double excess = std::log(normalise(w));
            guess.at.head(n_).array() -= excess;
            if (iteration > 1 && std::abs(excess) < 0.02) {
                break;
            }
            guess.at[logT()] -= std::clamp(sign * excess / std::max(slope, 1.0), -0.03, 0.03);
        }
        return correct(guess, logP());
    }

    /// The longest step that keeps the drawn line smooth, for a tangent of any length.
    double fullStep(const Solution& from, const Unknowns& tangent) const {
        double size = std::max(std::abs(tangent[logT()]) / 0.01,
                               std::abs(tangent[logP()]) / (from.at[logP()] > 14 ? 0.04 : 0.2));
        Index largest = 0;
        const double logK = from.at.head(n_).cwiseAbs().maxCoeff(&largest);
        size = std::max(size, std::abs(tangent[largest]) / (0.04 + 0.2 * logK));
        return 1 / size;
    }

    /// Next to the critical point the equations are singular, and a line may stall there. This goes
    /// back a little, and on from the mirror image of that point.
    bool leapCriticalPoint(std::vector<Solution>& found, Unknowns& tangent) const {
        Index largest = 0;
        const auto distance = [&](std::size_t i) {
            return found[i].at.head(n_).cwiseAbs().maxCoeff(&largest);
        };
        if (distance(found.size() - 1) > 0.05) {
            return false;
        }
        std::size_t i = found.size() - 1;
        for (const double least : {0.05, 0.1, 0.2}) {
            while (i > 0 && (found[i].dew != found.front().dew || distance(i) < least)) {
                --i;
            }
            distance(i);
            const Solution& from = found[i];
            const double change = -2 * from.at[largest];
            const Solution guess{from.at + change / from.tangent[largest] * from.tangent,
                                 from.incipientRho, from.feedRho, !from.dew};
            if (const std::optional<Solution> next = correct(guess, largest)) {
                tangent = change > 0 ? next->tangent : Unknowns(-next->tangent);
                found.resize(i + 1);
                found.push_back(*next);
                return true;
            }
        }
        return false;
    }

    /// `direction` is that of the pressure at the start.
    std::vector<Solution> follow(const Solution& first, double direction) const {
        std::vector<Solution> found{first};
        Unknowns tangent = direction * first.tangent;
        double share = 0.25;
        bool leapt = false;
        while (found.size() < 600) {
            if (share <= 2e-3) {
                if (std::exchange(leapt, true) || !leapCriticalPoint(found, tangent)) {
                    break;
                }
                share = 0.25;
            }
            const Solution& last = found.back();
            const Unknowns step = share * fullStep(last, tangent) * tangent;
            Index fixed = 0;
            step.cwiseAbs().maxCoeff(&fixed);
            Solution guess{last.at + step, last.feedRho, last.incipientRho, last.dew};
            if (found.size() > 1) {
                const Solution& before = found[found.size() - 2];
                const double ratio = step.norm() / std::max((last.at - before.at).norm(), 1e-12);
                const Solution onward = along(before, last, 1 + std::min(ratio, 3.0));
                guess.feedRho = onward.feedRho;
                guess.incipientRho = onward.incipientRho;
            }
            std::optional<Solution> next = correct(guess, fixed);
            if (!next || (next->at - guess.at).norm() > step.norm()) {
                share /= 2;
                continue;
            }
            // At the critical point the phases change places. At an azeotrope only ln K does.
            const bool swapped =
                next->at.head(n_).dot(last.at.head(n_)) < 0 &&
                (next->incipientRho > next->feedRho) != (last.incipientRho > last.feedRho);
            next->dew = last.dew != swapped;
            tangent = step[fixed] > 0 ? next->tangent : Unknowns(-next->tangent);
            share = std::min(next->iterations <= 5 ? 1.5 * share : share, 1.0);
            found.push_back(*next);
            const double p = std::exp(next->at[logP()]);
            if (p < lowestPressure || p > highestPressure) {
                break;
            }
        }
        return found;
    }

    const MixturePhases& phases_;
    const std::vector<double>& z_;
    Index n_;
};

} // namespace

PhaseEnvelope::PhaseEnvelope(const Model& model) : phases_(model) {
    const Tracer tracer(phases_);
    std::vector<Solution> all = tracer.line(true);
    if (all.empty() || all.back().dew || all.back().at[tracer.logP()] > std::log(1e6)) {
        // The line has stalled, as it may next to the critical point. The other end may get there.
        std::vector<Solution> bubble = tracer.line(false);
        const auto isDew = [](const Solution& solution) { return solution.dew; };
        bubble.erase(std::find_if(bubble.begin(), bubble.end(), isDew), bubble.end());
        if (!bubble.empty()) {
            all.erase(std::find_if_not(all.begin(), all.end(), isDew), all.end());
            all.insert(all.end(), bubble.rbegin(), bubble.rend());
        }
    }
    for (const Solution& solution : all) {
        points_.push_back(tracer.pointOf(solution));
    }
}

std::optional<EnvelopePoint> PhaseEnvelope::crossing(bool ofT, double value, bool dew) const {
    const Tracer tracer(phases_);
    const Index fixed = ofT ? tracer.logT() : tracer.logP();
    for (std::size_t k = 1; k < points_.size() && value > 0; ++k) {
        const std::size_t i = dew ? k : points_.size() - k;
        if (points_[i - 1].dew != dew && points_[i].dew != dew) {
            continue;
        }
        const Solution a = tracer.solutionOf(points_[i - 1]);
        const Solution b = tracer.solutionOf(points_[i]);
        const double target = std::log(value);
        if ((a.at[fixed] < target) == (b.at[fixed] < target)) {
            continue;
        }
        std::optional<Solution> found = tracer.correct(
            Tracer::along(a, b, (target - a.at[fixed]) / (b.at[fixed] - a.at[fixed])), fixed);
        if (found) {
            const bool likeA =
                (found->incipientRho > found->feedRho) == (a.incipientRho > a.feedRho);
            found->dew = likeA ? a.dew : b.dew;
            if (found->dew == dew) {
                return tracer.pointOf(*found);
            }
        }
    }
    return std::nullopt;
}

std::optional<EnvelopePoint> PhaseEnvelope::atTemperature(double T, bool dew) const {
    return crossing(true, T, dew);
}

std::optional<EnvelopePoint> PhaseEnvelope::atPressure(double p, bool dew) const {
    return crossing(false, p, dew);
}

bool PhaseEnvelope::encloses(double p, double T) const {
    // An isotherm comes from the gas, and goes in or out at each line that it crosses.
    bool inside = !points_.empty() && T < points_.front().feed.T && p > points_.front().feed.p;
    for (std::size_t i = 1; i < points_.size(); ++i) {
        const MixturePhase& a = points_[i - 1].feed;
        const MixturePhase& b = points_[i].feed;
        if ((a.T < T) != (b.T < T)) {
            const double share = (1 / T - 1 / a.T) / (1 / b.T - 1 / a.T);
            inside = inside != (p > a.p * std::pow(b.p / a.p, share));
        }
    }
    return inside;
}

} // namespace realGas
