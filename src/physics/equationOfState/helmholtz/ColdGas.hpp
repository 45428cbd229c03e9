// A reference equation below its triple point, where only the gas is served.
//
// The equation's high powers of τ run wild some way below it. So from a joint at 0.85 times that
// temperature, with Δ = τ/τ_joint - 1, it goes on as
//
//     α = α0 + α1 Δ + α2 L (Δ - L ln(1 + Δ/L))
//
// where α0, α1 and α2 are its own value and two derivatives on the joint's isotherm. Every
// property is continuous, the residual cv only shrinks, and α ends linear in 1/T as van der
// Waals's.
#pragma once

#include "physics/equationOfState/helmholtz/HelmholtzKernel.hpp"

namespace realGas {

/// The joint, as a share of the triple point's temperature.
inline constexpr double coldJoint = 0.85;

/// Continues a residual Helmholtz energy below a temperature.
template <class S>
class ColdContinuation {
public:
    using Second = Dual<Dual<S>>;

    /// Lanes that are warm enough keep their own isotherm, with Δ = 0.
    ColdContinuation(const S& T, const S& coldest)
        : anchor_(max(T, coldest)), ratio_(anchor_ / T), delta_(ratio_ - 1.0),
          damping_(reciprocal(1.0 + delta_ / L)), curved_(L * (delta_ - L * log1p(delta_ / L))) {}

    /// Where to evaluate the equation, with the derivatives in τ that are needed.
    Second temperature() const { return Second(anchor_) / Second({1.0, 1.0}, {1.0, 0.0}); }

    Residual<S> operator()(const Residual<Second>& own) const {
        return {value(own.a),
                value(own.d),
                value(own.dd),
                slope(own.a),
                own.a.slope.slope * square(ratio_ * damping_),
                slope(own.d)};
    }

    /// As smooth at the joint, but gone by half its temperature. For terms that are too steep
    /// there to go on with.
    Residual<S> faded(const Residual<Second>& own) const {
        const Second delta({delta_, 1.0}, {1.0, 0.0});
        const Second reduced = min(delta / L, Second(5.0));
        const Second weight = exp(-reduced * reduced * reduced);
        const auto of = [&](const Second& f) {
            return weight * (Second(f.value.value) +
                             delta * (Second(f.value.slope) + delta * Second(0.5 * f.slope.slope)));
        };
        const Second a = of(own.a);
        const Second d = of(own.d);
        return {a.value.value,
                d.value.value,
                of(own.dd).value.value,
                ratio_ * a.value.slope,
                square(ratio_) * a.slope.slope,
                ratio_ * d.value.slope};
    }

private:
    static constexpr double L = 0.3;

    S value(const Second& f) const {
        return f.value.value + f.value.slope * delta_ + f.slope.slope * curved_;
    }
    S slope(const Second& f) const {
        return ratio_ * (f.value.slope + f.slope.slope * delta_ * damping_);
    }

    S anchor_, ratio_, delta_, damping_, curved_;
};

class ColdGasKernel : public HelmholtzKernel {
public:
    explicit ColdGasKernel(const DataFile& file)
        : HelmholtzKernel(file), triple_(file.section().number("Tmin_K")) {}

    double tripleTemperature() const { return triple_; }

    template <class S>
    S densityLimit(const S& T) const {
        return HelmholtzKernel::densityLimit(max(T, S(triple_)));
    }

    template <class S>
    REALGAS_INLINE Residual<S> residual(const S& T, const S& rho) const {
        return any(T < joint()) ? coldResidual(T, rho) : HelmholtzKernel::residual(T, rho);
    }

private:
    double joint() const { return coldJoint * triple_; }

    template <class S>
    __attribute__((noinline)) Residual<S> coldResidual(const S& T, const S& rho) const {
        const ColdContinuation<S> cold(T, joint());
        return cold(HelmholtzKernel::residual(cold.temperature(), Dual<Dual<S>>(rho)));
    }

    double triple_;
};

} // namespace realGas
