// Turns the Schmidt number of one of OpenFOAM's solvers into mixture-averaged diffusion, with the
// enthalpy that the species carry. In constant/fvOptions:
//
//     diffusion { type realGasDiffusion; }
//
// Turbulent diffusion stays as it is. See docs/chemistry.md.
#pragma once

#include "foam/update/realGasFluid.H"
#include "physics/process/Diffusion.hpp"

#include "fvOption.H"
#include "surfaceFields.H"

namespace Foam::fv {

class realGasDiffusion : public option {
public:
    TypeName("realGasDiffusion");

    realGasDiffusion(const word& name, const word& modelType, const dictionary& dict,
                     const fvMesh& mesh);

    using option::addSup;
    void addSup(const volScalarField& rho, fvMatrix<scalar>& eqn, label fieldi) override;

private:
    const realGasFluid& gas() const;
    /// For a new state of the thermo.
    void updateCoefficients();
    /// What each species' flux through the faces has over -ρD ∇Y, for the present fractions.
    void updateRemainders();
    tmp<surfaceScalarField> gradientFlux(label species) const;
    void addToEnergy(fvMatrix<scalar>& eqn);

    std::optional<realGas::Diffusion> diffusion_;
    const realGas::Model* madeFor_ = nullptr;
    PtrList<surfaceScalarField> rhoD_, enthalpies_, remainders_;
    /// Whether the thermo has been corrected since the coefficients were found.
    bool isStale_ = true;
};

} // namespace Foam::fv
