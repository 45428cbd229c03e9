// The fields `quality` and `voidFraction` of 'phase equilibrium;', and the states that they give.
//
// Inside the dome p and T do not fix a state, so the start time may have a file `quality`:
//
//     internalField uniform 0.2;      // T follows from p. At 0 and 1, T counts up to saturation
//     inlet { type fixedValue; value uniform 0; }       // saturated, at the patch's pressure
#pragma once

#include "foam/update/thermoFields.H"
#include "physics/state/SaturationCurve.hpp"

namespace Foam {

class qualityFields {
public:
    using Where = realGasFluid::Where;

    /// Items of a part, each with its energy.
    using Saturated = std::vector<std::pair<label, scalar>>;

    qualityFields(const realGasFluid& gas, const thermoFields& fields);

    /// Whether the start time had the file.
    bool wasRead() const { return wasRead_; }

    volScalarField& quality() { return quality_; }
    const volScalarField& quality() const { return quality_; }

    /// The items that a quality makes saturated. It gives them a T that has a state at their p.
    Saturated saturate(const Where& where, const scalarField& p, const scalarField& quality,
                       scalarField& T) const;

    /// The energy of what comes in by a patch whose condition gives a quality; or else null.
    tmp<scalarField> inflowEnergy(label patchi, const scalarField& p) const;

    /// Where a solve may write the quality of a part: null if the user fixes that.
    double* output(const Where& where);

    /// Brings the conditions up to the present time.
    void updateConditions();

    /// Call when the states have been solved.
    void updateVoidFraction();

    /// Turns a molecular diffusivity of the energy into what conducts κ ∇T. Inside the dome the
    /// energy varies without T, and next to nothing is left. Walls keep theirs.
    void keepConduction(scalarField& alpha, const Where& where) const;

private:
    scalar energyOf(const realGas::TwoPhase& wet) const {
        return fields_.isEnthalpy ? wet.h() : wet.e();
    }
    realGas::TwoPhase mixtureAt(const Where& where, label i, scalar p, scalar quality) const;

    const realGasFluid& gas_;
    const thermoFields& fields_;
    bool wasRead_;
    volScalarField quality_;
    volScalarField voidFraction_;
};

} // namespace Foam
