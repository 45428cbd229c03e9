#include "foam/humidAir/waterCondensation.H"

#include "addToRunTimeSelectionTable.H"
#include "foam/dictionary/keys.H"
#include "fvMatrices.H"
#include "fvmSup.H"
#include "localEulerDdtScheme.H"

namespace Foam::fv {

defineTypeNameAndDebug(waterCondensation, 0);
addToRunTimeSelectionTable(option, waterCondensation, dictionary);

waterCondensation::waterCondensation(const word& name, const word& modelType,
                                     const dictionary& dict, const fvMesh& mesh)
    : cellSetOption(name, modelType, dict, mesh),
      rate_(IOobject(name + "Rate", mesh.time().timeName(), mesh, IOobject::NO_READ,
                     IOobject::AUTO_WRITE),
            mesh, dimensionedScalar(dimDensity / dimTime, Zero)),
      energyRate_(IOobject(name + "EnergyRate", mesh.time().timeName(), mesh), mesh,
                  dimensionedScalar(dimPower / dimVolume, Zero)),
      totals_(IOobject(name + "Totals", mesh.time().timeName(), "uniform", mesh,
                       IOobject::READ_IF_PRESENT, IOobject::AUTO_WRITE)),
      startName_(mesh.time().timeName()) {
    readCoefficients();
    const humidMesh& humid = humid_.emplace(mesh_, context());
    fieldNames_ = wordList{"rho", humid.water().name(), humid.thermo().thermo().he().name(), "U"};
    applied_.setSize(fieldNames_.size(), false);

    water_ = totals_.getOrDefault<scalar>("water", 0);
    energy_ = totals_.getOrDefault<scalar>("energy", 0);
}

/// Not in the constructor, because -postProcess makes the option too, and must not empty the file.
void waterCondensation::openTable() {
    const fileName folder =
        mesh_.time().globalPath() / "postProcessing" / mesh_.dbDir() / name_ / startName_;
    mkDir(folder);
    table_.reset(new OFstream(folder / type() + ".dat"));
    table_->precision(12);
    *table_ << "# time [s]\trate [kg/s]\twater removed [kg]\tenergy removed [J]" << endl;
}

void waterCondensation::readCoefficients() {
    orFatal(context(), [this] {
        checkSharedKeys(coeffs_, {"relaxationTime"});
        relaxationTime_ =
            coeffs_.found("relaxationTime") ? readPositive(coeffs_, "relaxationTime") : 0;
    });
}

bool waterCondensation::read(const dictionary& dict) {
    const bool wasRead = cellSetOption::read(dict);
    readCoefficients();
    return wasRead;
}

bool waterCondensation::isActive() {
    const bool active = cellSetOption::isActive();
    if (!active) {
        rate_ == dimensionedScalar(rate_.dimensions(), Zero);
    }
    return active;
}

void waterCondensation::update() {
    if (timeIndex_ == mesh_.time().timeIndex()) {
        return;
    }
    if (timeIndex_ >= 0 && !(inPressureEquation_ && applied_[water])) {
        realGasFatal(context(),
                     "The solver did not take this source in its equations for the pressure and " +
                         fieldNames_[water] +
                         ". Use a solver that transports species, such as "
                         "rhoReactingFoam but not chtMultiRegionFoam, and do not make water the "
                         "inertSpecie.");
    }
    timeIndex_ = mesh_.time().timeIndex();

    humidMesh& humid = humidMesh::current(humid_, mesh_, context());
    const tmp<volScalarField> rho = humid.thermo().thermo().rho();
    const volVectorField& U = mesh_.lookupObject<volVectorField>(fieldNames_[momentum]);
    const scalarField step =
        localEulerDdt::enabled(mesh_)
            ? scalarField(1 / localEulerDdt::localRDeltaT(mesh_).primitiveField())
            : scalarField(mesh_.nCells(), mesh_.time().deltaTValue());

    rate_.primitiveFieldRef() = 0;
    energyRate_.field() = 0;
    std::optional<std::string> note;
    for (const label celli : cells_) {
        try {
            const auto [p, T, x] = humid.visit(celli);
            const double condensing = realGas::condensingWater(humid.air(), p, T, x);
            if (condensing > 0) {
                // The enthalpy for either energy variable: what leaves also does flow work.
                const double h = realGas::Condensate(T, realGas::surfaceAt(T)).enthalpy(p);
                rate_[celli] = rho()[celli] * condensing / max(step[celli], relaxationTime_);
                energyRate_[celli] = rate_[celli] * (h + 0.5 * magSqr(U[celli]));
                if (!note) {
                    note = humid.air().extrapolationNote(p, T);
                }
            }
        } catch (const realGas::StateError& error) {
            realGasFatal(context() + " in " + humid.thermo().describe({}, celli), error.what());
        }
    }
    rate_.correctBoundaryConditions();
    humidMesh::tellOnce(note);
    report();
}

void waterCondensation::report() {
    const Time& time = mesh_.time();
    const scalar rate = gSum(rate_.primitiveField() * mesh_.V().field());
    water_ += rate * time.deltaTValue();
    energy_ += gSum(energyRate_.field() * mesh_.V().field()) * time.deltaTValue();
    totals_.set("water", water_);
    totals_.set("energy", energy_);

    Info << context().c_str() << ": " << rate << " kg/s, " << water_ << " kg of water removed"
         << endl;
    if (Pstream::master()) {
        if (!table_.valid()) {
            openTable();
        }
        *table_ << time.timeOutputValue() << tab << rate << tab << water_ << tab << energy_ << endl;
    }
}

void waterCondensation::addSup(fvMatrix<scalar>& eqn, const label fieldi) {
    update();
    if (fieldi == energy) {
        eqn -= energyRate_;
    } else {
        eqn -= rate_();
    }
}

void waterCondensation::addSup(const volScalarField&, fvMatrix<scalar>& eqn, const label fieldi) {
    inPressureEquation_ = inPressureEquation_ || fieldi == mass;
    addSup(eqn, fieldi);
}

void waterCondensation::addSup(const volScalarField&, fvMatrix<vector>& eqn, const label) {
    update();
    eqn -= fvm::Sp(rate_, eqn.psi());
}

} // namespace Foam::fv
