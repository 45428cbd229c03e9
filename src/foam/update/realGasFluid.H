// The real-gas side of a mesh's thermo, for conditions, function objects, fvOptions and programs.
//
//     const realGasFluid& gas = realGasFluid::lookup(db(), type());
//     scalarField c(patch().size());
//     realGas::Cells faces;
//     faces.c = c.data();
//     gas.solveCurrent(faces, realGasFluid::Where::patch(patch().index()));
#pragma once

#include "fluidThermo.H"
#include "foam/dictionary/fatalErrors.H"
#include "physics/model/Model.hpp"

namespace Foam {

class realGasFluid {
public:
    /// All cells, some cells, or the faces of one patch.
    struct Where {
        static Where allCells() { return {}; }
        /// Keeps a reference to the list.
        static Where cells(const labelUList& list) { return {-1, &list}; }
        static Where patch(label index) { return {index, nullptr}; }

        label patchi = -1;
        const labelUList* cellList = nullptr;
    };

    /// Null if the mesh has no thermo yet, or one without `properties realGas;`.
    static const realGasFluid* find(const objectRegistry& mesh, const word& phase = word::null);

    /// A fatal error tells the user that `user`, such as a boundary type, needs a real-gas thermo.
    /// The thermo reads p and T, so their boundary conditions cannot call this while constructed.
    static const realGasFluid& lookup(const objectRegistry& mesh, const std::string& user,
                                      const word& phase = word::null);

    virtual ~realGasFluid() = default;

    /// This same object as solvers see it.
    virtual const fluidThermo& thermo() const = 0;

    /// Ask each time: editing the dictionary during a run replaces it.
    virtual const realGas::Model& model() const = 0;

    /// In the order of model().spec().composition.fluids. Empty for a fixed composition.
    virtual const PtrList<volScalarField>& massFractions() const = 0;

    /// The model at the composition of item `i` of `where`, for properties() and flash().
    /// For a fixed composition it is model() itself.
    std::shared_ptr<const realGas::Model> modelAt(const Where& where, label i) const;

    /// The same at any mass fractions, which are taken as the thermo takes those of a cell.
    std::shared_ptr<const realGas::Model> modelAt(std::vector<double>& massFractions) const;

    /// Model::solve on the block path, with one value in each array for each item of `where`.
    /// This sets `size` and `massFractions`, starts each item from its last state in the thermo,
    /// and obeys `outOfRange`. Under `error`, a state that fails is a fatal error that names its
    /// place.
    void solve(realGas::CellPair given, realGas::Cells cells, const Where& where) const;

    /// solve() at the thermo's present state. Leave `cells.p` and `cells.T` null.
    void solveCurrent(realGas::Cells cells, const Where& where) const;

    /// solve() for trial values. Whatever `outOfRange` says, it holds the items that have no state,
    /// and returns their places in `where`.
    labelList solveTrial(realGas::CellPair given, realGas::Cells cells, const Where& where) const;

    /// Under 'phase equilibrium;', for a pure fluid. Then p and T do not fix a state.
    bool hasTwoPhases() const;

    /// The message of a state that failed, with its hints only if the user has typed that state.
    std::string explain(const realGas::StateError& mistake, bool typed = false) const;

    /// How many items `where` has.
    label count(const Where& where) const;

    /// "cell 12 at (0.1 0 0)" or "face 3 of patch inlet at (0 0 0)", for messages.
    std::string describe(const Where& where, label i) const;

    /// A given array for realGas::Cells, which only reads it.
    static double* given(const UList<scalar>& values) {
        return const_cast<double*>(values.cdata());
    }

    /// The values of `field` at `where`.
    static tmp<scalarField> gather(const volScalarField& field, const Where& where);

protected:
    /// solve() from the states in `cells`, with the mistakes left to the caller as CellError.
    realGas::Tally trySolve(realGas::CellPair given, realGas::Cells cells, const Where& where,
                            realGas::OutOfRange outOfRange) const;

    /// solve() from the states in `cells`.
    realGas::Tally solveInPlace(realGas::CellPair given, const realGas::Cells& cells,
                                const Where& where) const;

    virtual tmp<scalarField> lastDensity(const Where& where) const = 0;
    virtual realGas::OutOfRange outOfRange() const = 0;
};

/// The phase that a condition on `field` belongs to: the one given, or else the field's own.
inline word phaseOfCondition(const word& given, const regIOobject& field) {
    const bool ofField = given.empty() && realGasFluid::find(field.db(), field.group()) != nullptr;
    return ofField ? field.group() : given;
}

/// The phase's own field of this name, or else the one that all phases share.
template <class Field>
const Field& lookupOfPhase(const objectRegistry& mesh, const word& name, const word& phase) {
    const Field* own = mesh.findObject<Field>(IOobject::groupName(name, phase));
    return own != nullptr ? *own : mesh.lookupObject<Field>(name);
}

using realGasThermo = realGasFluid; ///< a released name

/// A thermo class derives from this to be found.
class realGasFluidOwner {
public:
    virtual ~realGasFluidOwner() = default;
    virtual const realGasFluid& gas() const = 0;
};

} // namespace Foam
