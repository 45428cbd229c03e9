#include "solvers/realGasCentralFoam/faceStates.H"

#include "localEulerDdtScheme.H"

namespace Foam {

using realGas::flow::dot;
using Kind = meshFaces::Kind;

namespace {

/// Calls `action(patch, face, cell)`, with `face` counted among the boundary's.
template <class Action>
void forBoundaryFaces(const meshFaces& faces, const Action& action) {
    for (const meshFaces::Patch& patch : faces.patches) {
        forAll(patch.cells, i) {
            action(patch, patch.first + i, patch.cells[i]);
        }
    }
}

/// To the next cell, or to the mirror image that has the patch's value halfway.
Primitives jumpAt(const layer& values, const meshFaces::Patch& patch, label face, label cell) {
    return (patch.kind == Kind::coupled ? 1 : 2) * (values.outside[face] - values.cells[cell]);
}

} // namespace

layer::layer(label cellCount, label boundaryFaces)
    : cells(cellCount), gradients(cellCount), changes(cellCount), outside(boundaryFaces),
      boundaryRises(boundaryFaces) {}

faceStates::faceStates(const flowFields& fields, const meshFaces& faces)
    : flow(fields.mesh.nCells(), fields.mesh.nBoundaryFaces()),
      species((fields.Y.size() + 7) / 8, flow), signals(fields.mesh.nCells()),
      waveRates(fields.mesh.nCells()), fields_(fields), faces_(faces) {
    flow.settles = fv::localEulerDdt::enabled(fields.mesh);
}

void faceStates::load() {
    const auto stateOf = [](scalar rho, scalar p, scalar e, scalar c, const vector& U) {
        return Primitives{Quad{1 / rho, p, e, c}, quadOf(U)};
    };
    const flowFields& f = fields_;
    forAll(f.rho, cell) {
        flow.cells[cell] = stateOf(f.rho[cell], f.p[cell], f.e[cell], f.c[cell], f.U[cell]);
    }
    forAll(f.Y, k) {
        forAll(f.rho, cell) {
            species[k / 8].cells[cell].set(k % 8, f.Y[k][cell]);
        }
    }
    forAll(f.rho.boundaryField(), patchi) {
        const meshFaces::Patch& patch = faces_.patches[patchi];
        const bool coupled = patch.kind == Kind::coupled;
        const auto on = [patchi](const auto& field) -> const auto& {
            return field.boundaryField()[patchi];
        };
        const auto& [rho, p, e, c, U] = std::tie(on(f.rho), on(f.p), on(f.e), on(f.c), on(f.U));
        forAll(patch.cells, i) {
            flow.outside[patch.first + i] =
                coupled ? flow.cells[patch.cells[i]]
                        : stateOf(rho[i], max(p[i], SMALL), e[i], c[i], U[i]);
        }
        forAll(f.Y, k) {
            forAll(patch.cells, i) {
                species[k / 8].outside[patch.first + i].set(k % 8, coupled ? f.Y[k][patch.cells[i]]
                                                                           : on(f.Y[k])[i]);
            }
        }
    }
    faces_.swap(flow.outside, true);
    for (layer& group : species) {
        faces_.swap(group.outside, false);
    }
}

/// By Gauss's theorem.
REALGAS_KERNEL void faceStates::findGradients(layer& values) const {
    const label* const owners = faces_.mesh.owner().cdata();
    const label* const nexts = faces_.mesh.neighbour().cdata();
    const scalar* const V = faces_.mesh.V().cdata();
    std::fill(values.gradients.begin(), values.gradients.end(), realGas::flow::Gradient{});
    for (std::size_t i = 0; i < faces_.inner.size(); ++i) {
        const meshFaces::Face& face = faces_.inner[i];
        const Primitives jump = values.cells[nexts[i]] - values.cells[owners[i]];
        values.gradients[owners[i]].add(
            face.area() * face.share() / V[owners[i]] * face.normalAndArea, jump);
        values.gradients[nexts[i]].add(
            face.area() * (1 - face.share()) / V[nexts[i]] * face.normalAndArea, jump);
    }
    forBoundaryFaces(faces_, [&](const meshFaces::Patch& patch, label i, label cell) {
        const meshFaces::Face& face = faces_.boundary[i];
        values.gradients[cell].add(face.area() * face.share() / V[cell] * face.normalAndArea,
                                   jumpAt(values, patch, i, cell));
    });
}

REALGAS_KERNEL void faceStates::findSignals(bool seeksContacts) {
    const auto signalsOf = [seeksContacts](const Primitives& left, const Primitives& right,
                                           scalar closing) {
        Signals found{};
        const scalar jump = mag(right.p() - left.p());
        const scalar sum = right.p() + left.p();
        // From a ratio of pressures of 1.5 to one of 4.
        if (jump > 0.2 * sum && closing > 0) {
            found.shock = min(2.5 * (jump / sum - 0.2), 1.0);
        }
        if (seeksContacts) {
            const Primitives mean = 0.5 * (left + right);
            // By the softer side: a shock that condenses a wet vapour is slow sound to its liquid.
            const auto machOf = [&](const Primitives& side) {
                return (jump * side.v() / side.c() + mag(closing)) / side.c();
            };
            found.acoustic = max(machOf(left), machOf(right));
            found.contact =
                mag(right.v() - left.v()) / mean.v() + 0.1 * mag(right.c() - left.c()) / mean.c();
        }
        return found;
    };
    const auto include = [this](label cell, const Signals& found) {
        Signals& own = signals[cell];
        own = {max(own.shock, found.shock), max(own.acoustic, found.acoustic),
               max(own.contact, found.contact)};
    };
    // Returns the volume that the fastest wave sweeps in a second.
    const auto look = [&](const meshFaces::Face& face, const Primitives& left,
                          const Primitives& right, label cell, label other) {
        const scalar uLeft = dot(left.U, face.normalAndArea);
        const scalar uRight = dot(right.U, face.normalAndArea);
        const Signals found = signalsOf(left, right, uLeft - uRight);
        if (seeksContacts || found.shock > 0) {
            include(cell, found);
            include(other, found);
        }
        return face.area() * realGas::max(mag(uLeft) + left.c(), mag(uRight) + right.c());
    };
    const label* const owners = faces_.mesh.owner().cdata();
    const label* const nexts = faces_.mesh.neighbour().cdata();
    std::fill(signals.begin(), signals.end(), Signals{});
    waveRates = 0;
    for (std::size_t i = 0; i < faces_.inner.size(); ++i) {
        const scalar swept =
            look(faces_.inner[i], flow.cells[owners[i]], flow.cells[nexts[i]], owners[i], nexts[i]);
        waveRates[owners[i]] += swept;
        waveRates[nexts[i]] += swept;
    }
    forBoundaryFaces(faces_, [&](const meshFaces::Patch& patch, label i, label cell) {
        if (patch.kind != Kind::wedge) {
            waveRates[cell] +=
                look(faces_.boundary[i], flow.cells[cell], flow.outside[i], cell, cell);
        }
    });
    const scalarField& V = faces_.mesh.V();
    forAll(waveRates, cell) {
        waveRates[cell] *= 0.5 / V[cell];
    }
}

/// `add(cell, area, rise, sum)` takes one face of a cell.
template <class AddToRate>
REALGAS_KERNEL void faceStates::sumRates(layer& values, const AddToRate& add) const {
    const label* const owners = faces_.mesh.owner().cdata();
    const label* const nexts = faces_.mesh.neighbour().cdata();
    std::fill(values.changes.begin(), values.changes.end(), Primitives{});
    for (std::size_t i = 0; i < faces_.inner.size(); ++i) {
        const meshFaces::Face& face = faces_.inner[i];
        const Quad area = face.area() * face.normal();
        const auto [ofOwner, ofNext] = values.rises(face, owners[i], nexts[i]);
        add(owners[i], area, ofOwner, values.changes[owners[i]]);
        add(nexts[i], -area, ofNext, values.changes[nexts[i]]);
    }
    forBoundaryFaces(faces_, [&](const meshFaces::Patch& patch, label i, label cell) {
        const meshFaces::Face& face = faces_.boundary[i];
        const Primitives jump = jumpAt(values, patch, i, cell);
        // Across a wedge the velocity only turns, and no limiter must hide that.
        values.boundaryRises[i] =
            patch.kind == Kind::wedge ? 0.5 * jump : values.rise(face, cell, jump, face.share());
        add(cell, face.area() * face.normal(), values.boundaryRises[i], values.changes[cell]);
    });
}

void faceStates::prepare(bool seeksContacts) {
    load();
    findSignals(seeksContacts);
    findGradients(flow);
    sumRates(flow, [this](label cell, const Quad& area, const Primitives& rise, Primitives& sum) {
        addToRate(flow.cells[cell], area, rise, sum);
    });
    for (layer& group : species) {
        findGradients(group);
        sumRates(group, [this](label cell, const Quad& area, const Primitives& rise,
                               Primitives& sum) { sum += dot(flow.cells[cell].U, area) * rise; });
    }
}

REALGAS_KERNEL void faceStates::predict(const timeStep& clock) {
    // Looking further ahead damps the sound that would ring on in a steady flow.
    const scalar ahead = clock.isLocal() ? 0.75 : 0.5;
    const scalarField& V = faces_.mesh.V();
    forAll(V, cell) {
        const scalar timeByVolume = ahead * clock.length(cell) / V[cell];
        flow.changes[cell] = changeOf(flow.cells[cell], flow.changes[cell], timeByVolume);
        for (layer& group : species) {
            group.changes[cell] = -timeByVolume * group.changes[cell];
        }
    }
}

} // namespace Foam
