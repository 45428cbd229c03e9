#pragma once

#include "physics/transport/Transport.hpp"

namespace realGas {

/// A model of one fluid, which Wilke's rule can mix with others. The defaults suit a model that
/// does not depend on density.
class FluidTransport : public Transport {
public:
    using Transport::Transport;

    /// Writes the values at zero density, from T and the heat capacities.
    virtual void evaluateDilute(Block& block) const {
        Unsolved none;
        evaluate(block, none);
    }

    virtual bool dependsOnDensity() const { return false; }

    /// As evaluate(), but writes each value over the dilute one. Only if dependsOnDensity().
    virtual void evaluateDenseFactors(Block& /*block*/, Unsolved& /*refused*/) const {}
};

} // namespace realGas
