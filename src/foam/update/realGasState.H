// Keeps a thermo's fields up to date. The thermo classes only pass OpenFOAM's calls on to this.
#pragma once

#include "foam/dictionary/solverNeeds.H"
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

    using realGasQueries::he;
    volScalarField& he() { return fields_.he; }

    tmp<scalarField> patchSlope(label patchi) const { return walls_.slope(patchi); }
    tmp<scalarField> energyOfPatch(const scalarField& p, const scalarField& T, label patchi) const {
        return walls_.energy(p, T, patchi);
    }

private:
    void readModel();
    void adaptToSolver();
    realGas::Cells outputs(const Where& where);
    void update(realGas::CellPair given, const realGas::Cells& cells, const Where& where);
    void updateFromTemperature(const Where& where, bool writeEnergy);
    void updateFromEnergy(const Where& where);
    void updateFromDensity();

    solverNeeds needs_;
    bool adapted_ = false;
    wallEnergy walls_{*this};
    tallyReport tally_;
};

} // namespace Foam
