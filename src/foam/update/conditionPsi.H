// Stock conditions find psi by the name thermo:psi, and take it for rho/p. Solvers ask the thermo.
// So where such a condition meets a solver that needs a derivative, the two get different fields.
#pragma once

#include "foam/update/thermoFields.H"

namespace Foam {

class conditionPsi {
public:
    /// Looks for those conditions among the fields that the mesh has so far.
    void findConditions(thermoFields& fields);

    /// Call when psi has changed.
    void update(const thermoFields& fields);

private:
    /// The solver's psi, but rho/p on `patches_`. Null while no condition needs it.
    std::unique_ptr<volScalarField> named_;
    labelHashSet patches_;
};

} // namespace Foam
