#include "solvers/realGasCentralFoam/fluxSums.H"

namespace Foam {

using realGas::flow::dot;
using realGas::flow::Flux;
using Kind = meshFaces::Kind;

namespace {

constexpr scalar ofCautious = 2;

REALGAS_INLINE Flux fluxOf(fluxScheme scheme, const Primitives& left, const Primitives& right,
                           const Quad& normal, scalar damping) {
    const bool central = scheme == fluxScheme::Kurganov || scheme == fluxScheme::Tadmor;
    return blendedFlux(left, right, normal, central ? 1 : damping, scheme == fluxScheme::Tadmor);
}

REALGAS_INLINE Quad scalarsOf(const Flux& flux, const Primitives& left, const Primitives& right) {
    return Quad{flux.mass(), flux.work + flux.carried(left.e(), right.e()), flux.work,
                flux.carried(left.p() * left.v(), right.p() * right.v())};
}

REALGAS_INLINE void add(const Quad& scalars, const Quad& momentum, fluxSums::Outflow& to) {
    to.mass += scalars[0];
    to.energy += scalars[1];
    to.work += scalars[2];
    to.flowWork += scalars[3];
    to.momentum += momentum;
}

/// What scales a face's mass fractions to a sum of one, so that the species add up to the mass.
template <class GroupAt>
REALGAS_INLINE scalar normaliser(std::size_t groups, const GroupAt& groupAt) {
    Quad sum{};
    for (std::size_t k = 0; k < groups; ++k) {
        sum += groupAt(k).thermo + groupAt(k).U;
    }
    return 1 / max(sum[0] + sum[1] + sum[2] + sum[3], SMALL);
}

/// The flux of a patch that is not coupled. `takesPatch` is set if even what leaves has the patch's
/// state.
Flux fluxOfPatch(fluxScheme scheme, Kind kind, bool& takesPatch, const Primitives& inside,
                 const Primitives& patch, const Quad& normal, scalar damping) {
    const scalar u = dot(patch.U, normal);
    if (kind == Kind::wedge) {
        // What one face lets out, the other lets in. Only its velocity has turned.
        return {0, 0, 0, u / inside.v() * inside.U + inside.p() * normal};
    }
    if (kind == Kind::prescribed &&
        mag(u) <= 1e-10 * (patch.c() + std::sqrt(dot(patch.U, patch.U)))) {
        return wallFlux(inside, normal);
    }
    // A given velocity gets the very flux that it sets. A given pressure acts through its waves,
    // and so not at all behind a choked outlet.
    takesPatch = kind == Kind::prescribed;
    return takesPatch ? exactFlux(patch, normal) : fluxOf(scheme, inside, patch, normal, damping);
}

} // namespace

fluxSums::fluxSums(const faceStates& states, const meshFaces& faces, label speciesCount)
    : outflows(faces.mesh.nCells()),
      ofSpecies((speciesCount + 7) / 8, std::vector<Primitives>(outflows.size())), states_(states),
      faces_(faces), inside_(1 + ofSpecies.size(), std::vector<Primitives>(faces.boundary.size())),
      beyond_(inside_), damping_(faces.mesh.nBoundaryFaces(), Zero) {
    fractions_.fill(std::vector<Primitives>(ofSpecies.size()));
}

template <bool HasSpecies>
REALGAS_KERNEL void fluxSums::sumInner(fluxScheme scheme, const std::vector<char>& cautious,
                                       scalarField& phi) {
    const label* const owners = faces_.mesh.owner().cdata();
    const label* const nexts = faces_.mesh.neighbour().cdata();
    const layer& flow = states_.flow;
    for (std::size_t i = 0; i < faces_.inner.size(); ++i) {
        const meshFaces::Face& face = faces_.inner[i];
        const label owner = owners[i];
        const label next = nexts[i];
        const bool firstOrder = (cautious[owner] | cautious[next]) != 0;
        const auto [ofOwner, ofNext] = flow.rises(face, owner, next);
        const Primitives leftRise = ofOwner + flow.changes[owner];
        const Primitives rightRise = ofNext + flow.changes[next];
        const scalar leftShare = firstOrder ? 0 : safeShare(flow.cells[owner], leftRise);
        const scalar rightShare = firstOrder ? 0 : safeShare(flow.cells[next], rightRise);
        const Primitives left = flow.cells[owner] + leftShare * leftRise;
        const Primitives right = flow.cells[next] + rightShare * rightRise;
        const scalar damping =
            firstOrder ? 1
                       : realGas::max(states_.signals[owner].shock, states_.signals[next].shock);

        const Flux flux = fluxOf(scheme, left, right, face.normal(), damping);
        const Quad scalars = face.area() * scalarsOf(flux, left, right);
        const Quad momentum = face.area() * flux.momentum;
        add(scalars, momentum, outflows[owner]);
        add(-scalars, -momentum, outflows[next]);
        phi[label(i)] = scalars[0];

        if constexpr (HasSpecies) {
            for (std::size_t k = 0; k < ofSpecies.size(); ++k) {
                const layer& group = states_.species[k];
                const auto rises = group.rises(face, owner, next);
                fractions_[0][k] =
                    group.cells[owner] + leftShare * (rises[0] + group.changes[owner]);
                fractions_[1][k] =
                    group.cells[next] + rightShare * (rises[1] + group.changes[next]);
            }
            const scalar fromLeft =
                flux.fromLeft *
                normaliser(ofSpecies.size(), [this](std::size_t k) { return fractions_[0][k]; });
            const scalar fromRight =
                flux.fromRight *
                normaliser(ofSpecies.size(), [this](std::size_t k) { return fractions_[1][k]; });
            for (std::size_t k = 0; k < ofSpecies.size(); ++k) {
                const Primitives carried =
                    face.area() * (fromLeft * fractions_[0][k] + fromRight * fractions_[1][k]);
                ofSpecies[k][owner] += carried;
                ofSpecies[k][next] += -1 * carried;
            }
        }
    }
}

void fluxSums::findSides(const std::vector<char>& cautious) {
    const auto layerAt = [this](std::size_t k) -> const layer& {
        return k == 0 ? states_.flow : states_.species[k - 1];
    };
    for (const meshFaces::Patch& patch : faces_.patches) {
        forAll(patch.cells, i) {
            const label cell = patch.cells[i];
            damping_[patch.first + i] =
                cautious[cell] != 0 ? ofCautious : states_.signals[cell].shock;
        }
    }
    faces_.swap(damping_);
    for (const meshFaces::Patch& patch : faces_.patches) {
        forAll(patch.cells, i) {
            const label cell = patch.cells[i];
            const label face = patch.first + i;
            const auto riseOf = [&](const layer& values) {
                return values.boundaryRises[face] + values.changes[cell];
            };
            damping_[face] =
                cautious[cell] != 0 ? ofCautious : max(damping_[face], states_.signals[cell].shock);
            const scalar share =
                damping_[face] > 1 ? 0 : safeShare(states_.flow.cells[cell], riseOf(states_.flow));
            for (std::size_t k = 0; k < inside_.size(); ++k) {
                inside_[k][face] = layerAt(k).cells[cell] + share * riseOf(layerAt(k));
                beyond_[k][face] =
                    patch.kind == Kind::coupled ? inside_[k][face] : layerAt(k).outside[face];
            }
        }
    }
    for (std::size_t k = 0; k < beyond_.size(); ++k) {
        faces_.swap(beyond_[k], k == 0);
    }
}

void fluxSums::sumBoundary(fluxScheme scheme, const std::vector<char>& cautious,
                           surfaceScalarField& phi) {
    findSides(cautious);
    forAll(phi.boundaryField(), patchi) {
        const meshFaces::Patch& patch = faces_.patches[patchi];
        scalarField& patchPhi = phi.boundaryFieldRef()[patchi];
        forAll(patch.cells, i) {
            const label at = patch.first + i;
            const meshFaces::Face& face = faces_.boundary[at];
            bool takesPatch = false;
            const Flux flux =
                patch.kind == Kind::coupled
                    ? fluxOf(scheme, inside_[0][at], beyond_[0][at], face.normal(), damping_[at])
                    : fluxOfPatch(scheme, patch.kind, takesPatch, inside_[0][at], beyond_[0][at],
                                  face.normal(), damping_[at]);
            const auto& leaving = takesPatch ? beyond_ : inside_;
            const Quad scalars = face.area() * scalarsOf(flux, leaving[0][at], beyond_[0][at]);
            add(scalars, face.area() * flux.momentum, outflows[patch.cells[i]]);
            patchPhi[i] = scalars[0];
            if (ofSpecies.empty()) {
                continue;
            }
            const scalar fromLeft =
                flux.fromLeft *
                normaliser(ofSpecies.size(), [&](std::size_t k) { return leaving[k + 1][at]; });
            const scalar fromRight =
                flux.fromRight *
                normaliser(ofSpecies.size(), [&](std::size_t k) { return beyond_[k + 1][at]; });
            for (std::size_t k = 0; k < ofSpecies.size(); ++k) {
                ofSpecies[k][patch.cells[i]] +=
                    face.area() * (fromLeft * leaving[k + 1][at] + fromRight * beyond_[k + 1][at]);
            }
        }
    }
}

void fluxSums::sum(fluxScheme scheme, const std::vector<char>& cautious, surfaceScalarField& phi) {
    std::fill(outflows.begin(), outflows.end(), Outflow{});
    for (std::vector<Primitives>& group : ofSpecies) {
        std::fill(group.begin(), group.end(), Primitives{});
    }
    if (ofSpecies.empty()) {
        sumInner<false>(scheme, cautious, phi.primitiveFieldRef());
    } else {
        sumInner<true>(scheme, cautious, phi.primitiveFieldRef());
    }
    sumBoundary(scheme, cautious, phi);
}

} // namespace Foam
