#include "foam/thermo/realGasState.H"

#include "foam/dictionary/thermoDictionary.H"
#include "foam/thermo/advice.H"
#include "physics/core/Text.hpp"

#include "gradientEnergyFvPatchScalarField.H"
#include "mixedEnergyFvPatchScalarField.H"

namespace Foam {
namespace {

using realGas::Cells;
using realGas::concat;
using realGas::Given;

const char* const reading = "Reading the real-gas model";

bool asksForEnthalpy(const dictionary& thermoDict) {
    return thermoDict.subDict("thermoType").get<word>("energy") == "sensibleEnthalpy";
}

/// Gives the energy's gradient conditions the gradient that their present values imply.
void matchGradients(volScalarField& he) {
    for (fvPatchScalarField& patch : he.boundaryFieldRef()) {
        if (auto* gradient = dynamic_cast<gradientEnergyFvPatchScalarField*>(&patch)) {
            gradient->gradient() = patch.fvPatchScalarField::snGrad();
        } else if (auto* mixed = dynamic_cast<mixedEnergyFvPatchScalarField*>(&patch)) {
            mixed->refGrad() = patch.fvPatchScalarField::snGrad();
        }
    }
}

} // namespace

realGasState::realGasState(fluidThermo& thermo, const Fields& fields, const wordList& heTypes,
                           const wordList& heActualTypes)
    : thermo_(thermo), fields_(fields), isEnthalpy_(asksForEnthalpy(thermo)),
      he_(ownField(isEnthalpy_ ? "h" : "e"), thermo.p().mesh(), dimEnergy / dimMass, heTypes,
          heActualTypes),
      Cp_(ownField("thermo:Cp"), he_.mesh(), he_.dimensions() / dimTemperature),
      Cv_(ownField("thermo:Cv"), he_.mesh(), Cp_.dimensions()),
      tally_(thermo.phasePropertyName("thermo:tally"), he_.mesh()) {
    refuseJumps();
    readModel();
    needs_.psiIsRhoByP = fields_.rho == nullptr;
    if (!isEnthalpy_) {
        dedT_ =
            std::make_unique<volScalarField>(ownField("thermo:dedT"), he_.mesh(), Cp_.dimensions());
    }
    startFromWrittenDensity();
    forEachPart([this](const Where& where) { updateFromTemperature(where, true); });
    matchGradients(he_);
    updateWallSlopes();
    forAll(he_.boundaryField(), patchi) {
        compat::copyImplicitCoupling(thermo_.T().boundaryField()[patchi],
                                     he_.boundaryFieldRef()[patchi]);
    }
    initialiseOldTimes(thermo_.p(), thermo_.T(), he_, fields_.psi);
    if (fields_.rho == nullptr) {
        // Else ddt(psi, p) takes its first old psi from after the first correct(), and loses mass.
        fields_.psi.oldTime();
    }
}

IOobject realGasState::ownField(const word& name) const {
    const fvMesh& mesh = thermo_.p().mesh();
    return IOobject(thermo_.phasePropertyName(name), mesh.time().timeName(), mesh);
}

scalarField& realGasState::values(volScalarField& field, const Where& where) {
    return where.patchi < 0 ? field.primitiveFieldRef() : field.boundaryFieldRef()[where.patchi];
}

void realGasState::refuseJumps() const {
    for (const fvPatchScalarField& patch : he_.boundaryField()) {
        if (patch.type().rfind("energyJump", 0) == 0) {
            realGasFatal(concat("Patch ", patch.patch().name(), " of T"),
                         "OpenFOAM turns a jump in T into one in energy as if the jump were a "
                         "temperature, which has no meaning for a real gas. Use a cyclic patch, "
                         "and add the heat with an fvOption.");
        }
    }
}

void realGasState::readModel() {
    const Time& time = he_.time();
    orFatal(reading, [&] {
        model_ = Foam::readModel(thermo_, time.rootPath() / time.globalCaseName());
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

/// p and T alone do not tell a metastable state from the stable one, so a restart takes the branch
/// from the density that was written. A new run has no last state, which is a density of zero.
void realGasState::startFromWrittenDensity() {
    const fvMesh& mesh = he_.mesh();
    IOobject file(thermo_.phasePropertyName("rho"), mesh.time().timeName(), mesh,
                  IOobject::MUST_READ, IOobject::NO_WRITE, false);
    std::unique_ptr<volScalarField> written;
    if (mesh.time().timeIndex() > 0 && file.typeHeaderOk<volScalarField>(true)) {
        written = std::make_unique<volScalarField>(file, mesh);
    }
    forEachPart([&](const Where& where) {
        scalarField& start = values(fields_.rho != nullptr ? *fields_.rho : fields_.psi, where);
        if (!written) {
            start = 0;
        } else if (fields_.rho != nullptr) {
            start = gather(*written, where);
        } else {
            start = gather(*written, where) / max(gather(thermo_.p(), where), SMALL);
        }
    });
}

void realGasState::initialiseOldTimes(const volScalarField& p, const volScalarField& T,
                                      volScalarField& he, volScalarField& psi) {
    if (p.nOldTimes() == 0) {
        return;
    }
    forEachPart([&](const Where& where) {
        const tmp<scalarField> pOld = gather(p.oldTime(), where);
        const tmp<scalarField> TOld = gather(T.oldTime(), where);
        Cells cells;
        cells.p = given(pOld());
        cells.T = given(TOld());
        cells.*energy() = values(he.oldTime(), where).data();
        if (fields_.rho == nullptr) {
            cells.rhoByP = values(psi.oldTime(), where).data();
        }
        solve(Given::pT, cells, where);
    });
    matchGradients(he.oldTime());
    initialiseOldTimes(p.oldTime(), T.oldTime(), he.oldTime(),
                       fields_.rho == nullptr ? psi.oldTime() : psi);
}

tmp<scalarField> realGasState::lastDensity(const Where& where) const {
    if (fields_.rho != nullptr) {
        return gather(*fields_.rho, where);
    }
    return gather(fields_.psi, where) * gather(thermo_.p(), where);
}

/// Every field that follows from the state. T and the density also hold the last state.
Cells realGasState::outputs(const Where& where) {
    Cells cells;
    cells.p = given(gather(thermo_.p(), where)());
    cells.T = values(thermo_.T(), where).data();
    if (fields_.rho != nullptr) {
        cells.rho = values(*fields_.rho, where).data();
    }
    // The pressure equation changes p between two calls that hold the energy, not the temperature.
    double*& slope = isEnthalpy_ ? cells.drhodpAtH : cells.drhodpAtE;
    (needs_.psiIsRhoByP ? cells.rhoByP : slope) = values(fields_.psi, where).data();
    if (dedT_) {
        cells.dedT = values(*dedT_, where).data();
    }
    cells.cp = values(Cp_, where).data();
    cells.cv = values(Cv_, where).data();
    cells.mu = values(fields_.mu, where).data();
    cells.kappaByCp = values(fields_.alpha, where).data();
    return cells;
}

void realGasState::update(Given given, const Cells& cells, const Where& where) {
    tally_.add(solveInPlace(given, cells, where), count(where));
}

void realGasState::updateFromTemperature(const Where& where, bool writeEnergy) {
    Cells cells = outputs(where);
    if (writeEnergy) {
        cells.*energy() = values(he_, where).data();
    }
    update(Given::pT, cells, where);
}

void realGasState::updateFromEnergy(const Where& where) {
    Cells cells = outputs(where);
    cells.*energy() = given(gather(he_, where)());
    update(isEnthalpy_ ? Given::ph : Given::pe, cells, where);
}

/// The solver would set p = rho/psi only afterwards. It is set here, with its boundary values, so
/// that faces, those between processors too, are not solved at the pressure of the last step.
void realGasState::updateFromDensity() {
    const Where where = Where::allCells();
    const scalarField& rho = he_.mesh().lookupObject<volScalarField>("rho").primitiveField();
    Cells cells = outputs(where);
    if (fields_.rho != nullptr) {
        values(*fields_.rho, where) = rho;
    }
    cells.rho = given(rho);
    cells.e = given(he_.primitiveField());
    cells.p = values(thermo_.p(), where).data();
    update(Given::rhoe, cells, where);
    thermo_.p().correctBoundaryConditions();
}

/// The solver's own fields, which tell what it needs, are made after the thermo.
void realGasState::adaptToSolver() {
    needs_ = orFatal(reading, [&] { return findSolverNeeds(thermo_, !fields_.rho); });
    needsKnown_ = true;
    // Some solvers do not write their density, from which a restart takes each cell's branch.
    if (auto* rho = he_.mesh().getObjectPtr<volScalarField>(thermo_.phasePropertyName("rho"))) {
        rho->writeOpt() = IOobject::AUTO_WRITE;
    }
    Info << "realGasThermo: solving from (" << (needs_.holdsDensity ? "rho" : "p") << ", "
         << he_.name() << "), with psi = " << (needs_.psiIsRhoByP ? "rhoByP" : "drhodp") << endl;
}

void realGasState::correct() {
    const bool isFirst = !needsKnown_;
    if (isFirst) {
        adaptToSolver();
    }
    if (he_.nOldTimes() > 1) {
        // Makes OpenFOAM write the old T, from which a second-order restart gets the old energy.
        thermo_.T().oldTime().oldTime();
    }
    forEachPart([this](const Where& where) {
        if (where.patchi >= 0 && thermo_.T().boundaryField()[where.patchi].fixesValue()) {
            updateFromTemperature(where, true);
        } else if (!thermo_.updateT()) {
            updateFromTemperature(where, false);
        } else if (where.patchi < 0 && needs_.holdsDensity) {
            updateFromDensity();
        } else {
            updateFromEnergy(where);
        }
    });
    updateWallSlopes();
    if (isFirst) {
        giveAdvice(*this, needs_);
    }
}

void realGasState::reread() {
    const wordList species = orFatal(reading, [&] { return readSpeciesNames(thermo_); });
    bool sameFields = asksForEnthalpy(thermo_) == isEnthalpy_ && species.size() == fields_.Y.size();
    for (label i = 0; sameFields && i < species.size(); ++i) {
        sameFields = thermo_.phasePropertyName(species[i]) == fields_.Y[i].name();
    }
    if (!sameFields) {
        realGasFatal(thermo_.objectPath(), "The energy and the list of species cannot change "
                                           "during a run. Stop it, and restart with the change.");
    }

    // Another model has another energy at the same state; the same model changes nothing.
    const tmp<volScalarField> before = energyField(thermo_.p(), thermo_.T());
    const std::shared_ptr<const realGas::Model> last = model_;
    readModel();
    const tmp<volScalarField> shift = energyField(thermo_.p(), thermo_.T()) - before;
    constexpr double roundOff = 1e-6; // J/kg
    const solverNeeds needs =
        orFatal(reading, [&] { return findSolverNeeds(thermo_, !fields_.rho); });
    if (needs.holdsDensity && gMax(mag(shift().primitiveField())) > roundOff) {
        WarningIn("realGasThermo")
            << "This solver keeps its own density and energy, so another equation of state would "
            << "make p and T jump. The run goes on with the old model: restart it to use the new."
            << endl;
        model_ = last;
        return;
    }
    volScalarField* level = &he_;
    for (label older = he_.nOldTimes(); older >= 0; --older) {
        forEachPart([&](const Where& where) { values(*level, where) += gather(shift(), where); });
        level = older > 0 ? &level->oldTime() : nullptr;
    }
    needsKnown_ = false;
}

} // namespace Foam
