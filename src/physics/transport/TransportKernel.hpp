// A transport model that depends on density is a kernel: a class with these members.
//
//     Mask restrain(Conditions& at) const;     moves lanes that it does not serve to a state that
//                                              it does, and returns which those were
//     TransportValues dilute(const Lanes& T, const Lanes& cvIdeal) const;
//     TransportValues dense(const Conditions& at, const TransportValues& dilute) const;
//
// All three are compiled into one loop, so a logarithm that two of them take is computed once.
#pragma once

#include "physics/transport/FluidTransport.hpp"
#include "physics/transport/QuickExp.hpp"

#include <memory>

namespace realGas {

/// What the state stage gives the transport stage.
struct Conditions {
    Conditions(const Block& block, std::size_t first)
        : p(load(&block.p[first])), T(load(&block.T[first])), rho(load(&block.rho[first])),
          cp(load(&block.cp[first])), cv(load(&block.cv[first])),
          cvIdeal(load(&block.cvIdeal[first])), dpdrho(load(&block.dpdrho[first])) {}

    /// Holds the density at `limit` and returns the lanes that were past it.
    Mask holdDensity(const Lanes& limit) {
        const Mask past = rho > limit;
        rho = min(rho, limit);
        return past;
    }

    Lanes p, T, rho, cp, cv, cvIdeal, dpdrho;
};

struct TransportValues {
    void storeIn(Block& block, std::size_t first) const {
        store(&block.mu[first], mu);
        store(&block.kappa[first], kappa);
    }

    Lanes mu;
    Lanes kappa;
};

/// Rises from 0 at `from` to 1 at `to`, with no step in its first two derivatives.
REALGAS_INLINE Lanes smoothStep(const Lanes& x, double from, double to) {
    const Lanes t = clip((x - from) * (1 / (to - from)), 0.0, 1.0);
    return t * t * t * (10.0 + t * (6.0 * t - 15.0));
}

/// Evaluates the lanes that start at cell `first`; if `relative`, over their dilute values.
template <class Kernel>
REALGAS_INLINE void evaluateLanes(const Kernel& kernel, const Range& range, Block& block,
                                  std::size_t first, Unsolved& refused, bool relative) {
    Conditions at(block, first);
    at.T = clip(at.T, range.Tmin, range.Tmax);
    const Mask restrained = kernel.restrain(at);
    const TransportValues dilute = kernel.dilute(at.T, at.cvIdeal);
    TransportValues values = kernel.dense(at, dilute);
    // A perfect gas can be given a density inside the real fluid's dome, where no fit holds.
    const Mask sound = values.mu > 0.0 && values.kappa > 0.0;
    values = {select(sound, values.mu, dilute.mu), select(sound, values.kappa, dilute.kappa)};
    if (relative) {
        values = {values.mu / dilute.mu, values.kappa / dilute.kappa};
    }
    values.storeIn(block, first);
    refused.add(first, bits(restrained || !sound), block.size);
}

/// The model of a kernel whose constants are the same in every cell.
template <class Kernel>
class KernelTransport final : public FluidTransport {
public:
    KernelTransport(Facts facts, Kernel kernel)
        : FluidTransport(std::move(facts)), kernel_(std::move(kernel)) {}

    void evaluate(Block& block, Unsolved& refused) const override { sweep(block, refused, false); }

    REALGAS_KERNEL void evaluateDilute(Block& block) const override {
        for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
            kernel_.dilute(load(&block.T[i]), load(&block.cvIdeal[i])).storeIn(block, i);
        }
    }

    bool dependsOnDensity() const override { return true; }

    void evaluateDenseFactors(Block& block, Unsolved& refused) const override {
        sweep(block, refused, true);
    }

private:
    REALGAS_KERNEL __attribute__((noinline)) void sweep(Block& block, Unsolved& refused,
                                                        bool relative) const {
        const Range limits = range();
        for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
            evaluateLanes(kernel_, limits, block, i, refused, relative);
        }
    }

    Kernel kernel_;
};

} // namespace realGas
