#include "physics/process/Miscibility.hpp"

#include "physics/equationOfState/Registry.hpp"
#include "physics/fluids/PseudoPure.hpp"
#include "physics/process/MixturePhases.hpp"

#include <algorithm>
#include <numeric>

namespace realGas {
namespace {

double boundedExp(double x) {
    return std::exp(std::clamp(x, -200.0, 200.0));
}

} // namespace

Miscibility::Miscibility(const Model& model) : spec_(model.spec()) {
    const Abilities& abilities = abilitiesOf(spec_.equationOfState);
    if (abilities.ideal) {
        return;
    }
    spec_.composition = componentsOf(spec_.composition);
    if (spec_.composition.fluids.size() == 1) {
        return;
    }
    if (!abilities.splitsMixtures) {
        spec_.equationOfState = "PengRobinson";
        spec_.kij.clear();
    }
    cubic_ = makeMixtureEquation(spec_);
}

bool Miscibility::splits(double p, double T) const {
    if (!cubic_ || !mayCondense(spec_.composition, p, T)) {
        return false;
    }
    const std::vector<double>& x = spec_.composition.moleFractions;
    std::vector<double> bubble;
    std::vector<double> drop;
    for (std::size_t i = 0; i < x.size(); ++i) {
        bubble.push_back(logWilsonRatio(spec_.composition.fluids[i], p, T));
        drop.push_back(-bubble.back());
    }
    const std::optional<std::vector<double>> ofFeed = logCoefficients(x, p, T);
    return ofFeed &&
           (findsLowerPhase(drop, *ofFeed, p, T) || findsLowerPhase(bubble, *ofFeed, p, T));
}

std::optional<std::vector<double>> Miscibility::logCoefficients(const std::vector<double>& x,
                                                                double p, double T) const {
    const std::shared_ptr<const EquationOfState> eos = cubic_->at(x);
    // A supercooled liquid stands in for a solid, which would form sooner still.
    std::optional<State> state = eos->onBranch(p, T, Branch::gas);
    const std::optional<State> liquid = eos->onBranch(p, T, Branch::liquid);
    if (liquid && (!state || liquid->g() < state->g())) {
        state = liquid;
    }
    return state ? std::optional(eos->logFugacityCoefficients(*state)) : std::nullopt;
}

bool Miscibility::findsLowerPhase(std::vector<double> logRatio, const std::vector<double>& ofFeed,
                                  double p, double T) const {
    const std::vector<double>& x = spec_.composition.moleFractions;
    std::vector<double> trial(x.size());
    for (int iteration = 0; iteration < 50; ++iteration) {
        std::transform(x.begin(), x.end(), logRatio.begin(), trial.begin(),
                       [](double feed, double ratio) { return feed * boundedExp(ratio); });
        const double amount = std::accumulate(trial.begin(), trial.end(), 0.0);
        for (double& fraction : trial) {
            fraction /= amount;
        }
        const std::optional<std::vector<double>> ofTrial = logCoefficients(trial, p, T);
        if (!ofTrial) {
            break;
        }
        // The trial phase's Gibbs energy above the feed's tangent plane, over RT.
        double distance = -std::log(amount);
        double largestStep = 0;
        for (std::size_t i = 0; i < x.size(); ++i) {
            const double step = ofFeed[i] - (*ofTrial)[i] - std::clamp(logRatio[i], -200.0, 200.0);
            logRatio[i] = ofFeed[i] - (*ofTrial)[i];
            distance -= trial[i] * step;
            largestStep = std::max(largestStep, std::abs(step));
        }
        if (distance < -1e-9) {
            return true;
        }
        if (largestStep < 1e-3) {
            break;
        }
    }
    return false;
}

} // namespace realGas
