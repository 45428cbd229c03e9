// Reichenberg's rule for the viscosity of a gas mixture: Poling, Prausnitz and O'Connell, The
// Properties of Gases and Liquids, 5th ed., section 9-5.
#pragma once

#include "physics/core/Lanes.hpp"
#include "physics/fluids/Fluid.hpp"

namespace realGas {

class ReichenbergRule {
public:
    /// Throws Error for a fluid without a critical point.
    explicit ReichenbergRule(const std::vector<Fluid>& fluids);

    struct Component {
        Lanes x;
        Lanes mu;
    };

    Lanes viscosity(const Lanes& T, const std::vector<Component>& components) const;

private:
    /// Of two fluids, or of one with itself.
    struct Pair {
        double Tc;
        double polarity;   ///< (10 m)^7
        double massFactor; ///< sqrt(M_i M_j/(32 (M_i + M_j)³))
    };

    static Lanes U(const Pair& pair, const Lanes& T);

    std::vector<double> masses_;
    std::vector<double> massScales_; ///< M^(1/4)
    std::vector<Pair> pairs_;
};

} // namespace realGas
