// An outline of the saturation dome. It spares most samples a search for their phase, which takes
// a thousand times as long as solving them.
#pragma once

#include "physics/tabulation/TableSpec.hpp"

namespace realGas::tabulation {

class Dome {
public:
    /// `pair` is the table's.
    Dome(const EquationOfState& eos, CellPair pair);

    /// True only for a state that is stable; false also for one that is near saturation.
    bool isClearOf(double T, double rho) const;

    /// Whether a point of the table's plane is inside the outline, or below its cold end.
    bool encloses(double x, double y) const;

private:
    struct Step {
        double T;
        Interval rho; ///< from the vapour's to the liquid's
    };

    std::vector<Step> steps_; ///< by rising T
    std::vector<std::array<double, 2>> outline_;
};

} // namespace realGas::tabulation
