// The faces of a mesh, laid out for loops that allocate nothing.
#pragma once

#include "physics/flow/Reconstruction.hpp"

#include "volFields.H"

#include <vector>

namespace Foam {

using realGas::flow::Primitives;
using realGas::flow::Quad;

inline Quad quadOf(const vector& value) {
    return Quad{value.x(), value.y(), value.z(), 0};
}

inline vector vectorOf(const Quad& value) {
    return {value[0], value[1], value[2]};
}

class meshFaces {
public:
    struct Face {
        Quad normal() const { return normalAndArea * Quad{1, 1, 1, 0}; }
        scalar area() const { return normalAndArea[3]; }
        /// From the owner to the next cell, or to the owner's mirror image.
        const Quad& span() const { return spanAndShare; }
        /// How far along that the face is.
        scalar share() const { return spanAndShare[3]; }

        Quad normalAndArea;
        Quad spanAndShare;
    };

    enum class Kind {
        coupled,
        wedge,
        prescribed, ///< a wall, a plane of symmetry, or a velocity that is given
        open
    };

    struct Patch {
        Kind kind;
        label first; ///< among the boundary's faces
        const labelUList& cells;
    };

    explicit meshFaces(const volVectorField& U);

    /// The values of coupled faces change places with those of their other sides. `turnsU` is false
    /// for mass fractions.
    void swap(std::vector<Primitives>& ofBoundary, bool turnsU) const;
    void swap(scalarList& ofBoundary) const;

    bool anyCoupled() const { return anyCoupled_; }

    const fvMesh& mesh;
    std::vector<Face> inner;
    std::vector<Face> boundary;
    std::vector<Patch> patches;

private:
    template <class Type>
    void swapValues(List<Type>& values, bool turns) const;

    bool anyCoupled_ = false;
};

} // namespace Foam
