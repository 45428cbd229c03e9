// Asks the direct model for the tiles' corners, and for the error of a patch between them.
#pragma once

#include "physics/tabulation/Bicubic.hpp"
#include "physics/tabulation/Deviations.hpp"
#include "physics/tabulation/Footprint.hpp"

#include <unordered_map>

namespace realGas::tabulation {

/// A corner of a tile, in finest parts of the axes.
struct Vertex {
    unsigned x;
    unsigned y;

    unsigned key() const { return x << 16U | y; }
};

/// In the order of Corners.
std::array<Vertex, 4> verticesOf(const Tile& tile);

enum class Cut { x, y };

struct Finding {
    bool wanted = true;  ///< the tile may hold states of the range
    bool served = false; ///< every point tried is a stable state, so that `errors` is known
    Deviations errors;
    Cut cut = Cut::x; ///< the axis to halve, if the tile fails
};

class Surveyor {
public:
    Surveyor(const Model& direct, const TableSpec& spec);

    const Plane& plane() const { return footprint_.plane(); }

    /// Tries each tile with the model's own values at its corners.
    std::vector<Finding> survey(const std::vector<Tile>& tiles);

    /// Tries each tile with the given corners.
    std::vector<Finding> measure(const std::vector<Tile>& tiles,
                                 const std::vector<Corners>& corners);

    /// For a vertex of a surveyed tile; null where the model has no stable state.
    const Jet* jetAt(const Vertex& vertex) const;

private:
    void addVertices(const std::vector<Tile>& tiles);
    Sample pointAt(double u, double v, const Values& guess) const;
    Values guessAt(const Vertex& vertex, const Tile& tile) const;
    bool isOutside(const Tile& tile, const Corners& corners) const;
    Deviations errorsAt(const Jet& table, const Sample& exact) const;

    TableSpec spec_;
    Sampler sampler_;
    Footprint footprint_;
    std::unordered_map<unsigned, std::optional<Jet>> jets_;
};

} // namespace realGas::tabulation
