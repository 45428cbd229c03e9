#include "physics/tabulation/Tiling.hpp"

#include <numeric>
#include <random>

namespace realGas::tabulation {

namespace {

// The shares of the tolerance that a patch may use at the probes, alone and when joined to its
// neighbours. The rest is for the points between the probes.
constexpr double shareAlone = 0.5;
constexpr double shareJoined = 0.65;

/// The edge of the stable region is followed to tiles of 2^-16 of the plane.
constexpr unsigned edgeDepth = 16;
/// From this depth on, a tile is given up unless its error is falling as a smooth function's does.
constexpr unsigned kinkDepth = 18;

constexpr std::size_t tilesPerBatch = 64;
constexpr std::size_t sketchWidth = 512;

double errorOf(const Finding& finding) {
    return finding.served ? finding.errors.tolerance() : 1e300;
}

double sumOf(const Corners& corners) {
    double sum = 0;
    for (const Jet* jet : corners) {
        for (const Values* values : {&jet->value, &jet->byX, &jet->byY, &jet->byXY}) {
            sum = std::accumulate(values->begin(), values->end(), sum);
        }
    }
    return sum;
}

} // namespace

Tiling::Tiling(Surveyor& surveyor, double tolerance, std::function<void(const Tiling&)> watch)
    : surveyor_(surveyor), tolerance_(tolerance), watch_(std::move(watch)), nodes_(1) {
    split(0, Cut::x);
}

void Tiling::build() {
    do {
        while (!waiting_.empty()) {
            refineWaiting(tilesPerBatch);
        }
        splitHosts(findBadlyJoined());
    } while (!waiting_.empty());
}

void Tiling::sketch() {
    std::minstd_rand random; // NOLINT(cert-msc32-c,cert-msc51-cpp): the same answer every time
    while (!waiting_.empty()) {
        if (waiting_.size() > sketchWidth) {
            // Siblings wait side by side; one of the two is kept.
            for (std::size_t i = 0; i < waiting_.size() / 2; ++i) {
                waiting_[i] = waiting_[2 * i + (random() >> 16U & 1U)];
                nodes_[waiting_[i]].weight *= 2;
            }
            waiting_.resize(waiting_.size() / 2);
        }
        refineWaiting(waiting_.size());
    }
}

double Tiling::patchesFor(double tolerance) const {
    std::vector<bool> settled(nodes_.size());
    double count = 0;
    for (std::size_t i = 1; i < nodes_.size(); ++i) {
        const Node& node = nodes_[i];
        const bool passes = errorOf(node.finding) <= shareAlone * tolerance;
        count += passes && !settled[node.parent] ? node.weight : 0;
        settled[i] = passes || settled[node.parent];
    }
    return count;
}

double Tiling::progress() const {
    double left = 0;
    for (const std::size_t number : waiting_) {
        left += nodes_[number].tile.x.width() * nodes_[number].tile.y.width();
    }
    return 1 - left;
}

void Tiling::refineWaiting(std::size_t most) {
    const auto end =
        waiting_.begin() + static_cast<std::ptrdiff_t>(std::min(most, waiting_.size()));
    const std::vector<std::size_t> batch(waiting_.begin(), end);
    waiting_.erase(waiting_.begin(), end);
    std::vector<Tile> tiles;
    tiles.reserve(batch.size());
    for (const std::size_t number : batch) {
        tiles.push_back(nodes_[number].tile);
    }
    const std::vector<Finding> findings = surveyor_.survey(tiles);
    for (std::size_t i = 0; i < batch.size(); ++i) {
        Node& node = nodes_[batch[i]];
        node.finding = findings[i];
        if (errorOf(node.finding) <= shareAlone * tolerance_) {
            node.hasPatch = true;
            ++patchCount_;
            Corners own{};
            for (std::size_t corner = 0; corner < own.size(); ++corner) {
                own[corner] = surveyor_.jetAt(verticesOf(node.tile)[corner]);
            }
            node.joinedSum = sumOf(own);
        } else if (isWorthSplitting(node)) {
            split(batch[i], node.finding.cut);
        }
    }
    watch_(*this);
}

bool Tiling::isWorthSplitting(const Node& node) const {
    const Finding& finding = node.finding;
    const Span& span = finding.cut == Cut::x ? node.tile.x : node.tile.y;
    if (!finding.wanted || span.level == Span::finestLevel) {
        return false;
    }
    if (node.tile.depth() < (finding.served ? kinkDepth : edgeDepth)) {
        return true;
    }
    // Four cuts divide a smooth function's error by about 256, and a kink's by 4.
    const Node* ancestor = &node;
    for (int generation = 0; generation < 4; ++generation) {
        ancestor = &nodes_[ancestor->parent];
    }
    // A kink that is nearly within the tolerance is worth a few more cuts.
    const double leastFall = errorOf(finding) < 6 * tolerance_ ? 1.5 : 8;
    return finding.served && ancestor->finding.served &&
           errorOf(finding) < errorOf(ancestor->finding) / leastFall;
}

void Tiling::split(std::size_t number, Cut cut) {
    Node& node = nodes_[number];
    patchCount_ -= node.hasPatch ? 1 : 0;
    node.hasPatch = false;
    node.finding.cut = cut;
    node.firstChild = nodes_.size();
    const Tile tile = node.tile;
    const double weight = node.weight;
    for (unsigned half = 0; half < 2; ++half) {
        waiting_.push_back(nodes_.size());
        Node& child = nodes_.emplace_back();
        child.tile =
            cut == Cut::x ? Tile{tile.x.half(half), tile.y} : Tile{tile.x, tile.y.half(half)};
        child.parent = number;
        child.weight = weight;
    }
}

std::size_t Tiling::leafAt(unsigned x, unsigned y) const {
    std::size_t number = 0;
    while (nodes_[number].firstChild != 0) {
        const std::size_t first = nodes_[number].firstChild;
        const Tile& tile = nodes_[first].tile;
        number = x < tile.x.end() && y < tile.y.end() ? first : first + 1;
    }
    return number;
}

// NOLINTNEXTLINE(misc-no-recursion): the ends of an edge lie on a coarser grid than its inside
const Tiling::Joint& Tiling::jointAt(const Vertex& vertex) {
    if (const auto known = joints_.find(vertex.key()); known != joints_.end()) {
        return known->second;
    }
    Joint joint{*surveyor_.jetAt(vertex), 0};
    // A host takes two of the four quadrants around the vertex, so it is in one of two opposite.
    for (const unsigned back : {0U, 1U}) {
        const std::size_t number =
            leafAt(std::clamp(vertex.x, back, Span::whole - 1 + back) - back,
                   std::clamp(vertex.y, back, Span::whole - 1 + back) - back);
        const Tile tile = nodes_[number].tile;
        const double a = static_cast<double>(vertex.x - tile.x.start()) / tile.x.length();
        const double b = static_cast<double>(vertex.y - tile.y.start()) / tile.y.length();
        if (nodes_[number].hasPatch && ((a > 0 && a < 1) || (b > 0 && b < 1))) {
            // Only the ends of that edge matter. The far corners may lead back here, in a pinwheel.
            Corners ends{};
            for (std::size_t corner = 0; corner < ends.size(); ++corner) {
                const Vertex end = verticesOf(tile)[corner];
                const bool alongX = a > 0 && a < 1;
                ends[corner] = &jointAt({alongX ? end.x : vertex.x, alongX ? vertex.y : end.y}).jet;
            }
            joint = {Bicubic(tile, ends).at(a, b), number};
        }
    }
    return joints_.emplace(vertex.key(), joint).first->second;
}

Corners Tiling::joinedCorners(const Tile& tile) {
    Corners corners{};
    for (std::size_t corner = 0; corner < corners.size(); ++corner) {
        corners[corner] = &jointAt(verticesOf(tile)[corner]).jet;
    }
    return corners;
}

std::vector<std::size_t> Tiling::findBadlyJoined() {
    joints_.clear();
    std::vector<std::size_t> batch;
    std::vector<Tile> tiles;
    std::vector<Corners> corners;
    for (std::size_t number = 0; number < nodes_.size(); ++number) {
        Node& node = nodes_[number];
        if (node.hasPatch) {
            const Corners joined = joinedCorners(node.tile);
            if (const double sum = sumOf(joined); sum != node.joinedSum) {
                node.joinedSum = sum;
                batch.push_back(number);
                tiles.push_back(node.tile);
                corners.push_back(joined);
            }
        }
        if (batch.size() == tilesPerBatch || number + 1 == nodes_.size()) {
            const std::vector<Finding> findings = surveyor_.measure(tiles, corners);
            for (std::size_t i = 0; i < batch.size(); ++i) {
                nodes_[batch[i]].finding = findings[i];
            }
            batch.clear();
            tiles.clear();
            corners.clear();
            watch_(*this);
        }
    }
    std::vector<std::size_t> failed;
    for (std::size_t number = 0; number < nodes_.size(); ++number) {
        if (nodes_[number].hasPatch && errorOf(nodes_[number].finding) > shareJoined * tolerance_) {
            failed.push_back(number);
        }
    }
    return failed;
}

/// Each guest passed with the model's own corners, so its error comes from its hosts.
void Tiling::splitHosts(const std::vector<std::size_t>& guests) {
    for (const std::size_t guest : guests) {
        for (const Vertex& vertex : verticesOf(nodes_[guest].tile)) {
            const std::size_t host = joints_.at(vertex.key()).host;
            if (nodes_[host].hasPatch) {
                const Span x = nodes_[host].tile.x;
                split(host, vertex.x > x.start() && vertex.x < x.end() ? Cut::x : Cut::y);
            }
        }
    }
}

void Tiling::forEachPatch(
    const std::function<void(const Tile&, const Patch&, const Deviations&)>& take) {
    for (const Node& node : nodes_) {
        if (node.hasPatch) {
            take(node.tile, Bicubic(node.tile, joinedCorners(node.tile)).patch(),
                 node.finding.errors);
        }
    }
}

} // namespace realGas::tabulation
