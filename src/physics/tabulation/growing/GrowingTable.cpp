#include "physics/tabulation/growing/GrowingTable.hpp"

#include "physics/model/EquilibriumModel.hpp"
#include "physics/model/ModelWrapper.hpp"
#include "physics/state/Slopes.hpp"
#include "physics/tabulation/growing/Evaluation.hpp"
#include "physics/tabulation/growing/Tiles.hpp"

namespace realGas {

namespace {

using growing::Leaf;
using growing::Leaves;

class GrowingModel final : public ModelWrapper {
public:
    GrowingModel(std::shared_ptr<const Model> direct, const GrowingSpec& spec)
        : ModelWrapper(*direct), direct_(std::move(direct)), pair_(spec.pair),
          critical_(direct_->equationOfState().criticalPoint()), tiles_(*direct_, spec) {}

    GrowthReport report() const { return tiles_.report(); }

    Properties propertiesOf(const State& state, Pair pair, double first,
                            double second) const override {
        return direct_->propertiesOf(state, pair, first, second);
    }

    Tally solveBlock(CellPair given, Block& block, OutOfRange outOfRange,
                     bool withTransport) const override {
        if (given == pair_) {
            return lookUp(block, outOfRange, withTransport);
        }
        // Boundaries invert the table, so that a gas at rest between them stays at rest.
        if (given == CellPair::pT || (given == CellPair::pe && pair_ == CellPair::rhoe)) {
            return invert(given, block, outOfRange, withTransport);
        }
        return direct_->solveBlock(given, block, outOfRange, withTransport);
    }

private:
    struct Point {
        double x, y;
    };

    REALGAS_KERNEL Tally lookUp(Block& block, OutOfRange outOfRange, bool withTransport) const {
        const double* const x = (block.*firstColumn(pair_)).data();
        const double* const y = (block.*secondColumn(pair_)).data();
        Leaves leaves;
        Unsolved missed;
        for (std::size_t cell = 0; cell < block.size; ++cell) {
            leaves[cell] = tiles_.find(x[cell], y[cell]);
            if (leaves[cell] == nullptr) {
                leaves[cell] = &growing::harmless;
                missed.cells[missed.count++] = cell;
            }
        }
        if (missed.count > 0) {
            return answerBeside(missed, leaves, block, outOfRange, withTransport);
        }
        answer(leaves, block);
        return {};
    }

    __attribute__((noinline)) Tally answerBeside(const Unsolved& missed, Leaves& leaves,
                                                 Block& block, OutOfRange outOfRange,
                                                 bool withTransport) const {
        Block rest;
        const Tally tally = solveDirectly(pair_, block, missed, rest, outOfRange, withTransport);
        answer(leaves, block);
        scatterCells(rest, missed, block);
        return tally;
    }

    void answer(Leaves& leaves, Block& block) const {
        std::fill(&leaves[block.size - 1] + 1, leaves.data() + block.padded,
                  leaves[block.size - 1]);
        growing::evaluate(pair_, leaves, block);
        if (block.wanted.vapourFraction) {
            markPhases(critical_, block);
        }
    }

    Tally solveDirectly(CellPair given, const Block& block, const Unsolved& cells, Block& solved,
                        OutOfRange outOfRange, bool withTransport) const {
        gatherCells(block, cells, solved);
        try {
            Tally tally = direct_->solveBlock(given, solved, outOfRange, withTransport);
            tally.untabulated = cells.count;
            return tally;
        } catch (CellError& error) {
            error.cell = cells.cells[error.cell];
            throw;
        }
    }

    /// Newton's method on the leaves, for the point with the cell's given pair. Null if it finds
    /// none on the side of the critical density where `rho` is.
    const Leaf* pointOf(CellPair given, const Block& block, std::size_t cell, double rho,
                        Point& point) const {
        const double p = block.p[cell];
        const double T = block.T[cell];
        point = {pair_ == CellPair::rhoe ? rho : p,
                 given == CellPair::pe ? block.e[cell] : point.y};
        for (int iteration = 0; iteration < 8 && p < 1e30 && std::abs(T) < 1e30; ++iteration) {
            const Leaf* leaf = tiles_.find(point.x, point.y);
            if (leaf == nullptr) {
                break;
            }
            const auto [value, byX, byY] = leaf->slopesAt(point.x, point.y);
            // One equation is for the pressure, and one for T, unless the point has it already.
            const bool byDensity = pair_ == CellPair::rhoe;
            const double pMiss = byDensity ? point.x * value[1] - p : 0;
            const Point pSlope =
                byDensity ? Point{value[1] + point.x * byX[1], point.x * byY[1]} : Point{1, 0};
            const double miss = given == CellPair::pT ? value[0] - T : 0;
            const Point slope = given == CellPair::pT ? Point{byX[0], byY[0]} : Point{0, 1};
            const double scale = 1 / std::max(pSlope.x * slope.y - pSlope.y * slope.x, 1e-30);
            const Point step{(miss * pSlope.y - pMiss * slope.y) * scale,
                             (pMiss * slope.x - miss * pSlope.x) * scale};
            const double size =
                std::max(std::abs(step.x) / point.x, std::abs(step.y) / tiles_.yStep());
            const double share = 0.5 / std::max(size, 0.5);
            point = {point.x + share * step.x, point.y + share * step.y};
            // The last step is applied, which leaves its square.
            if (size < 1e-8) {
                const bool keptBranch = value[0] >= critical_.T ||
                                        (p / value[1] > critical_.rho) == (rho > critical_.rho);
                return keptBranch ? leaf : nullptr;
            }
        }
        return nullptr;
    }

    Tally invert(CellPair given, Block& block, OutOfRange outOfRange, bool withTransport) const {
        std::array<Point, Block::capacity> points;
        Leaves leaves;
        Unsolved unguessed;
        for (std::size_t cell = 0; cell < block.size; ++cell) {
            const bool hasGuess =
                block.rho[cell] > 0 && (given == CellPair::pe || block.hasLastEnergy);
            points[cell].y = hasGuess ? block.e[cell] : 0;
            leaves[cell] =
                hasGuess ? pointOf(given, block, cell, block.rho[cell], points[cell]) : nullptr;
            if (leaves[cell] == nullptr) {
                unguessed.cells[unguessed.count++] = cell;
            }
        }
        Tally tally;
        Block exact;
        Unsolved left; // among those of `exact`
        if (unguessed.count > 0) {
            tally = solveDirectly(given, block, unguessed, exact, outOfRange, withTransport);
        }
        for (std::size_t i = 0; i < unguessed.count; ++i) {
            const std::size_t cell = unguessed.cells[i];
            points[cell].y = (exact.*secondColumn(pair_))[i];
            leaves[cell] =
                exact.held[i] ? nullptr : pointOf(given, block, cell, exact.rho[i], points[cell]);
            if (leaves[cell] == nullptr) {
                leaves[cell] = &growing::harmless;
                points[cell] = {1, 1};
                left.cells[left.count++] = i;
            }
        }
        answerAt(points, given, leaves, block);
        tally.untabulated = left.count;
        if (left.count > 0) {
            Block rest;
            gatherCells(exact, left, rest);
            std::transform(left.cells.begin(), left.cells.begin() + left.count, left.cells.begin(),
                           [&](std::size_t i) { return unguessed.cells[i]; });
            scatterCells(rest, left, block);
        }
        return tally;
    }

    void answerAt(const std::array<Point, Block::capacity>& points, CellPair given, Leaves& leaves,
                  Block& block) const {
        const Block::Column first = block.*firstColumn(given);
        const Block::Column second = block.*secondColumn(given);
        for (std::size_t cell = 0; cell < block.padded; ++cell) {
            const Point& point = points[std::min(cell, block.size - 1)];
            (block.*firstColumn(pair_))[cell] = point.x;
            (block.*secondColumn(pair_))[cell] = point.y;
        }
        answer(leaves, block);
        block.*firstColumn(given) = first;
        block.*secondColumn(given) = second;
    }

    std::shared_ptr<const Model> direct_;
    CellPair pair_;
    CriticalPoint critical_;
    growing::Tiles tiles_;
};

} // namespace

std::shared_ptr<const Model> behindGrowingTable(std::shared_ptr<const Model> direct,
                                                const GrowingSpec& spec) {
    if (direct->spec().transported) {
        throw Error("A mixture whose composition varies from cell to cell cannot have a table.");
    }
    if (givesTemperature(spec.pair)) {
        throw Error("A table is by p,h, p,e or rho,e.");
    }
    if (hasTwoPhases(*direct)) {
        return inEquilibrium(std::make_shared<GrowingModel>(onePhaseOf(*direct), spec));
    }
    return std::make_shared<GrowingModel>(std::move(direct), spec);
}

std::optional<GrowthReport> growthOf(const Model& model) {
    const auto* growing = dynamic_cast<const GrowingModel*>(onePhaseOf(model).get());
    return growing != nullptr ? std::optional(growing->report()) : std::nullopt;
}

} // namespace realGas
