// Adds viscosity, conduction, the diffusion of species and fvOptions to an inviscid step.
//
// The fluxes are explicit. Where that would be unstable, or a source asks for it, a matrix solves
// for the change in the step, which leaves a steady state as it is.
#pragma once

#include "solvers/realGasCentralFoam/flowFields.H"
#include "solvers/realGasCentralFoam/timeStep.H"

#include "fvOptions.H"

namespace Foam {

class diffusion {
public:
    explicit diffusion(flowFields& fields);

    /// Call before the inviscid step.
    void prepare();
    void advance(const timeStep& clock);
    void correctTurbulence();

private:
    /// What diffusion adds to ρ times a field, in a second.
    template <class Type>
    struct Rate {
        Field<Type> whole;
        /// The part that is the Laplacian of the field itself.
        Field<Type> ofField;
    };

    template <class Type>
    void solveChange(GeometricField<Type, fvPatchField, volMesh>& field, const Rate<Type>& rate,
                     const surfaceScalarField* diffusivity, const scalarField& inertia);
    bool isStiff(const scalarField& dt) const;

    flowFields& fields_;
    fv::options& options_;
    bool hasOptions_;
    bool isViscous_;

    std::unique_ptr<surfaceScalarField> mu_, alpha_;
    /// The stress but for the Laplacian's part. maxwellSlipU looks it up by this name.
    std::unique_ptr<volTensorField> tauMC_;
    Rate<vector> momentum_;
    Rate<scalar> energy_;
    std::vector<Rate<scalar>> species_;
};

} // namespace Foam
