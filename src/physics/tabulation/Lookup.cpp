#include "physics/tabulation/Lookup.hpp"

#include "physics/core/LaneMath.hpp"
#include "physics/state/Slopes.hpp"
#include "physics/tabulation/Sampler.hpp"

namespace realGas::tabulation {

namespace {

constexpr int mostNewtonSteps = 8;
/// The last step is applied, so the error is of the order of its square.
constexpr double stepTolerance = 1e-8;
constexpr double tiny = 1e-30;

REALGAS_INLINE Mask inside(const Lanes& value, const Interval& range) {
    return value >= range.low && value <= range.high;
}

REALGAS_INLINE Lanes clipTo(const Lanes& value, const Interval& range) {
    return clip(value, range.low, range.high);
}

} // namespace

Lookup::Lookup(const Table& table, const Model& direct)
    : surface_(table.surface), pair_(table.spec.pair), p_(table.spec.servedP()),
      T_(table.spec.servedT()), critical_(direct.equationOfState().criticalPoint()),
      guessedP_(table.spec.p), guessedT_(table.spec.T) {
    const Plane& plane = surface_.plane();
    for (const Sample& sample : Sampler(direct, pair_).grid(guessedP_, guessedT_, guessPoints)) {
        guesses_.push_back({sample.valid ? sample.x(pair_) : plane.x.at(0.5),
                            sample.valid ? sample.energy : plane.y.at(0.5)});
        if (sample.valid && !anomalous_ && critical_.isLiquid(sample.T, sample.rho)) {
            const std::optional<State> state =
                direct.equationOfState().atDensity(sample.rho, sample.T);
            anomalous_ = state && state->dpdT < 0;
        }
    }
}

/// A table has the size of ∂p/∂T in cp - cv. Its sign is that of the slope of p/ρ with the energy.
void Lookup::completeSlopes(Block& block) const {
    estimateThermalPressure(block);
    if (anomalous_) {
        Surface::Slopes table;
        surface_.slopes(block.*firstColumn(pair_), block.*secondColumn(pair_), block.padded, table);
        for (std::size_t i = 0; i < block.padded; ++i) {
            block.dpdT[i] = std::copysign(block.dpdT[i], table.byY[quantity::pv][i]);
        }
    }
    deriveSlopes(block);
    if (block.wanted.vapourFraction) {
        markPhases(critical_, block);
    }
}

void Lookup::guess(const Block& block, Block::Column& x, Block::Column& y) const {
    const auto onGrid = [&block](const Block::Column& values, const Interval& range,
                                 Block::Column& positions) {
        const double scale = (guessPoints - 1.000001) / range.width();
        for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
            store(&positions[i], (clipTo(load(&values[i]), range) - range.low) * scale);
        }
    };
    onGrid(block.p, guessedP_, x);
    onGrid(block.T, guessedT_, y);
    for (std::size_t cell = 0; cell < block.padded; ++cell) {
        const auto i = static_cast<int>(x[cell]);
        const auto j = static_cast<int>(y[cell]);
        const double a = x[cell] - i;
        const double b = y[cell] - j;
        const auto* const low = guesses_.data() + i * std::ptrdiff_t{guessPoints} + j;
        const auto* const high = low + guessPoints;
        const auto bilinear = [&](std::size_t k) {
            const double start = low[0][k] + b * (low[1][k] - low[0][k]);
            return start + a * (high[0][k] + b * (high[1][k] - high[0][k]) - start);
        };
        x[cell] = pair_ == CellPair::rhoe ? bilinear(0) : block.p[cell];
        y[cell] = bilinear(1);
    }
}

/// Newton's method on the patches. A cell that does not converge gets an x outside the plane.
REALGAS_KERNEL void Lookup::invert(CellPair given, const Block& block, Block::Column& x,
                                   Block::Column& y) const {
    const Plane plane = surface_.plane();
    Surface::Slopes table;
    alignas(64) Block::Column checkedX;
    bool moving = true;
    for (int step = 0; moving && step < mostNewtonSteps; ++step) {
        moving = false;
        surface_.slopes(x, y, block.padded, table);
        for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
            const Lanes oldX = clipTo(load(&x[i]), plane.x);
            const Lanes oldY = clipTo(load(&y[i]), plane.y);
            const Lanes T = load(&table.value[quantity::T][i]);
            // The two equations: one for the pressure, one for the temperature or energy.
            Lanes pMiss = 0.0;
            Lanes pByX = 1.0;
            Lanes pByY = 0.0;
            if (pair_ == CellPair::rhoe) {
                const Lanes pv = load(&table.value[quantity::pv][i]);
                pMiss = oldX * pv - clipTo(load(&block.p[i]), p_);
                pByX = pv + oldX * load(&table.byX[quantity::pv][i]);
                pByY = oldX * load(&table.byY[quantity::pv][i]);
            }
            Lanes miss = 0.0;
            Lanes byX = 0.0;
            Lanes byY = 1.0;
            if (given == CellPair::pT) {
                miss = T - clipTo(load(&block.T[i]), T_);
                byX = load(&table.byX[quantity::T][i]);
                byY = load(&table.byY[quantity::T][i]);
            }
            const Mask onPatch = T > 0.0;
            const Lanes scale = select(onPatch, 1.0 / max(pByX * byY - pByY * byX, tiny), 0.0);
            const Lanes dx = (miss * pByY - pMiss * byY) * scale;
            const Lanes dy = (pMiss * byX - miss * pByX) * scale;
            const Mask still =
                abs(dx) <= stepTolerance * oldX && abs(dy) <= stepTolerance * plane.y.width();
            moving = moving || !all(still);
            store(&x[i], oldX + dx);
            store(&y[i], oldY + dy);
            store(&checkedX[i], select(still && onPatch, oldX + dx, -1.0));
        }
    }
    std::copy_n(checkedX.begin(), block.padded, x.begin());
}

/// `Known` is the pair that the block gives; x and y may be two of its columns.
template <CellPair Known>
REALGAS_KERNEL void Lookup::evaluate(const Block::Column& x, const Block::Column& y, Block& block,
                                     Unsolved& missed) const {
    alignas(64) Block::Column foundT;
    alignas(64) Block::Column foundPv;
    surface_.values(x, y, block.padded,
                    {&foundT, &foundPv, &block.cp, &block.cv, &block.dpdrho, &block.cvIdeal,
                     &block.mu, &block.kappa});
    const Plane plane = surface_.plane();
    const Interval pRange = p_;
    const Interval TRange = T_;
    const bool byEnthalpy = pair_ == CellPair::ph;
    for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
        const Lanes first = load(&x[i]);
        const Lanes energy = load(&y[i]);
        const Lanes T = load(&foundT[i]);
        const Lanes pv = max(load(&foundPv[i]), tiny);
        Mask hit = inside(first, plane.x) && inside(energy, plane.y) && inside(T, TRange);
        if constexpr (Known == CellPair::rhoe) {
            const Lanes p = clipTo(first, plane.x) * pv;
            hit = hit && inside(p, pRange);
            store(&block.p[i], p);
        } else {
            const Lanes p = load(&block.p[i]);
            const Lanes lastRho = load(&block.rho[i]);
            const Lanes rho = clipTo(p, pRange) / pv;
            hit = hit && inside(p, pRange);
            if constexpr (Known == CellPair::pT) {
                // The table holds the stable phase, and a cell may be on the other branch.
                const Lanes givenT = load(&block.T[i]);
                const Mask sameSide = (rho > critical_.rho && lastRho > critical_.rho) ||
                                      (rho <= critical_.rho && lastRho <= critical_.rho);
                hit = hit && inside(givenT, TRange) &&
                      (sameSide || givenT >= critical_.T || lastRho <= 0.0);
            }
            store(&block.rho[i], select(hit, rho, lastRho));
        }
        if constexpr (Known != CellPair::pT) {
            store(&block.T[i], select(hit, T, load(&block.T[i])));
        }
        if constexpr (Known != CellPair::ph) {
            store(&block.h[i], byEnthalpy ? energy : energy + pv);
        }
        if constexpr (Known == CellPair::ph || Known == CellPair::pT) {
            store(&block.e[i], byEnthalpy ? energy - pv : energy);
        }
        if (!all(hit)) {
            missed.add(i, bits(!hit), block.size);
        }
    }
}

void Lookup::evaluateInverse(CellPair given, Block::Column& x, Block::Column& y, Block& block,
                             Unsolved& missed) const {
    invert(given, block, x, y);
    if (given == CellPair::pT) {
        evaluate<CellPair::pT>(x, y, block, missed);
    } else {
        evaluate<CellPair::pe>(x, block.e, block, missed);
    }
}

void Lookup::answer(CellPair given, Block& block, Unsolved& missed) const {
    if (given != CellPair::pT) {
        answerSolved(given, block, missed);
        return;
    }
    alignas(64) Block::Column x;
    alignas(64) Block::Column y;
    guess(block, x, y);
    evaluateInverse(given, x, y, block, missed);
}

void Lookup::answerSolved(CellPair given, Block& block, Unsolved& missed) const {
    if (given != pair_) {
        alignas(64) Block::Column x;
        alignas(64) Block::Column y;
        std::copy_n((pair_ == CellPair::rhoe ? block.rho : block.p).begin(), block.padded,
                    x.begin());
        std::copy_n((pair_ == CellPair::ph ? block.h : block.e).begin(), block.padded, y.begin());
        evaluateInverse(given, x, y, block, missed);
    } else if (given == CellPair::ph) {
        evaluate<CellPair::ph>(block.p, block.h, block, missed);
    } else if (given == CellPair::pe) {
        evaluate<CellPair::pe>(block.p, block.e, block, missed);
    } else {
        evaluate<CellPair::rhoe>(block.rho, block.e, block, missed);
    }
}

} // namespace realGas::tabulation
