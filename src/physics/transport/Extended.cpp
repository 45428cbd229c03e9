#include "physics/transport/Extended.hpp"

#include "physics/core/Constants.hpp"
#include "physics/core/Text.hpp"
#include "physics/idealGas/IdealGasKernel.hpp"
#include "physics/transport/TransportKernel.hpp"

namespace realGas {

namespace {

// The power of T that the viscosity of a Lennard-Jones gas follows, hot and around its well depth.
constexpr double hotExponent = 0.65;
constexpr double coldExponent = 0.9;
/// The change of ln T over which the exponents turn.
constexpr double turningWidth = 0.5;

Transport::Facts widened(Transport::Facts facts, const std::string& name, const Fluid& fluid) {
    facts.validated = {{concat("the transport model ", name, " for ", fluid.name), facts.range.Tmin,
                        facts.range.Tmax}};
    facts.range.Tmin = 0;
    facts.range.Tmax = Transport::unlimited;
    return facts;
}

class Extended final : public FluidTransport {
public:
    Extended(std::unique_ptr<FluidTransport> model, const std::string& name, const Fluid& fluid)
        : FluidTransport(widened(model->facts(), name, fluid)), model_(std::move(model)),
          range_(model_->range()), gas_(fluid.idealGas.extended()),
          R_(molarGasConstant / fluid.molarMass) {
        if (range_.Tmin > 0) {
            cold_ = endAt(range_.Tmin, 1e-4, coldExponent);
            // Where a fit of the conductivity plunges, the Prandtl number must not run away.
            cold_.kappaSurplus = std::min(cold_.kappaSurplus, cold_.muSurplus + 0.4);
        }
        if (range_.Tmax < unlimited) {
            hot_ = endAt(range_.Tmax, -1e-4, hotExponent);
        }
    }

    void evaluate(Block& block, Unsolved& refused) const override {
        model_->evaluate(block, refused);
        if (anyOutside(block)) {
            extend(block);
        }
    }

    void evaluateDilute(Block& block) const override {
        if (!anyOutside(block)) {
            model_->evaluateDilute(block);
            return;
        }
        const Block::Column T = block.T;
        for (std::size_t i = 0; i < block.padded; ++i) {
            block.T[i] = clip(T[i], range_.Tmin, range_.Tmax);
        }
        model_->evaluateDilute(block);
        block.T = T;
        extend(block);
    }

    bool dependsOnDensity() const override { return model_->dependsOnDensity(); }

    void evaluateDenseFactors(Block& block, Unsolved& refused) const override {
        model_->evaluateDenseFactors(block, refused);
    }

private:
    /// The dilute gas at one end of the range.
    struct End {
        double kappaByEucken = 1;
        double farExponent = 0;
        /// What the logarithmic slopes there have over the far ones.
        double muSurplus = 0;
        double kappaSurplus = 0;
    };

    double eucken(double T) const { return gas_.at(T).cp + 1.25; }

    bool anyOutside(const Block& block) const {
        Mask outside{};
        for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
            const Lanes T = load(&block.T[i]);
            outside = outside || T < range_.Tmin || T > range_.Tmax;
        }
        return any(outside);
    }

    /// The model's dilute gas at the nearest temperature that it has, with the heat capacity of the
    /// true one.
    void evaluateAtEnds(const Block::Column& trueT, Block& ends) const {
        for (std::size_t i = 0; i < ends.padded; i += Lanes::size) {
            const Lanes T = load(&trueT[i]);
            const Lanes cp = R_ * idealPart(gas_, T).cp;
            store(&ends.T[i], clip(T, range_.Tmin, range_.Tmax));
            store(&ends.cp[i], cp);
            store(&ends.cv[i], cp - R_);
            store(&ends.cvIdeal[i], cp - R_);
        }
        model_->evaluateDilute(ends);
    }

    End endAt(double T, double step, double farExponent) const {
        Block::Column both;
        both.fill(T * std::exp(step));
        both[0] = T;
        Block ends;
        ends.resize(2);
        evaluateAtEnds(both, ends);
        const auto exponent = [step](double atEnd, double inside) {
            return atEnd > 0 && inside > 0 ? clip(std::log(inside / atEnd) / step, -2.0, 3.0) : 0;
        };
        const double kappaByEucken = ends.kappa[0] / eucken(T);
        return {kappaByEucken, farExponent, exponent(ends.mu[0], ends.mu[1]) - farExponent,
                exponent(kappaByEucken, ends.kappa[1] / eucken(both[1])) - farExponent};
    }

    /// Scales values that belong to the ends of the range.
    REALGAS_KERNEL __attribute__((noinline)) void extend(Block& block) const {
        Block ends;
        ends.resize(block.size);
        evaluateAtEnds(block.T, ends);
        for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
            const Lanes T = load(&block.T[i]);
            const Mask cold = T < range_.Tmin;
            const Mask outside = cold || T > range_.Tmax;
            const auto ofEnd = [&](double End::*value) {
                return select(cold, cold_.*value, hot_.*value);
            };
            const Lanes distance = log(T / load(&ends.T[i]));
            const Lanes turned = distance * inverseSqrt(1.0 + square(distance / turningWidth));
            const Lanes far = ofEnd(&End::farExponent) * distance;
            const Lanes muFactor = exp(far + ofEnd(&End::muSurplus) * turned);
            const Lanes kappaFactor = ofEnd(&End::kappaByEucken) * (load(&ends.cp[i]) / R_ + 1.25) *
                                      exp(far + ofEnd(&End::kappaSurplus) * turned) /
                                      max(load(&ends.kappa[i]), 1e-30);
            TransportValues{load(&block.mu[i]) * select(outside, muFactor, 1.0),
                            load(&block.kappa[i]) * select(outside, kappaFactor, 1.0)}
                .storeIn(block, i);
        }
    }

    std::unique_ptr<FluidTransport> model_;
    Range range_;
    IdealGas gas_;
    double R_;
    End cold_;
    End hot_;
};

} // namespace

std::unique_ptr<FluidTransport> extendTransport(std::unique_ptr<FluidTransport> model,
                                                const std::string& name, const Fluid& fluid) {
    const Range range = model->range();
    if ((range.Tmin <= 0 && range.Tmax >= Transport::unlimited) || fluid.idealGas.empty()) {
        return model;
    }
    return std::make_unique<Extended>(std::move(model), name, fluid);
}

} // namespace realGas
