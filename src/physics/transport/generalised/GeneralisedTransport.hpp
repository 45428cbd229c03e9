// What Chung and Lucas have in common. Their kernels split dilute() into
//
//     Lanes diluteViscosity(const Lanes& T) const;
//     Lanes diluteConductivity(const Lanes& T, const Lanes& cvIdeal, const Lanes& mu) const;
//
// and are made from a Kernel::Mixing, which holds the fluids' constants, and the mole fractions.
#pragma once

#include "physics/fluids/Database.hpp"
#include "physics/fluids/ModelSpec.hpp"
#include "physics/transport/TransportKernel.hpp"

#include <algorithm>

namespace realGas {

using MoleFractions = std::array<Lanes, maxComponents>; ///< a released name

/// The mole fractions of a group of lanes, wherever they are kept.
class LaneFractions {
public:
    LaneFractions(const Block& block, std::size_t first)
        : values_(&block.moleFraction[0][first]), stride_(Block::capacity) {}
    /// From one Lanes for each species.
    template <class Container>
    // NOLINTNEXTLINE(google-explicit-constructor): it stands for the container
    LaneFractions(const Container& lanes)
        : values_(reinterpret_cast<const double*>(lanes.data())), stride_(Lanes::size) {}

    Lanes operator[](std::size_t species) const { return load(values_ + species * stride_); }

private:
    const double* values_;
    std::size_t stride_;
};

/// The fitted polynomials that stand in for a model's dilute-gas estimate.
struct FittedDiluteGas {
    /// Throws Error if the spec asks for polynomials that its fluids do not have.
    explicit FittedDiluteGas(const ModelSpec& spec);

    bool viscosity = false;
    bool conductivity = false;
    std::shared_ptr<const Transport> model; ///< null if there are none
};

/// Throws Error if a fluid has no critical point.
Transport::Facts generalisedFacts(const char* name, const ModelSpec& spec,
                                  const FittedDiluteGas& fitted);

template <class Kernel>
class GeneralisedTransport final : public FluidTransport {
public:
    GeneralisedTransport(Facts facts, const ModelSpec& spec, FittedDiluteGas fitted)
        : FluidTransport(std::move(facts)), mixing_(spec.composition.fluids),
          fitted_(std::move(fitted)) {
        if (!spec.transported) {
            const std::vector<double>& x = spec.composition.moleFractions;
            fixedFractions_.assign(x.begin(), x.end());
            fixed_.emplace(mixing_, fixedFractions_);
        }
    }

    void evaluate(Block& block, Unsolved& refused) const override { sweep(block, refused, false); }

    REALGAS_KERNEL void evaluateDilute(Block& block) const override {
        evaluateFits(block);
        for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
            const WithFits kernel{fixed_.value(), fitted_, block, i};
            kernel.dilute(load(&block.T[i]), load(&block.cvIdeal[i])).storeIn(block, i);
        }
    }

    bool dependsOnDensity() const override { return true; }

    void evaluateDenseFactors(Block& block, Unsolved& refused) const override {
        sweep(block, refused, true);
    }

private:
    /// The kernel, with the fitted values that the block holds.
    struct WithFits {
        Mask restrain(Conditions& at) const { return kernel.restrain(at); }

        TransportValues dilute(const Lanes& T, const Lanes& cvIdeal) const {
            // Taken either way, so that dense() shares its logarithm.
            const Lanes estimate = kernel.diluteViscosity(T);
            const Lanes mu = fitted.viscosity ? load(&block.mu[first]) : estimate;
            return {mu, fitted.conductivity ? load(&block.kappa[first])
                                            : kernel.diluteConductivity(T, cvIdeal, mu)};
        }

        TransportValues dense(const Conditions& at, const TransportValues& dilute) const {
            const Mask positive = dilute.mu > leastFit && dilute.kappa > leastFit;
            const TransportValues values = kernel.dense(at, dilute);
            return {select(positive, values.mu, 0.0), values.kappa};
        }

        /// What a polynomial gives in place of a negative value lies below this.
        static constexpr double leastFit = 1e-10;

        const Kernel& kernel;
        const FittedDiluteGas& fitted;
        const Block& block;
        std::size_t first;
    };

    void evaluateFits(Block& block) const {
        if (fitted_.model) {
            Unsolved negative;
            fitted_.model->evaluate(block, negative);
        }
    }

    void sweep(Block& block, Unsolved& refused, bool relative) const {
        evaluateFits(block);
        for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
            if (fixed_) {
                evaluateWith(*fixed_, block, i, refused, relative);
                continue;
            }
            evaluateWith(Kernel(mixing_, LaneFractions(block, i)), block, i, refused, relative);
        }
    }

    REALGAS_KERNEL __attribute__((noinline)) void evaluateWith(const Kernel& kernel, Block& block,
                                                               std::size_t first, Unsolved& refused,
                                                               bool relative) const {
        evaluateLanes(WithFits{kernel, fitted_, block, first}, range(), block, first, refused,
                      relative);
    }

    typename Kernel::Mixing mixing_;
    FittedDiluteGas fitted_;
    std::vector<Lanes> fixedFractions_;
    std::optional<Kernel> fixed_;
};

} // namespace realGas
