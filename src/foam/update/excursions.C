#include "foam/update/excursions.H"

#include "foam/update/ranks.H"
#include "physics/core/Constants.hpp"
#include "physics/core/Text.hpp"
#include "physics/state/Refusals.hpp"

#include <utility>

namespace Foam {

using realGas::concat;

namespace {

/// fixedValue, uniformFixedValue and the like: the user's numbers, and not the flow's.
bool isPrescribed(const volScalarField& field, label patchi) {
    return patchi >= 0 && field.boundaryField()[patchi].type().ends_with("ixedValue");
}

} // namespace

bool excursions::isUsersOwn(const Item& item) const {
    const bool ownP = isPrescribed(gas_.fields().p, item.where.patchi);
    const bool ownT = isPrescribed(gas_.fields().T, item.where.patchi);
    if (ownP == ownT) {
        return ownP;
    }
    const realGas::Range range = gas_.model().range();
    return ownP ? item.held.first <= 0 || item.held.first > range.pMax
                : item.held.second < range.Tmin || item.held.second > range.Tmax;
}

void excursions::refuse(const Item& item) const {
    realGasFatal(concat("At time ", gas_.he().time().timeName(), ", in ",
                        gas_.describe(item.where, item.index)),
                 cause(item, item.where.patchi >= 0));
}

void excursions::add(const Where& where, const std::vector<realGas::HeldCells::Cell>& held,
                     realGas::CellPair given) {
    const label now = gas_.he().time().timeIndex();
    for (const realGas::HeldCells::Cell& cell : held) {
        const Item item{where, label(cell.index), cell, given};
        if (!gas_.fields().isPresent(where, item.index)) {
            continue;
        }
        if (gas_.recovers() && isUsersOwn(item)) {
            refuse(item);
        }
        count_ += 1;
        if (where.patchi < 0) {
            heldCells_.insert(item.index);
        }
        if (!worstNow_ || cell.excess > worstNow_->held.excess) {
            worstNow_ = item;
        }
        // The core of a strong jet keeps next to no heat, and is not changed by a little more.
        const bool isSpent =
            gas_.needs().holdsDensity &&
            gas_.gather(gas_.fields().T, where)()[item.index] < 1.01 * realGas::coldestGas;
        if (!isSpent && runs_[{where.patchi, item.index}].extend(now) >= mostSteps && !overdue_) {
            overdue_ = item;
        }
    }
}

std::string excursions::cause(const Item& item, bool typed) const {
    const auto model = gas_.modelAt(item.where, item.index);
    std::array<double, realGas::cellArrays.size()> values{};
    realGas::Cells cell;
    cell.size = 1;
    for (std::size_t k = 0; k < values.size(); ++k) {
        const realGas::CellArray& each = realGas::cellArrays[k];
        if (each.divisor == nullptr) {
            cell.*each.array = &values[k];
            values[k] = each.column == realGas::firstColumn(item.given)    ? item.held.first
                        : each.column == realGas::secondColumn(item.given) ? item.held.second
                        : each.column == &realGas::Block::T                ? item.held.lastT
                        : each.column == &realGas::Block::rho              ? item.held.lastRho
                                                                           : 0;
        }
    }
    try {
        model->solve(item.given, cell, realGas::OutOfRange::error);
    } catch (const realGas::StateError& mistake) {
        return gas_.explain(mistake, typed);
    }
    return concat("The state ", describe(pairOf(item.given), item.held.first, item.held.second),
                  " is at the very end of the model's states.");
}

void excursions::refuse(const Where& where, const realGas::HeldCells& held) const {
    for (const realGas::HeldCells::Cell& cell : held.cells()) {
        const Item item{where, label(cell.index), cell, realGas::CellPair::pT};
        if (gas_.fields().isPresent(where, item.index)) {
            refuse(item);
        }
    }
}

void excursions::stop(const Item& item, const std::string& rule) const {
    realGasFatal(
        concat("At time ", gas_.he().time().timeName(), ", in ",
               gas_.describe(item.where, item.index)),
        concat(cause(item, false), "\n", rule,
               " That is no passing overshoot. If the flow does not "
               "really go there, shorten the time step or relax it more",
               gas_.needs().psiIsRhoByP ? "" : ", or damp the pressure with 'psi rhoByP;'",
               ". To carry on at the edge of the range, add 'limits { outOfRange clamp; }' to "
               "thermophysicalProperties."));
}

void excursions::noteWorst() {
    const Time& time = gas_.he().time();
    if (worstNow_ && worstNow_->held.excess > worstExcess_) {
        const Item& item = *worstNow_;
        worstExcess_ = item.held.excess;
        worst_ = concat(gas_.describe(item.where, item.index), " at time ", time.timeName(),
                        ", with ", describe(pairOf(item.given), item.held.first, item.held.second));
    }
}

void excursions::keepAddedMass(scalar mass) {
    const fvMesh& mesh = gas_.he().mesh();
    // Later calls of a time step see a trial, which the solver's next corrector replaces.
    if (mesh.time().timeIndex() != massStep_ && !mesh.steady()) {
        addedMass_ = std::exchange(pendingMass_, 0) + mass;
        massStep_ = mesh.time().timeIndex();
    }
}

void excursions::judgeAddedMass(scalar added) {
    const fvMesh& mesh = gas_.he().mesh();
    const scalar share = added / gSum(gas_.fields().density.primitiveField() * mesh.V().field());
    addedShare_ += share;
    const bool warned = addedInAll_ > mostAddedMass;
    addedInAll_ += share;
    if (!warned && addedInAll_ > mostAddedMass && Pstream::master()) {
        WarningIn("realGasThermo")
            << "At time " << mesh.time().timeName()
            << " the solver empties cells of more than they hold, and keeping them positive has "
               "added "
            << std::round(100 * addedInAll_)
            << " % to the mass. Unless that mass leaves the domain, the result is wrong. Shorten "
               "the time step, or use more outer correctors."
            << endl;
    }
}

void excursions::judge() {
    const Time& time = gas_.he().time();
    noteWorst();
    if (gas_.recovers()) {
        if (overdue_) {
            stop(*overdue_,
                 concat("It has been held at the nearest state for ", mostSteps, " time steps."));
        }
        if (worstNow_ && worstNow_->held.excess > mostExcess) {
            stop(*worstNow_, "The solver has diverged.");
        }
        const vector cells = returnReduce(
            vector(scalar(heldCells_.size()), gas_.he().size(), addedMass_), sumOp<vector>());
        if (cells.z() > 0) {
            judgeAddedMass(cells.z());
        }
        if (cells.x() > mostShare * cells.y() &&
            spread_.extend(time.timeIndex()) >= mostSpreadSteps) {
            const scalar own = worstNow_ ? worstNow_->held.excess : -1;
            // The other ranks are ended with this one.
            if (own == returnReduce(own, maxOp<scalar>())) {
                stop(*worstNow_,
                     concat(countText(cells.x()), " of the ", countText(cells.y()),
                            " cells are held at the nearest state, and more than ", 100 * mostShare,
                            " % have been for ", mostSpreadSteps, " time steps."));
            }
        }
    }
    for (auto run = runs_.begin(); run != runs_.end();) {
        run = run->second.last < time.timeIndex() - 1 ? runs_.erase(run) : std::next(run);
    }
    heldCells_.clear();
    addedMass_ = 0;
    worstNow_.reset();
    overdue_.reset();
}

void excursions::report() {
    noteWorst();
    if (returnReduce(count_, sumOp<scalar>()) > 0) {
        Info << "realGasThermo: the furthest out of range was "
             << textOfHighest(worstExcess_, worst_).c_str() << endl;
    }
    if (addedShare_ > 0) {
        Info << "realGasThermo: keeping p and rho positive has added " << 100 * addedShare_
             << " % to the mass since the last write" << endl;
    }
    count_ = addedShare_ = 0;
    worstExcess_ = -1;
}

} // namespace Foam
