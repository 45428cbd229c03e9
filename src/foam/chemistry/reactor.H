// The rates of reaction in one cell, and their equations in time: the concentrations, and then T.
//
// Forward rates take the true concentrations. The reverse ones are set by the fugacities, so that
// each reaction ends at the real gas's equilibrium:
//
//     k_r/k_f = Π [φ Z exp(g°/RT) RT/p°]^ν
//
// Within a time step, what the real gas has over the ideal one stays as at the start.
#pragma once

#include "foam/chemistry/mechanism.H"

#include "ODESystem.H"

namespace Foam {

class reactor : public ODESystem {
public:
    explicit reactor(const mechanism& reactions);

    /// Of the cell: set these first.
    scalar p = 0;
    scalarField logActivity;      ///< ln(φ Z)
    scalarField residualEnthalpy; ///< J/kmol
    scalar residualCp = 0;        ///< J/(kg K)

    /// Takes these from the partial enthalpies per kg, in `residualEnthalpy`, and the true cp.
    void subtractIdealGas(const scalarField& state, scalar cp);

    /// Finds forward() and net() for a state.
    void evaluate(const scalarField& state) const;
    /// In kmol/(m³ s), by reaction.
    const scalarField& forward() const { return forward_; }
    const scalarField& net() const { return net_; }

    label nEqns() const override { return count_ + 1; }
    void derivatives(scalar time, const scalarField& state, scalarField& rates) const override;
    void jacobian(scalar time, const scalarField& state, scalarField& byTime,
                  scalarSquareMatrix& byState) const override;

private:
    /// ρ cp; and each species' enthalpy in `enthalpy_`.
    scalar heatCapacity(scalar T) const;

    const mechanism& mechanism_;
    label count_;
    mutable scalarField c_, logFactor_, enthalpy_, kf_, kr_, forward_, net_, moved_, rates_,
        movedRates_;
};

} // namespace Foam
