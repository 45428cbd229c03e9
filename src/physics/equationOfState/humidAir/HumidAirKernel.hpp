// IAPWS G8-10: air and water, each by its reference equation at its own partial density, and the
// cross virial terms between them.
#pragma once

#include "physics/state/EquationOfState.hpp"
#include "physics/equationOfState/helmholtz/ColdGas.hpp"

namespace realGas {

struct HumidAirParameters {
    HumidAirParameters();

    /// K. The cross virials end here, and all terms with water are continued from here.
    static constexpr double coldestWater = 173.15;

    ColdGasKernel air;
    HelmholtzKernel water;
    CriticalPoint criticalPointOfAir;
    double gasConstant;
    double referenceTemperature;
    std::vector<std::vector<double>> Baw;
    std::vector<double> Caaw;
    double CawwScale;
    std::vector<double> CawwExponent;
};

/// The density at which the terms of water with itself are evaluated.
///
/// IAPWS-95 runs wild in vapour that is supersaturated far past any measurement, as cold air can
/// be. So above a threshold, which lies between saturation and the spinodal, this density levels
/// off, with continuous second derivatives. Below the threshold it is the true one.
template <class S>
class VapourDensity {
public:
    VapourDensity(const S& T, const S& rho) {
        const S cold = coldTerm(T);
        const S hot = hotTerm(T);
        const S beyond = max(logOverThreshold(T, rho), 0.0);
        const S flat = reciprocal(sqrt(1.0 + square(beyond / mostBeyond)));
        value = rho * exp(beyond * flat - beyond);

        const S active = select(beyond > 0.0, S(1.0), S(0.0));
        const S thresholdT = active * (-cold - 16 * hot);
        const S thresholdTT = active * (256 * hot - cold);
        d_ = flat * flat * flat;
        dd_ = (-3 / square(mostBeyond)) * beyond * d_ * flat * flat;
        t_ = (1.0 - d_) * thresholdT;
        dt_ = -dd_ * thresholdT;
        tt_ = (1.0 - d_) * thresholdTT - dt_ * thresholdT;
    }

    static S logOverThreshold(const S& T, const S& rho) {
        return log(rho) - (11.22 - coldTerm(T) + hotTerm(T));
    }

    /// The derivatives of a function of `value`, taken to the true density by the chain rule.
    Residual<S> ofTrueDensity(const Residual<S>& f) const {
        const S second = f.d + f.dd;
        const S mixed = f.dt + second * t_;
        return {f.a,
                f.d * d_,
                second * d_ * d_ + f.d * (dd_ - d_),
                f.t + f.d * t_,
                f.tt + (f.dt + mixed) * t_ + f.d * (tt_ - t_),
                mixed * d_ + f.d * dt_};
    }

    S value;

private:
    static S coldTerm(const S& T) { return 4080 / T; }
    /// Lifts the threshold out of reach above the critical point.
    static S hotTerm(const S& T) { return square(square(square(square(T / 660)))); }

    static constexpr double mostBeyond = 0.45; ///< in the logarithm
    /// Derivatives of ln(value) in ln(δ) and ln(τ)
    S d_, dd_, t_, tt_, dt_;
};

/// A kernel (see Kernel.hpp). The mass fraction of water is a Fraction: double, or one for each
/// lane.
template <class Fraction>
class HumidAirKernel {
public:
    HumidAirKernel(const HumidAirParameters& parameters, const Fraction& water)
        : parameters_(&parameters), air_(1.0 - water), water_(water),
          R_(air_ * parameters.air.gasConstant() + water_ * parameters.water.gasConstant()),
          airShare_(air_ * parameters.air.gasConstant() / R_),
          waterShare_(water_ * parameters.water.gasConstant() / R_) {}

    Fraction gasConstant() const { return R_; }

    template <class S>
    double densityLimit(const S& /*T*/) const {
        return 1300;
    }

    /// A little water is served however cold it is. Much of it is not, far past the threshold, and
    /// neither is liquid air.
    template <class S>
    auto serves(const S& /*p*/, const S& T, const S& rho) const {
        const CriticalPoint& critical = parameters_->criticalPointOfAir;
        return (T >= critical.T || rho < critical.rho) &&
               (S(waterShare_) <= 0.1 ||
                VapourDensity<S>::logOverThreshold(T, max(water_ * rho, trace)) < 0.25);
    }

    template <class S>
    Ideal<S> ideal(const S& T) const {
        const Ideal<S> air = parameters_->air.ideal(T);
        const Ideal<S> water = parameters_->water.ideal(T);
        return {airShare_ * air.cp + waterShare_ * water.cp,
                airShare_ * air.h + waterShare_ * water.h,
                airShare_ * (air.s - log(max(airShare_, 1e-300))) +
                    waterShare_ * (water.s - log(max(waterShare_, 1e-300)))};
    }

    template <class S>
    Residual<S> residual(const S& T, const S& rho) const {
        return sum(termsAt(T, rho));
    }

    /// The state and the fugacity coefficient of water or of air, on its share of the pressure.
    ComponentState component(bool ofWater, double T, double rho) const;
    /// That share over the mole fraction. The two equations' gas constants differ in the sixth
    /// digit.
    double shareOverMoleFraction(bool ofWater) const {
        const HumidAirParameters& c = *parameters_;
        const HelmholtzKernel& own = ofWater ? c.water : c.air;
        const double moles = water_ / c.water.molarMass() + air_ / c.air.molarMass();
        return own.gasConstant() * own.molarMass() * moles / R_;
    }

private:
    /// The least partial density, in kg/m³
    static constexpr double trace = 1e-15;

    /// The Helmholtz energy is that of air, that of water, and the three cross terms, which are
    /// given for a mole of water, over RT.
    template <class S>
    struct Terms {
        Residual<S> air, water, aw, aaw, aww;
    };

    /// f(T) δ^d, from f, τ f' and τ² f''.
    template <class S>
    static Residual<S> powerOfDensity(double d, const S& f, const S& t, const S& tt) {
        return {f, d * f, d * (d - 1) * f, t, tt, d * t};
    }

    /// Σ c_i τ^i, with τ and τ² times its derivatives.
    template <class S>
    static std::array<S, 3> series(const std::vector<double>& coefficients, const S& tau) {
        std::array<S, 3> total{0.0, 0.0, 0.0};
        S power = 1.0;
        double i = 0;
        for (const double c : coefficients) {
            total = {total[0] + c * power, total[1] + c * i * power,
                     total[2] + c * i * (i - 1) * power};
            power *= tau;
            ++i;
        }
        return total;
    }

    template <class S>
    S airDensityAt(const S& rho) const {
        // Added, so that a slope in composition survives where there is no air.
        return max(air_ * rho, S(0.0)) + trace;
    }

    template <class S>
    Terms<S> termsAt(const S& T, const S& rho) const {
        Terms<S> terms =
            any(T < HumidAirParameters::coldestWater) ? coldWaterTerms(T, rho) : waterTerms(T, rho);
        terms.air = parameters_->air.residual(T, airDensityAt(rho));
        return terms;
    }

    template <class S>
    __attribute__((noinline)) Terms<S> coldWaterTerms(const S& T, const S& rho) const {
        const ColdContinuation<S> cold(T, HumidAirParameters::coldestWater);
        const auto own = waterTerms(cold.temperature(), Dual<Dual<S>>(rho));
        return {{}, cold.faded(own.water), cold(own.aw), cold(own.aaw), cold.faded(own.aww)};
    }

    /// All but that of air.
    template <class S>
    Terms<S> waterTerms(const S& T, const S& rho) const {
        const HumidAirParameters& c = *parameters_;
        const S airMoles = airDensityAt(rho) / c.air.molarMass();
        const VapourDensity<S> vapour(T, max(water_ * rho, trace));
        const S tau = c.referenceTemperature / T;
        const S logTau = log(tau);

        std::array<S, 3> B{0.0, 0.0, 0.0};
        for (const std::vector<double>& row : c.Baw) {
            const double t = -row[1];
            const S term = 2 * row[0] * airMoles * exp(t * logTau);
            B = {B[0] + term, B[1] + t * term, B[2] + t * (t - 1) * term};
        }
        const std::array<S, 3> C = series(c.Caaw, tau);
        const S pairs = 1.5 * airMoles * airMoles;

        const std::array<S, 3> E = series(c.CawwExponent, tau);
        const S f =
            (-1.5 * c.CawwScale / c.water.molarMass()) * airMoles * vapour.value * exp(E[0]);
        const Residual<S> g =
            vapour.ofTrueDensity(powerOfDensity<S>(1, f, f * E[1], f * (E[2] + E[1] * E[1])));

        return {{},
                vapour.ofTrueDensity(c.water.residual(T, vapour.value)),
                powerOfDensity(1, B[0], B[1], B[2]),
                powerOfDensity<S>(2, pairs * C[0], pairs * C[1], pairs * C[2]),
                // g has left out that the moles of air go as δ too.
                {g.a, g.d + g.a, g.dd + 2.0 * g.d, g.t, g.tt, g.dt + g.t}};
    }

    template <class S>
    Residual<S> sum(const Terms<S>& terms) const {
        const Fraction cross =
            parameters_->gasConstant / parameters_->water.molarMass() * water_ / R_;
        const auto total = [&](S Residual<S>::*part) -> S {
            return airShare_ * (terms.air.*part) + waterShare_ * (terms.water.*part) +
                   cross * (terms.aw.*part + terms.aaw.*part + terms.aww.*part);
        };
        using Part = Residual<S>;
        return {total(&Part::a), total(&Part::d),  total(&Part::dd),
                total(&Part::t), total(&Part::tt), total(&Part::dt)};
    }

    const HumidAirParameters* parameters_;
    Fraction air_;
    Fraction water_;
    Fraction R_;
    /// Of the ideal gas's pressure
    Fraction airShare_;
    Fraction waterShare_;
};

template <class Fraction>
ComponentState HumidAirKernel<Fraction>::component(bool ofWater, double T, double rho) const {
    const HumidAirParameters& c = *parameters_;
    const Terms<double> terms = termsAt(T, rho);

    struct Evaluated : HumidAirKernel {
        Residual<double> residual(double /*T*/, double /*rho*/) const { return known; }
        Residual<double> known;
    };
    const State state = evaluate(Evaluated{*this, sum(terms)}, T, rho);
    if (state.p <= 0) {
        return {state, 0};
    }

    const HelmholtzKernel& own = ofWater ? c.water : c.air;
    const Residual<double>& alone = ofWater ? terms.water : terms.air;
    // Each cross term counts as often as the component is in it; aww.d is aww times 1 + its power
    // of the density of water, which levels off.
    double cross = terms.aw.a + terms.aaw.a + terms.aww.d;
    if (!ofWater) {
        const double waterPerAir =
            water_ * rho / c.water.molarMass() * c.air.molarMass() / max(air_ * rho, trace);
        cross = waterPerAir * (terms.aw.a + 2 * terms.aaw.a + terms.aww.a);
    }
    const double crossScale = c.gasConstant / (own.gasConstant() * own.molarMass());
    return {state, alone.a + alone.d + crossScale * cross - std::log(state.Z())};
}

} // namespace realGas
