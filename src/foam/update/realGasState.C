#include "foam/update/realGasState.H"

#include "foam/dictionary/thermoDictionary.H"
#include "foam/update/advice.H"
#include "foam/update/modelChange.H"
#include "foam/update/restart.H"
#include "physics/core/Text.hpp"
#include "physics/tabulation/Table.hpp"

#include <utility>

namespace Foam {
namespace {

using realGas::CellPair;
using realGas::Cells;

const char* const reading = "Reading the real-gas model";

} // namespace

realGasState::realGasState(fluidThermo& thermo, const Fields& fields, const wordList& heTypes,
                           const wordList& heActualTypes)
    : realGasQueries(thermo, fields, heTypes, heActualTypes),
      needs_(orFatal(reading, [&] { return expectSolverNeeds(thermo); })),
      tally_(thermo.phasePropertyName("thermo:tally"), fields_.mesh()) {
    readModel();
    startFromWrittenDensity(fields_);
    fields_.forEachPart([this](const Where& where) { updateFromTemperature(where, true); });
    matchGradients(fields_.he);
    walls_.update();
    restoreOldTimes(*this, fields_);
}

void realGasState::readModel() {
    const Time& time = fields_.mesh().time();
    orFatal(reading, [&] {
        model_ = Foam::readModel(thermo_, time.rootPath() / time.globalCaseName(), needs_);
        outOfRange_ = readOutOfRange(thermo_);
    });
    const realGas::ModelSpec& spec = model_->spec();
    std::vector<std::string> fluids;
    for (const realGas::Fluid& fluid : spec.composition.fluids) {
        fluids.push_back(fluid.name);
    }
    Info << "realGasThermo: " << realGas::join(fluids).c_str() << " by "
         << spec.equationOfState.c_str() << ", with " << spec.transport.c_str() << " transport"
         << endl;
    for (const std::string& note : model_->notes()) {
        Info << "Note: " << note.c_str() << endl;
    }
}

/// Every field that follows from the state. T and the density also hold the last state.
Cells realGasState::outputs(const Where& where) {
    Cells cells;
    cells.p = given(gather(fields_.p, where)());
    cells.T = fields_.values(fields_.T, where).data();
    if (fields_.rho != nullptr) {
        cells.rho = fields_.values(*fields_.rho, where).data();
    }
    // The pressure equation changes p between two calls that hold the energy, not the temperature.
    double*& slope = isEnthalpy() ? cells.drhodpAtH : cells.drhodpAtE;
    (needs_.psiIsRhoByP ? cells.rhoByP : slope) = fields_.values(fields_.psi, where).data();
    if (fields_.dedT) {
        cells.dedT = fields_.values(*fields_.dedT, where).data();
    }
    cells.cp = fields_.values(fields_.Cp, where).data();
    cells.cv = fields_.values(fields_.Cv, where).data();
    cells.mu = fields_.values(fields_.mu, where).data();
    cells.kappaByCp = fields_.values(fields_.alpha, where).data();
    return cells;
}

void realGasState::update(CellPair given, const Cells& cells, const Where& where) {
    tally_.add(solveInPlace(given, cells, where), count(where));
}

void realGasState::updateFromTemperature(const Where& where, bool writeEnergy) {
    Cells cells = outputs(where);
    if (writeEnergy) {
        cells.*energy() = fields_.values(fields_.he, where).data();
    }
    update(CellPair::pT, cells, where);
}

void realGasState::updateFromEnergy(const Where& where) {
    Cells cells = outputs(where);
    cells.*energy() = given(gather(fields_.he, where)());
    update(isEnthalpy() ? CellPair::ph : CellPair::pe, cells, where);
}

/// The solver would set p = rho/psi only afterwards. It is set here, with its boundary values, so
/// that faces, those between processors too, are not solved at the pressure of the last step.
void realGasState::updateFromDensity() {
    const Where where = Where::allCells();
    const scalarField& rho = fields_.mesh().lookupObject<volScalarField>("rho").primitiveField();
    Cells cells = outputs(where);
    if (fields_.rho != nullptr) {
        fields_.values(*fields_.rho, where) = rho;
    }
    cells.rho = given(rho);
    cells.e = given(fields_.he.primitiveField());
    cells.p = fields_.values(fields_.p, where).data();
    update(CellPair::rhoe, cells, where);
    fields_.p.correctBoundaryConditions();
}

/// The solver's own fields, which may tell more of what it needs, are made after the thermo.
void realGasState::adaptToSolver() {
    const bool expectedDensity = needs_.holdsDensity;
    needs_ = orFatal(reading, [&] { return findSolverNeeds(thermo_, !fields_.rho); });
    adapted_ = true;
    if (needs_.holdsDensity != expectedDensity && realGas::tableOf(*model_)) {
        readModel();
    }
    Info << "realGasThermo: solving from (" << (needs_.holdsDensity ? "rho" : "p") << ", "
         << fields_.he.name() << "), with psi = " << (needs_.psiIsRhoByP ? "rhoByP" : "drhodp")
         << endl;
}

void realGasState::correct() {
    const bool isFirst = !adapted_;
    if (isFirst) {
        adaptToSolver();
    }
    writeForRestart(fields_);
    fields_.forEachPart([this](const Where& where) {
        if (where.patchi >= 0 && fields_.T.boundaryField()[where.patchi].fixesValue()) {
            updateFromTemperature(where, true);
        } else if (!thermo_.updateT()) {
            updateFromTemperature(where, false);
        } else if (where.patchi < 0 && needs_.holdsDensity) {
            updateFromDensity();
        } else {
            updateFromEnergy(where);
        }
    });
    walls_.update();
    if (isFirst) {
        giveAdvice(*this, needs_);
    }
}

void realGasState::reread() {
    requireSameFields(thermo_, fields_);
    const tmp<volScalarField> before = energyField(fields_.p, fields_.T);
    const std::shared_ptr<const realGas::Model> last = model_;
    const solverNeeds lastNeeds = std::exchange(
        needs_, orFatal(reading, [&] { return findSolverNeeds(thermo_, !fields_.rho); }));
    readModel();
    if (shiftEnergy(energyField(fields_.p, fields_.T) - before, needs_.holdsDensity, fields_)) {
        adapted_ = false;
    } else {
        model_ = last;
        needs_ = lastNeeds;
    }
}

} // namespace Foam
