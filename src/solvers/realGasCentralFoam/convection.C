#include "solvers/realGasCentralFoam/convection.H"

#include "foam/dictionary/keys.H"
#include "physics/core/Text.hpp"

#include "vector2D.H"

namespace Foam {

using realGas::concat;
using realGas::flow::dot;
using Where = realGasFluid::Where;

namespace {

fluxScheme readScheme(const fvMesh& mesh) {
    const std::vector<std::string> names{"HLLC", "doubleFlux", "Kurganov", "Tadmor"};
    const std::string name = orFatal(
        "system/fvSchemes", [&] { return readChoice(mesh.schemesDict(), "fluxScheme", names); });
    Info << "fluxScheme: " << name.c_str() << endl;
    return fluxScheme(std::find(names.begin(), names.end(), name) - names.begin());
}

/// A jump of density that is no sound wave and no shock.
bool isContact(const faceStates::Signals& signals) {
    return signals.contact > 1e-6 && signals.contact > 5 * signals.acoustic;
}

} // namespace

convection::convection(flowFields& fields)
    : fields_(fields), scheme_(readScheme(fields.mesh)), faces_(fields.U), states_(fields, faces_),
      fluxes_(states_, faces_, fields.Y.size()), cautious_(fields.mesh.nCells()) {}

void convection::prepare() {
    states_.prepare(scheme_ == fluxScheme::doubleFlux);
}

REALGAS_KERNEL void convection::updateCells(const timeStep& clock) {
    const scalarField& V = fields_.mesh.V();
    const Quad solved = quadOf(0.5 * (vector(fields_.mesh.solutionD()) + vector::one));
    scalarField& rho = fields_.rho.primitiveFieldRef();
    vectorField& U = fields_.U.primitiveFieldRef();
    scalarField& e = fields_.e.primitiveFieldRef();
    for (DynamicList<label>* list : {&emptied_, &doubtful_, &contacts_}) {
        list->clear();
    }
    contactPressures_.clear();
    forAll(V, cell) {
        const Primitives& old = states_.flow.cells[cell];
        const fluxSums::Outflow& out = fluxes_.outflows[cell];
        const scalar time = clock.length(cell) / V[cell];
        const scalar lost = time * out.mass;
        rho[cell] = 1 / old.v() - lost;
        if (lost * old.v() > 0.999) {
            emptied_.append(cell);
            continue;
        }
        // As changes, so that a fluid at rest stays so to the last digit.
        const scalar v = 1 / rho[cell];
        const Quad velocity = old.U + v * (lost * old.U - time * solved * out.momentum);
        const scalar kinetic =
            0.5 * (rho[cell] * dot(velocity, velocity) - dot(old.U, old.U) / old.v());
        U[cell] = vectorOf(velocity);
        e[cell] = old.e() + v * (lost * old.e() - time * out.energy - kinetic);

        // The double flux of Ma, Lv and Ihme, J. Comput. Phys. 340 (2017) 330, solved for p.
        const scalar gamma = sqr(old.c()) / (old.p() * old.v());
        const scalar rise = -time * out.flowWork - (gamma - 1) * (kinetic + time * out.work);
        if (scheme_ == fluxScheme::doubleFlux && isContact(states_.signals[cell]) &&
            mag(rise) < 0.5 * old.p()) {
            contacts_.append(cell);
            contactPressures_.append(old.p() + rise);
        } else if (cautious_[cell] == 0 &&
                   (mag(lost) * old.v() > 0.1 || mag(rise) > 0.2 * old.p())) {
            doubtful_.append(cell);
        }
    }
    forAll(fields_.Y, k) {
        scalarField& Y = fields_.Y[k].primitiveFieldRef();
        forAll(V, cell) {
            const scalar old = states_.species[k / 8].cells[cell][k % 8];
            const scalar gained =
                fluxes_.outflows[cell].mass * old - fluxes_.ofSpecies[k / 8][cell][k % 8];
            Y[cell] = old + clock.length(cell) / V[cell] * gained / max(rho[cell], SMALL);
        }
    }
}

/// Newton's method in e at the pressure, where every trial is likely to have a state.
void convection::resetContacts() {
    trialDefect_ = 0;
    trialMisfits_ = 0;
    scalarField& e = fields_.e.primitiveFieldRef();
    labelList cells(contacts_);
    scalarField p(contactPressures_);
    scalarField trial(cells.size());
    forAll(cells, i) {
        trial[i] = states_.flow.cells[cells[i]].e();
    }
    for (int iteration = 0; iteration < 30 && !cells.empty(); ++iteration) {
        scalarField rho(cells.size());
        scalarField c(cells.size());
        scalarField drhodpAtH(cells.size());
        realGas::Cells states;
        states.p = p.data();
        states.e = trial.data();
        states.rho = rho.data();
        states.c = c.data();
        states.drhodpAtH = drhodpAtH.data();
        for (const label i :
             fields_.gas.solveTrial(realGas::CellPair::pe, states, Where::cells(cells))) {
            drhodpAtH[i] = 0;
        }
        label left = 0;
        forAll(cells, i) {
            const label cell = cells[i];
            const scalar grueneisen = sqr(c[i]) * drhodpAtH[i] - 1;
            if (grueneisen < 1e-4) {
                doubtful_.append(cell);
                ++trialMisfits_;
                continue;
            }
            const scalar lack = rho[i] / fields_.rho[cell] - 1;
            const scalar next = trial[i] + lack * (sqr(c[i]) / grueneisen - p[i] / rho[i]);
            if (mag(lack) < 1e-9) {
                trialDefect_ += (next - e[cell]) * fields_.rho[cell] * fields_.mesh.V()[cell];
                e[cell] = next;
            } else {
                cells[left] = cell;
                p[left] = p[i];
                trial[left++] = next;
            }
        }
        cells.resize(left);
        p.resize(left);
        trial.resize(left);
    }
    doubtful_.append(cells);
    trialMisfits_ += cells.size();
}

bool convection::distrustInvalid() {
    const scalarField rho(fields_.rho.primitiveField(), doubtful_);
    const scalarField e(fields_.e.primitiveField(), doubtful_);
    realGas::Cells states;
    states.rho = realGasFluid::given(rho);
    states.e = realGasFluid::given(e);
    labelList invalid(
        labelUIndList(doubtful_, fields_.gas.solveTrial(realGas::CellPair::rhoe, states,
                                                        Where::cells(doubtful_))));
    invalid.append(emptied_);
    label added = 0;
    for (const label cell : invalid) {
        added += cautious_[cell] == 0 ? 1 : 0;
        cautious_[cell] = 1;
    }
    added = returnReduce(added, sumOp<label>());
    firstOrderCells_ += added;
    return added > 0;
}

void convection::advance(const timeStep& clock) {
    constexpr int mostTrials = 10;
    states_.predict(clock);
    std::fill(cautious_.begin(), cautious_.end(), 0);
    int trials = 0;
    do {
        fluxes_.sum(scheme_, cautious_, fields_.phi);
        updateCells(clock);
        resetContacts();
    } while (++trials < mostTrials && distrustInvalid());
    if (!emptied_.empty()) {
        realGasFatal(concat("At time ", fields_.mesh.time().timeName(), ", in ",
                            fields_.gas.describe(Where::allCells(), emptied_[0])),
                     "More flows out in one step than the cell holds. Lower maxCo, or the flow "
                     "that a boundary draws.");
    }
    energyDefect_ += trialDefect_;

    // phi is the mean over the parts of a step, so that it balances the change of rho.
    if (clock.isFirstPart() && !clock.isComplete()) {
        phiSum_ = std::make_unique<surfaceScalarField>("phiSum", clock.share() * fields_.phi);
    } else if (!clock.isFirstPart()) {
        *phiSum_ += clock.share() * fields_.phi;
        if (clock.isComplete()) {
            fields_.phi = *phiSum_;
            phiSum_.reset();
        }
    }
}

void convection::report(const timeStep& clock) {
    if (firstOrderCells_ > 0) {
        Info << firstOrderCells_ << " cells were taken at first order, to keep a state" << nl;
        firstOrderCells_ = 0;
    }
    if (scheme_ == fluxScheme::doubleFlux) {
        if (const label misfits = returnReduce(trialMisfits_, sumOp<label>()); misfits > 0) {
            Info << misfits
                 << " cells at a contact have no state at its pressure, and keep their energy"
                 << nl;
        }
        Info << "Energy defect of the double flux since the start = "
             << returnReduce(energyDefect_, sumOp<scalar>()) << " J" << nl;
    }
    if (clock.isLocal()) {
        vector2D sum(0, fields_.rho.size());
        forAll(fields_.rho, cell) {
            sum.x() += sqr(fields_.rho[cell] * states_.flow.cells[cell].v() - 1);
        }
        reduce(sum, sumOp<vector2D>());
        Info << "Residual of rho = " << std::sqrt(sum.x() / sum.y()) << nl;
    }
}

} // namespace Foam
