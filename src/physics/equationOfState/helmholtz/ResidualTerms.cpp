#include "physics/equationOfState/helmholtz/ResidualTerms.hpp"

namespace realGas {

namespace {

/// A bell-shaped term this far down its flank is below round-off, its derivatives too.
constexpr double negligibleExponent = -42;

/// Adds a term from its value and the derivatives of its logarithm, each times its variables.
template <class S>
REALGAS_INLINE void addByLogarithm(const Residual<S>& term, Residual<S>& sum) {
    sum.a += term.a;
    sum.d += term.a * term.d;
    sum.dd += term.a * (term.d * term.d + term.dd);
    sum.t += term.a * term.t;
    sum.tt += term.a * (term.t * term.t + term.tt);
    sum.dt += term.a * (term.d * term.t + term.dt);
}

} // namespace

template <class S>
void ResidualTerms::addPowers(const PowerSum& powers, const S& tau, const S& delta,
                              Residual<S>& sum) {
    PowerTable::Values<S> ofTau;
    PowerTable::Values<S> ofDelta;
    powers.ofTau.evaluate(tau, ofTau);
    powers.ofDelta.evaluate(delta, ofDelta);
    for (const Group& group : powers.groups) {
        const Damping& form = group.damping;
        const S power = form.g * ofDelta[group.place];
        const S curved = form.eta * delta * delta;
        const S linear = form.b * delta;
        const S damping = group.damped ? exp(linear - power - curved) : S(1.0);
        // -δ and -δ² times the first and the second derivative of the exponent
        const S u = form.l * power + 2.0 * curved - linear;
        const S w = form.l * (form.l - 1) * power + 2.0 * curved;
        const Residual<S> part = sumTerms(group.terms, ofDelta.data(), ofTau.data());
        sum.a += damping * part.a;
        sum.d += damping * (part.d - u * part.a);
        sum.dd += damping * (part.dd + (u * u - w) * part.a - 2.0 * u * part.d);
        sum.t += damping * part.t;
        sum.tt += damping * part.tt;
        sum.dt += damping * (part.dt - u * part.t);
    }
}

template <class S>
void ResidualTerms::addGaussians(const S& tau, const S& delta, Residual<S>& sum) const {
    bool haveLogarithms = false;
    S logDelta = 0.0;
    S logTau = 0.0;
    for (const Gaussian& term : gaussians_) {
        const S x = delta - term.epsilon;
        const S y = tau - term.gamma;
        const S exponent = -term.eta * x * x - term.beta * y * y;
        if (all(exponent < negligibleExponent)) {
            continue;
        }
        if (!haveLogarithms) {
            logDelta = log(max(delta, S(1e-300)));
            logTau = log(tau);
            haveLogarithms = true;
        }
        const S deltaWidth = 2 * term.eta * delta;
        const S tauWidth = 2 * term.beta * tau;
        addByLogarithm<S>({term.n * exp(exponent + term.d * logDelta + term.t * logTau),
                           term.d - deltaWidth * x, -term.d - deltaWidth * delta,
                           term.t - tauWidth * y, -term.t - tauWidth * tau, 0.0},
                          sum);
    }
}

template <class S>
void ResidualTerms::addNonAnalytic(const S& tau, const S& delta, Residual<S>& sum) const {
    const S x = delta - 1.0;
    const S y = tau - 1.0;
    const S x2 = x * x;
    for (const NonAnalytic& term : nonAnalytic_) {
        const S exponent = -term.C * x2 - term.D * y * y;
        if (all(exponent < negligibleExponent)) {
            continue;
        }
        // The two floors lie below the spacing of doubles around τ = δ = 1, so they change only the
        // critical point itself, where cv would be infinite.
        const S logX2 = log(max(x2, S(1e-34)));
        const S thetaPart = term.A * exp((0.5 / term.beta - 1) * logX2);
        const S distancePart = term.B * exp((term.a - 1) * logX2);
        const S theta = thetaPart * x2 - y;
        const S distance = max(theta * theta + distancePart * x2, S(1e-34));

        // Half the derivatives of Δ in δ, and that of θ.
        const S thetaD = thetaPart * x / term.beta;
        const S halfD = theta * thetaD + term.a * distancePart * x;
        const S halfDD = thetaD * thetaD + (1 / term.beta - 1) / term.beta * theta * thetaPart +
                         term.a * (2 * term.a - 1) * distancePart;

        const S twiceInverse = 2.0 / distance;
        const S logD = halfD * twiceInverse;
        const S logT = -theta * twiceInverse;
        addByLogarithm<S>(
            {term.n * delta * exp(exponent + term.b * log(distance)),
             1.0 + delta * (term.b * logD - 2 * term.C * x),
             delta * delta * (term.b * (halfDD * twiceInverse - logD * logD) - 2 * term.C) - 1.0,
             tau * (term.b * logT - 2 * term.D * y),
             tau * tau * (term.b * (twiceInverse - logT * logT) - 2 * term.D),
             -term.b * delta * tau * (thetaD * twiceInverse + logD * logT)},
            sum);
    }
}

template <class S>
void ResidualTerms::addRareTerms(const S& tau, const S& delta, Residual<S>& sum) const {
    const S logDelta = log(max(delta, S(1e-100)));
    const S logTau = log(tau);
    for (const Exponential& term : exponentials_) {
        const S x = term.g * exp(term.l * logDelta);
        const S y = term.h * exp(term.m * logTau);
        addByLogarithm<S>({term.n * exp(term.d * logDelta + term.t * logTau - x - y),
                           term.d - term.l * x, -term.d - term.l * (term.l - 1) * x,
                           term.t - term.m * y, -term.t - term.m * (term.m - 1) * y, 0.0},
                          sum);
    }
    for (const Associating& term : associating_) {
        const S x = delta - term.epsilon;
        const S y = tau - term.gamma;
        const S peak = reciprocal(term.beta * y * y + term.b);
        const S deltaWidth = 2 * term.eta * delta;
        const S fall = 2 * term.beta * tau * peak * peak;
        addByLogarithm<S>(
            {term.n * exp(term.d * logDelta + term.t * logTau - term.eta * x * x + peak),
             term.d - deltaWidth * x, -term.d - deltaWidth * delta, term.t - fall * y,
             -term.t - fall * tau * (1.0 - 4 * term.beta * y * y * peak), 0.0},
            sum);
    }
}

template <class S>
Residual<S> ResidualTerms::sum(const S& tau, const S& delta) const {
    Residual<S> result{0.0, 0.0, 0.0, 0.0, 0.0, 0.0};
    for (const PowerSum& powers : powerSums_) {
        addPowers(powers, tau, delta, result);
    }
    addGaussians(tau, delta, result);
    addNonAnalytic(tau, delta, result);
    if (!exponentials_.empty() || !associating_.empty()) {
        addRareTerms(tau, delta, result);
    }
    return result;
}

REALGAS_KERNEL Residual<Lanes> ResidualTerms::operator()(const Lanes& tau,
                                                         const Lanes& delta) const {
    return sum(tau, delta);
}

template <class S>
Residual<S> ResidualTerms::operator()(const S& tau, const S& delta) const {
    return sum(tau, delta);
}

template <class S>
using Second = Dual<Dual<S>>;
using DualLanes = Dual<Lanes>;
template Residual<double> ResidualTerms::operator()(const double&, const double&) const;
template Residual<DualLanes> ResidualTerms::operator()(const DualLanes&, const DualLanes&) const;
template Residual<Second<double>> ResidualTerms::operator()(const Second<double>&,
                                                            const Second<double>&) const;
template Residual<Second<Lanes>> ResidualTerms::operator()(const Second<Lanes>&,
                                                           const Second<Lanes>&) const;
template Residual<Second<DualLanes>> ResidualTerms::operator()(const Second<DualLanes>&,
                                                               const Second<DualLanes>&) const;

} // namespace realGas
