// The reactions of every cell. The chemistry model only passes OpenFOAM's calls on to this.
#pragma once

#include "foam/chemistry/reactor.H"

#include "ODESolver.H"

namespace Foam {

class cellChemistry {
public:
    /// `controls` is chemistryProperties.
    cellChemistry(const realGasFluid& gas, const dictionary& controls);

    label reactionCount() const { return mechanism_.reactions.size(); }

    /// Sets the rates to their means over each cell's time. `steps` are those that the ODE solver
    /// starts from and ends with; the shortest is returned.
    scalar integrate(const scalarField& times, scalarField& steps, scalar longestStep);
    /// Sets them to their present values.
    void evaluate();

    /// Of one species by one reaction, in kg/(m³ s).
    scalarField rateOf(label reaction, label species) const;
    /// The number of reactions times the whole concentration, over what all of them make forwards.
    scalarField timeScales() const;
    /// What the sensible energy gains, in W/m³.
    scalarField heatRelease() const;

    PtrList<volScalarField::Internal> rates; ///< kg/(m³ s), by species

private:
    /// Calls `action(cell, state)` with the reactor set to each cell that is above `coldest`.
    template <class Action>
    void forEachCell(scalar coldest, const Action& action) const;

    const realGasFluid& gas_;
    mechanism mechanism_;
    mutable reactor reactor_;
    autoPtr<ODESolver> solver_; ///< null for noChemistrySolver
    label mostSteps_;
    scalar coldestReacting_;
};

} // namespace Foam
