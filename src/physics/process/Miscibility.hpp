// The models take a mixture as one fluid. This tells where a real one would split in two.
#pragma once

#include "physics/model/Model.hpp"

namespace realGas {

/// Michelsen's tangent-plane test, Fluid Phase Equilibria 9 (1982) 1, with the model's own cubic
/// or else with Peng-Robinson. It looks for a second fluid phase, not for a solid.
class Miscibility {
public:
    explicit Miscibility(const Model& model);

    /// Never for a pure fluid or a perfect gas.
    bool splits(double p, double T) const;

    const std::string& equationOfState() const { return spec_.equationOfState; }

private:
    std::optional<std::vector<double>> logCoefficients(const std::vector<double>& x, double p,
                                                       double T) const;

    /// Successive substitution from a trial phase with the amounts x exp(logRatio).
    bool findsLowerPhase(std::vector<double> logRatio, const std::vector<double>& ofFeed, double p,
                         double T) const;

    ModelSpec spec_;
    std::shared_ptr<const MixtureEquation> cubic_;
};

} // namespace realGas
