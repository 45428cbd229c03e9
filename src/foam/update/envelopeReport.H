// A mixture stays one phase in a solver. This says when the real one would not.
#pragma once

#include "foam/update/realGasQueries.H"
#include "physics/process/PhaseEnvelope.hpp"

namespace Foam {

class envelopeReport {
public:
    explicit envelopeReport(const realGasQueries& gas) : gas_(gas) {}

    /// Every rank has to call it.
    void write();

    /// Call when the model has changed.
    void forget() { envelope_.reset(); }

private:
    labelList insideEnvelope();
    /// Of a transported mixture, only the likeliest few cells are tested, and one is returned.
    labelList foundToSplit() const;

    const realGasQueries& gas_;
    std::optional<realGas::PhaseEnvelope> envelope_;
};

} // namespace Foam
