// The cubic's residual Helmholtz energy, with η = bρ and q = a/(bRT):
//
//     α = -ln(1 - η) - q F(η),   F = ln((1 + δ1 η)/(1 + δ2 η))/(δ1 - δ2)
#pragma once

#include "physics/equationOfState/Kernel.hpp"
#include "physics/equationOfState/cubic/CubicParameters.hpp"

namespace realGas {

/// The molar b and a/(RT) of a mixture.
template <class P>
struct CubicSums {
    /// `x(i)` is a mole fraction.
    template <class MoleFraction>
    static CubicSums of(const CubicParameters& parameters, const MoleFraction& x) {
        CubicSums sums{0.0, {}};
        sums.a.fill(0.0);
        for (std::size_t i = 0; i < parameters.covolumes.size(); ++i) {
            sums.b += x(i) * parameters.covolumes[i];
            sums.root = {sums.root[0] + x(i) * parameters.roots[i][0],
                         sums.root[1] + x(i) * parameters.roots[i][1]};
            for (const CubicParameters::Surplus& pair : parameters.surpluses[i]) {
                if (pair.other < i) {
                    sums.add(2.0 * x(i) * x(pair.other), pair.a);
                }
            }
        }
        sums.addProduct(sums.root, sums.root);
        return sums;
    }

    /// b of one fluid, and the sum over j of x_j a_kj.
    template <class MoleFraction>
    CubicSums row(const CubicParameters& parameters, std::size_t k, const MoleFraction& x) const {
        CubicSums own{parameters.covolumes[k], {}};
        own.a.fill(0.0);
        own.addProduct({parameters.roots[k][0], parameters.roots[k][1]}, root);
        for (const CubicParameters::Surplus& pair : parameters.surpluses[k]) {
            own.add(x(pair.other), pair.a);
        }
        return own;
    }

    void addProduct(const std::array<P, 2>& first, const std::array<P, 2>& second) {
        a[2] += first[0] * second[0];
        a[3] += first[0] * second[1] + first[1] * second[0];
        a[4] += first[1] * second[1];
    }

    void add(const P& weight, const Attraction<double>& pair) {
#pragma GCC unroll 7
        for (std::size_t n = 0; n < a.size(); ++n) {
            a[n] += weight * pair[n];
        }
    }

    P b;
    Attraction<P> a;
    std::array<P, 2> root{P(0.0), P(0.0)}; ///< the mean of the fluids' roots
};

/// P is the type of the mixed parameters: double for a fixed composition, Lanes for one a cell.
template <class IdealMixture, class P>
class CubicKernel : public IdealMixture {
public:
    /// Folds the sums over fluids once; `x(i)` is a mole fraction.
    template <class MoleFraction>
    CubicKernel(IdealMixture idealMixture, const CubicParameters& parameters, const MoleFraction& x)
        : CubicKernel(CubicSums<P>::of(parameters, x), std::move(idealMixture), parameters) {}

    CubicKernel(const CubicSums<P>& sums, IdealMixture idealMixture,
                const CubicParameters& parameters)
        : IdealMixture(std::move(idealMixture)), q_(sums.a), delta1_(parameters.form.delta1),
          delta2_(parameters.form.delta2), inverseSpan_(1 / (delta1_ - delta2_)),
          variableKij_(parameters.variableKij) {
        const P inverse = reciprocal(sums.b);
        for (P& term : q_) {
            term *= inverse;
        }
        covolume_ = sums.b * this->gasConstant() / molarGasConstant;
        densityLimit_ = 0.999 / covolume_;
    }

    /// m³/kg
    const P& covolume() const { return covolume_; }

    template <class S>
    const P& densityLimit(const S& /*T*/) const {
        return densityLimit_;
    }

    /// q, τ ∂q/∂τ and τ² ∂²q/∂τ².
    template <class S>
    REALGAS_INLINE std::array<S, 3> attraction(const S& T) const {
        const S inverse = reciprocal(T);
        const S inverseRoot = inverseSqrt(T);
        const S halfPower = q_[3] * inverseRoot;
        const S firstPower = q_[4] * inverse;
        std::array<S, 3> q{q_[2] + halfPower + firstPower, 0.5 * halfPower + firstPower,
                           -0.25 * halfPower};
        if (variableKij_) {
            const auto add = [&q](const S& term, double power) {
                q = {q[0] + term, q[1] + power * term, q[2] + power * (power - 1) * term};
            };
            add(q_[0] * T, -1);
            add(q_[1] * inverseRoot * T, -0.5);
            add(q_[5] * inverseRoot * inverse, 1.5);
            add(q_[6] * inverse * inverse, 2);
        }
        return q;
    }

    template <class S>
    REALGAS_INLINE S attractionIntegral(const S& eta) const {
        return inverseSpan_ * log((1.0 + delta1_ * eta) / (1.0 + delta2_ * eta));
    }

    template <class S>
    REALGAS_INLINE Residual<S> residual(const S& T, const S& rho) const {
        const auto [q, qt, qtt] = attraction(T);
        const S eta = covolume_ * rho;
        const S first = 1.0 + delta1_ * eta;
        const S product = first * (1.0 + delta2_ * eta);
        // One division serves all three quotients.
        const S shared = reciprocal(product * (1.0 - eta));
        const S inverseProduct = shared * (1.0 - eta);
        const S repulsion = eta * product * shared;
        const S F = inverseSpan_ * log(square(first) * inverseProduct);
        const S Fd = eta * inverseProduct;
        const S Fdd = -square(Fd) * (delta1_ + delta2_ + 2 * delta1_ * delta2_ * eta);
        return {-log1p(-eta) - q * F,
                repulsion - q * Fd,
                square(repulsion) - q * Fdd,
                -qt * F,
                -qtt * F,
                -qt * Fd};
    }

private:
    Attraction<P> q_;
    P covolume_;
    P densityLimit_;
    double delta1_;
    double delta2_;
    double inverseSpan_;
    bool variableKij_;
};

} // namespace realGas
