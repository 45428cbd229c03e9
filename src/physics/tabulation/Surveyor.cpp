#include "physics/tabulation/Surveyor.hpp"

namespace realGas::tabulation {

namespace {

/// Chebyshev-Lobatto points of a tile's axis. They include the ends, so a kink cannot cross a tile
/// unseen, and the middle, where the error of a smooth function peaks.
constexpr std::array probes{0.0, 0.067, 0.25, 0.5, 0.75, 0.933, 1.0};
constexpr std::size_t probeCount = probes.size() * probes.size();

/// Half the width of the central differences, as a part of an axis.
constexpr double differenceStep = 0x1p-17;

/// A tile without one stable corner is searched for stable states down to this depth.
constexpr unsigned searchDepth = 10;

/// ψ at constant energy takes the root of cp - cv, which magnifies any error where that is nearly
/// zero: at water's density maximum.
bool isNearDensityMaximum(const Sample& sample) {
    return sample.valid && sample.values[quantity::cp] < 1.002 * sample.values[quantity::cv];
}

double fractionOf(unsigned position) {
    return static_cast<double>(position) / Span::whole;
}

Cut longerSide(const Tile& tile) {
    return tile.x.level <= tile.y.level ? Cut::x : Cut::y;
}

/// Cuts along the edge of the stable region where the corners show its direction.
Cut cutTowardsEdge(const Tile& tile, const Corners& corners) {
    const auto differ = [&corners](std::size_t first, std::size_t second) {
        return (corners[first] == nullptr) != (corners[second] == nullptr);
    };
    const bool alongX = differ(0, 2) || differ(1, 3);
    const bool alongY = differ(0, 1) || differ(2, 3);
    if (alongX == alongY) {
        return longerSide(tile);
    }
    return alongX ? Cut::x : Cut::y;
}

/// `around` holds the four diagonal neighbours, in the order of Corners.
std::optional<Jet> jetFrom(const Sample& centre, const Sample* around) {
    if (!std::all_of(around, around + 4, [](const Sample& sample) { return sample.valid; })) {
        return std::nullopt;
    }
    Jet jet{centre.values, {}, {}, {}};
    for (std::size_t k = 0; k < quantity::count; ++k) {
        const double riseAtStart = around[1].values[k] - around[0].values[k];
        const double riseAtEnd = around[3].values[k] - around[2].values[k];
        jet.byX[k] = (around[2].values[k] - around[0].values[k] + around[3].values[k] -
                      around[1].values[k]) /
                     (4 * differenceStep);
        jet.byY[k] = (riseAtStart + riseAtEnd) / (4 * differenceStep);
        jet.byXY[k] = (riseAtEnd - riseAtStart) / (4 * differenceStep * differenceStep);
    }
    return jet;
}

/// A slope that is not positive gives a step that fails any tolerance.
double stepFor(double miss, double slope) {
    return -miss / std::max(slope, 1e-30);
}

} // namespace

std::array<Vertex, 4> verticesOf(const Tile& tile) {
    return {{{tile.x.start(), tile.y.start()},
             {tile.x.start(), tile.y.end()},
             {tile.x.end(), tile.y.start()},
             {tile.x.end(), tile.y.end()}}};
}

Surveyor::Surveyor(const Model& direct, const TableSpec& spec)
    : spec_(spec), sampler_(direct, spec.pair), footprint_(sampler_, spec, direct.range()) {}

const Jet* Surveyor::jetAt(const Vertex& vertex) const {
    const auto found = jets_.find(vertex.key());
    return found != jets_.end() && found->second ? &*found->second : nullptr;
}

Sample Surveyor::pointAt(double u, double v, const Values& guess) const {
    return sampler_.pointAt(std::min(plane().x.at(u), plane().x.high), plane().y.at(v),
                            guess[quantity::T], guess[quantity::pv]);
}

/// A new vertex lies halfway along an edge of the tile's parent.
Values Surveyor::guessAt(const Vertex& vertex, const Tile& tile) const {
    const unsigned dx = tile.x.length();
    const unsigned dy = tile.y.length();
    Values guess{};
    double count = 0;
    for (const Vertex& near : {Vertex{vertex.x - dx, vertex.y}, Vertex{vertex.x + dx, vertex.y},
                               Vertex{vertex.x, vertex.y - dy}, Vertex{vertex.x, vertex.y + dy}}) {
        const Jet* jet = near.x <= Span::whole && near.y <= Span::whole ? jetAt(near) : nullptr;
        if (jet != nullptr) {
            ++count;
            for (std::size_t k = 0; k < quantity::precise; ++k) {
                guess[k] += (jet->value[k] - guess[k]) / count;
            }
        }
    }
    return guess;
}

void Surveyor::addVertices(const std::vector<Tile>& tiles) {
    std::vector<Vertex> vertices;
    std::vector<Sample> centres;
    for (const Tile& tile : tiles) {
        for (const Vertex& vertex : verticesOf(tile)) {
            if (footprint_.touches(tile) && jets_.try_emplace(vertex.key()).second) {
                vertices.push_back(vertex);
                centres.push_back(
                    pointAt(fractionOf(vertex.x), fractionOf(vertex.y), guessAt(vertex, tile)));
            }
        }
    }
    sampler_.solve(spec_.pair, centres);

    const auto inward = [](unsigned position) {
        return std::clamp(fractionOf(position), differenceStep, 1 - differenceStep);
    };
    std::vector<Sample> around;
    for (std::size_t i = 0; i < vertices.size(); ++i) {
        for (std::size_t corner = 0; centres[i].valid && corner < 4; ++corner) {
            around.push_back(
                pointAt(inward(vertices[i].x) + (corner < 2 ? -1 : 1) * differenceStep,
                        inward(vertices[i].y) + (corner % 2 == 0 ? -1 : 1) * differenceStep,
                        centres[i].values));
        }
    }
    sampler_.solve(spec_.pair, around);

    const Sample* next = around.data();
    for (std::size_t i = 0; i < vertices.size(); ++i) {
        if (centres[i].valid) {
            jets_[vertices[i].key()] = jetFrom(centres[i], next);
            next += 4;
        }
    }
}

/// Finer than the footprint, for tiles so small that p and T are nearly linear across them.
bool Surveyor::isOutside(const Tile& tile, const Corners& corners) const {
    const auto misses = [](const std::array<double, 4>& values, const Interval& range) {
        const auto [low, high] = std::minmax_element(values.begin(), values.end());
        const double margin = 0.25 * (*high - *low);
        return *high + margin < range.low || *low - margin > range.high;
    };
    std::array<double, 4> p{};
    std::array<double, 4> T{};
    for (std::size_t i = 0; i < 4; ++i) {
        const double x = plane().x.at(fractionOf(verticesOf(tile)[i].x));
        p[i] = spec_.pair == CellPair::rhoe ? x * corners[i]->value[quantity::pv] : x;
        T[i] = corners[i]->value[quantity::T];
    }
    return std::min(tile.x.level, tile.y.level) >= 4 &&
           (misses(p, spec_.servedP()) || misses(T, spec_.servedT()));
}

std::vector<Finding> Surveyor::survey(const std::vector<Tile>& tiles) {
    addVertices(tiles);
    std::vector<Finding> findings(tiles.size());
    std::vector<std::size_t> places;
    std::vector<Tile> candidates;
    std::vector<Corners> candidateCorners;
    for (std::size_t i = 0; i < tiles.size(); ++i) {
        const Tile& tile = tiles[i];
        const std::array<Vertex, 4> vertices = verticesOf(tile);
        Corners corners{};
        std::transform(vertices.begin(), vertices.end(), corners.begin(),
                       [this](const Vertex& vertex) { return jetAt(vertex); });
        const auto missing = std::count(corners.begin(), corners.end(), nullptr);
        if (!footprint_.touches(tile) || (missing == 4 && tile.depth() >= searchDepth) ||
            (missing == 0 && isOutside(tile, corners))) {
            findings[i].wanted = false;
        } else if (missing > 0) {
            findings[i].cut = cutTowardsEdge(tile, corners);
        } else {
            places.push_back(i);
            candidates.push_back(tile);
            candidateCorners.push_back(corners);
        }
    }
    const std::vector<Finding> measured = measure(candidates, candidateCorners);
    for (std::size_t i = 0; i < places.size(); ++i) {
        findings[places[i]] = measured[i];
    }
    return findings;
}

/// Besides the look-up by the table's pair, this covers the inverse ones: they land a small step
/// away, where the table meets the given p and T, or p and e.
Deviations Surveyor::errorsAt(const Jet& table, const Sample& exact) const {
    constexpr std::size_t T = quantity::T;
    constexpr std::size_t pv = quantity::pv;
    const std::array miss{table.value[T] - exact.values[T], table.value[pv] - exact.values[pv]};
    Deviations errors;
    const auto includeAt = [&](double dx, double dy) {
        Values found;
        for (std::size_t k = 0; k < quantity::count; ++k) {
            found[k] = table.value[k] + table.byX[k] * dx + table.byY[k] * dy;
        }
        errors.include(found, exact.values);
    };
    includeAt(0, 0);
    if (spec_.pair != CellPair::rhoe) {
        includeAt(0, stepFor(miss[T], table.byY[T]));
        return errors;
    }
    // The slopes of p, over the density.
    const double pByX = table.byX[pv] + exact.values[pv] * plane().x.width() / exact.rho;
    const double pByY = table.byY[pv];
    includeAt(stepFor(miss[pv], pByX), 0);
    const double determinant = pByX * table.byY[T] - pByY * table.byX[T];
    includeAt(stepFor(miss[pv] * table.byY[T] - miss[T] * pByY, determinant),
              stepFor(miss[T] * pByX - miss[pv] * table.byX[T], determinant));
    return errors;
}

std::vector<Finding> Surveyor::measure(const std::vector<Tile>& tiles,
                                       const std::vector<Corners>& corners) {
    std::vector<Jet> interpolated;
    std::vector<Sample> exact;
    interpolated.reserve(tiles.size() * probeCount);
    exact.reserve(tiles.size() * probeCount);
    for (std::size_t i = 0; i < tiles.size(); ++i) {
        const Bicubic bicubic(tiles[i], corners[i]);
        for (const double a : probes) {
            for (const double b : probes) {
                const Jet& jet = interpolated.emplace_back(bicubic.at(a, b));
                exact.push_back(pointAt(tiles[i].x.at(a), tiles[i].y.at(b), jet.value));
            }
        }
    }
    sampler_.solve(spec_.pair, exact);

    std::vector<Finding> findings(tiles.size());
    const auto isEnd = [](std::size_t probe) { return probe == 0 || probe == probes.size() - 1; };
    for (std::size_t i = 0; i < tiles.size(); ++i) {
        Finding& finding = findings[i];
        const Sample* const own = &exact[i * probeCount];
        finding.wanted = !std::all_of(own, own + probeCount, isNearDensityMaximum);
        finding.served = std::none_of(own, own + probeCount, isNearDensityMaximum);
        double alongX = 0;
        double alongY = 0;
        for (std::size_t k = 0; finding.served && k < probeCount; ++k) {
            const std::size_t point = i * probeCount + k;
            finding.served = exact[point].valid;
            if (finding.served) {
                const Deviations errors = errorsAt(interpolated[point], exact[point]);
                finding.errors.include(errors);
                alongX = std::max(alongX, isEnd(k % probes.size()) ? errors.tolerance() : 0);
                alongY = std::max(alongY, isEnd(k / probes.size()) ? errors.tolerance() : 0);
            }
        }
        // An edge's error comes from the length of that edge alone.
        const bool edgesTell =
            finding.served && std::max(alongX, alongY) > 0.25 * finding.errors.tolerance();
        finding.cut = !edgesTell ? longerSide(tiles[i]) : (alongX > alongY ? Cut::x : Cut::y);
    }
    return findings;
}

} // namespace realGas::tabulation
