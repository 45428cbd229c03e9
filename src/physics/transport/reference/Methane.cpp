// Sotiriadou and others (2025) for viscosity; Friend, Ely and Ingham (1989) for conductivity.
#include "physics/core/Constants.hpp"
#include "physics/transport/reference/Correlation.hpp"

namespace realGas {

namespace {

class MethaneViscosity {
public:
    MethaneViscosity(const DataSection& data, const EquationOfState& equation)
        : logT0_(std::log(data.number("T0_K"))), mu0_(data.number("mu0_Pa_s")),
          Tc_(data.number("Tc_K")), logTc_(std::log(Tc_)), rhoc_(reducingDensity(data, equation)),
          virialVolume_(data.number("virialVolume_m3_mol") / equation.facts().molarMass),
          virial_(data), dilute_(data.numbers("dilute")), f_(data.rows("f", 3).at(0)),
          g_(data.rows("g", 2).at(0)), b_(data.numbers("b")) {}

    /// A little short of the free-volume term's pole, which lies in the solid.
    Lanes densityLimit(const Lanes& T) const { return rhoc_ * (T / Tc_ + (f_[2] - 0.1)); }

    Lanes dilute(const Lanes& T) const {
        return mu0_ * quickExp(polynomial(log(T) - logT0_, dilute_));
    }

    Lanes dense(const Conditions& at, const Lanes& dilute) const {
        const Lanes logTr = log(at.T) - logTc_;
        const Lanes delta = at.rho / rhoc_;
        const Lanes freeVolume = delta * (f_[0] + f_[1] * delta) / (at.T / Tc_ - delta + f_[2]);
        const Lanes series = (g_[0] + quickExp(g_[1] * logTr)) * polynomial(delta, b_);
        return dilute * (1.0 + virialVolume_ * virial_(at.T) * at.rho) +
               1e-6 * quickExp(0.5 * logTr + 5.0 / 3 * log(delta)) * (freeVolume + series);
    }

private:
    double logT0_, mu0_, Tc_, logTc_, rhoc_, virialVolume_;
    ViscosityVirial virial_;
    std::vector<double> dilute_, f_, g_, b_;
};

class MethaneConductivity {
public:
    MethaneConductivity(const DataSection& data, const DataSection& critical,
                        const EquationOfState& equation)
        : R_(molarGasConstant / equation.facts().molarMass), Tc_(data.number("Tc_K")),
          rhoc_(reducingDensity(data, equation)), epsilon_(data.number("epsilon_K")),
          diluteViscosityFactor_(data.number("diluteViscosityFactor")),
          excessViscosityFactor_(data.number("excessViscosityFactor")),
          diluteFactor_(1e-3 * data.number("diluteFactor")),
          excessFactor_(1e-3 * data.number("excessFactor_mW_m_K")),
          overVapourDensity_(data.number("excessOverVapourDensity")),
          amplitude_(1e-3 * critical.number("amplitude_mW_m_K")), Zc_(critical.number("Zc")),
          exponent_(critical.number("exponent")), damping_(critical.rows("damping", 3).at(0)),
          inverseCollisionIntegral_(data.numbers("inverseCollisionIntegral")),
          internalFactor_(data.numbers("internalFactor")),
          viscosityDenominator_(data.numbers("excessViscosityDenominator")),
          viscosityNumerator_(data.rows("excessViscosityNumerator")), excess_(data.rows("excess")),
          vapourDensity_(data.rows("vapourDensity", 2)) {}

    Lanes dilute(const Lanes& T, const Lanes& cvIdeal) const {
        const Lanes internal = polynomial(epsilon_ / T, internalFactor_) * (cvIdeal / R_ - 1.5);
        return diluteFactor_ * diluteViscosity(T) * (3.75 + internal);
    }

    Lanes dense(const Conditions& at, const Lanes& dilute) const {
        const Lanes tau = Tc_ / at.T;
        const Lanes delta = at.rho / rhoc_;
        const Lanes excess = polynomial(tau, delta, excess_) +
                             overVapourDensity_ * delta * delta * inverseVapourDensity(at);
        return dilute + excessFactor_ * excess + enhancement(at, tau, delta);
    }

private:
    Lanes diluteViscosity(const Lanes& T) const {
        const Lanes sixthRoot = quickExp((log(T) - std::log(epsilon_)) / 6.0);
        const Lanes cubeRoot = square(sixthRoot);
        return diluteViscosityFactor_ * polynomial(cubeRoot, inverseCollisionIntegral_) /
               (sixthRoot * cubeRoot);
    }

    /// Of the saturated vapour, reduced, for a vapour; one for any other state.
    Lanes inverseVapourDensity(const Conditions& at) const {
        const Mask vapour = at.T < Tc_ && at.rho < rhoc_;
        if (!any(vapour)) {
            return 1.0;
        }
        const Lanes logTheta = log(max(1.0 - at.T / Tc_, 1e-20));
        Lanes sum = 0.0;
        for (const auto& term : vapourDensity_) {
            sum += term[0] * quickExp(term[1] * logTheta);
        }
        return select(vapour, quickExp(-sum), 1.0);
    }

    /// The susceptibility is the equation of state's, up to the critical point.
    Lanes enhancement(const Conditions& at, const Lanes& tau, const Lanes& delta) const {
        // The inverse of the viscosity, which so passes through its pole in the solid.
        const Lanes denominator = max(1.0 + delta * polynomial(tau, viscosityDenominator_), 1e-6);
        const Lanes fluidity =
            denominator /
            (denominator * diluteViscosity(at.T) +
             excessViscosityFactor_ * polynomial(sqrt(tau), delta, viscosityNumerator_));
        const Lanes susceptibility = Zc_ * delta * R_ * Tc_ / at.dpdrho;
        // (∂p/∂T)²/(ρR)², by the identity for cp - cv.
        const Lanes slope2 = (at.cp - at.cv) * at.dpdrho / (R_ * R_ * at.T);
        const Lanes dRho = 1.0 - delta;
        const Lanes decay =
            damping_[0] * sqrt(abs(1.0 - at.T / Tc_)) + dRho * (damping_[1] * dRho + damping_[2]);
        return amplitude_ * fluidity * square(at.T / Tc_) * slope2 *
               quickExp(exponent_ * log(susceptibility) - decay);
    }

    double R_, Tc_, rhoc_, epsilon_, diluteViscosityFactor_, excessViscosityFactor_, diluteFactor_,
        excessFactor_, overVapourDensity_, amplitude_, Zc_, exponent_;
    std::vector<double> damping_, inverseCollisionIntegral_, internalFactor_, viscosityDenominator_;
    std::vector<std::vector<double>> viscosityNumerator_, excess_, vapourDensity_;
};

class Methane {
public:
    explicit Methane(const CorrelationSource& source)
        : limit_(source.data), viscosity_(source.data.section("viscosity"), source.equation),
          conductivity_(source.data.section("conductivity"), source.data.section("critical"),
                        source.equation) {}

    Mask restrain(Conditions& at) const {
        const Mask tooDense = limit_.restrain(at);
        return tooDense || at.holdDensity(viscosity_.densityLimit(at.T));
    }

    TransportValues dilute(const Lanes& T, const Lanes& cvIdeal) const {
        return {viscosity_.dilute(T), conductivity_.dilute(T, cvIdeal)};
    }

    TransportValues dense(const Conditions& at, const TransportValues& dilute) const {
        return {viscosity_.dense(at, dilute.mu), conductivity_.dense(at, dilute.kappa)};
    }

private:
    DensityLimit limit_;
    MethaneViscosity viscosity_;
    MethaneConductivity conductivity_;
};

} // namespace

std::unique_ptr<FluidTransport> makeMethaneTransport(const CorrelationSource& source) {
    return makeCorrelation<Methane>(source);
}

} // namespace realGas
