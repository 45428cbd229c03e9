#include "physics/tabulation/growing/Tiles.hpp"

#include "physics/core/Constants.hpp"

#include <ctime>

namespace realGas::growing {

namespace {

constexpr std::uint64_t exponentOfOne = 1023;

std::uint64_t keyOf(unsigned level, std::uint64_t i, std::uint64_t j) {
    return std::uint64_t{level} << 48U | i << 24U | j;
}

double threadSeconds() {
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

/// For air that is 150 K.
double rootHeight(const EquationOfState& eos) {
    return 4 * molarGasConstant / eos.domain().molarMass * std::max(eos.criticalPoint().T, 60.0);
}

} // namespace

// The roots start at 1 Pa or 1e-6 kg/m³.
Tiles::Tiles(const Model& directModel, const GrowingSpec& spec)
    : direct_(directModel), spec_(spec),
      firstI_((exponentOfOne - (givesDensity(spec.pair) ? 20 : 0)) << finest),
      yToJ_((1U << finest) / rootHeight(directModel.equationOfState())),
      yLimit_(rootsAlongY * yStep()), roots_(rootsAlongX * rootsAlongY) {}

double Tiles::bytes() const {
    constexpr std::size_t ofMapNode = sizeof(Fitted) + 48;
    return static_cast<double>(roots_.size() * sizeof(Link) + grids_.size() * sizeof(Grid) +
                               leafCount_ * sizeof(Leaf) + fitted_.size() * ofMapNode);
}

GrowthReport Tiles::report() const {
    const std::lock_guard lock(growing_);
    return {leafCount_, bytes(), seconds_, isFull_};
}

const Leaf* Tiles::grow(std::uint64_t i, std::uint64_t j) const {
    if (isFull_) {
        return nullptr;
    }
    const std::lock_guard lock(growing_);
    const double start = threadSeconds();
    const Tile tile = unsplit({finest, i, j}, finest).value();
    const Leaf* leaf = joined(tile);
    link(tile, leaf);
    seconds_ += threadSeconds() - start;
    // The next call has to fit in too.
    isFull_ = seconds_ > 0.95 * spec_.timeLimit || bytes() > 0.95 * spec_.memoryLimit;
    return leaf;
}

Tiles::Fitted& Tiles::fitted(const Tile& tile, const Fitted* parent) const {
    const std::uint64_t key = keyOf(tile.level, tile.i, tile.j);
    if (const auto found = fitted_.find(key); found != fitted_.end()) {
        return found->second;
    }
    const unsigned shift = finest - tile.level;
    const auto xAt = [&](std::uint64_t i) {
        const std::uint64_t bits = ((i << shift) + firstI_) << (52 - finest);
        double x = 0;
        std::memcpy(&x, &bits, sizeof x);
        return x;
    };
    const auto yAt = [&](std::uint64_t j) {
        return (static_cast<double>(j << shift) - firstJ) / yToJ_;
    };
    Leaf leaf{};
    leaf.xMiddle = 0.5 * (xAt(tile.i) + xAt(tile.i + 1));
    leaf.xScale = 2 / (xAt(tile.i + 1) - xAt(tile.i));
    leaf.yMiddle = 0.5 * (yAt(tile.j) + yAt(tile.j + 1));
    leaf.yScale = 2 / (yAt(tile.j + 1) - yAt(tile.j));

    Fitted result;
    const Guess middle = parent != nullptr ? parent->fit.quarters[tile.i % 2][tile.j % 2] : Guess();
    result.fit = fitLeaf(direct_, spec_.pair, spec_.tolerance, middle, leaf);
    // Where there is no state at all, the search for one ends sooner.
    result.isSplit =
        !result.fit.isGood && tile.level < (result.fit.hasMiddle ? finest : finest - 2);
    if (result.fit.isGood) {
        const std::size_t place = leafCount_++ % 16;
        result.leaf = &(place == 0 ? leaves_.emplace_back() : leaves_.back())[place];
        *result.leaf = leaf;
    }
    return fitted_.emplace(key, result).first->second;
}

std::optional<Tiles::Tile> Tiles::unsplit(const Tile& tile, unsigned lastLevel) const {
    const Fitted* parent = nullptr;
    for (unsigned level = 0; level <= lastLevel; ++level) {
        parent = &fitted(tile.ancestor(level), parent);
        if (!parent->isSplit) {
            return tile.ancestor(level);
        }
    }
    return std::nullopt;
}

// NOLINTNEXTLINE(misc-no-recursion): each call is for a larger tile
const Leaf* Tiles::joined(const Tile& tile) const {
    Fitted& own = fitted_.at(keyOf(tile.level, tile.i, tile.j));
    if (own.leaf == nullptr || own.isJoined || tile.level == 0) {
        return own.leaf;
    }
    Leaf& leaf = *own.leaf;
    PreciseNodes values;
    for (std::size_t n = 0; n < 16; ++n) {
        values[n / 4][n % 4] = leaf.preciseAt(nodes[n / 4], nodes[n % 4]);
    }
    // The eight tiles around it, by their side along each axis: 0 below, 1 level and 2 above.
    for (std::uint64_t side = 0; side < 9; ++side) {
        const Tile next{tile.level, tile.i + side / 3 - 1, tile.j + side % 3 - 1};
        if (next.i >= rootsAlongX << tile.level || next.j >= rootsAlongY << tile.level) {
            continue;
        }
        const std::optional<Tile> larger = unsplit(next, tile.level - 1);
        const Leaf* neighbour = larger ? joined(*larger) : nullptr;
        const auto touches = [](std::uint64_t at, std::size_t node) {
            return at == 1 || node == at / 2 * 3;
        };
        for (std::size_t n = 0; neighbour != nullptr && n < 16; ++n) {
            if (touches(side / 3, n / 4) && touches(side % 3, n % 4)) {
                values[n / 4][n % 4] =
                    neighbour->preciseAt(neighbour->aOf(leaf.xMiddle + nodes[n / 4] / leaf.xScale),
                                         neighbour->bOf(leaf.yMiddle + nodes[n % 4] / leaf.yScale));
            }
        }
    }
    interpolate(values, leaf);
    own.isJoined = true;
    return own.leaf;
}

Tiles::Grid& Tiles::gridBehind(std::atomic<Link>& link) const {
    if (link == unknown) {
        link = reinterpret_cast<Link>(&grids_.emplace_back()) + isGrid;
    }
    return gridAt(link);
}

void Tiles::link(const Tile& tile, const Leaf* leaf) const {
    const std::uint64_t i = tile.i << (finest - tile.level);
    const std::uint64_t j = tile.j << (finest - tile.level);
    Grid& coarse = gridBehind(roots_[rootOf(i, j)]);
    const bool isFine = tile.level > 4;
    Grid& grid = isFine ? gridBehind(coarse[slotOf(i >> 4U, j >> 4U)]) : coarse;
    const unsigned shift = isFine ? 0 : 4;
    const std::uint64_t width = 1U << (finest - tile.level - shift);
    for (std::uint64_t n = 0; n < width * width; ++n) {
        grid[slotOf((i >> shift) + n / width, (j >> shift) + n % width)].store(
            leaf != nullptr ? reinterpret_cast<Link>(leaf) : direct, std::memory_order_release);
    }
}

} // namespace realGas::growing
