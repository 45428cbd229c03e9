// Chung, Ajlan, Lee and Starling, Ind. Eng. Chem. Res. 27 (1988) 671.
#include "physics/transport/generalised/ChungFluid.hpp"
#include "physics/transport/generalised/Generalised.hpp"

namespace realGas {

namespace {

constexpr std::array<std::array<double, 4>, 10> E{{
    {6.32402, 50.4119, -51.6801, 1189.02},
    {0.12102e-2, -0.11536e-2, -0.62571e-2, 0.37283e-1},
    {5.28346, 254.209, -168.481, 3898.27},
    {6.62263, 38.0957, -8.46414, 31.4178},
    {19.7454, 7.63034, -14.3544, 31.5267},
    {-1.89992, -12.5367, 4.98529, -18.1507},
    {24.2745, 3.44945, -11.2913, 69.3466},
    {0.79716, 1.11764, 0.12348e-1, -4.11661},
    {-0.23816, 0.67695e-1, -0.81630, 4.02528},
    {0.68629e-1, 0.34793, 0.59256, -0.72663},
}};

/// For the dense viscosity, which turns negative at the ω of the quantum gases and the longest
/// chains.
ChungShape viscosityShape(ChungShape shape) {
    shape.omega = saturate(saturate(shape.omega, -0.005, -0.015), 0.8, 0.95);
    return shape;
}

/// How far the polar and association terms of the dense viscosity can be trusted.
///
/// As the dipole moment grows, E1, E2 and E3 change sign one by one, and G2 has poles in between.
/// The weight is one where all three are positive, and again where all are negative while E4 and
/// E7 still keep G2 and the viscosity positive. It is zero around the poles.
Lanes polarWeight(const ChungShape& shape) {
    const ChungShape noDipole{shape.omega, 0.0, shape.association};
    const Lanes weak = smoothStep(shape(E[1]) / noDipole(E[1]), 0.1, 0.6) *
                       smoothStep(shape(E[2]) / noDipole(E[2]), 0.1, 0.6);
    const Lanes strong = smoothStep(-shape(E[0]), 5, 20) * smoothStep(-shape(E[2]), 15, 50) *
                         smoothStep(shape(E[3]), -1.5, -0.6) * smoothStep(shape(E[6]), 0, 0.5);
    // No strongly polar fluid of the fit is less spherical than water.
    return weak + strong * smoothStep(shape.omega, 0.5, 0.38);
}

class DenseViscosity {
public:
    explicit DenseViscosity(const ChungShape& shape)
        : G2_(shape(E[0]), shape(E[1]), shape(E[2]), shape(E[3]), shape(E[4])), E6_(shape(E[5])),
          E7_(shape(E[6])), E8_(shape(E[7])), E9_(shape(E[8])), E10_(shape(E[9])) {}

    /// The result is in the unit of `dilute` and `scale`.
    Lanes operator()(const Lanes& y, const Lanes& inverseTstar, const Lanes& dilute,
                     const Lanes& scale) const {
        const Lanes G2 = G2_(y);
        return dilute * (reciprocal(G2) + E6_ * y) +
               scale * E7_ * y * y * G2 *
                   quickExp(E8_ + inverseTstar * (E9_ + inverseTstar * E10_));
    }

private:
    PackingFunction G2_;
    Lanes E6_, E7_, E8_, E9_, E10_;
};

class Chung {
public:
    using Mixing = ChungMixing;

    Chung(const Mixing& mixing, const LaneFractions& x)
        : fluid_(mixing.at(x)), conductivity_(fluid_), epsilon_(fluid_.Tc / 1.2593),
          scale_(36.344e-7 * sqrt(1e3 * fluid_.collisionMass * fluid_.Tc) / fluid_.area),
          diluteScale_(scale_ * fluid_.shape({1, -0.2756, 0.059035, 1})),
          packing_(reciprocal(6.0 * fluid_.rhoc)) {
        const ChungShape shape = viscosityShape(fluid_.shape);
        polarWeight_ = polarWeight(shape);
        const Mask trusted = polarWeight_ > 0.0;
        if (any(trusted)) {
            polar_.emplace(ChungShape{shape.omega, select(trusted, shape.dipole4, 0.0),
                                      select(trusted, shape.association, 0.0)});
        }
        if (any(polarWeight_ < 1.0)) {
            nonPolar_.emplace(ChungShape{shape.omega, 0.0, 0.0});
        }
    }

    Mask restrain(Conditions& at) const { return fluid_.restrain(at); }

    /// With Neufeld's collision integral.
    Lanes diluteViscosity(const Lanes& T) const {
        const Lanes Tstar = T / epsilon_;
        const Lanes collisionIntegral = 1.16145 * quickPow(Tstar, -0.14874) +
                                        0.52487 * quickExp(-0.77320 * Tstar) +
                                        2.16178 * quickExp(-2.43787 * Tstar);
        return diluteScale_ * sqrt(Tstar) / collisionIntegral;
    }

    Lanes diluteConductivity(const Lanes& T, const Lanes& cvIdeal, const Lanes& mu) const {
        return conductivity_.dilute(T, cvIdeal, mu);
    }

    TransportValues dense(const Conditions& at, const TransportValues& dilute) const {
        const Lanes y = at.rho * packing_;
        const Lanes inverseTstar = epsilon_ / max(at.T, ChungFluid::leastTr * fluid_.Tc);
        Lanes mu = 0.0;
        if (polar_) {
            mu = polarWeight_ * (*polar_)(y, inverseTstar, dilute.mu, scale_);
        }
        if (nonPolar_) {
            mu += (1.0 - polarWeight_) * (*nonPolar_)(y, inverseTstar, dilute.mu, scale_);
        }
        return {mu, conductivity_.dense(at, dilute.kappa)};
    }

private:
    ChungFluid fluid_;
    ChungConductivity conductivity_;
    Lanes epsilon_;
    Lanes scale_; ///< Pa s
    Lanes diluteScale_;
    Lanes packing_;
    Lanes polarWeight_;
    std::optional<DenseViscosity> polar_;
    std::optional<DenseViscosity> nonPolar_;
};

} // namespace

std::unique_ptr<FluidTransport> makeChung(const ModelSpec& spec) {
    FittedDiluteGas fitted(spec);
    Transport::Facts facts = generalisedFacts("Chung", spec, fitted);
    return std::make_unique<GeneralisedTransport<Chung>>(std::move(facts), spec, std::move(fitted));
}

} // namespace realGas
