// Arp, McCarty and Friend (1998) for viscosity; Hands and Arp (1981) for conductivity.
#include "physics/transport/reference/Correlation.hpp"

namespace realGas {

namespace {

class HeliumViscosity {
public:
    explicit HeliumViscosity(const DataSection& data)
        : cold_(data.numbers("dilute")), excess_{data.numbers("B"), data.numbers("C"),
                                                 data.numbers("D")},
          warmFactor_(data.number("warmFactor")), warmExponent_(data.number("warmExponent")),
          warm_(data.numbers("warm")) {}

    /// The two published forms differ by 2 % where they meet, so one fades into the other.
    Lanes dilute(const Lanes& T) const {
        const Lanes warm =
            warmFactor_ * exp(warmExponent_ * log(T) + polynomial(reciprocal(T), warm_));
        const Lanes cold = coldDilute(heldLog(T));
        return micropoise * (cold + smoothStep(T, 90, 110) * (warm - cold));
    }

    Lanes excess(const Lanes& T, const Lanes& rho) const {
        const Lanes x = heldLog(T);
        const Lanes r = 1e-3 * rho;
        return micropoise * coldDilute(x) * (exp(r * polynomial(r, x, excess_) / x) - 1.0);
    }

private:
    static constexpr double micropoise = 1e-7;

    /// Above 300 K the excess keeps its value there.
    static Lanes heldLog(const Lanes& T) { return min(log(T), std::log(300.0)); }

    Lanes coldDilute(const Lanes& x) const { return exp(polynomial(x, cold_) / x); }

    std::vector<double> cold_;
    std::vector<std::vector<double>> excess_;
    double warmFactor_;
    double warmExponent_;
    std::vector<double> warm_;
};

class HeliumEnhancement {
public:
    explicit HeliumEnhancement(const DataSection& data)
        : Tc_(data.number("Tc_K")), rhoc_(data.number("rhoc_kg_m3")), pc_(data.number("pc_Pa")),
          Tmax_(data.number("Tmax_K")), amplitude_(data.number("amplitude")),
          temperatureDamping_(data.number("temperatureDamping")),
          densityDamping_(data.number("densityDamping")),
          halfWidths_(data.rows("halfWidths", 2).at(0)), x0_(data.number("x0")),
          E1_(data.number("E1")), E2_(data.number("E2")), beta_(data.number("beta")),
          gamma_(data.number("gamma")), delta_(data.number("delta")) {}

    Lanes operator()(const Conditions& at, const Lanes& mu) const {
        if (all(at.T > Tmax_)) {
            return 0.0;
        }
        const Lanes dT = abs(at.T / Tc_ - 1.0);
        const Lanes dRho = abs(at.rho / rhoc_ - 1.0);
        const Lanes distance =
            min(square(dT / halfWidths_[0]) + square(dRho / halfWidths_[1]), 1.0);
        Lanes compressibility = reciprocal(at.rho * at.dpdrho);
        if (any(distance < 1.0)) {
            const Lanes scaled = square(rhoc_ / at.rho) / (pc_ * scaledStiffness(dT, dRho));
            compressibility = distance * compressibility + (1.0 - distance) * scaled;
        }
        // T² (∂p/∂T)²/ρ, by the identity for cp - cv.
        const Lanes slope2 = at.T * at.rho * (at.cp - at.cv) * at.dpdrho;
        return amplitude_ * sqrt(compressibility) * slope2 / mu *
               exp(-temperatureDamping_ * dT * dT - densityDamping_ * square(dRho * dRho));
    }

private:
    /// The inverse of the reduced susceptibility, from the scaled equation of state.
    Lanes scaledStiffness(const Lanes& dT, const Lanes& dRho) const {
        const Lanes logDRho = log(max(dRho, 1e-9));
        const Lanes x = dT * exp(-logDRho / beta_);
        const Lanes u = 1.0 + x / x0_;
        const Lanes v = E2_ * pow(u, 2 * beta_);
        const Lanes w = E1_ * pow(1.0 + v, (gamma_ - 1) / (2 * beta_));
        const Lanes slope = w / x0_ * (1.0 + (gamma_ - 1) * v / (1.0 + v));
        return exp((delta_ - 1) * logDRho) * (delta_ * u * w - x * slope / beta_);
    }

    double Tc_, rhoc_, pc_, Tmax_, amplitude_, temperatureDamping_, densityDamping_;
    std::vector<double> halfWidths_;
    double x0_, E1_, E2_, beta_, gamma_, delta_;
};

class Helium : public DensityLimit {
public:
    explicit Helium(const CorrelationSource& source)
        : DensityLimit(source.data), viscosity_(source.data.section("viscosity")),
          enhancement_(source.data.section("critical")) {
        const DataSection& data = source.data.section("conductivity");
        diluteFactor_ = data.number("diluteFactor_W_m_K");
        diluteExponent_ = data.number("diluteExponent");
        dilute_ = data.numbers("dilute");
        linear_ = data.numbers("linear");
        cubic_ = data.numbers("cubic");
        logarithmic_ = data.numbers("logarithmic");
        logarithmicOverT_ = data.number("logarithmicOverT");
        densityScale_ = data.number("densityScale_kg_m3");
    }

    TransportValues dilute(const Lanes& T, const Lanes& /*cvIdeal*/) const {
        return {viscosity_.dilute(T),
                diluteFactor_ * exp(diluteExponent_ * log(T) + polynomial(reciprocal(T), dilute_))};
    }

    TransportValues dense(const Conditions& at, const TransportValues& dilute) const {
        const Lanes mu = dilute.mu + viscosity_.excess(at.T, at.rho);
        const Lanes cubeRoot = pow(at.T, 1.0 / 3);
        const Lanes logarithmic = (polynomial(cubeRoot, logarithmic_) + logarithmicOverT_ / at.T) *
                                  log(at.rho / densityScale_);
        const Lanes excess = polynomial(cubeRoot, linear_) +
                             at.rho * (logarithmic + at.rho * polynomial(cubeRoot, cubic_));
        return {mu, dilute.kappa + at.rho * excess + enhancement_(at, mu)};
    }

private:
    HeliumViscosity viscosity_;
    HeliumEnhancement enhancement_;
    double diluteFactor_, diluteExponent_, logarithmicOverT_, densityScale_;
    std::vector<double> dilute_, linear_, cubic_, logarithmic_;
};

} // namespace

std::unique_ptr<FluidTransport> makeHeliumTransport(const CorrelationSource& source) {
    return makeCorrelation<Helium>(source);
}

} // namespace realGas
