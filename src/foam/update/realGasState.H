// Keeps a thermo's fields up to date. The thermo classes only pass OpenFOAM's calls on to this.
#pragma once

#include "foam/update/closedVolume.H"
#include "foam/update/conditionPsi.H"
#include "foam/update/excursions.H"
#include "foam/update/pressureFloor.H"
#include "foam/update/envelopeReport.H"
#include "foam/update/qualityFields.H"
#include "foam/update/tallyReport.H"
#include "foam/update/wallEnergy.H"

namespace Foam {

class realGasState final : public realGasQueries {
public:
    using Fields = stockFields;

    realGasState(fluidThermo& thermo, const Fields& fields, const wordList& heTypes,
                 const wordList& heActualTypes);

    /// Solves every cell and face from the solver's energy.
    void correct();

    /// Takes the model from the edited dictionary, and keeps the temperature.
    void reread();

    /// The solver's linear correction of rho, at the right level of the pressure.
    tmp<volScalarField> levelled(const volScalarField& deltaRho) {
        return needs_.levelIsMended ? closedVolume::mendShift(deltaRho, fields_)
                                    : tmp<volScalarField>(deltaRho);
    }

    /// Holds the solver's linear correction of p and rho to what keeps them positive.
    void boundCorrection();

    using realGasQueries::he;
    volScalarField& he() { return fields_.he; }

    tmp<scalarField> patchSlope(label patchi) const { return walls_.slope(patchi); }
    tmp<scalarField> energyOfPatch(const scalarField& p, const scalarField& T, label patchi) const;
    tmp<scalarField> energyOfCells(const scalarField& p, const scalarField& T,
                                   const labelList& cells) const;

    /// The molecular diffusivity of enthalpy that conducts κ ∇T.
    tmp<scalarField> conduction(const Where& where) const;

private:
    void readModel();
    void start();
    void finishUpdate();
    void adaptToSolver();
    /// Returns the mass that this adds.
    scalar liftPressure();
    realGas::Cells outputs(const Where& where);
    void update(realGas::CellPair given, realGas::Cells cells, const Where& where);
    void updateFromTemperature(const Where& where, bool writeEnergy);
    void updateFromEnergy(const Where& where);
    void updateFromDensity();
    /// For the own state of an insulated patch of fixed composition, whose energy is known already.
    bool copiesItsCells(const scalarField& p, const scalarField& T, label patchi) const;
    void startPart(const Where& where);
    void updatePart(const Where& where);
    void updateTwoPhasePatch(const fvPatchScalarField& T);

    bool adapted_ = false;
    bool tableGrows_ = false;
    bool wallsWarned_ = false;
    bool keepsGeneralDefault_ = false;
    /// Empty once a state outside it has been noted.
    std::optional<realGas::Validity> validity_;
    std::vector<realGas::HeldCells> held_; ///< by part
    excursions excursions_{*this};
    pressureFloor pressureFloor_;
    closedVolume closedVolume_;
    conditionPsi conditionPsi_;
    wallEnergy walls_{*this};
    std::unique_ptr<qualityFields> wet_; ///< null for one phase
    envelopeReport envelope_{*this};
    tallyReport tally_;
};

} // namespace Foam
