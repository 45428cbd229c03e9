// The fields that a real-gas thermo keeps up to date.
#pragma once

#include "foam/update/realGasFluid.H"

namespace Foam {

/// The fields of OpenFOAM's base classes. A psiThermo has no rho.
struct stockFields {
    volScalarField& psi;
    volScalarField* rho;
    volScalarField& mu;
    volScalarField& alpha;
    const PtrList<volScalarField>& Y;
};

class thermoFields : public stockFields {
public:
    using Where = realGasFluid::Where;

    thermoFields(fluidThermo& thermo, const stockFields& stock, const wordList& heTypes,
                 const wordList& heActualTypes);

    const fvMesh& mesh() const { return p.mesh(); }

    /// The cells, and then each patch.
    template <class Action>
    void forEachPart(const Action& action) const {
        for (label patchi = -1; patchi < he.boundaryField().size(); ++patchi) {
            action(Where{patchi, nullptr});
        }
    }

    /// For all cells or a patch. Writing through it passes over the boundary condition.
    static scalarField& values(volScalarField& field, const Where& where);

    /// Names a property by its array.
    using Property = double* realGas::Cells::*;
    Property energy() const { return isEnthalpy ? &realGas::Cells::h : &realGas::Cells::e; }

    /// False where this is the thermo of a phase that is all but absent.
    bool isPresent(const Where& where, label i) const;

    /// For a further field of this phase.
    IOobject ownField(const word& name) const;

    const word phase;
    volScalarField& p;
    volScalarField& T;
    const bool isEnthalpy;
    volScalarField he;
    volScalarField Cp;
    volScalarField Cv;
    std::unique_ptr<volScalarField> dedT; ///< null for enthalpy
    std::unique_ptr<volScalarField> c;    ///< null unless the solver wants it
    /// That of the last solved state, which tells its branch. Solvers change `rho` and `p`.
    volScalarField density;
};

bool asksForEnthalpy(const dictionary& thermoDict);

/// Gives the energy's gradient conditions the gradient that their present values imply.
void matchGradients(volScalarField& he);

} // namespace Foam
