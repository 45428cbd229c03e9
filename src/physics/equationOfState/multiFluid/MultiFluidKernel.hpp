#pragma once

#include "physics/equationOfState/helmholtz/ColdGas.hpp"
#include "physics/equationOfState/multiFluid/MultiFluidParameters.hpp"

namespace realGas {

/// A kernel (see Kernel.hpp) at the mole fractions x(species), which are double, Lanes or duals.
///
/// The mixture's triple point is at the mean τ of its fluids', and ColdGas.hpp continues it below.
template <class Fractions>
class MultiFluidKernel {
public:
    using P = decltype(std::declval<Fractions>()(std::size_t()));

    MultiFluidKernel(const MultiFluidParameters& parameters, const Fractions& x)
        : parameters_(&parameters), x_(x) {
        for (std::size_t k = 0; k < parameters.species.size(); ++k) {
            mean_.add(x(k), parameters.species[k].constants);
        }
        P volume = 0.0;
        for (std::size_t i = 0; i < parameters.members.size(); ++i) {
            const P squared = square(member(i));
            Tr_ += squared * parameters.members[i].Tr;
            volume += squared * parameters.members[i].volume;
        }
        for (const MultiFluidParameters::Pair& pair : parameters.pairs) {
            const P a = member(pair.first);
            const P b = member(pair.second);
            const P product = a * b * (a + b);
            // The constant only keeps a pair that is absent finite.
            Tr_ += pair.T.factor * product / (pair.T.betaSquared * a + b + 1e-30);
            volume += pair.volume.factor * product / (pair.volume.betaSquared * a + b + 1e-30);
        }
        reducingDensity_ = mean_.molarMass / volume;
        R_ = parameters.family.gasConstant / mean_.molarMass;
        triple_ = Tr_ / mean_.tripleTau;
    }

    P moleFraction(std::size_t species) const { return x_(species); }
    const P& gasConstant() const { return R_; }
    const MeanConstants<P>& mean() const { return mean_; }
    const P& tripleTemperature() const { return triple_; }

    // The pseudo-critical point, which for one fluid is the true one.
    P criticalTemperature() const { return Tr_ / mean_.criticalTau; }
    P criticalDensity() const { return reducingDensity_ * mean_.criticalDelta; }
    P criticalPressure() const {
        return mean_.criticalZ * criticalDensity() * R_ * criticalTemperature();
    }

    template <class S>
    S densityLimit(const S& T) const {
        const S rising = mean_.limitAtZero + mean_.limitSlope / Tr_ * max(T, S(triple_));
        return reducingDensity_ * min(rising, S(mean_.highestLimit));
    }

    /// The gases of a blend keep their entropy of mixing to themselves, as in any other model.
    template <class S>
    REALGAS_INLINE Ideal<S> ideal(const S& T) const {
        Ideal<S> sum{0.0, 0.0, 0.0};
        for (std::size_t i = 0; i < parameters_->members.size(); ++i) {
            const P x = member(i);
            if (any(x > 0.0)) {
                const Ideal<S> part = parameters_->members[i].ideal(T);
                sum = {sum.cp + x * part.cp, sum.h + x * part.h, sum.s + x * part.s};
            }
        }
        for (std::size_t k = 0; k < parameters_->species.size(); ++k) {
            sum.s -= x_(k) * log(max(x_(k), 1e-300));
        }
        return sum;
    }

    template <class S>
    Residual<S> residual(const S& T, const S& rho) const {
        const S delta = rho / reducingDensity_;
        return any(T < coldJoint * triple_) ? coldResidual(T, delta) : terms(S(Tr_ / T), delta);
    }

private:
    P member(std::size_t i) const { return parameters_->memberFraction(i, x_); }

    template <class S>
    __attribute__((noinline)) Residual<S> coldResidual(const S& T, const S& delta) const {
        using Second = Dual<Dual<S>>;
        const ColdContinuation<S> cold(T, coldJoint * triple_);
        return cold(terms(Second(S(Tr_)) / cold.temperature(), Second(delta)));
    }

    template <class S>
    Residual<S> terms(const S& tau, const S& delta) const {
        if (parameters_->folded) {
            return (*parameters_->folded)(tau, delta);
        }
        Residual<S> sum{0.0, 0.0, 0.0, 0.0, 0.0, 0.0};
        const auto add = [&](const P& weight, const ResidualTerms& function) {
            // A dual weight of zero still has its slope.
            if constexpr (!std::is_same_v<P, Dual<Lanes>>) {
                if (!any(abs(weight) > 0.0)) {
                    return;
                }
            }
            const S w(weight);
            const Residual<S> part = function(tau, delta);
            sum = {sum.a + w * part.a, sum.d + w * part.d,   sum.dd + w * part.dd,
                   sum.t + w * part.t, sum.tt + w * part.tt, sum.dt + w * part.dt};
        };
        for (std::size_t k = 0; k < parameters_->ofSpecies.size(); ++k) {
            add(x_(k), parameters_->ofSpecies[k]);
        }
        for (const MultiFluidParameters::Departure& departure : parameters_->departures) {
            P weight = 0.0;
            for (const auto& [index, F] : departure.ofPairs) {
                const MultiFluidParameters::Pair& pair = parameters_->pairs[index];
                weight += F * member(pair.first) * member(pair.second);
            }
            add(weight, departure.terms);
        }
        return sum;
    }

    const MultiFluidParameters* parameters_;
    Fractions x_;
    MeanConstants<P> mean_ = MeanConstants<P>::zero();
    P Tr_ = 0.0;
    P reducingDensity_;
    P R_;
    P triple_;
};

/// One composition.
struct OneComposition {
    double operator()(std::size_t species) const { return x[species]; }

    const double* x;
};

/// The cells of a block from `first` on.
struct CellCompositions {
    Lanes operator()(std::size_t species) const {
        return load(&block->moleFraction[species][first]);
    }

    const Block* block;
    std::size_t first;
};

} // namespace realGas
