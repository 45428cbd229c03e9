// The parts of Chung, Ajlan, Lee and Starling, Ind. Eng. Chem. Res. 27 (1988) 671, that Lucas's
// model uses too: the mixing rules and the conductivity.
#pragma once

#include "physics/core/Constants.hpp"
#include "physics/transport/generalised/GeneralisedTransport.hpp"

namespace realGas {

/// x as far as `knee`; from there it bends over towards `limit`, with two continuous derivatives.
REALGAS_INLINE Lanes saturate(const Lanes& x, double knee, double limit) {
    const Lanes t = (x - knee) / (limit - knee);
    const Mask bent = t > 0.0;
    return any(bent) ? select(bent, knee + (limit - knee) * t / sqrt(1.0 + t * t), x) : x;
}

/// What Chung's coefficients depend on.
struct ChungShape {
    /// a + b ω + c μr⁴ + d κ
    Lanes operator()(const std::array<double, 4>& row) const {
        return row[0] + row[1] * omega + row[2] * dipole4 + row[3] * association;
    }

    Lanes omega;
    Lanes dipole4; ///< the fourth power of the reduced dipole moment
    Lanes association;
};

/// A mixture as one fluid.
struct ChungFluid {
    /// Of the liquid. A colder gas keeps the factor that density has here.
    static constexpr double leastTr = 0.2;
    /// The packing fraction y, a sixth of this, has a pole at one.
    static constexpr double mostDelta = 4.8;

    Mask restrain(Conditions& at) const {
        const Mask cold = at.T < (1 - 1e-9) * leastTr * Tc && at.rho > rhoc;
        at.T = select(cold, leastTr * Tc, at.T);
        return at.holdDensity(mostDelta * rhoc) || cold;
    }

    Lanes Tc;
    Lanes rhoc;
    Lanes molarMass;
    Lanes collisionMass; ///< the molar mass by Chung's rule, in kg/mol
    Lanes area;          ///< Vc^(2/3), with Vc in cm³/mol
    ChungShape shape;
};

class ChungMixing {
public:
    explicit ChungMixing(const std::vector<Fluid>& fluids);

    ChungFluid at(const LaneFractions& x) const;

private:
    /// The geometric means of σ and ε split each double sum but that of mass into single ones.
    struct Terms {
        double molarMass, size, energy, omega, dipole, association;
    };

    std::vector<Terms> terms_;
    std::vector<double> pairMass_;
};

/// Chung's G2, from the first five of his coefficients.
class PackingFunction {
public:
    PackingFunction(const Lanes& c1, const Lanes& c2, const Lanes& c3, const Lanes& c4,
                    const Lanes& c5)
        : decay_(c4), growth_(c5) {
        const Lanes scale = reciprocal(c1 * c4 + c2 + c3);
        decayWeight_ = c1 * c4 * scale;
        contactWeight_ = (c2 + c3) * scale;
        growthShare_ = c2 / (c2 + c3);
    }

    Lanes operator()(const Lanes& y) const {
        const Lanes z = decay_ * y;
        const Mask small = abs(z) < 3e-3;
        const Lanes decayed = select(small, 1.0 - z * (0.5 - z * (1.0 / 6 - z / 24.0)),
                                     (1.0 - quickExp(-z)) / select(small, 1.0, z));
        const Lanes free = 1.0 - y;
        const Lanes G1 = (1.0 - 0.5 * y) / (free * free * free);
        // In a cold polar liquid this factor would change sign, and so give 1/G2 a pole.
        const Lanes grown = saturate(1.0 + growthShare_ * (quickExp(growth_ * y) - 1.0), 0.3, 0.1);
        return decayWeight_ * decayed + contactWeight_ * G1 * grown;
    }

private:
    Lanes decay_, growth_, decayWeight_, contactWeight_, growthShare_;
};

class ChungConductivity {
public:
    explicit ChungConductivity(const ChungFluid& fluid);

    Lanes dilute(const Lanes& T, const Lanes& cvIdeal, const Lanes& mu) const {
        const Lanes alpha = max(cvIdeal * inverseR_ - 1.5, 0.0);
        const Lanes Z = 2.0 + 10.5 * square(T * inverseTc_);
        const Lanes psi = 1.0 + alpha * (0.215 + 0.28288 * alpha - 1.061 * beta_ + 0.26665 * Z) /
                                    (0.6366 + beta_ * (Z + 1.061 * alpha));
        return perViscosity_ * mu * psi;
    }

    Lanes dense(const Conditions& at, const Lanes& dilute) const {
        const Lanes y = at.rho * packing_;
        const Lanes G2 = G2_(y);
        return dilute * (reciprocal(G2) + B6_ * y) + qB7_ * y * y * sqrt(at.T * inverseTc_) * G2;
    }

private:
    ChungConductivity(const ChungFluid& fluid, const ChungShape& shape);

    PackingFunction G2_;
    Lanes inverseR_, inverseTc_, beta_, perViscosity_, packing_, B6_, qB7_;
};

/// What a user should know of Chung's conductivity for these fluids.
std::vector<std::string> chungConductivityNotes(const std::vector<Fluid>& fluids);

} // namespace realGas
