#pragma once

#include "physics/core/DataFile.hpp"
#include "physics/equationOfState/GibbsForm.hpp"

namespace realGas {

/// One of the two fluids of Lee and Kesler, in the reduced variables Tr, pr and r = ρ R Tc/pc.
class LeeKeslerFluid {
public:
    /// Above the density of every state that is served.
    static constexpr double densityLimit = 18;

    explicit LeeKeslerFluid(const DataSection& section);

    double omega() const { return omega_; }
    double criticalDensity() const { return criticalDensity_; }

    template <class S>
    REALGAS_INLINE Residual<S> residual(const S& Tr, const S& r) const {
        const S tau = reciprocal(Tr);
        const S tau2 = tau * tau;
        const S tau3 = tau2 * tau;
        const S B = (b_[0] - b_[1] * tau - b_[2] * tau2 - b_[3] * tau3) * r;
        const S Bt = (-b_[1] * tau - 2 * b_[2] * tau2 - 3 * b_[3] * tau3) * r;
        const S Btt = (-2 * b_[2] * tau2 - 6 * b_[3] * tau3) * r;
        const S r2 = r * r;
        const S C = (c_[0] - c_[1] * tau + c_[2] * tau3) * r2;
        const S Ct = (-c_[1] * tau + 3 * c_[2] * tau3) * r2;
        const S Ctt = 6 * c_[2] * tau3 * r2;
        const S r5 = r2 * r2 * r;
        const S Dt = d_[1] * tau * r5;
        const S D = d_[0] * r5 + Dt;

        const S y = gamma_ * r2;
        const S gaussian = exp(-y);
        const S scale = c_[3] * tau3;
        const S E = scale * (0.5 / gamma_) * ((beta_ + 1) - ((beta_ + 1) + y) * gaussian);
        const S damped = scale * r2 * gaussian;
        const S Ed = damped * (beta_ + y);
        return {B + 0.5 * C + 0.2 * D + E,
                B + C + D + Ed,
                C + 4.0 * D + Ed + 2.0 * y * (damped - Ed),
                Bt + 0.5 * Ct + 0.2 * Dt + 3.0 * E,
                Btt + 0.5 * Ctt + 6.0 * E,
                Bt + Ct + Dt + 3.0 * Ed};
    }

    /// pr and ∂pr/∂r.
    template <class S>
    REALGAS_INLINE std::pair<S, S> pressure(const S& Tr, const S& r) const {
        const Residual<S> alpha = residual(Tr, r);
        return {r * Tr * (1.0 + alpha.d), Tr * (1.0 + 2.0 * alpha.d + alpha.dd)};
    }

    /// At a density that has the pressure pr. `g`, `t` and `tt` leave out the ideal gas.
    template <class S>
    Gibbs<S> gibbs(const S& pr, const S& Tr, const S& r) const {
        const Residual<S> alpha = residual(Tr, r);
        // A liquid's 1 + δ ∂α/∂δ is a small difference of large terms.
        const S Z = pr / (r * Tr);
        const S softness = reciprocal(max(1.0 + 2.0 * alpha.d + alpha.dd, S(1e-13)));
        const S thermal = Z - alpha.dt;
        return {alpha.a + Z - 1.0 - log(Z),
                Z,
                -Z * Z * softness,
                alpha.t + Z - 1.0,
                alpha.tt - thermal * thermal * softness + 1.0,
                Z - Z * thermal * softness};
    }

    // Below Tr = 0.6 an isotherm has a false loop, which lies between these two densities. In a
    // very cold gas the spinodal comes before the last term of B alone has reached one.
    template <class S>
    S densestGas(const S& Tr) const {
        return select(Tr < 0.6, min(S(1.5), Tr * Tr * Tr / b_[3]), S(criticalDensity_));
    }
    template <class S>
    S thinnestLiquid(const S& Tr) const {
        return select(Tr < 0.6, S(7.0), S(criticalDensity_));
    }

    /// None past the branch's spinodal.
    std::optional<double> density(double pr, double Tr, Branch branch) const;

    /// Where a branch ends, for Tr below one.
    double spinodalPressure(double Tr, Branch branch) const;

private:
    double omega_;
    std::vector<double> b_;
    std::vector<double> c_;
    std::vector<double> d_;
    double beta_;
    double gamma_;
    double criticalDensity_ = 0;
};

} // namespace realGas
