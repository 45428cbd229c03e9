// Laesecke and Muzny (2017) for viscosity; Huber and others (2016) for conductivity.
#include "physics/transport/reference/Correlation.hpp"
#include "physics/transport/reference/CriticalEnhancement.hpp"

namespace realGas {

namespace {

class CarbonDioxide : public DensityLimit {
public:
    explicit CarbonDioxide(const CorrelationSource& source)
        : DensityLimit(source.data), Tc_(source.data.section().number("Tc_K")),
          rhoc_(reducingDensity(source.data.section(), source.equation)),
          virial_(source.data.section("viscosity")),
          residualConductivity_(source.data.section("conductivity")),
          enhancement_(source.data, source.equation),
          diluteConductivity_(source.data.section("conductivity").numbers("dilute")) {
        const DataSection& viscosity = source.data.section("viscosity");
        diluteFactor_ = viscosity.number("diluteFactor_Pa_s");
        a_ = viscosity.rows("dilute", 7).at(0);
        collisionVolume_ = collisionVolume(viscosity);
        Ttriple_ = viscosity.number("Ttriple_K");
        tripleDensity_ = viscosity.number("tripleDensity_kg_m3");
        tripleViscosity_ = viscosity.number("tripleViscosity_Pa_s");
        c_ = viscosity.rows("dense", 3).at(0);
    }

    TransportValues dilute(const Lanes& T, const Lanes& /*cvIdeal*/) const {
        const Lanes sixthRoot = quickPow(T, 1.0 / 6);
        const Lanes cubeRoot = square(sixthRoot);
        const Lanes root = sixthRoot * cubeRoot;
        const Lanes section = a_[0] + a_[1] * sixthRoot + a_[2] * quickExp(a_[3] * cubeRoot) +
                              (a_[4] + a_[5] * cubeRoot) * quickExp(-cubeRoot) + a_[6] * root;
        return {diluteFactor_ * root / section,
                1e-3 * sqrt(T / Tc_) / polynomial(Tc_ / T, diluteConductivity_)};
    }

    TransportValues dense(const Conditions& at, const TransportValues& dilute) const {
        const Lanes t = at.T / Ttriple_;
        const Lanes r = at.rho / tripleDensity_;
        const Lanes residual = c_[0] * t * r * r * r + (r * r + quickPow(r, c_[2])) / (t - c_[1]);
        const Lanes mu = dilute.mu * (1.0 + collisionVolume_ * virial_(at.T) * at.rho) +
                         tripleViscosity_ * residual;
        return {mu, dilute.kappa + residualConductivity_(at.T / Tc_, at.rho / rhoc_) +
                        enhancement_.conductivity(at, mu)};
    }

private:
    double Tc_;
    double rhoc_;
    ViscosityVirial virial_;
    ResidualConductivity residualConductivity_;
    CriticalEnhancement enhancement_;
    std::vector<double> diluteConductivity_;
    double diluteFactor_;
    double collisionVolume_;
    double Ttriple_;
    double tripleDensity_;
    double tripleViscosity_;
    std::vector<double> a_;
    std::vector<double> c_;
};

} // namespace

std::unique_ptr<FluidTransport> makeCarbonDioxideTransport(const CorrelationSource& source) {
    return makeCorrelation<CarbonDioxide>(source);
}

} // namespace realGas
