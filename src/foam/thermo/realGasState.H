// The work of the thermo classes: keeps their fields up to date, and answers their queries.
#pragma once

#include "foam/thermo/realGasThermo.H"
#include "foam/thermo/solverNeeds.H"
#include "foam/thermo/tallyReport.H"

namespace Foam {

class realGasState final : public realGasThermo {
public:
    /// The fields of OpenFOAM's base classes. A psiThermo has no rho.
    struct Fields {
        volScalarField& psi;
        volScalarField* rho;
        volScalarField& mu;
        volScalarField& alpha;
        const PtrList<volScalarField>& Y;
    };

    /// Names a property by its array.
    using Property = double* realGas::Cells::*;

    realGasState(fluidThermo& thermo, const Fields& fields, const wordList& heTypes,
                 const wordList& heActualTypes);

    const fluidThermo& thermo() const override { return thermo_; }
    const realGas::Model& model() const override { return *model_; }
    const PtrList<volScalarField>& massFractions() const override { return fields_.Y; }

    /// Solves every cell and face from the solver's energy.
    void correct();

    /// Takes the model from the edited dictionary, and keeps the temperature.
    void reread();

    bool isEnthalpy() const { return isEnthalpy_; }
    Property energy() const { return isEnthalpy_ ? &realGas::Cells::h : &realGas::Cells::e; }

    volScalarField& he() { return he_; }
    const volScalarField& he() const { return he_; }
    const volScalarField& Cp() const { return Cp_; }
    const volScalarField& Cv() const { return Cv_; }

    /// The slope of the energy with T at constant pressure, by which solvers turn the gradient of
    /// one into that of the other. For e it is cv only in an ideal gas.
    const volScalarField& Cpv() const { return dedT_ ? *dedT_ : Cp_; }
    Property energySlope() const {
        return isEnthalpy_ ? &realGas::Cells::cp : &realGas::Cells::dedT;
    }

    /// The slope by which a patch's condition on T becomes one on the energy. See wallSlope().
    tmp<scalarField> patchSlope(label patchi) const;

    // The queries, which are in realGasQueries.C.

    /// One property at a caller's p and T, on the branch of each item of `where`.
    tmp<scalarField> at(Property property, const scalarField& p, const scalarField& T,
                        const Where& where) const;

    /// The energy at temperatures that the flow need not have, such as the bounds of a limiter.
    tmp<scalarField> nearestEnergy(const scalarField& p, const scalarField& T,
                                   const Where& where) const;
    tmp<scalarField> energyOfPatch(const scalarField& p, const scalarField& T, label patchi) const;
    tmp<volScalarField> energyField(const volScalarField& p, const volScalarField& T) const;

    tmp<scalarField> temperature(const scalarField& he, const scalarField& p,
                                 const Where& where) const;

    /// The sum over the fluids of mass fraction times `ofFluid`.
    tmp<scalarField> massWeighted(double (*ofFluid)(const realGas::Fluid&),
                                  const Where& where) const;

    /// A field that is not registered, with the values that `valuesAt(where)` gives.
    template <class Function>
    tmp<volScalarField> field(const word& name, const dimensionSet& dimensions,
                              const Function& valuesAt) const {
        tmp<volScalarField> result = blankField(name, dimensions);
        forEachPart([&](const Where& where) { values(result.ref(), where) = valuesAt(where); });
        return result;
    }

    using realGasThermo::gather;

private:
    /// The cells, and then each patch.
    template <class Action>
    void forEachPart(const Action& action) const {
        for (label patchi = -1; patchi < he_.boundaryField().size(); ++patchi) {
            action(Where{patchi, nullptr});
        }
    }

    /// For all cells or a patch. Writing through it passes over the boundary condition.
    static scalarField& values(volScalarField& field, const Where& where);

    tmp<scalarField> lastDensity(const Where& where) const override;
    realGas::OutOfRange outOfRange() const override { return outOfRange_; }

    IOobject ownField(const word& name) const;
    tmp<volScalarField> blankField(const word& name, const dimensionSet& dimensions) const;
    void checkSize(const scalarField& values, const Where& where) const;
    tmp<scalarField> pressureAt(const scalarField& p, const Where& where) const;

    void readModel();
    void refuseJumps() const;
    void adaptToSolver();
    void startFromWrittenDensity();
    void initialiseOldTimes(const volScalarField& p, const volScalarField& T, volScalarField& he,
                            volScalarField& psi);
    realGas::Cells outputs(const Where& where);
    void update(realGas::Given given, const realGas::Cells& cells, const Where& where);
    void updateFromTemperature(const Where& where, bool writeEnergy);
    void updateFromEnergy(const Where& where);
    void updateFromDensity();
    scalarField wallSlope(label patchi) const;
    void updateWallSlopes();

    fluidThermo& thermo_;
    Fields fields_;
    bool isEnthalpy_;
    std::shared_ptr<const realGas::Model> model_;
    realGas::OutOfRange outOfRange_ = realGas::OutOfRange::error;
    solverNeeds needs_;
    bool needsKnown_ = false;
    mutable bool warnedOfRange_ = false;

    volScalarField he_;
    volScalarField Cp_;
    volScalarField Cv_;
    std::unique_ptr<volScalarField> dedT_; ///< null for enthalpy
    std::vector<scalarField> wallSlopes_;  ///< by patch; empty where Cpv() serves
    tallyReport tally_;
};

} // namespace Foam
