// The basic equations of IAPWS-IF97, each by itself and on our datum. If97Equation joins them.
#pragma once

#include "physics/core/DataFile.hpp"
#include "physics/equationOfState/GibbsForm.hpp"
#include "physics/equationOfState/PowerTable.hpp"
#include "physics/equationOfState/TermSum.hpp"

namespace realGas::if97 {

/// Σ n x^I y^J, for positive x and y.
class Series {
public:
    /// Rows of n, I and J.
    explicit Series(const std::vector<std::vector<double>>& rows);

    Residual<double> operator()(double x, double y) const;
    Residual<Lanes> operator()(const Lanes& x, const Lanes& y) const;

private:
    template <class S>
    Residual<S> sum(const S& x, const S& y) const;

    PowerTable xPowers_;
    PowerTable yPowers_;
    std::vector<PowerTerm> terms_;
};

/// The ideal-gas part of region 2 or 5, on the standard's datum.
class IdealSteam {
public:
    explicit IdealSteam(const DataSection& section);

    template <class S>
    Ideal<S> operator()(const S& T) const {
        const Residual<S> gamma = series_(S(1.0), TStar_ / T);
        return {-gamma.tt, T * gamma.t, gamma.t - gamma.a - logStandardPressure_};
    }

private:
    double TStar_;
    double logStandardPressure_;
    Series series_;
};

/// Region 1, 2 or 5.
class GibbsRegion {
public:
    GibbsRegion(const DataFile& file, std::string_view name);

    double gasConstant() const { return R_; }

    template <class S>
    BasicState<S> state(const S& p, const S& T) const {
        const S pi = xSlope_ * p;
        const S tau = TStar_ / T;
        const S x = x0_ + pi;
        const S y = y0_ + tau;
        const Residual<S> sum = series_(x, y);
        const S byPi = pi / x;
        const S byTau = tau / y;
        Gibbs<S> gibbs{sum.a,         sum.d * byPi,           sum.dd * byPi * byPi,
                       sum.t * byTau, sum.tt * byTau * byTau, sum.dt * byPi * byTau};
        const Ideal<S> ideal = ideal_(T);
        if (isGas_) {
            gibbs.add(idealGibbs(ideal, p, T), 1.0);
        }
        const S datumH = datum_.h / T;
        gibbs.g += datum_.s - datumH;
        gibbs.t -= datumH;
        return stateFromGibbs(gibbs, S(R_), ideal.cp, p, T);
    }

private:
    double R_;
    double TStar_;
    double x0_;
    double xSlope_; ///< per pascal
    double y0_;
    bool isGas_;
    Series series_;
    IdealSteam ideal_;
    Ideal<double> datum_;
};

/// Region 3, as a kernel: its residual part is what the equation adds to region 2's ideal gas.
class DenseRegion {
public:
    explicit DenseRegion(const DataFile& file);

    double gasConstant() const { return R_; }

    /// A little above the density at 100 MPa, from 623.15 to 863.15 K.
    template <class S>
    S densityLimit(const S& T) const {
        return 1725.0 - 1.5 * T;
    }

    template <class S>
    Ideal<S> ideal(const S& T) const {
        const Ideal<S> native = ideal_(T);
        return {native.cp, native.h - datum_.h, native.s - datum_.s};
    }

    template <class S>
    Residual<S> residual(const S& T, const S& rho) const {
        const S delta = rho / rhoc_;
        const Residual<S> sum = series_(delta, Tc_ / T);
        const Ideal<S> native = ideal_(T);
        const S energy = native.h / T - 1.0;
        const S idealPart = energy - native.s + log(rho * R_ * T / standardPressure);
        return {sum.a + logDelta_ * log(delta) - idealPart,
                sum.d + (logDelta_ - 1),
                sum.dd - (logDelta_ - 1),
                sum.t - energy,
                sum.tt + (native.cp - 1.0),
                sum.dt};
    }

private:
    double R_;
    double Tc_;
    double rhoc_;
    double logDelta_;
    Series series_;
    IdealSteam ideal_;
    Ideal<double> datum_;
};

/// The saturation line (region 4) and the boundary between regions 2 and 3.
class Boundaries {
public:
    explicit Boundaries(const DataSection& section)
        : n_(section.rows("saturation", 10).at(0)), b23_(section.rows("boundary23", 3).at(0)) {}

    /// Equation 30, for 250 K < T <= Tc.
    template <class S>
    S saturationPressure(const S& T) const {
        const S theta = T + n_[8] / (T - n_[9]);
        const S A = (theta + n_[0]) * theta + n_[1];
        const S B = (n_[2] * theta + n_[3]) * theta + n_[4];
        const S C = (n_[5] * theta + n_[6]) * theta + n_[7];
        return 1e6 * square(square(2.0 * C / (sqrt(B * B - 4.0 * A * C) - B)));
    }

    /// Equation 5.
    template <class S>
    S pressure23(const S& T) const {
        return 1e6 * polynomial(T, b23_);
    }

private:
    std::vector<double> n_;
    std::vector<double> b23_;
};

/// h/R and s/R of the ideal gas at our datum, on the standard's.
Ideal<double> datum(const DataFile& file);

} // namespace realGas::if97
