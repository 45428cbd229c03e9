// A fluid's solid, from a file under tables/sublimation.
#pragma once

#include "physics/core/DataFile.hpp"
#include "physics/state/TwoPhase.hpp"

namespace realGas {

/// The mixture's cv at the end of a tie line where this phase stands.
double saturatedHeatCapacity(const State& phase, double dpdT);

/// The vapour is the equation's. The solid's enthalpy follows by Clapeyron's equation from a
/// measured vapour pressure, which is made to start at the equation's own triple point.
class Sublimation {
public:
    Sublimation(const DataFile& file, const EquationOfState& eos, const TieLine& triple);

    double coldest() const { return coldest_; }

    /// For T a few millikelvin or more below the triple point.
    std::optional<TieLine> at(double T) const;

private:
    /// Without the solid's heat capacities.
    std::optional<TieLine> phasesAt(double T) const;

    const EquationOfState& eos_;
    double tripleT_;
    double tripleP_;
    double coldest_;
    std::vector<std::vector<double>> pressure_;
    std::vector<double> density_;
};

} // namespace realGas
