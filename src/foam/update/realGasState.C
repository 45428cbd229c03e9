#include "foam/update/realGasState.H"

#include "foam/dictionary/tableEntry.H"
#include "foam/dictionary/thermoDictionary.H"
#include "foam/update/advice.H"
#include "foam/update/domeCrossing.H"
#include "foam/update/modelChange.H"
#include "foam/update/restart.H"
#include "foam/update/stateReports.H"
#include "foam/update/twoPhaseEnergy.H"
#include "physics/core/Text.hpp"
#include "physics/model/EquilibriumModel.hpp"
#include "physics/tabulation/Table.hpp"
#include "physics/tabulation/growing/GrowingTable.hpp"

#include "mixedFvPatchFields.H"
#include "wallFvPatch.H"
#include "zeroGradientFvPatchFields.H"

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
      tally_(thermo.phasePropertyName("thermo:tally"), fields_.mesh()) {
    needs_ = orFatal(reading, [&] { return expectSolverNeeds(thermo); });
    orFatal(reading, [&] { checkPhaseModels(thermo, fields_.phase); });
    if (needs_.wantsSoundSpeed) {
        fields_.c = std::make_unique<volScalarField>(fields_.ownField("thermo:c"), fields_.mesh(),
                                                     dimVelocity);
    }
    readModel();
    start();
    matchGradients(fields_.he);
    restoreOldTimes(*this, fields_, wet_.get());
    tally_.andThen = [this] {
        excursions_.report();
        reportMetastable(*this);
        envelope_.write();
        wallsWarned_ = wallsWarned_ || (wet_ && warnOfWetWalls(*this));
        tableGrows_ = tableGrows_ && !noteFullTable(*this);
    };
}

void realGasState::start() {
    const bool restarts = startFromWrittenDensity(fields_);
    const scalarField written(fields_.density.primitiveField());
    if (restarts && wasWrittenByGeneralDefault(*this)) {
        keepsGeneralDefault_ = true;
        readModel();
    }
    if (realGas::hasTwoPhases(*model_)) {
        wet_ = std::make_unique<qualityFields>(*this, fields_);
    }
    fields_.forEachPart([this](const Where& where) { startPart(where); });
    started_ = true;
    if (restarts) {
        noteChangeOfMass(fields_, written);
    }
    closedVolume_.weigh(fields_);
    reportStartingPhases(*this);
    if (fields_.rho != nullptr && !needs_.psiIsRhoByP) {
        conditionPsi_.findConditions(fields_);
    }
    finishUpdate();
}

void realGasState::startPart(const Where& where) {
    const fvPatchScalarField* T =
        where.patchi >= 0 ? &fields_.T.boundaryField()[where.patchi] : nullptr;
    const bool isWall = T != nullptr && isA<wallFvPatch>(T->patch());
    if (wet_ && isWall) {
        followCells(*this, fields_, *wet_, where.patchi, true);
        return;
    }
    // Where nothing enters, the fluid at a face is that of its cell, however cold the face is.
    if (isWall || (T != nullptr && !T->fixesValue() && !T->coupled())) {
        fields_.values(fields_.density, where) =
            fields_.density.boundaryField()[where.patchi].patchInternalField();
    }
    qualityFields::Saturated saturated;
    if (wet_ && wet_->wasRead()) {
        saturated = wet_->saturate(where, gather(fields_.p, where), gather(wet_->quality(), where),
                                   fields_.values(fields_.T, where));
    }
    updateFromTemperature(where, true);
    // A restart may begin in an excursion that the run before it had let pass.
    if (recovers() && fields_.T.time().timeIndex() == 0) {
        excursions_.refuse(where, held_[where.patchi + 1]);
    }
    for (const auto& [i, energy] : saturated) {
        fields_.values(fields_.he, where)[i] = energy;
    }
    if (wet_ && T != nullptr) {
        updateTwoPhasePatch(*T);
    } else if (wet_) {
        updateFromEnergy(where);
    }
}

void realGasState::updatePart(const Where& where) {
    const fvPatchScalarField* T =
        where.patchi >= 0 ? &fields_.T.boundaryField()[where.patchi] : nullptr;
    if (T != nullptr && wet_) {
        updateTwoPhasePatch(*T);
    } else if (T != nullptr && T->fixesValue()) {
        updateFromTemperature(where, true);
    } else if (!thermo_.updateT()) {
        updateFromTemperature(where, false);
    } else if (const tmp<scalarField> wallT =
                   T ? walls_.temperatureByGradient(*T) : tmp<scalarField>();
               wallT.valid()) {
        fields_.values(fields_.T, where) = wallT();
        updateFromTemperature(where, false);
    } else if (where.patchi < 0 && needs_.holdsDensity) {
        updateFromDensity();
    } else {
        updateFromEnergy(where);
    }
}

void realGasState::updateTwoPhasePatch(const fvPatchScalarField& T) {
    const Where where = Where::patch(T.patch().index());
    if (isA<wallFvPatch>(T.patch())) {
        followCells(*this, fields_, *wet_, where.patchi, T.fixesValue());
    } else if (!T.fixesValue() || isA<mixedFvPatchScalarField>(T)) {
        updateFromEnergy(where);
    } else if (const tmp<scalarField> energy =
                   wet_->inflowEnergy(where.patchi, gather(fields_.p, where));
               energy.valid()) {
        fields_.values(fields_.he, where) = energy();
        updateFromEnergy(where);
    } else {
        updateFromTemperature(where, true);
    }
}

bool realGasState::copiesItsCells(const scalarField& p, const scalarField& T, label patchi) const {
    const fvPatchScalarField& own = fields_.T.boundaryField()[patchi];
    return &T == &own && &p == &fields_.p.boundaryField()[patchi] && fields_.Y.empty() &&
           isA<zeroGradientFvPatchScalarField>(own);
}

tmp<scalarField> realGasState::energyOfPatch(const scalarField& p, const scalarField& T,
                                             label patchi) const {
    if (copiesItsCells(p, T, patchi)) {
        return tmp<scalarField>::New(fields_.he.boundaryField()[patchi]);
    }
    return wet_ ? twoPhaseEnergy(*this, *wet_, p, T, patchi) : walls_.energy(p, T, patchi);
}

tmp<scalarField> realGasState::energyOfCells(const scalarField& p, const scalarField& T,
                                             const labelList& cells) const {
    // The energy's conditions take this from the same for the faces, to allow for their
    // composition.
    for (label patchi = 0; patchi < fields_.T.boundaryField().size(); ++patchi) {
        if (&T == &fields_.T.boundaryField()[patchi] && (wet_ || copiesItsCells(p, T, patchi))) {
            return energyOfPatch(p, T, patchi);
        }
    }
    return nearestEnergy(p, T, Where::cells(cells));
}

tmp<scalarField> realGasState::conduction(const Where& where) const {
    auto alpha = tmp<scalarField>::New(gather(fields_.alpha, where)());
    if (wet_) {
        wet_->keepConduction(alpha.ref(), where);
    }
    return alpha;
}

void realGasState::finishUpdate() {
    pressureFloor_.remember(fields_);
    if (wet_) {
        wet_->updateVoidFraction();
    } else {
        walls_.update();
    }
    conditionPsi_.update(fields_);
    if (validity_ && noteExtrapolation(*this, *validity_)) {
        validity_.reset();
    }
}

void realGasState::readModel() {
    const Time& time = fields_.mesh().time();
    orFatal(reading, [&] {
        model_ = Foam::readModel(thermo_, time.rootPath() / time.globalCaseName(), needs_,
                                 keepsGeneralDefault_);
        model_ = behindAutomaticTable(model_, thermo_, needs_,
                                      returnReduce(scalar(fields_.T.size()), sumOp<scalar>()));
        outOfRange_ = readOutOfRange(thermo_);
    });
    if (realGas::hasTwoPhases(*model_) &&
        (needs_.solvesTemperature || fields_.mesh().foundObject<regIOobject>("phaseProperties"))) {
        realGasFatal(thermo_.objectPath(),
                     "A phase of a multiphase solver cannot itself have two phases. Remove 'phase "
                     "equilibrium;', or use rhoPimpleFoam.");
    }
    validity_ = model_->validity();
    held_.clear();
    heldByEnergyField_.clear();
    tally_.heldFate = recovers() ? "held at the nearest state" : "clamped";
    const realGas::ModelSpec& spec = model_->spec();
    std::vector<std::string> fluids;
    for (const realGas::Fluid& fluid : spec.composition.fluids) {
        fluids.push_back(fluid.name);
    }
    Info << "realGasThermo: " << realGas::join(fluids).c_str() << " by "
         << spec.equationOfState.c_str() << ", with " << spec.transport.c_str() << " transport"
         << endl;
    tableGrows_ = realGas::growthOf(*model_).has_value();
    tally_.reportsUntabulated = !tableGrows_;
    if (tableGrows_) {
        Info << "realGasThermo: a table that grows with the run answers within 1e-5. 'tabulation "
                "none;' turns it off"
             << endl;
    }
    for (const std::string& note : model_->notes()) {
        Info << "Note: " << note.c_str() << endl;
    }
}

/// Every field that follows from the state. T and the density also hold the last state.
Cells realGasState::outputs(const Where& where) {
    Cells cells;
    cells.p = given(gather(fields_.p, where)());
    cells.T = fields_.values(fields_.T, where).data();
    cells.rho = fields_.values(fields_.density, where).data();
    // The pressure equation changes p between two calls, and most solvers hold the energy.
    double*& slope = needs_.psiIsIsothermal ? cells.drhodp
                     : isEnthalpy()         ? cells.drhodpAtH
                                            : cells.drhodpAtE;
    (needs_.psiIsRhoByP ? cells.rhoByP : slope) = fields_.values(fields_.psi, where).data();
    if (fields_.dedT) {
        cells.dedT = fields_.values(*fields_.dedT, where).data();
    }
    if (fields_.c) {
        cells.c = fields_.values(*fields_.c, where).data();
    }
    if (wet_) {
        cells.vapourFraction = wet_->output(where);
    }
    cells.cp = fields_.values(fields_.Cp, where).data();
    cells.cv = fields_.values(fields_.Cv, where).data();
    cells.mu = fields_.values(fields_.mu, where).data();
    cells.kappaByCp = fields_.values(fields_.alpha, where).data();
    return cells;
}

void realGasState::update(CellPair given, Cells cells, const Where& where) {
    held_.resize(fields_.he.boundaryField().size() + 1);
    cells.held = &held_[where.patchi + 1];
    if (count(where) == 0) {
        *cells.held = {};
    }
    realGas::Tally tally = solveInPlace(given, cells, where);
    if (fields_.rho != nullptr) {
        fields_.values(*fields_.rho, where) = gather(fields_.density, where);
    }
    if (started_) {
        excursions_.add(where, cells.held->cells(), given);
    }
    // Such a solver hands back the energy of a state that has been held already.
    if (needs_.psiIsIsothermal && where.patchi + 1 < label(heldByEnergyField_.size())) {
        const realGas::HeldCells& before = heldByEnergyField_[where.patchi + 1];
        excursions_.add(where, before.cells(), CellPair::pT);
        tally.clamped += before.cells().size();
    }
    tally_.add(tally, count(where));
}

void realGasState::updateFromTemperature(const Where& where, bool writeEnergy) {
    Cells cells = outputs(where);
    cells.lastEnergy = lastEnergy(where);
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
    fields_.values(fields_.density, where) = rho;
    Cells cells = outputs(where);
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
    if (needs_.holdsDensity != expectedDensity && (tableGrows_ || realGas::tableOf(*model_))) {
        readModel();
    }
    if (fields_.rho != nullptr && !needs_.psiIsRhoByP) {
        conditionPsi_.findConditions(fields_);
    }
    Info << "realGasThermo: solving from (" << (needs_.holdsDensity ? "rho" : "p") << ", "
         << fields_.he.name() << "), with psi = " << needs_.psiName() << endl;
}

void realGasState::correct() {
    const bool isFirst = !adapted_;
    if (isFirst) {
        adaptToSolver();
    }
    writeForRestart(fields_);
    excursions_.keepAddedMass(liftPressure());
    if (needs_.sumsPsiP && thermo_.updateT()) {
        closedVolume_.setLevel(*this, fields_);
    }
    if (wet_) {
        wet_->updateConditions();
    }
    fields_.forEachPart([this](const Where& where) { updatePart(where); });
    excursions_.judge();
    finishUpdate();
    if (isFirst) {
        giveAdvice(*this, needs_);
    }
}

scalar realGasState::liftPressure() {
    // Phases share one pressure, which their solvers bound.
    if (!recovers() || needs_.holdsDensity || !fields_.phase.empty()) {
        return 0;
    }
    scalar addedMass = 0;
    fields_.forEachPart([&](const Where& where) {
        const auto lifted = pressureFloor_.lift(fields_, where, addedMass);
        excursions_.add(where, lifted, CellPair::pT);
        tally_.add({lifted.size()}, 0);
    });
    return addedMass;
}

void realGasState::boundCorrection() {
    if (wet_ && !needs_.psiIsRhoByP) {
        limitDomeCrossings(*model_->saturationCurve(), pressureFloor_.solvedAt(), fields_);
    }
    const scalar lifted = liftPressure();
    excursions_.setAddedMass(lifted + boundDensity(fields_));
}

void realGasState::reread() {
    requireSameFields(thermo_, fields_);
    const tmp<volScalarField> before =
        wet_ ? tmp<volScalarField>() : energyField(fields_.p, fields_.T);
    const std::shared_ptr<const realGas::Model> last = model_;
    const solverNeeds lastNeeds = std::exchange(
        needs_, orFatal(reading, [&] { return findSolverNeeds(thermo_, !fields_.rho); }));
    readModel();
    envelope_.forget();
    if (wet_ || realGas::hasTwoPhases(*model_)
            ? keepsTwoPhaseStates(*last, *model_)
            : shiftEnergy(energyField(fields_.p, fields_.T) - before, needs_.holdsDensity,
                          fields_)) {
        adapted_ = false;
    } else {
        model_ = last;
        needs_ = lastNeeds;
    }
}

} // namespace Foam
