#include "foam/update/realGasFluid.H"

#include "physics/core/Text.hpp"
#include "physics/model/EquilibriumModel.hpp"
#include "physics/model/HeldCells.hpp"

#include "wallFvPatch.H"

#include <algorithm>

namespace Foam {
namespace {

using realGas::CellPair;
using realGas::concat;
using Where = realGasFluid::Where;

/// The storage that holds the items of `where`; a list of cells indexes into it.
const scalarField& valuesOf(const volScalarField& field, const Where& where) {
    return where.patchi < 0 ? field.primitiveField() : field.boundaryField()[where.patchi];
}

label indexOf(const Where& where, label i) {
    return where.cellList != nullptr ? (*where.cellList)[i] : i;
}

/// Points `array` at `start`, or copies `start` into it if the caller wants the result.
void seed(double*& array, scalarField& start) {
    if (array == nullptr) {
        array = start.data();
    } else {
        std::copy(start.begin(), start.end(), array);
    }
}

} // namespace

const realGasFluid* realGasFluid::find(const objectRegistry& mesh, const word& phase) {
    const auto* owner = dynamic_cast<const realGasFluidOwner*>(
        mesh.findObject<basicThermo>(IOobject::groupName(basicThermo::dictName, phase)));
    return owner != nullptr ? &owner->gas() : nullptr;
}

const realGasFluid& realGasFluid::lookup(const objectRegistry& mesh, const std::string& user,
                                         const word& phase) {
    const realGasFluid* gas = find(mesh, phase);
    if (gas == nullptr) {
        std::vector<std::string> phases;
        for (const word& name : mesh.sortedToc()) {
            const word group = IOobject::group(name);
            if (IOobject::member(name) == basicThermo::dictName && find(mesh, group) != nullptr) {
                phases.push_back(group);
            }
        }
        if (!phases.empty()) {
            realGasFatal(user,
                         phases.front().empty()
                             ? concat("This solver has no phases. Remove 'phase ", phase, ";'.")
                             : concat("The real-gas thermos of this solver belong to phases: ",
                                      realGas::join(phases), ". Name one, as in 'phase ",
                                      phases.front(), ";'."));
        }
        realGasFatal(user, concat("This needs a real-gas thermo, and the mesh '", mesh.name(),
                                  "' has none. Add 'properties realGas;' to thermoType in "
                                  "thermophysicalProperties. To post-process, use the solver's "
                                  "own option, as in 'rhoPimpleFoam -postProcess'."));
    }
    return *gas;
}

tmp<scalarField> realGasFluid::gather(const volScalarField& field, const Where& where) {
    if (where.cellList != nullptr) {
        return tmp<scalarField>::New(field.primitiveField(), *where.cellList);
    }
    return tmp<scalarField>(valuesOf(field, where));
}

label realGasFluid::count(const Where& where) const {
    return where.cellList != nullptr ? where.cellList->size()
                                     : valuesOf(thermo().T(), where).size();
}

std::shared_ptr<const realGas::Model> realGasFluid::modelAt(const Where& where, label i) const {
    if (massFractions().empty()) {
        return model().shared_from_this();
    }
    thread_local std::vector<double> fractions; // kept, because this is called for each cell
    fractions.clear();
    for (const volScalarField& Y : massFractions()) {
        fractions.push_back(valuesOf(Y, where)[indexOf(where, i)]);
    }
    try {
        return modelAt(fractions);
    } catch (const realGas::Error& mistake) {
        realGasFatal("In " + describe(where, i), mistake.what());
    }
}

std::shared_ptr<const realGas::Model> realGasFluid::modelAt(std::vector<double>& fractions) const {
    double sum = 0;
    for (double& Y : fractions) {
        sum += Y = std::max(Y, 0.0);
    }
    if (sum < SMALL && !fractions.empty()) {
        fractions.front() = 1;
    }
    return model().at(fractions);
}

std::string realGasFluid::describe(const Where& where, label i) const {
    const fvMesh& mesh = thermo().T().mesh();
    const bool face = where.patchi >= 0;
    const label index = indexOf(where, i);
    // The geometry of polyMesh, unlike that of fvMesh, can be made by one rank alone.
    const point at = face ? mesh.faceCentres()[mesh.boundaryMesh()[where.patchi].start() + index]
                          : mesh.cellCentres()[index];
    return concat(face ? "face " : "cell ", index,
                  face ? concat(" of patch ", mesh.boundaryMesh()[where.patchi].name()) : "",
                  mesh.name() != polyMesh::defaultRegion ? concat(" of region ", mesh.name()) : "",
                  Pstream::parRun() ? concat(" of processor ", Pstream::myProcNo()) : "", " at (",
                  at.x(), " ", at.y(), " ", at.z(), ")");
}

realGas::Tally realGasFluid::trySolve(CellPair given, realGas::Cells cells, const Where& where,
                                      realGas::OutOfRange outOfRange) const {
    cells.size = count(where);
    if (cells.size == 0) {
        return {};
    }
    std::vector<tmp<scalarField>> fractions;
    std::vector<const double*> columns;
    fractions.reserve(massFractions().size());
    for (const volScalarField& Y : massFractions()) {
        fractions.push_back(gather(Y, where));
        columns.push_back(fractions.back()().cdata());
    }
    cells.anyFractions = true;
    cells.massFractions = columns.empty() ? nullptr : columns.data();
    return model().solve(given, cells, outOfRange);
}

bool realGasFluid::hasTwoPhases() const {
    return realGas::hasTwoPhases(model());
}

std::string realGasFluid::explain(const realGas::StateError& mistake, bool typed) const {
    const Time& time = thermo().T().time();
    return typed || time.timeIndex() == 0 ? mistake.what() : mistake.withoutHint();
}

realGas::Tally realGasFluid::solveInPlace(CellPair given, const realGas::Cells& cells,
                                          const Where& where) const {
    try {
        return trySolve(given, cells, where, outOfRange());
    } catch (const realGas::CellError& mistake) {
        const Time& time = thermo().T().time();
        const bool mayPass =
            outOfRange() == realGas::OutOfRange::error && time.timeIndex() > time.startTimeIndex();
        realGasFatal(
            concat("At time ", time.timeName(), ", in ", describe(where, label(mistake.cell))),
            concat(explain(mistake),
                   mayPass ? "\nIf the solver has overshot, shorten the time step or relax it "
                             "more. To carry on at the edge of the range, set outOfRange "
                             "to recover or clamp."
                           : ""));
    } catch (const realGas::Error& mistake) {
        realGasFatal(thermo().objectPath(), mistake.what());
    }
}

void realGasFluid::solve(CellPair given, realGas::Cells cells, const Where& where) const {
    scalarField T;
    scalarField rho;
    if (!givesTemperature(given)) {
        T = gather(thermo().T(), where);
        seed(cells.T, T);
    }
    if (!givesDensity(given)) {
        rho = lastDensity(where);
        seed(cells.rho, rho);
    }
    solveInPlace(given, cells, where);
}

labelList realGasFluid::solveTrial(CellPair given, realGas::Cells cells, const Where& where) const {
    scalarField T(gather(thermo().T(), where));
    scalarField rho(lastDensity(where));
    if (!givesTemperature(given)) {
        seed(cells.T, T);
    }
    if (!givesDensity(given)) {
        seed(cells.rho, rho);
    }
    realGas::HeldCells held;
    cells.held = &held;
    try {
        trySolve(given, cells, where, realGas::OutOfRange::recover);
    } catch (const realGas::CellError& mistake) {
        realGasFatal(concat("At time ", thermo().T().time().timeName(), ", in ",
                            describe(where, label(mistake.cell))),
                     mistake.withoutHint());
    }
    labelList places(label(held.cells().size()));
    std::transform(held.cells().begin(), held.cells().end(), places.begin(),
                   [](const auto& cell) { return label(cell.index); });
    return places;
}

void realGasFluid::solveCurrent(realGas::Cells cells, const Where& where) const {
    const tmp<scalarField> p = gather(thermo().p(), where);
    cells.p = given(p());
    if (hasTwoPhases()) {
        const volScalarField& he = thermo().he();
        const bool isWall =
            where.patchi >= 0 && isA<wallFvPatch>(he.mesh().boundary()[where.patchi]);
        scalarField energy(isWall ? he.boundaryField()[where.patchi].patchInternalField()()
                                  : gather(he, where)());
        const bool isEnthalpy = he.member() == "h";
        seed(isEnthalpy ? cells.h : cells.e, energy);
        solve(isEnthalpy ? CellPair::ph : CellPair::pe, cells, where);
        return;
    }
    const tmp<scalarField> T = gather(thermo().T(), where);
    cells.T = given(T());
    solve(CellPair::pT, cells, where);
}

} // namespace Foam
