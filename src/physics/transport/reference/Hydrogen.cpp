// Muzny, Huber and Kazakov (2013) for viscosity; Assael and others (2011) for conductivity.
#include "physics/transport/reference/Correlation.hpp"
#include "physics/transport/reference/CriticalEnhancement.hpp"

namespace realGas {

namespace {

class Hydrogen : public DensityLimit {
public:
    explicit Hydrogen(const CorrelationSource& source)
        : DensityLimit(source.data), Tc_(source.data.section().number("Tc_K")),
          rhoc_(reducingDensity(source.data.section(), source.equation)),
          diluteViscosity_(source.data.section("viscosity")),
          residualConductivity_(source.data.section("conductivity")),
          enhancement_(source.data, source.equation) {
        const DataSection& viscosity = source.data.section("viscosity");
        epsilon_ = viscosity.number("epsilon_K");
        collisionVolume_ = collisionVolume(viscosity);
        virial_ = viscosity.numbers("virial");
        densityScale_ = viscosity.number("densityScale_kg_m3");
        c_ = viscosity.rows("dense", 6).at(0);
        numerator_ = source.data.section("conductivity").numbers("diluteNumerator");
        denominator_ = source.data.section("conductivity").numbers("diluteDenominator");
    }

    TransportValues dilute(const Lanes& T, const Lanes& /*cvIdeal*/) const {
        const Lanes Tr = T / Tc_;
        return {diluteViscosity_(log(T)),
                polynomial(Tr, numerator_) / polynomial(Tr, denominator_)};
    }

    TransportValues dense(const Conditions& at, const TransportValues& dilute) const {
        const Lanes Tr = at.T / Tc_;
        const Lanes r2 = square(at.rho / densityScale_);
        const Lanes linear = collisionVolume_ * polynomial(epsilon_ / at.T, virial_) * at.rho;
        const Lanes exponent =
            c_[1] * Tr + c_[2] / Tr + c_[3] * r2 / (c_[4] + Tr) + c_[5] * r2 * r2 * r2;
        const Lanes mu = dilute.mu * (1.0 + linear) + 1e-6 * c_[0] * r2 * quickExp(exponent);
        return {mu, dilute.kappa + residualConductivity_(Tr, at.rho / rhoc_) +
                        enhancement_.conductivity(at, mu)};
    }

private:
    double Tc_;
    double rhoc_;
    KineticViscosity diluteViscosity_;
    ResidualConductivity residualConductivity_;
    CriticalEnhancement enhancement_;
    double epsilon_;
    double collisionVolume_;
    double densityScale_;
    std::vector<double> virial_;
    std::vector<double> c_;
    std::vector<double> numerator_;
    std::vector<double> denominator_;
};

} // namespace

std::unique_ptr<FluidTransport> makeHydrogenTransport(const CorrelationSource& source) {
    return makeCorrelation<Hydrogen>(source);
}

} // namespace realGas
