#include "physics/model/DirectModel.hpp"

#include "physics/core/LaneMath.hpp"
#include "physics/core/Text.hpp"
#include "physics/state/Holding.hpp"
#include "physics/state/Refusals.hpp"
#include "physics/state/Slopes.hpp"

namespace realGas {

namespace {

std::vector<ValidatedRange> heatCapacityRanges(const ModelSpec& spec, bool onlyUsers) {
    std::vector<ValidatedRange> ranges;
    const std::vector<Fluid>& fluids = spec.composition.fluids;
    for (std::size_t k = 0; k < fluids.size(); ++k) {
        if (!abilitiesOf(spec.equationOfState).ownConstants &&
            (fluids[k].userIdealGas || !onlyUsers)) {
            const auto [Tmin, Tmax] = fluids[k].idealGas.fittedRange();
            ranges.push_back({concat("the heat capacity of ", fluids[k].name), Tmin, Tmax, {k}});
        }
    }
    return ranges;
}

/// For a cell that is held with no edge to remember.
void markHeld(Block& block, std::size_t cell, double givenSecond) {
    if (!block.held[cell]) {
        block.held[cell] = true;
        block.heldForGood[cell] = false;
        block.heldAtEdge[cell] = givenSecond;
    }
}

} // namespace

DirectModel::DirectModel(ModelSpec spec, std::vector<std::string> notes)
    : spec_(std::move(spec)), notes_(std::move(notes)) {
    if (spec_.transported) {
        mixture_ = makeMixtureEquation(spec_);
        eos_ = mixture_->at(spec_.composition.moleFractions);
    } else {
        eos_ = makeEquationOfState(spec_);
    }
    transport_ = makeTransport(spec_);
    statedRanges_ = heatCapacityRanges(spec_, true);
}

Validity DirectModel::validity() const {
    std::vector<ValidatedRange> parts = heatCapacityRanges(spec_, false);
    for (const auto* more : {&eos_->facts().validated, &transport_->facts().validated}) {
        parts.insert(parts.end(), more->begin(), more->end());
    }
    const Validity all(std::move(parts));
    return spec_.transported ? all : all.at(massFractions(spec_.composition).data());
}

Range DirectModel::rangeWith(const EquationOfState& eos) const {
    const Range& a = eos.range();
    const Range b = transport_->range();
    return {std::max(a.Tmin, b.Tmin), std::min(a.Tmax, b.Tmax), std::min(a.pMax, b.pMax)};
}

std::vector<std::string> DirectModel::notesWith(const EquationOfState& eos) const {
    std::vector<std::string> result = notes_;
    for (const auto* more : {&eos.facts().notes, &transport_->notes()}) {
        result.insert(result.end(), more->begin(), more->end());
    }
    return result;
}

const EquationOfState& DirectModel::equationOfState() const {
    if (spec_.transported) {
        throw Error("A transported mixture has no single equation of state: give it a "
                    "composition first.");
    }
    return *eos_;
}

const MixtureEquation& DirectModel::mixtureEquation() const {
    return spec_.transported ? *mixture_ : Model::mixtureEquation();
}

std::shared_ptr<const Model> DirectModel::at(const std::vector<double>& massFractions) const {
    if (!spec_.transported) {
        return shared_from_this();
    }
    return makeMixtureView({shared_from_this(), this}, massFractions);
}

Properties DirectModel::properties(Pair pair, double first, double second) const {
    return propertiesOf(flash(equationOfState(), pair, first, second, spec_.phase), pair, first,
                        second);
}

Properties DirectModel::propertiesOf(const State& state, Pair /*pair*/, double /*first*/,
                                     double /*second*/) const {
    Block block;
    block.resize(1);
    return withTransport(state, block);
}

Properties DirectModel::withTransport(const State& state, Block& block) const {
    checkPressure(state.p, transport_->range(), concat("the transport model ", spec_.transport));
    writeCell(state, block, 0);
    repeatLastCell(block);
    Unsolved refused;
    transport_->evaluate(block, refused);
    if (refused.count > 0) {
        throw StateError(transportRefusal(block, 0));
    }
    return {state, block.mu[0], block.kappa[0]};
}

Tally DirectModel::solveBlock(CellPair given, Block& block, OutOfRange outOfRange,
                              bool withTransport) const {
    Tally tally;
    block.held.reset();
    tally.scalar = solveStates(given, block, outOfRange);
    if (!statedRanges_.empty() && outOfRange != OutOfRange::recover) {
        keepToStatedRanges(given, block, outOfRange);
    }
    deriveSlopes(block);
    if (block.wanted.vapourFraction) {
        writePhases(block);
    }
    if (withTransport) {
        evaluateTransport(given, block, outOfRange);
    }
    tally.clamped = block.held.count();
    return tally;
}

std::size_t DirectModel::solveStates(CellPair given, Block& block, OutOfRange outOfRange) const {
    const BlockSolver& lanes =
        spec_.transported ? static_cast<const BlockSolver&>(*mixture_) : *eos_;
    Unsolved unsolved;
    lanes.solve(given, block, unsolved);
    if (unsolved.count == 0) {
        return 0;
    }
    if (outOfRange != OutOfRange::error && !givesDensity(given)) {
        // Where only the pressure is amiss, the lanes can do the rest.
        for (std::size_t i = 0; i < unsolved.count; ++i) {
            const std::size_t cell = unsolved.cells[i];
            if (block.p[cell] < nearVacuum) {
                block.p[cell] = lowestHeldPressure;
                markHeld(block, cell, (block.*secondColumn(given))[cell]);
            }
        }
        if (block.held.any()) {
            repeatLastCell(block);
            unsolved.count = 0;
            lanes.solve(given, block, unsolved);
        }
    }
    for (std::size_t i = 0; i < unsolved.count; ++i) {
        solveSlowly(given, block, unsolved.cells[i], outOfRange);
    }
    repeatLastCell(block);
    return unsolved.count;
}

void DirectModel::keepToStatedRanges(CellPair given, Block& block, OutOfRange outOfRange) const {
    const auto [coldest, hottest] = std::minmax_element(&block.T[0], &block.T[0] + block.size);
    const Range seen{*coldest, *hottest, 0};
    for (const ValidatedRange& stated : statedRanges_) {
        if (seen.Tmin >= stated.Tmin && seen.Tmax <= stated.Tmax) {
            continue;
        }
        const std::size_t species = stated.species.front();
        const double fixed = massFractions(spec_.composition)[species];
        for (std::size_t cell = 0; cell < block.size; ++cell) {
            const double T = std::clamp(block.T[cell], stated.Tmin, stated.Tmax);
            if (std::abs(T - block.T[cell]) <= 1e-10 * T ||
                (spec_.transported ? block.massFraction[species][cell] : fixed) <= traceFraction) {
                continue;
            }
            if (outOfRange == OutOfRange::error) {
                throw CellError(
                    StateError(concat("T = ", block.T[cell], " K is outside the range given for ",
                                      stated.part, ": ", stated.Tmin, " to ", stated.Tmax, " K."),
                               block.T[cell] < T ? celsiusHint(block.T[cell]) : ""),
                    cell);
            }
            const double second = (block.*secondColumn(given))[cell];
            CellQuery atLimit(givesDensity(given) ? CellPair::rhoT : CellPair::pT, block, cell);
            atLimit.second = T;
            const auto eos = equationOfCell(block, cell);
            writeCell(clampCell(*eos, rangeWith(*eos), atLimit), block, cell);
            if (!block.held[cell]) {
                markHeld(block, cell, (block.*secondColumn(given))[cell]);
                block.heldForGood[cell] = second != block.heldAtEdge[cell];
            }
        }
        repeatLastCell(block);
    }
}

void DirectModel::evaluateTransport(CellPair given, Block& block, OutOfRange outOfRange) const {
    Unsolved refused;
    transport_->evaluate(block, refused);
    const auto refuse = [&](std::size_t cell) {
        if (outOfRange == OutOfRange::error) {
            throw CellError(transportRefusal(block, cell), cell);
        }
        markHeld(block, cell, (block.*secondColumn(given))[cell]);
    };
    for (std::size_t i = 0; i < refused.count; ++i) {
        refuse(refused.cells[i]);
    }
    const double pMax = transport_->range().pMax * (1 + 1e-9);
    for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
        if (any(load(&block.p[i]) > pMax)) {
            for (std::size_t cell = i; cell < std::min(i + Lanes::size, block.size); ++cell) {
                if (block.p[cell] > pMax) {
                    refuse(cell);
                }
            }
        }
    }
}

void DirectModel::evaluatePartials(Block& block) const {
    const Composition& composition = spec_.composition;
    if (!spec_.transported && composition.fluids.size() == 1) {
        for (std::size_t i = 0; i < block.padded; ++i) {
            const bool liquid = eos_->criticalPoint().isLiquid(block.T[i], block.rho[i]);
            const State state =
                eos_->onBranch(block.p[i], block.T[i], liquid ? Branch::liquid : Branch::gas)
                    .value();
            block.logFugacityCoefficient[0][i] = eos_->logFugacityCoefficients(state).front();
        }
        block.partialEnthalpy[0] = block.h;
        return;
    }
    if (!spec_.transported) {
        std::call_once(mixtureMade_, [this] { mixture_ = makeMixtureEquation(spec_); });
        Fractions(composition.fluids, massFractions(composition)).fill(block);
    }
    mixture_->evaluatePartials(block);
}

void DirectModel::solveSlowly(CellPair given, Block& block, std::size_t cell,
                              OutOfRange outOfRange) const {
    const CellQuery query(given, block, cell, spec_.phase);
    const std::shared_ptr<const EquationOfState> eos = equationOfCell(block, cell);
    try {
        if (outOfRange == OutOfRange::error) {
            writeCell(solveCell(*eos, query), block, cell);
            return;
        }
        const auto [state, excess] =
            solveOrHold(*eos, eos->range(), query,
                        outOfRange == OutOfRange::clamp ? HoldAt::saturation : HoldAt::spinodal,
                        spec_.transported ? nullptr : &branchEnds_);
        writeCell(state, block, cell);
        if (excess) {
            block.held[cell] = true;
            block.heldForGood[cell] = excess->final;
            block.heldAtEdge[cell] = excess->edge;
        }
    } catch (const StateError& error) {
        throw CellError(error, cell);
    }
}

std::shared_ptr<const EquationOfState> DirectModel::equationOfCell(const Block& block,
                                                                   std::size_t cell) const {
    if (!spec_.transported) {
        return eos_;
    }
    RecycledVector<double> moleFractions(spec_.composition.fluids.size());
    for (std::size_t k = 0; k < moleFractions.size(); ++k) {
        moleFractions[k] = block.moleFraction[k][cell];
    }
    return mixture_->viewAt(moleFractions.data(), moleFractions.size());
}

void DirectModel::writePhases(Block& block) const {
    if (!spec_.transported) {
        markPhases(eos_->criticalPoint(), block);
        return;
    }
    for (std::size_t i = 0; i < block.padded; ++i) {
        const CriticalPoint critical = equationOfCell(block, i)->criticalPoint();
        block.vapourFraction[i] = critical.isLiquid(block.T[i], block.rho[i]) ? 0 : 1;
    }
}

std::string DirectModel::transportRefusal(const Block& block, std::size_t cell) const {
    const double pMax = transport_->range().pMax;
    if (block.p[cell] > pMax * (1 + 1e-9)) {
        return concat("p = ", block.p[cell], " Pa is above the range of the transport model ",
                      spec_.transport, ", which ends at ", pMax, " Pa.");
    }
    return concat("The transport model ", spec_.transport, " does not cover ",
                  describe(Pair::pT, block.p[cell], block.T[cell]), ", rho = ", block.rho[cell],
                  " kg/m3. ", transport_->refusal());
}

} // namespace realGas
