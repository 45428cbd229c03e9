// A multiparameter reference equation, from a file under tables/helmholtz.
//
//     const HelmholtzKernel water(DataFile::builtIn("helmholtz/water"));
//     const State state = evaluate(water, 500.0, 838.025);
#pragma once

#include "physics/core/DataFile.hpp"
#include "physics/core/Dual.hpp"
#include "physics/equationOfState/PowerTable.hpp"
#include "physics/equationOfState/TermSum.hpp"

namespace realGas {

/// A kernel (see Kernel.hpp) with the equation's own gas constant and ideal part, on our datum.
/// It is finite at the critical point, and for a dilute gas far below the triple point.
class HelmholtzKernel {
public:
    explicit HelmholtzKernel(const DataFile& file);

    double molarMass() const { return molarMass_; }
    double gasConstant() const { return R_; }

    /// Add these to our h, e and s for the values on the datum of the equation's standard:
    /// IAPWS-95 for water and IAPWS G8-10 for air.
    double enthalpyOffset() const { return R_ * datum_.h; }
    double entropyOffset() const { return R_ * datum_.s; }

    template <class S>
    S densityLimit(const S& T) const {
        return reducingDensity_ * min(limitAtZero_ + limitSlope_ * T, S(highestLimit_));
    }

    template <class S>
    Ideal<S> ideal(const S& T) const;

    Residual<double> residual(const double& T, const double& rho) const;
    Residual<Lanes> residual(const Lanes& T, const Lanes& rho) const;
    Residual<Dual<Lanes>> residual(const Dual<Lanes>& T, const Dual<Lanes>& rho) const;
    /// For S = double, Lanes and Dual<Lanes>.
    template <class S>
    Residual<Dual<Dual<S>>> residual(const Dual<Dual<S>>& T, const Dual<Dual<S>>& rho) const {
        return sumResidual(T, rho);
    }

private:
    /// n τ^t
    struct IdealPower {
        double n, t;
        std::size_t place;
    };
    /// n ln(1 - c exp(-θτ))
    struct Vibration {
        double n, theta, c;
    };
    /// exp(-δ^l) Σ n δ^d τ^t, without the exponential for l = 0
    struct Group {
        double l;
        std::size_t place;
        std::vector<PowerTerm> terms;
    };
    /// n δ^d τ^t exp(-η(δ - ε)² - β(τ - γ)²)
    struct Gaussian {
        double n, d, t, eta, epsilon, beta, gamma;
    };
    /// n Δ^b δ exp(-C(δ - 1)² - D(τ - 1)²), with Δ as in IAPWS-95
    struct NonAnalytic {
        double n, a, b, beta, A, B, C, D;
    };

    void readIdealPart(const DataSection& section);
    void readResidualPart(const DataSection& section);

    template <class S>
    Residual<S> sumResidual(const S& T, const S& rho) const;
    template <class S>
    void addGaussians(const S& tau, const S& delta, Residual<S>& sum) const;
    template <class S>
    void addNonAnalytic(const S& tau, const S& delta, Residual<S>& sum) const;

    double molarMass_;
    double R_;
    double reducingTemperature_;
    double reducingDensity_;
    double limitAtZero_ = 0;
    double limitSlope_ = 0;
    double highestLimit_ = 0;

    double logTau_ = 0;
    /// ln(δ/τ) of the ideal gas at the standard pressure
    double logStandardDensity_ = 0;
    Ideal<double> datum_{0, 0, 0};
    PowerTable idealTauPowers_;
    std::vector<IdealPower> idealPowers_;
    std::vector<Vibration> vibrations_;

    PowerTable tauPowers_;
    PowerTable deltaPowers_;
    std::vector<Group> groups_;
    std::vector<Gaussian> gaussians_;
    std::vector<NonAnalytic> nonAnalytic_;
};

// In the header, so that a caller with no use for the entropy does not pay for its logarithms.
template <class S>
Ideal<S> HelmholtzKernel::ideal(const S& T) const {
    const S tau = reducingTemperature_ / T;
    PowerTable::Values<S> powers;
    idealTauPowers_.evaluate(tau, powers);

    S alpha = (logTau_ + 1) * log(tau) + logStandardDensity_;
    S alphaT = logTau_;
    S cv = logTau_;
    for (const IdealPower& term : idealPowers_) {
        const S value = term.n * powers[term.place];
        alpha += value;
        alphaT += term.t * value;
        cv -= term.t * (term.t - 1) * value;
    }
    for (const Vibration& term : vibrations_) {
        const S x = term.theta * tau;
        const S excited = term.c * exp(-x);
        const S ratio = x / (1.0 - excited);
        const S energy = term.n * excited * ratio;
        alpha += term.n * log(1.0 - excited);
        alphaT += energy;
        cv += energy * ratio;
    }
    return {cv + 1.0, T * (1.0 + alphaT) - datum_.h, alphaT - alpha - datum_.s};
}

} // namespace realGas
