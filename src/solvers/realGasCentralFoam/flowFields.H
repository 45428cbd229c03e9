// The solver's fields and models.
#pragma once

#include "foam/update/realGasFluid.H"

#include "turbulentFluidThermoModel.H"

namespace Foam {

class flowFields {
public:
    explicit flowFields(const fvMesh& onMesh);

    /// Call when rho, U, e and Y have new values in the cells.
    void correct();

    const fvMesh& mesh;
    autoPtr<fluidThermo> thermo;
    const realGasFluid& gas;
    volScalarField& e;
    const volScalarField& p;
    const volScalarField& c;
    UPtrList<volScalarField> Y;
    volVectorField U;
    volScalarField rho;
    surfaceScalarField phi;
    autoPtr<compressible::turbulenceModel> turbulence;
};

} // namespace Foam
