// Carries the conditions on T over to the energy, under 'phase equilibrium;'.
//
// A wall's faces have the properties of their cells, and an energy that is linear in T about the
// cell's. So the wall conducts κ ∂T/∂n, and no latent heat. Other patches are solved from their
// energy.
#pragma once

#include "foam/update/qualityFields.H"
#include "foam/update/realGasQueries.H"

namespace Foam {

/// For a mixed condition on T whose inflow may be wet, which its reference value cannot tell.
class givesEnthalpy {
public:
    virtual ~givesEnthalpy() = default;

    /// Of each face, as of updateCoeffs(). Empty while nothing comes in.
    scalarField inflowEnthalpy;
};

/// The energy of a temperature that the patch's condition has.
tmp<scalarField> twoPhaseEnergy(const realGasQueries& gas, const qualityFields& wet,
                                const scalarField& p, const scalarField& T, label patchi);

/// Call when the cells have been solved. `fixesT` keeps the wall's T, and otherwise its energy.
void followCells(const realGasQueries& gas, thermoFields& fields, qualityFields& wet, label patchi,
                 bool fixesT);

} // namespace Foam
