#include "solvers/realGasCentralFoam/meshFaces.H"

#include "cyclicAMIPolyPatch.H"
#include "directionMixedFvPatchFields.H"
#include "dummyTransform.H"
#include "fixedValueFvPatchFields.H"
#include "surfaceFields.H"
#include "syncTools.H"
#include "wallFvPatch.H"
#include "wedgeFvPatch.H"

namespace Foam {

namespace {

meshFaces::Face faceOf(const vector& Sf, const vector& span, scalar share) {
    const scalar area = mag(Sf);
    return {quadOf(Sf / max(area, VSMALL)) + Quad{0, 0, 0, area},
            quadOf(span) + Quad{0, 0, 0, share}};
}

meshFaces::Kind kindOf(const fvPatchVectorField& U) {
    using Kind = meshFaces::Kind;
    // pressureInletVelocity and its relatives hold a value, but take it from the flux.
    const bool isGiven = isA<fixedValueFvPatchVectorField>(U) && !U.type().starts_with("pressure");
    const bool isShut = isA<wallFvPatch>(U.patch()) || (isA<transformFvPatchField<vector>>(U) &&
                                                        !isA<directionMixedFvPatchVectorField>(U));
    return U.coupled()                    ? Kind::coupled
           : isA<wedgeFvPatch>(U.patch()) ? Kind::wedge
           : isGiven || isShut            ? Kind::prescribed
                                          : Kind::open;
}

} // namespace

meshFaces::meshFaces(const volVectorField& U) : mesh(U.mesh()), boundary(mesh.nBoundaryFaces()) {
    const vectorField& C = mesh.cellCentres();
    inner.reserve(mesh.nInternalFaces());
    for (label face = 0; face < mesh.nInternalFaces(); ++face) {
        inner.push_back(faceOf(mesh.Sf()[face], C[mesh.neighbour()[face]] - C[mesh.owner()[face]],
                               1 - mesh.weights()[face]));
    }
    for (const fvPatch& patch : mesh.boundary()) {
        patches.push_back({kindOf(U.boundaryField()[patch.index()]),
                           patch.patch().start() - mesh.nInternalFaces(), patch.faceCells()});
        const vectorField span(patch.coupled() ? patch.delta() : 2 * (patch.Cf() - patch.Cn()));
        forAll(patch, i) {
            boundary[patches.back().first + i] =
                faceOf(patch.Sf()[i], span[i], patch.coupled() ? 1 - patch.weights()[i] : 0.5);
        }
        anyCoupled_ = anyCoupled_ || patch.coupled();
    }
    reduce(anyCoupled_, orOp<bool>());
}

template <class Type>
void meshFaces::swapValues(List<Type>& values, bool turns) const {
    const List<Type> own(values);
    if (turns) {
        syncTools::swapBoundaryFaceList(mesh, values);
    } else {
        syncTools::syncBoundaryFaceList(mesh, values, eqOp<Type>(), dummyTransform());
    }
    for (const polyPatch& patch : mesh.boundaryMesh()) {
        if (const auto* sliding = dynamic_cast<const cyclicAMIPolyPatch*>(&patch)) {
            const auto sliceOf = [&](const polyPatch& of) {
                return Field<Type>(SubList<Type>(own, of.size(), patches[of.index()].first));
            };
            Field<Type> other(
                sliding->interpolate(sliceOf(sliding->neighbPatch()), sliceOf(patch)));
            if (turns && !sliding->parallel()) {
                other = transform(sliding->forwardT(), other);
            }
            std::copy(other.begin(), other.end(), values.begin() + patches[patch.index()].first);
        }
    }
}

void meshFaces::swap(scalarList& ofBoundary) const {
    if (anyCoupled_) {
        swapValues(ofBoundary, false);
    }
}

void meshFaces::swap(std::vector<Primitives>& ofBoundary, bool turnsU) const {
    // As three vectors, the last of which is U.
    constexpr std::array<std::array<std::size_t, 3>, 3> places{{{0, 1, 2}, {3, 7, 7}, {4, 5, 6}}};
    const auto forCoupled = [this](const auto& action) {
        for (const Patch& patch : patches) {
            for (label i = 0; patch.kind == Kind::coupled && i < patch.cells.size(); ++i) {
                action(patch.first + i);
            }
        }
    };
    for (std::size_t k = 0; anyCoupled_ && k < places.size(); ++k) {
        const std::array<std::size_t, 3>& at = places[k];
        List<vector> values(mesh.nBoundaryFaces(), Zero);
        forCoupled([&](label face) {
            values[face] = {ofBoundary[face][at[0]], ofBoundary[face][at[1]],
                            ofBoundary[face][at[2]]};
        });
        swapValues(values, turnsU && k == 2);
        forCoupled([&](label face) {
            for (direction d = 0; d < 3; ++d) {
                ofBoundary[face].set(at[d], values[face][d]);
            }
        });
    }
}

} // namespace Foam
