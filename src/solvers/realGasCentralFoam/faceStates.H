// The states on both sides of each face, half a step on.
#pragma once

#include "solvers/realGasCentralFoam/flowFields.H"
#include "solvers/realGasCentralFoam/meshFaces.H"
#include "solvers/realGasCentralFoam/timeStep.H"

namespace Foam {

/// Eight variables of every cell: those of the flow, or a group of mass fractions.
struct layer {
    layer(label cellCount, label boundaryFaces);

    REALGAS_INLINE Primitives rise(const meshFaces::Face& face, label cell, const Primitives& jump,
                                   scalar share) const {
        return limitedRise(jump, gradients[cell].along(face.span()), share,
                           settles ? rippleOf(cells[cell]) : realGas::flow::roundOff);
    }

    /// What the two sides of an inner face have over their cells.
    REALGAS_INLINE std::array<Primitives, 2> rises(const meshFaces::Face& face, label owner,
                                                   label next) const {
        const Primitives jump = cells[next] - cells[owner];
        return {rise(face, owner, jump, face.share()),
                -1 * rise(face, next, jump, 1 - face.share())};
    }

    bool settles = false; ///< on the way to a steady state
    std::vector<Primitives> cells;
    std::vector<realGas::flow::Gradient> gradients;
    /// The sums of addToRate(), and after predict() the changes in half a step.
    std::vector<Primitives> changes;
    /// By boundary face: the patch's value, or the cell's beyond a coupled one;
    std::vector<Primitives> outside;
    /// and what the inner side has over its cell.
    std::vector<Primitives> boundaryRises;
};

class faceStates {
public:
    /// What a cell's faces tell of the flow around it.
    struct Signals {
        scalar shock;    ///< the share of the central flux, from 0 to 1
        scalar acoustic; ///< the largest jump of p over ρc², or of U over c
        scalar contact;  ///< the largest relative jump of v
    };

    faceStates(const flowFields& fields, const meshFaces& faces);

    /// Reads the fields, and does all that needs no time step.
    void prepare(bool seeksContacts);
    void predict(const timeStep& clock);

    layer flow;
    std::vector<layer> species;
    std::vector<Signals> signals;
    /// Each cell's Courant number for a step of one second.
    scalarField waveRates;

private:
    void load();
    void findGradients(layer& values) const;
    void findSignals(bool seeksContacts);
    template <class AddToRate>
    void sumRates(layer& values, const AddToRate& add) const;

    const flowFields& fields_;
    const meshFaces& faces_;
};

} // namespace Foam
