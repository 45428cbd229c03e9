// A multiparameter reference equation, from a file under tables/helmholtz.
//
//     const HelmholtzKernel water(DataFile::builtIn("helmholtz/water"));
//     const State state = evaluate(water, 500.0, 838.025);
#pragma once

#include "physics/equationOfState/helmholtz/IdealTerms.hpp"
#include "physics/equationOfState/helmholtz/ResidualTerms.hpp"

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
    double enthalpyOffset() const { return R_ * ideal_.datum().h; }
    double entropyOffset() const;

    template <class S>
    S densityLimit(const S& T) const {
        return reducingDensity_ * min(limitAtZero_ + limitSlope_ * T, S(highestLimit_));
    }

    template <class S>
    Ideal<S> ideal(const S& T) const {
        return ideal_(T);
    }

    Residual<double> residual(const double& T, const double& rho) const {
        return residual<double>(T, rho);
    }
    Residual<Lanes> residual(const Lanes& T, const Lanes& rho) const {
        return residual<Lanes>(T, rho);
    }
    /// For the types that ResidualTerms takes.
    template <class S>
    Residual<S> residual(const S& T, const S& rho) const {
        return residual_(S(reducingTemperature_ / T), S(rho / reducingDensity_));
    }

private:
    double molarMass_;
    double R_;
    double reducingTemperature_;
    double reducingDensity_;
    double limitAtZero_ = 0;
    double limitSlope_ = 0;
    double highestLimit_ = 0;
    IdealTerms ideal_;
    ResidualTerms residual_;
};

} // namespace realGas
