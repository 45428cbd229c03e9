// Sums the fluxes over each cell's faces.
#pragma once

#include "physics/flow/Fluxes.hpp"
#include "solvers/realGasCentralFoam/faceStates.H"

namespace Foam {

enum class fluxScheme { HLLC, doubleFlux, Kurganov, Tadmor };

class fluxSums {
public:
    /// What leaves a cell in a second.
    struct alignas(64) Outflow {
        scalar mass, energy;
        /// The energy but for the internal one, and p v as the mass carries it. They give the
        /// change of pressure in a gas of the cell's own γ = ρc²/p.
        scalar work, flowWork;
        Quad momentum;
    };

    fluxSums(const faceStates& states, const meshFaces& faces, label speciesCount);

    /// The faces of the cells that are `cautious` get the central flux of first order.
    /// Writes the mass fluxes into `phi`.
    void sum(fluxScheme scheme, const std::vector<char>& cautious, surfaceScalarField& phi);

    std::vector<Outflow> outflows;
    /// By group of eight, and cell.
    std::vector<std::vector<Primitives>> ofSpecies;

private:
    template <bool HasSpecies>
    void sumInner(fluxScheme scheme, const std::vector<char>& cautious, scalarField& phi);
    void sumBoundary(fluxScheme scheme, const std::vector<char>& cautious, surfaceScalarField& phi);
    /// Fills the sides of the boundary's faces.
    void findSides(const std::vector<char>& cautious);

    const faceStates& states_;
    const meshFaces& faces_;
    /// By boundary face: the flow, and then each group of species.
    std::vector<std::vector<Primitives>> inside_, beyond_;
    /// By boundary face: the signal of a shock in the cell beyond, or 2 if that is cautious.
    scalarList damping_;
    /// The mass fractions on the two sides of one face.
    std::array<std::vector<Primitives>, 2> fractions_;
};

} // namespace Foam
