#include "physics/tabulation/Footprint.hpp"

#include "physics/core/Text.hpp"

#include <algorithm>

namespace realGas::tabulation {

namespace {

constexpr std::size_t gridPoints = 65;
constexpr Interval nothing{1e300, -1e300};

void include(Interval& interval, const Interval& part) {
    interval = {std::min(interval.low, part.low), std::max(interval.high, part.high)};
}

Interval widened(const Interval& interval, double margin) {
    return {interval.low - margin, interval.high + margin};
}

} // namespace

Footprint::Footprint(Sampler& sampler, const TableSpec& spec, const Range& modelRange)
    : plane_{nothing, nothing} {
    const Interval p{spec.servedP().low, std::min(spec.servedP().high, modelRange.pMax)};
    const Interval T{std::max(spec.servedT().low, modelRange.Tmin),
                     std::min(spec.servedT().high, modelRange.Tmax)};
    const std::vector<Sample> grid = sampler.grid(p, T, gridPoints);

    std::vector<Plane> boxes;
    for (std::size_t i = 0; i + 1 < gridPoints; ++i) {
        for (std::size_t j = 0; j + 1 < gridPoints; ++j) {
            Plane box{nothing, nothing};
            for (const std::size_t corner : {0UL, 1UL, gridPoints, gridPoints + 1}) {
                const Sample& sample = grid[i * gridPoints + j + corner];
                if (sample.valid) {
                    include(box.x, {sample.x(spec.pair), sample.x(spec.pair)});
                    include(box.y, {sample.energy, sample.energy});
                }
            }
            if (box.x.width() > 0 && box.y.width() > 0) {
                // Isotherms bulge a little between the grid's points.
                box.y = widened(box.y, 0.05 * box.y.width());
                boxes.push_back(box);
                include(plane_.x, box.x);
                include(plane_.y, box.y);
            }
        }
    }
    if (boxes.empty()) {
        throw Error(concat("The model has no state from ", spec.p.low, " to ", spec.p.high,
                           " Pa and ", spec.T.low, " to ", spec.T.high,
                           " K. Give the table another range."));
    }
    for (const Plane& box : boxes) {
        mark(box);
    }
}

void Footprint::mark(const Plane& box) {
    const auto cell = [](const Interval& axis, double value) {
        return std::min(static_cast<unsigned>(axis.fractionOf(value) * side), side - 1);
    };
    for (unsigned i = cell(plane_.x, box.x.low); i <= cell(plane_.x, box.x.high); ++i) {
        for (unsigned j = cell(plane_.y, box.y.low); j <= cell(plane_.y, box.y.high); ++j) {
            marked_[i * side + j] = true;
        }
    }
}

bool Footprint::touches(const Tile& tile) const {
    constexpr unsigned shift = Span::finestLevel - level;
    for (unsigned i = tile.x.start() >> shift; i <= (tile.x.end() - 1) >> shift; ++i) {
        for (unsigned j = tile.y.start() >> shift; j <= (tile.y.end() - 1) >> shift; ++j) {
            if (marked_[i * side + j]) {
                return true;
            }
        }
    }
    return false;
}

} // namespace realGas::tabulation
