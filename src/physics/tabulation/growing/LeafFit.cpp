#include "physics/tabulation/growing/LeafFit.hpp"

#include "physics/core/Constants.hpp"

namespace realGas::growing {

namespace {

/// The nodes, and between them the places of the largest error.
constexpr std::array<double, 7> points{-1, -0.79, -0.5, 0, 0.5, 0.79, 1};
constexpr std::size_t samples = 48; ///< whole groups of lanes, which leaves out one point
/// The share of the tolerance that a sample may use. The rest is for what lies between samples, and
/// for the error that a larger neighbour brings.
constexpr double margin = 0.25;

constexpr std::size_t sampleOf(std::size_t i, std::size_t j) {
    return i * points.size() + j == samples ? points.size() + 1 : i * points.size() + j;
}

template <class Vector>
std::array<Vector, 4> cubicThrough(const std::array<Vector, 4>& f) {
    const Vector outerEven = (f[3] + f[0]) / 2;
    const Vector outerOdd = (f[3] - f[0]) / 2;
    const Vector square = (outerEven - (f[2] + f[1]) / 2) * 4 / 3;
    const Vector cube = (outerOdd - (f[2] - f[1])) * 4 / 3;
    return {outerEven - square, outerOdd - cube, square, cube};
}

template <class Vector>
std::array<std::array<Vector, 4>, 4> bicubicThrough(std::array<std::array<Vector, 4>, 4> f) {
    for (std::array<Vector, 4>& row : f) {
        row = cubicThrough(row);
    }
    for (std::size_t j = 0; j < 4; ++j) {
        const std::array<Vector, 4> column =
            cubicThrough<Vector>({f[0][j], f[1][j], f[2][j], f[3][j]});
        for (std::size_t i = 0; i < 4; ++i) {
            f[i][j] = column[i];
        }
    }
    return f;
}

void place(CellPair pair, const Leaf& leaf, double a, double b, Guess guess, Block& block,
           std::size_t cell) {
    block.T[cell] = guess.T;
    block.rho[cell] = guess.rho;
    (block.*firstColumn(pair))[cell] = leaf.xMiddle + a / leaf.xScale;
    (block.*secondColumn(pair))[cell] = leaf.yMiddle + b / leaf.yScale;
}

/// Which cells of the block the lanes solve. Their scalar fallback would take a thousand times as
/// long.
std::bitset<Block::capacity> solveQuickly(const EquationOfState& eos, CellPair pair, Block& block) {
    Unsolved unsolved;
    eos.solve(pair, block, unsolved);
    std::bitset<Block::capacity> solved;
    solved.set();
    for (std::size_t i = 0; i < unsolved.count; ++i) {
        solved[unsolved.cells[i]] = false;
    }
    return solved;
}

/// From gases, liquids and the critical region at once.
Guess findMiddle(const EquationOfState& eos, CellPair pair, const Leaf& leaf) {
    constexpr std::array<Guess, Block::granule> reduced{{{0, 0},
                                                         {6, 0},
                                                         {2, 0},
                                                         {1.1, 0},
                                                         {0.9, 0},
                                                         {0.7, 0},
                                                         {0.5, 0},
                                                         {1.05, 1},
                                                         {1.3, 1.6},
                                                         {2, 2.6},
                                                         {0.97, 1.8},
                                                         {0.9, 2.2},
                                                         {0.75, 2.6},
                                                         {0.6, 2.9},
                                                         {0.45, 3.15},
                                                         {0.3, 3.5}}};
    const CriticalPoint critical = eos.criticalPoint();
    Block block;
    block.resize(reduced.size());
    for (std::size_t cell = 0; cell < block.size; ++cell) {
        const double T = reduced[cell].T * critical.T;
        const double ideal =
            leaf.xMiddle * eos.domain().molarMass / (molarGasConstant * std::max(T, 1.0));
        const double rho = reduced[cell].rho > 0 ? reduced[cell].rho * critical.rho
                                                 : std::min(ideal, 0.4 * critical.rho);
        place(pair, leaf, 0, 0, {T, rho}, block, cell);
    }
    const auto solved = solveQuickly(eos, pair, block);
    for (std::size_t cell = 0; cell < block.size; ++cell) {
        if (solved[cell]) {
            return {block.T[cell], block.rho[cell]};
        }
    }
    return {};
}

Precise preciseOf(const Block& block, std::size_t cell) {
    return Precise{block.T[cell], block.p[cell] / block.rho[cell]};
}

void interpolate(const Block& block, Leaf& leaf) {
    PreciseNodes precise;
    for (std::size_t k = 0; k < roughColumns.size(); k += 2) {
        PreciseNodes two;
        for (std::size_t n = 0; n < 16; ++n) {
            const std::size_t cell = sampleOf(n / 4 * 2, n % 4 * 2);
            precise[n / 4][n % 4] = preciseOf(block, cell);
            two[n / 4][n % 4] =
                Precise{(block.*roughColumns[k])[cell], (block.*roughColumns[k + 1])[cell]};
        }
        two = bicubicThrough(two);
        for (std::size_t n = 0; n < 32; ++n) {
            const double value = two[n / 8][n / 2 % 4][n % 2];
            // Subnormal numbers would slow every look-up.
            leaf.rough[n / 8][n / 2 % 4][k + n % 2] =
                std::abs(value) < 1e-25 ? 0 : static_cast<float>(std::clamp(value, -1e25, 1e25));
        }
    }
    growing::interpolate(precise, leaf);
}

bool isWithin(CellPair pair, const Block& block, const Leaf& leaf, double tolerance) {
    for (std::size_t cell = 0; cell < samples; ++cell) {
        const double a = leaf.aOf((block.*firstColumn(pair))[cell]);
        const double b = leaf.bOf((block.*secondColumn(pair))[cell]);
        const Precise error = leaf.preciseAt(a, b) / preciseOf(block, cell) - 1;
        // A liquid's density changes so little across a tile that an error could hide its slope.
        const double squeeze =
            givesDensity(pair) ? 1 : block.drhodp[cell] / (leaf.xScale * block.rho[cell]);
        if (std::abs(error[0]) > tolerance ||
            std::abs(error[1]) > std::min(tolerance, 0.01 * squeeze + 1e-10)) {
            return false;
        }
        Rough rough;
        leaf.roughAt(static_cast<float>(a), static_cast<float>(b), rough);
        for (std::size_t k = 0; k < roughColumns.size(); ++k) {
            const double exact = (block.*roughColumns[k])[cell];
            if (std::abs(rough[k] - exact) > 10 * tolerance * std::abs(exact)) {
                return false;
            }
        }
    }
    return true;
}

} // namespace

void interpolate(const PreciseNodes& values, Leaf& leaf) {
    const PreciseNodes c = bicubicThrough(values);
    for (std::size_t i = 0; i < 2; ++i) {
        for (std::size_t j = 0; j < 4; ++j) {
            leaf.precise[i][j] = TwoPrecise{c[i][j][0], c[i][j][1], c[i + 2][j][0], c[i + 2][j][1]};
        }
    }
}

LeafFit fitLeaf(const Model& direct, CellPair pair, double tolerance, Guess middle, Leaf& leaf) {
    const EquationOfState& eos = direct.equationOfState();
    middle = middle.T > 0 ? middle : findMiddle(eos, pair, leaf);
    LeafFit fit;
    fit.hasMiddle = middle.T > 0;
    if (!fit.hasMiddle) {
        return fit;
    }
    Block block;
    block.wanted.c = block.wanted.vapourFraction = false;
    block.resize(samples);
    for (std::size_t i = 0; i < points.size(); ++i) {
        for (std::size_t j = 0; j < points.size(); ++j) {
            place(pair, leaf, points[i], points[j], middle, block, sampleOf(i, j));
        }
    }
    const auto solved = solveQuickly(eos, pair, block);
    for (std::size_t n = 0; n < 4; ++n) {
        const std::size_t cell = sampleOf(2 + n / 2 * 2, 2 + n % 2 * 2);
        fit.quarters[n / 2][n % 2] = solved[cell] ? Guess{block.T[cell], block.rho[cell]} : Guess();
    }
    // The second solution makes the derivatives exact. It holds what the transport model refuses.
    if (solved.all() && direct.solveBlock(pair, block, OutOfRange::clamp, true).clamped == 0) {
        interpolate(block, leaf);
        fit.isGood = isWithin(pair, block, leaf, margin * tolerance);
    }
    return fit;
}

} // namespace realGas::growing
