// The residual Helmholtz energy of multiparameter equations, in reduced variables.
#pragma once

#include "physics/core/DataFile.hpp"
#include "physics/core/Dual.hpp"
#include "physics/equationOfState/PowerTable.hpp"
#include "physics/equationOfState/TermSum.hpp"

namespace realGas {

/// A weighted sum of the terms in sections of data files. Terms that differ only in their factor
/// are merged, and all share their powers and exponentials. docs/equations.md lists the kinds.
class ResidualTerms {
public:
    struct Source {
        const DataSection* section;
        double weight;
    };

    explicit ResidualTerms(const std::vector<Source>& sources);

    Residual<Lanes> operator()(const Lanes& tau, const Lanes& delta) const;
    /// For double, Dual<Lanes>, and Dual<Dual<S>> of those and of Lanes.
    template <class S>
    Residual<S> operator()(const S& tau, const S& delta) const;

private:
    /// exp(-g δ^l - η δ² + b δ)
    struct Damping {
        double g = 0, l = 0, eta = 0, b = 0;

        std::array<double, 4> key() const { return {g, l, eta, b}; }
    };
    /// n δ^d τ^t, damped
    struct Power {
        double n, d, t;
        Damping damping;
    };
    struct Group {
        Damping damping;
        bool damped;
        std::size_t place; ///< of δ^l
        std::vector<PowerTerm> terms;
    };
    /// As many groups as one pair of tables has room for.
    struct PowerSum {
        PowerTable ofTau;
        PowerTable ofDelta;
        std::vector<Group> groups;
    };
    /// n δ^d τ^t exp(-η(δ - ε)² - β(τ - γ)²)
    struct Gaussian {
        double n, d, t, eta, epsilon, beta, gamma;
    };
    /// n Δ^b δ exp(-C(δ - 1)² - D(τ - 1)²), with Δ as in IAPWS-95
    struct NonAnalytic {
        double n, a, b, beta, A, B, C, D;
    };
    /// n δ^d τ^t exp(-g δ^l - h τ^m)
    struct Exponential {
        double n, d, t, g, l, h, m;
    };
    /// n δ^d τ^t exp(-η(δ - ε)² + 1/(β(τ - γ)² + b))
    struct Associating {
        double n, d, t, eta, epsilon, beta, gamma, b;
    };

    void read(const DataSection& section, double weight, std::vector<Power>& powers);
    void arrange(std::vector<Power> powers);

    template <class S>
    Residual<S> sum(const S& tau, const S& delta) const;
    template <class S>
    static void addPowers(const PowerSum& powers, const S& tau, const S& delta, Residual<S>& sum);
    template <class S>
    void addGaussians(const S& tau, const S& delta, Residual<S>& sum) const;
    template <class S>
    void addNonAnalytic(const S& tau, const S& delta, Residual<S>& sum) const;
    template <class S>
    void addRareTerms(const S& tau, const S& delta, Residual<S>& sum) const;

    std::vector<PowerSum> powerSums_;
    std::vector<Gaussian> gaussians_;
    std::vector<NonAnalytic> nonAnalytic_;
    std::vector<Exponential> exponentials_;
    std::vector<Associating> associating_;
};

} // namespace realGas
