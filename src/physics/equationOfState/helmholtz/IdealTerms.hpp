// The ideal-gas part of a multiparameter equation.
#pragma once

#include "physics/core/DataFile.hpp"
#include "physics/equationOfState/PowerTable.hpp"
#include "physics/idealGas/IdealGasKernel.hpp"

namespace realGas {

/// α° - ln δ = a ln τ + b τ ln τ + Σ n τ^t + Σ n ln(1 - c exp(-θτ))
struct IdealCoefficients {
    struct Power {
        double n, t;
    };
    struct Vibration {
        double n, theta, c;
    };

    double reducingTemperature;
    double logTau = 0;
    double tauLogTau = 0;
    std::vector<Power> powers = {};
    std::vector<Vibration> vibrations = {};
    /// Outside these, in K, the heat capacity levels off as IdealGas::extended() has it.
    double Tmin = 0;
    double Tmax = 1e30;
};

/// Over the file's own gas constant or, if one is given in J/(mol K), over that.
IdealCoefficients readIdealCoefficients(const DataFile& file, double gasConstant = 0);

class IdealTerms {
public:
    explicit IdealTerms(IdealCoefficients coefficients);

    /// What was taken off h/R and s/R to put them on our datum. The entropy is at δ = τ.
    const Ideal<double>& datum() const { return datum_; }

    // In the header, so that a caller with no use for the entropy does not pay for its logarithms.
    template <class S>
    REALGAS_INLINE Ideal<S> operator()(const S& T) const {
        return any(T < terms_.Tmin || T > terms_.Tmax) ? continued(T) : fitted(T);
    }

private:
    /// The gas past one end, and what joins its h and s to those at the end.
    struct Tail {
        IdealGas gas;
        double h = 0;
        double s = 0;
    };

    Tail tailAt(double T, bool hot) const;

    template <class S>
    REALGAS_INLINE Ideal<S> fitted(const S& T) const;

    Ideal<double> continued(double T) const;
    Ideal<Lanes> continued(const Lanes& T) const;
    template <class S>
    Ideal<S> withTails(const S& T) const;

    IdealCoefficients terms_;
    PowerTable ofTau_;
    std::vector<std::size_t> places_;
    Ideal<double> datum_{0, 0, 0};
    Tail cold_;
    Tail hot_;
};

template <class S>
REALGAS_INLINE Ideal<S> IdealTerms::fitted(const S& T) const {
    const S tau = terms_.reducingTemperature / T;
    PowerTable::Values<S> powers;
    ofTau_.evaluate(tau, powers);

    S alpha = (terms_.logTau + 1) * log(tau);
    S alphaT = terms_.logTau;
    S cv = terms_.logTau;
    if (terms_.tauLogTau != 0) {
        const S linear = terms_.tauLogTau * tau;
        alpha += linear * log(tau);
        alphaT += linear * (log(tau) + 1.0);
        cv -= linear;
    }
    for (std::size_t i = 0; i < places_.size(); ++i) {
        const IdealCoefficients::Power& term = terms_.powers[i];
        const S value = term.n * powers[places_[i]];
        alpha += value;
        alphaT += term.t * value;
        cv -= term.t * (term.t - 1) * value;
    }
    for (const IdealCoefficients::Vibration& term : terms_.vibrations) {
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
