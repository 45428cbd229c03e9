#include "physics/equationOfState/helmholtz/HelmholtzKernel.hpp"

#include <algorithm>

namespace realGas {

namespace {

/// A bell-shaped term this far down its flank is below round-off, its derivatives too.
constexpr double negligibleExponent = -60;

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

HelmholtzKernel::HelmholtzKernel(const DataFile& file)
    : molarMass_(file.section().number("molarMass_kg_mol")),
      R_(file.section().number("gasConstant_J_molK") / molarMass_),
      reducingTemperature_(file.section().number("reducingTemperature_K")),
      reducingDensity_(file.section().number("reducingDensity_mol_m3") * molarMass_) {
    const std::vector<double> limit = file.section().numbers("reducedDensityLimit");
    limitAtZero_ = limit.at(0);
    limitSlope_ = limit.at(1);
    highestLimit_ = limit.at(2);
    readIdealPart(file.section("ideal"));
    readResidualPart(file.section("residual"));
}

void HelmholtzKernel::readIdealPart(const DataSection& section) {
    logTau_ = section.number("logTau");
    for (const auto& row : section.rows("power", 2)) {
        idealPowers_.push_back({row[0], row[1], idealTauPowers_.add(row[1])});
    }
    for (const auto& row : section.rows("vibration", 3)) {
        vibrations_.push_back({row[0], row[1], row[2]});
    }
    logStandardDensity_ = log(standardPressure / (R_ * reducingTemperature_ * reducingDensity_));
    datum_ = ideal(standardTemperature);
}

void HelmholtzKernel::readResidualPart(const DataSection& section) {
    auto powers = section.rows("power", 4);
    std::stable_sort(powers.begin(), powers.end(),
                     [](const auto& a, const auto& b) { return abs(a[2]) < abs(b[2]); });
    for (const auto& row : powers) {
        const double l = row[3];
        auto group = std::find_if(groups_.begin(), groups_.end(),
                                  [l](const Group& known) { return known.l == l; });
        if (group == groups_.end()) {
            group = groups_.insert(group, {l, deltaPowers_.add(l), {}});
        }
        group->terms.emplace_back(row[0], row[1], row[2], deltaPowers_.add(row[1]),
                                  tauPowers_.add(row[2]));
    }
    for (const auto& row : section.rows("gaussian", 7)) {
        gaussians_.push_back({row[0], row[1], row[2], row[3], row[4], row[5], row[6]});
    }
    for (const auto& row : section.rows("nonAnalytic", 8)) {
        nonAnalytic_.push_back({row[0], row[1], row[2], row[3], row[4], row[5], row[6], row[7]});
    }
}

template <class S>
void HelmholtzKernel::addGaussians(const S& tau, const S& delta, Residual<S>& sum) const {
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
void HelmholtzKernel::addNonAnalytic(const S& tau, const S& delta, Residual<S>& sum) const {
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
Residual<S> HelmholtzKernel::sumResidual(const S& T, const S& rho) const {
    const S tau = reducingTemperature_ / T;
    const S delta = rho / reducingDensity_;
    PowerTable::Values<S> ofTau;
    PowerTable::Values<S> ofDelta;
    tauPowers_.evaluate(tau, ofTau);
    deltaPowers_.evaluate(delta, ofDelta);

    Residual<S> sum{0.0, 0.0, 0.0, 0.0, 0.0, 0.0};
    for (const Group& group : groups_) {
        const S damping = group.l == 0 ? S(1.0) : exp(-ofDelta[group.place]);
        const S u = group.l * ofDelta[group.place];
        const Residual<S> part = sumTerms(group.terms, ofDelta.data(), ofTau.data());
        sum.a += damping * part.a;
        sum.d += damping * (part.d - u * part.a);
        sum.dd += damping * (part.dd + u * ((u + (1 - group.l)) * part.a - 2.0 * part.d));
        sum.t += damping * part.t;
        sum.tt += damping * part.tt;
        sum.dt += damping * (part.dt - u * part.t);
    }
    addGaussians(tau, delta, sum);
    addNonAnalytic(tau, delta, sum);
    return sum;
}

Residual<double> HelmholtzKernel::residual(const double& T, const double& rho) const {
    return sumResidual(T, rho);
}

REALGAS_KERNEL Residual<Lanes> HelmholtzKernel::residual(const Lanes& T, const Lanes& rho) const {
    return sumResidual(T, rho);
}

Residual<Dual<Lanes>> HelmholtzKernel::residual(const Dual<Lanes>& T,
                                                const Dual<Lanes>& rho) const {
    return sumResidual(T, rho);
}

template <class S>
using Second = Dual<Dual<S>>;
template Residual<Second<double>> HelmholtzKernel::sumResidual(const Second<double>&,
                                                               const Second<double>&) const;
template Residual<Second<Lanes>> HelmholtzKernel::sumResidual(const Second<Lanes>&,
                                                              const Second<Lanes>&) const;
template Residual<Second<Dual<Lanes>>>
HelmholtzKernel::sumResidual(const Second<Dual<Lanes>>&, const Second<Dual<Lanes>>&) const;

} // namespace realGas
