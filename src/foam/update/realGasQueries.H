// What a thermo is asked about its fluid. Nothing here changes a field.
#pragma once

#include "foam/dictionary/solverNeeds.H"
#include "foam/update/thermoFields.H"
#include "physics/model/HeldCells.hpp"

namespace Foam {

class realGasQueries : public realGasFluid {
public:
    using Property = thermoFields::Property;

    const fluidThermo& thermo() const override { return thermo_; }
    const realGas::Model& model() const override { return *model_; }
    const PtrList<volScalarField>& massFractions() const override { return fields_.Y; }

    bool isEnthalpy() const { return fields_.isEnthalpy; }
    Property energy() const { return fields_.energy(); }

    const volScalarField& he() const { return fields_.he; }
    const volScalarField& Cp() const { return fields_.Cp; }
    const volScalarField& Cv() const { return fields_.Cv; }

    /// The slope of the energy with T at constant pressure, by which solvers turn the gradient of
    /// one into that of the other. For e it is cv only in an ideal gas.
    /// A solver of T itself is given cv, which its equation divides by.
    const volScalarField& Cpv() const {
        return isEnthalpy() ? Cp() : needs_.solvesTemperature ? Cv() : *fields_.dedT;
    }
    Property energySlope() const {
        return isEnthalpy()               ? &realGas::Cells::cp
               : needs_.solvesTemperature ? &realGas::Cells::cv
                                          : &realGas::Cells::dedT;
    }

    bool recovers() const { return outOfRange_ == realGas::OutOfRange::recover; }
    const thermoFields& fields() const { return fields_; }
    const solverNeeds& needs() const { return needs_; }

    /// One property at a caller's p and T, on the branch of each item of `where`.
    tmp<scalarField> at(Property property, const scalarField& p, const scalarField& T,
                        const Where& where, realGas::HeldCells* held = nullptr) const;

    /// The energy at temperatures that the flow need not have, such as the bounds of a limiter.
    tmp<scalarField> nearestEnergy(const scalarField& p, const scalarField& T,
                                   const Where& where) const;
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
        fields_.forEachPart([&](const Where& where) {
            thermoFields::values(result.ref(), where) = valuesAt(where);
        });
        return result;
    }

protected:
    realGasQueries(fluidThermo& thermo, const stockFields& stock, const wordList& heTypes,
                   const wordList& heActualTypes)
        : thermo_(thermo), fields_(thermo, stock, heTypes, heActualTypes) {}

    tmp<scalarField> lastDensity(const Where& where) const override;
    realGas::OutOfRange outOfRange() const override { return outOfRange_; }

    /// For Cells::lastEnergy. Null before there is one, and for a list of cells.
    const double* lastEnergy(const Where& where) const {
        return started_ && where.cellList == nullptr ? gather(fields_.he, where)().cdata()
                                                     : nullptr;
    }

    bool started_ = false;
    fluidThermo& thermo_;
    thermoFields fields_;
    std::shared_ptr<const realGas::Model> model_;
    realGas::OutOfRange outOfRange_ = realGas::OutOfRange::recover;
    solverNeeds needs_;
    /// By part, the cells that energyField() has held.
    mutable std::vector<realGas::HeldCells> heldByEnergyField_;

private:
    tmp<volScalarField> blankField(const word& name, const dimensionSet& dimensions) const;
    void checkSize(const scalarField& values, const Where& where) const;
    tmp<scalarField> pressureAt(const scalarField& p, const Where& where) const;

    mutable bool warnedOfRange_ = false;
};

} // namespace Foam
