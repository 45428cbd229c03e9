#include "physics/model/DirectModel.hpp"

#include "physics/core/LaneMath.hpp"
#include "physics/core/Text.hpp"
#include "physics/state/CellSolver.hpp"
#include "physics/state/Refusals.hpp"
#include "physics/state/Slopes.hpp"

#include <bitset>

namespace realGas {

DirectModel::DirectModel(ModelSpec spec) : spec_(std::move(spec)) {
    if (spec_.transported) {
        mixture_ = makeMixtureEquation(spec_);
        eos_ = mixture_->at(spec_.composition.moleFractions);
    } else {
        eos_ = makeEquationOfState(spec_);
    }
    transport_ = makeTransport(spec_);
    const Range shared = rangeWith(*eos_);
    if (shared.Tmin >= shared.Tmax) {
        throw Error(concat(subjectOf(*eos_), " and the transport model ", spec_.transport,
                           " share no temperatures."));
    }
}

Range DirectModel::rangeWith(const EquationOfState& eos) const {
    const Range& a = eos.range();
    const Range b = transport_->range();
    return {std::max(a.Tmin, b.Tmin), std::min(a.Tmax, b.Tmax), std::min(a.pMax, b.pMax)};
}

std::vector<std::string> DirectModel::notesWith(const EquationOfState& eos) const {
    std::vector<std::string> result = eos.facts().notes;
    result.insert(result.end(), transport_->notes().begin(), transport_->notes().end());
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
    return propertiesOf(flash(equationOfState(), pair, first, second), pair, first, second);
}

Properties DirectModel::propertiesOf(const State& state, Pair /*pair*/, double /*first*/,
                                     double /*second*/) const {
    Block block;
    block.resize(1);
    return withTransport(state, block);
}

Properties DirectModel::withTransport(const State& state, Block& block) const {
    checkTransportRange(state.p, state.T);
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
    std::bitset<Block::capacity> clamped;
    Unsolved unsolved;
    (spec_.transported ? static_cast<const BlockSolver&>(*mixture_) : *eos_)
        .solve(given, block, unsolved);
    for (std::size_t i = 0; i < unsolved.count; ++i) {
        const std::size_t cell = unsolved.cells[i];
        clamped[cell] = solveSlowly(given, block, cell, outOfRange);
    }
    if (unsolved.count > 0) {
        tally.scalar = unsolved.count;
        repeatLastCell(block);
    }
    deriveSlopes(block);
    if (block.wanted.vapourFraction) {
        writePhases(block);
    }

    if (withTransport) {
        Unsolved refused;
        transport_->evaluate(block, refused);
        findOutsideTransportRange(block, refused);
        for (std::size_t i = 0; i < refused.count; ++i) {
            const std::size_t cell = refused.cells[i];
            if (outOfRange == OutOfRange::error) {
                throw CellError(transportRefusal(block, cell), cell);
            }
            clamped[cell] = true;
        }
    }
    tally.clamped = clamped.count();
    return tally;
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

bool DirectModel::solveSlowly(CellPair given, Block& block, std::size_t cell,
                              OutOfRange outOfRange) const {
    const CellQuery query(given, block, cell);
    const std::shared_ptr<const EquationOfState> eos = equationOfCell(block, cell);
    try {
        const std::optional<State> state =
            outOfRange == OutOfRange::error ? solveCell(*eos, query) : findCell(*eos, query);
        writeCell(state ? *state : clampCell(*eos, range(), query), block, cell);
        return !state;
    } catch (const StateError& error) {
        throw CellError(error.what(), cell);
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

void DirectModel::findOutsideTransportRange(const Block& block, Unsolved& refused) const {
    const Range limits = transport_->range();
    for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
        const Lanes T = load(&block.T[i]);
        unsigned outside = bits(T < limits.Tmin * (1 - 1e-10) || T > limits.Tmax * (1 + 1e-10) ||
                                load(&block.p[i]) > limits.pMax * (1 + 1e-9));
        for (std::size_t k = 0; outside != 0 && k < refused.count; ++k) {
            const std::size_t lane = refused.cells[k] - i;
            outside &= lane < Lanes::size ? ~(1U << lane) : ~0U;
        }
        refused.add(i, outside, block.size);
    }
}

void DirectModel::checkTransportRange(double p, double T) const {
    const std::string subject = concat("the transport model ", spec_.transport);
    checkPressure(p, transport_->range(), subject);
    checkTemperature(T, transport_->range(), subject);
}

std::string DirectModel::transportRefusal(const Block& block, std::size_t cell) const {
    try {
        checkTransportRange(block.p[cell], block.T[cell]);
    } catch (const StateError& error) {
        return error.what();
    }
    return concat("The transport model ", spec_.transport, " does not serve ",
                  describe(Pair::pT, block.p[cell], block.T[cell]), ", rho = ", block.rho[cell],
                  " kg/m3. ", transport_->refusal());
}

} // namespace realGas
