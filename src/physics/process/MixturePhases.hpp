// What the searches for two phases of a mixture share.
#pragma once

#include "physics/model/Model.hpp"

namespace realGas {

/// False where Wilson's estimate, with a wide margin, has the mixture a gas.
bool mayCondense(const Composition& composition, double p, double T);

struct MixturePhase {
    double p;
    double T;
    std::vector<double> x; ///< mole fractions
    /// On entry to solve(), a density on the branch that is wanted.
    double rho;
    std::vector<double> logPhi = {};
};

/// A model's own equation of state, at any composition of its fluids.
class MixturePhases {
public:
    /// Pseudo-pure fluids count as their gases. Throws Error for a pure fluid, and for an equation
    /// without a liquid.
    explicit MixturePhases(const Model& model);

    const Composition& feed() const { return feed_; }
    double molarMassOf(const std::vector<double>& x) const;

    /// On a branch, or on the other if that has no state; with none, the one of lower Gibbs energy.
    std::optional<MixturePhase> find(double p, double T, std::vector<double> x,
                                     std::optional<Branch> branch = std::nullopt) const;

    /// All at once, each from its density. False if one has no state.
    bool solve(std::vector<MixturePhase>& phases) const;

    State stateOf(const MixturePhase& phase) const;

    /// Over the critical density that it has as one fluid.
    double reducedDensity(const MixturePhase& phase) const;

private:
    Composition feed_;
    std::shared_ptr<const Model> model_;
};

/// Scales them to a sum of one, and returns the sum that they had.
double normalise(std::vector<double>& amounts);

} // namespace realGas
