// The model that solves its equations for each cell: the state stage, then the transport stage.
#include "physics/core/LaneMath.hpp"
#include "physics/core/Text.hpp"
#include "physics/equationOfState/Registry.hpp"
#include "physics/model/Model.hpp"
#include "physics/state/CellSolver.hpp"
#include "physics/state/Refusals.hpp"
#include "physics/transport/Registry.hpp"

#include <algorithm>
#include <bitset>

namespace realGas {

namespace {

Range intersection(const Range& a, const Range& b) {
    return {std::max(a.Tmin, b.Tmin), std::min(a.Tmax, b.Tmax), std::min(a.pMax, b.pMax)};
}

void repeatLastCell(Block& block) {
    for (Block::Column* column : {&block.p, &block.T, &block.rho, &block.h, &block.e, &block.cp,
                                  &block.cv, &block.cvIdeal, &block.dpdrho}) {
        std::fill(column->data() + block.size, column->data() + block.padded,
                  (*column)[block.size - 1]);
    }
}

class DirectModel final : public Model {
public:
    explicit DirectModel(ModelSpec spec) : spec_(std::move(spec)) {
        if (spec_.transported) {
            mixture_ = makeMixtureEquation(spec_);
            eos_ = mixture_->at(spec_.composition.moleFractions);
        } else {
            eos_ = makeEquationOfState(spec_);
        }
        transport_ = makeTransport(spec_);
        transportRange_ = transport_->range();
        range_ = intersection(eos_->range(), transportRange_);
        if (range_.Tmin >= range_.Tmax) {
            throw Error(concat(subjectOf(*eos_), " and the transport model ", spec_.transport,
                               " share no temperatures."));
        }
    }

    const ModelSpec& spec() const override { return spec_; }
    Range range() const override { return range_; }

    std::vector<std::string> notes() const override {
        std::vector<std::string> result = eos_->facts().notes;
        const std::vector<std::string> more = transport_->notes();
        result.insert(result.end(), more.begin(), more.end());
        return result;
    }

    const EquationOfState& equationOfState() const override {
        if (mixture_) {
            throw Error("A transported mixture has no single equation of state: give it a "
                        "composition first.");
        }
        return *eos_;
    }

    const MixtureEquation& mixtureEquation() const override {
        return mixture_ ? *mixture_ : Model::mixtureEquation();
    }

    std::shared_ptr<const Model> at(const std::vector<double>& massFractions) const override {
        if (!mixture_) {
            return shared_from_this();
        }
        ModelSpec fixed = spec_;
        fixed.transported = false;
        fixed.composition.moleFractions =
            moleFractionsFromMass(spec_.composition.fluids, massFractions);
        return std::make_shared<DirectModel>(std::move(fixed));
    }

    Properties properties(Pair pair, double first, double second) const override {
        const State state = flash(equationOfState(), pair, first, second);
        checkTransportRange(state.p, state.T);
        Block block;
        block.resize(1);
        writeCell(state, block, 0);
        repeatLastCell(block);
        Unsolved refused;
        transport_->evaluate(block, refused);
        if (refused.count > 0) {
            throw StateError(transportRefusal(block, 0));
        }
        return {state, block.mu[0], block.kappa[0]};
    }

    Tally solveBlock(Given given, Block& block, OutOfRange outOfRange,
                     bool withTransport) const override {
        Tally tally;
        std::bitset<Block::capacity> clamped;
        Unsolved unsolved;
        (mixture_ ? static_cast<const BlockSolver&>(*mixture_) : *eos_)
            .solve(given, block, unsolved);
        for (std::size_t i = 0; i < unsolved.count; ++i) {
            const std::size_t cell = unsolved.cells[i];
            clamped[cell] = solveSlowly(given, block, cell, outOfRange);
        }
        if (unsolved.count > 0) {
            tally.scalar = unsolved.count;
            repeatLastCell(block);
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

private:
    /// Returns whether the cell had to be clamped.
    bool solveSlowly(Given given, Block& block, std::size_t cell, OutOfRange outOfRange) const {
        const CellQuery query(given, block, cell);
        try {
            const std::shared_ptr<const EquationOfState> eos = equationOfCell(block, cell);
            try {
                writeCell(solveCell(*eos, query), block, cell);
                return false;
            } catch (const StateError&) {
                if (outOfRange == OutOfRange::error) {
                    throw;
                }
            }
            writeCell(clampCell(*eos, range_, query), block, cell);
            return true;
        } catch (const StateError& error) {
            throw CellError(error.what(), cell);
        }
    }

    std::shared_ptr<const EquationOfState> equationOfCell(const Block& block,
                                                          std::size_t cell) const {
        if (!mixture_) {
            return eos_;
        }
        std::vector<double> moleFractions(spec_.composition.fluids.size());
        for (std::size_t k = 0; k < moleFractions.size(); ++k) {
            moleFractions[k] = block.moleFraction[k][cell];
        }
        return mixture_->at(moleFractions);
    }

    void findOutsideTransportRange(const Block& block, Unsolved& refused) const {
        const Range limits = transportRange_;
        for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
            const Lanes T = load(&block.T[i]);
            unsigned outside =
                bits(T < limits.Tmin * (1 - 1e-10) || T > limits.Tmax * (1 + 1e-10) ||
                     load(&block.p[i]) > limits.pMax * (1 + 1e-9));
            for (std::size_t k = 0; outside != 0 && k < refused.count; ++k) {
                const std::size_t lane = refused.cells[k] - i;
                outside &= lane < Lanes::size ? ~(1U << lane) : ~0U;
            }
            refused.add(i, outside, block.size);
        }
    }

    void checkTransportRange(double p, double T) const {
        const std::string subject = concat("the transport model ", spec_.transport);
        checkPressure(p, transportRange_, subject);
        checkTemperature(T, transportRange_, subject);
    }

    std::string transportRefusal(const Block& block, std::size_t cell) const {
        try {
            checkTransportRange(block.p[cell], block.T[cell]);
        } catch (const StateError& error) {
            return error.what();
        }
        return concat("The transport model ", spec_.transport, " does not serve ",
                      describe(Pair::pT, block.p[cell], block.T[cell]), ", rho = ", block.rho[cell],
                      " kg/m3. ", transport_->refusal());
    }

    ModelSpec spec_;
    std::shared_ptr<const MixtureEquation> mixture_;
    /// For a transported mixture, at the spec's composition: only its facts are used.
    std::shared_ptr<const EquationOfState> eos_;
    std::shared_ptr<const Transport> transport_;
    Range transportRange_{};
    Range range_{};
};

void checkComposition(ModelSpec& spec) {
    Composition& composition = spec.composition;
    const std::size_t count = composition.fluids.size();
    if (count == 0) {
        throw Error("A model needs at least one fluid.");
    }
    if (spec.transported) {
        if (count > maxTransportedSpecies) {
            throw Error(concat("A transported mixture takes at most ", maxTransportedSpecies,
                               " species, not ", count, "."));
        }
        composition.moleFractions.assign(count, 1.0 / static_cast<double>(count));
        return;
    }
    double sum = 0;
    bool valid = composition.moleFractions.size() == count;
    for (const double x : composition.moleFractions) {
        valid = valid && std::isfinite(x) && x >= 0;
        sum += x;
    }
    if (!valid || std::abs(sum - 1) > 1e-9) {
        throw Error(
            concat("The composition needs one mole fraction, not negative, for each of its ", count,
                   " fluids, with a sum of 1, not ", sum, "."));
    }
}

} // namespace

std::shared_ptr<const Model> makeModel(ModelSpec spec) {
    checkComposition(spec);
    const std::vector<std::string> rules{"vanDerWaals", "HarstadMillerBellan"};
    if (std::find(rules.begin(), rules.end(), spec.mixingRule) == rules.end()) {
        throw unknownChoice("mixing rule", spec.mixingRule, rules);
    }
    spec.equationOfState = chooseEquationOfState(spec);
    spec.transport = chooseTransport(spec);
    return std::make_shared<DirectModel>(std::move(spec));
}

} // namespace realGas
