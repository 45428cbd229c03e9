#include "physics/model/EquilibriumModel.hpp"

#include "physics/core/LaneMath.hpp"
#include "physics/core/Text.hpp"
#include "physics/model/ModelWrapper.hpp"
#include "physics/state/Refusals.hpp"

namespace realGas {

namespace {

/// A cell that has just left the dome, or has crossed it, starts from the saturated phase.
void startOnSide(const TieLine& tie, bool dense, CellPair given, Block& block, std::size_t cell) {
    const double v = dense ? tie.vDense : tie.vVapour;
    const double margin = 0.02 * std::min(v, tie.expansion());
    const double rho = block.rho[cell];
    if (dense ? rho * (v + margin) < 1 : rho * (v - margin) > 1 || rho <= 0) {
        block.rho[cell] = given == CellPair::pT && !dense ? block.p[cell] / (tie.p * v) : 1 / v;
        block.T[cell] = given == CellPair::pT ? block.T[cell] : tie.T;
    }
}

REALGAS_INLINE void writeMixture(const TwoPhase& wet, CellPair given, Block& block,
                                 std::size_t cell) {
    const TieLine& tie = wet.tie;
    block.p[cell] = tie.p;
    block.T[cell] = tie.T;
    block.rho[cell] = givesDensity(given) ? block.rho[cell] : 1 / wet.v();
    block.h[cell] = wet.h();
    block.e[cell] = wet.e();
    block.cp[cell] = block.dedT[cell] = wet.frozenCp();
    block.cv[cell] = block.cvIdeal[cell] = wet.cv();
    block.dpdT[cell] = tie.dpdT;
    block.drhodp[cell] = block.drhodpAtH[cell] = wet.drhodpAtH();
    block.dpdrho[cell] = 1 / block.drhodp[cell];
    if (block.wanted.c) {
        block.c[cell] = wet.c();
    }
    if (block.wanted.energySlopes) {
        block.drhodpAtE[cell] = wet.drhodpAtE();
    }
    block.vapourFraction[cell] = wet.quality;
    block.mu[cell] = wet.mu();
    block.kappa[cell] = wet.kappa();
}

class EquilibriumModel final : public ModelWrapper {
public:
    explicit EquilibriumModel(std::shared_ptr<const Model> onePhase)
        : ModelWrapper(*onePhase), onePhase_(std::move(onePhase)), spec_(onePhase_->spec()),
          curve_(*onePhase_->saturationCurve()) {
        spec_.phase = Phase::equilibrium;
    }

    const std::shared_ptr<const Model>& onePhase() const { return onePhase_; }
    const ModelSpec& spec() const override { return spec_; }

    Properties propertiesOf(const State& state, Pair pair, double first,
                            double second) const override {
        return onePhase_->propertiesOf(state, pair, first, second);
    }

    REALGAS_KERNEL Tally solveBlock(CellPair given, Block& block, OutOfRange outOfRange,
                                    bool withTransport) const override {
        std::array<TwoPhase, Block::capacity> mixtures;
        Unsolved inside;
        const std::optional<std::size_t> outside = sort(given, block, mixtures, inside);
        Tally tally;
        if (outside) {
            tally = solveOnePhase(given, block, outOfRange, withTransport, inside, *outside);
        }
        for (std::size_t i = 0; i < inside.count; ++i) {
            writeMixture(mixtures[i], given, block, inside.cells[i]);
            block.held[inside.cells[i]] = false;
        }
        if (inside.count > 0) {
            repeatLastCell(block);
            tally.clamped = block.held.count();
            tally.untabulated = std::min(tally.untabulated, block.size - inside.count);
        }
        block.hasSlopes = true;
        return tally;
    }

private:
    /// Lists the cells inside the dome, with their mixtures, and returns one of the others.
    std::optional<std::size_t> sort(CellPair given, Block& block,
                                    std::array<TwoPhase, Block::capacity>& mixtures,
                                    Unsolved& inside) const {
        alignas(64) Block::Column y;
        const double pc = curve_.criticalPressure();
        for (std::size_t i = 0; !givesDensity(given) && i < block.padded; i += Lanes::size) {
            store(&y[i], sqrt(max(log(pc / clip(load(&block.p[i]), curve_.coldest().p, pc)), 0.0)));
        }
        std::optional<std::size_t> outside;
        for (std::size_t cell = 0; cell < block.size; ++cell) {
            if (isInside(given, block, cell, y[cell], mixtures[inside.count])) {
                inside.cells[inside.count++] = cell;
            } else {
                outside = cell;
            }
        }
        return outside;
    }

    bool isInside(CellPair given, Block& block, std::size_t cell, const double& y,
                  TwoPhase& wet) const {
        constexpr double absurd = 1e30;
        const double first = (block.*firstColumn(given))[cell];
        const double second = (block.*secondColumn(given))[cell];
        if (first < nearVacuum || first > absurd || std::abs(second) > absurd) {
            return false;
        }
        if (given == CellPair::rhoe) {
            return curve_.findByDensity(1 / first, second, block.T[cell], wet);
        }
        if (givesTemperature(given)) {
            const std::optional<TieLine> tie = curve_.atTemperature(second);
            if (tie && given == CellPair::pT) {
                startOnSide(*tie, first > tie->p && tie->p >= curve_.triplePressure(), given, block,
                            cell);
            } else if (tie) {
                wet = {*tie, tie->qualityAt(Along::v, 1 / first)};
                return wet.isInside();
            }
            return false;
        }
        if (first >= curve_.criticalPressure() || first < curve_.coldest().p) {
            return false;
        }
        curve_.atPressure(first, y, wet.tie);
        wet.quality = wet.tie.qualityAt(given == CellPair::ph ? Along::h : Along::e, second);
        if (!wet.isInside()) {
            startOnSide(wet.tie, wet.quality <= 0, given, block, cell);
        }
        return wet.isInside();
    }

    /// The cells inside the dome go along as copies of `donor`, which costs less than taking them
    /// out.
    __attribute__((noinline)) Tally solveOnePhase(CellPair given, Block& block,
                                                  OutOfRange outOfRange, bool withTransport,
                                                  const Unsolved& inside, std::size_t donor) const {
        const Block::Column givenFirst = block.*firstColumn(given);
        for (const ColumnName column :
             {firstColumn(given), secondColumn(given), &Block::T, &Block::rho}) {
            Block::Column& values = block.*column;
            for (std::size_t i = 0; i < inside.count; ++i) {
                values[inside.cells[i]] = values[donor];
            }
            std::fill(values.begin() + block.size, values.begin() + block.padded,
                      values[block.size - 1]);
        }
        Tally tally;
        try {
            tally = onePhase_->solveBlock(given, block, outOfRange, withTransport);
        } catch (CellError& error) {
            const bool isCopy = std::count(inside.cells.begin(),
                                           inside.cells.begin() + inside.count, error.cell) > 0;
            error.cell = isCopy ? donor : error.cell;
            throw;
        }
        for (std::size_t i = 0; i < inside.count; ++i) {
            (block.*firstColumn(given))[inside.cells[i]] = givenFirst[inside.cells[i]];
        }
        return tally;
    }

    std::shared_ptr<const Model> onePhase_;
    ModelSpec spec_;
    const SaturationCurve& curve_;
};

/// Sets μ and κ of one phase in each line.
void fillTransport(const Model& model, std::vector<TieLine>& lines, bool dense) {
    const std::size_t count = lines.size();
    std::vector<double> values(5 * count);
    Cells cells;
    cells.size = count;
    cells.p = values.data();
    cells.T = cells.p + count;
    cells.rho = cells.T + count;
    cells.mu = cells.rho + count;
    cells.kappa = cells.mu + count;
    for (std::size_t i = 0; i < count; ++i) {
        cells.p[i] = lines[i].p;
        cells.T[i] = lines[i].T;
        cells.rho[i] = 1 / (dense ? lines[i].vDense : lines[i].vVapour);
    }
    model.solve(CellPair::pT, cells, OutOfRange::recover);
    for (std::size_t i = 0; i < count; ++i) {
        (dense ? lines[i].muDense : lines[i].muVapour) = cells.mu[i];
        (dense ? lines[i].kappaDense : lines[i].kappaVapour) = cells.kappa[i];
    }
}

} // namespace

std::shared_ptr<const Model> inEquilibrium(std::shared_ptr<const Model> onePhase) {
    if (onePhase->saturationCurve() == nullptr) {
        throw Error(concat("The phase equilibrium needs a liquid, and ",
                           subjectOf(onePhase->equationOfState()),
                           " has none. Use Helmholtz or PengRobinson."));
    }
    return std::make_shared<EquilibriumModel>(std::move(onePhase));
}

bool hasTwoPhases(const Model& model) {
    return dynamic_cast<const EquilibriumModel*>(&model) != nullptr;
}

std::shared_ptr<const Model> onePhaseOf(const Model& model) {
    const auto* both = dynamic_cast<const EquilibriumModel*>(&model);
    return both != nullptr ? both->onePhase() : model.shared_from_this();
}

std::shared_ptr<const SaturationCurve> curveWithTransport(const Model& model) {
    const SaturationCurve* curve =
        model.spec().transported ? nullptr : model.equationOfState().saturationCurve();
    if (curve == nullptr) {
        return nullptr;
    }
    return std::make_shared<SaturationCurve>(
        curve->withTransport([&](std::vector<TieLine>& lines, bool solid) {
            fillTransport(model, lines, false);
            if (!solid) {
                fillTransport(model, lines, true);
                return;
            }
            // Dry ice drifts in its vapour, whose values stand for both.
            for (TieLine& tie : lines) {
                tie.muDense = tie.muVapour;
                tie.kappaDense = tie.kappaVapour;
            }
        }));
}

} // namespace realGas
