// Lucas's viscosity of gases, with Chung's conductivity on Lucas's dilute viscosity.
#include "physics/core/Text.hpp"
#include "physics/transport/CriticalConstants.hpp"
#include "physics/transport/generalised/ChungFluid.hpp"
#include "physics/transport/generalised/Generalised.hpp"

namespace realGas {

namespace {

struct QuantumGas {
    double molarMass; ///< g/mol
    double Q;
};

/// Hydrogen, helium and deuterium, known by their mass so that a user's own fluid counts too.
constexpr std::array quantumGases{QuantumGas{2.01588, 0.76}, QuantumGas{4.002602, 1.38},
                                  QuantumGas{4.0282, 0.52}};

/// The dilute-gas quantum factor of one species.
class QuantumFactor {
public:
    QuantumFactor(std::size_t species, const Fluid& fluid, double Q)
        : species_(species), Tc_(fluid.Tc), level_(1.22 * std::pow(Q, 0.15)),
          exponent_(1e-3 / fluid.molarMass - 0.5) {}

    std::size_t species() const { return species_; }

    /// The published power of |Tr - 12| has a vertical tangent, which is rounded here.
    Lanes operator()(const Lanes& T) const {
        constexpr double rounding = 0.25;
        const Lanes t = T / Tc_ - 12.0;
        return level_ * (1.0 + 0.00385 * t * quickPow(t * t + rounding * rounding, exponent_));
    }

private:
    std::size_t species_;
    double Tc_;
    double level_;
    double exponent_;
};

/// A mixture as one fluid. The dilute-gas polar factor is polarConstant + polarSlope T.
struct LucasFluid {
    Lanes Tc = 0.0;
    Lanes Vc = 0.0;
    Lanes Zc = 0.0;
    Lanes molarMass = 0.0;
    Lanes polarConstant = 0.0;
    Lanes polarSlope = 0.0;
    Lanes massFactor = 1.0; ///< Lucas's A
};

class LucasMixing {
public:
    explicit LucasMixing(const std::vector<Fluid>& fluids) : chung(fluids) {
        for (std::size_t k = 0; k < fluids.size(); ++k) {
            terms_.push_back(termsOf(fluids[k]));
            for (const QuantumGas& gas : quantumGases) {
                const double tolerance = gas.molarMass < 3 ? 0.02 : 0.012;
                if (std::abs(1e3 * fluids[k].molarMass - gas.molarMass) < tolerance) {
                    quantum.emplace_back(k, fluids[k], gas.Q);
                }
            }
            for (std::size_t heavy = 0; heavy < fluids.size(); ++heavy) {
                const double ratio = fluids[heavy].molarMass / fluids[k].molarMass;
                if (ratio > 9) {
                    // The published loss would pass one at a ratio of 199.
                    const double loss = 0.01 * std::pow(ratio, 0.87);
                    terms_.back().heavier.emplace_back(heavy, loss < 0.5 ? loss : 1 - 0.25 / loss);
                }
            }
        }
    }

    LucasFluid at(const LaneFractions& x) const {
        LucasFluid fluid;
        for (std::size_t k = 0; k < terms_.size(); ++k) {
            const Terms& terms = terms_[k];
            fluid.Tc += x[k] * terms.Tc;
            fluid.Vc += x[k] * terms.Vc;
            fluid.Zc += x[k] * terms.Zc;
            fluid.molarMass += x[k] * terms.molarMass;
            fluid.polarConstant += x[k] * terms.polarConstant;
            fluid.polarSlope += x[k] * terms.polarSlope;
            if (!terms.heavier.empty()) {
                fluid.massFactor *= massFactor(terms, x[k], x);
            }
        }
        return fluid;
    }

    ChungMixing chung;
    std::vector<QuantumFactor> quantum;

private:
    struct Terms {
        double Tc, Vc, Zc, molarMass, polarConstant, polarSlope;
        /// The species over nine times as heavy, each with its 1 - A.
        std::vector<std::pair<std::size_t, double>> heavier;
    };

    static Terms termsOf(const Fluid& fluid) {
        Terms terms{
            fluid.Tc, criticalVolume(fluid), criticalCompressibility(fluid), fluid.molarMass, 1, 0,
            {}};
        const double dipole = 52.46 * square(fluid.dipoleMoment / fluid.Tc) * 1e-5 * fluid.pc;
        // The correction falls to zero at Zc = 0.292, and has no real value above.
        const double correction = 30.55 * std::pow(max(0.292 - terms.Zc, 0.0), 1.72);
        if (dipole >= 0.075) {
            terms.polarConstant += correction * (0.96 - 0.1 * 0.7);
            terms.polarSlope = correction * 0.1 / fluid.Tc;
        } else if (dipole >= 0.022) {
            terms.polarConstant += correction;
        }
        return terms;
    }

    /// Lucas switches A on for 0.05 < x < 0.7 of the heavy gas. Here both steps are ramps.
    static Lanes massFactor(const Terms& light, const Lanes& lightShare, const LaneFractions& x) {
        Lanes heavyShare = 0.0;
        Lanes loss = 0.0;
        for (const auto& [heavy, pairLoss] : light.heavier) {
            heavyShare += x[heavy];
            loss += x[heavy] * pairLoss;
        }
        return 1.0 - loss / max(heavyShare, 0.01) * smoothStep(heavyShare, 0.01, 0.09) *
                         smoothStep(lightShare, 0.2, 0.4);
    }

    std::vector<Terms> terms_;
};

/// Y, the ratio of dense to dilute viscosity, above the critical temperature.
Lanes supercriticalRatio(const Lanes& logTr, const Lanes& Tr, const Lanes& logPr) {
    const Lanes logA = std::log(1.245e-3) - logTr + 5.1726 * quickExp(-0.3286 * logTr);
    Lanes logC = std::log(0.4489) - logTr;
    if (any(Tr < 1.9)) { // above, the term is below 1e-10
        logC += 3.0578 * quickExp(-37.7332 * logTr);
    }
    const Lanes d = 1.7368 * quickExp(2.2310 * quickExp(-7.6351 * logTr) - logTr);
    const Lanes f = 0.9425 * quickExp(-0.1853 * quickExp(0.4489 * logTr));
    const Lanes onset = 1.0 + quickExp(logC + d * logPr);
    return 1.0 + onset * quickExp(logA + 1.3088 * logPr) /
                     (1.0 + onset * (1.6553 * Tr - 1.2723) * quickExp(logA + f * logPr));
}

/// Y of the vapour: Lucas's Z2 over its own value at zero pressure, so that it starts from one.
Lanes vapourRatio(const Lanes& Tr, const Lanes& logPr) {
    const Lanes alpha = 3.262 + 14.98 * quickExp(5.508 * logPr);
    const Lanes beta = 1.390 + 5.746 * quickExp(logPr);
    return 1.0 + (0.760 * quickExp(alpha * logPr) + 6.990 * quickExp(beta * logPr) * (1.0 - Tr)) /
                     (0.6 * Tr);
}

class Lucas {
public:
    using Mixing = LucasMixing;

    Lucas(const Mixing& mixing, const LaneFractions& x)
        : chung_(mixing.chung.at(x)), conductivity_(chung_), fluid_(mixing.at(x)),
          inverseTc_(reciprocal(fluid_.Tc)), rhoc_(fluid_.molarMass / fluid_.Vc),
          pc_(molarGasConstant * fluid_.Tc * fluid_.Zc / fluid_.Vc), inversePc_(reciprocal(pc_)),
          corrected_(!mixing.quantum.empty() ||
                     any(fluid_.polarConstant > 1.0 || fluid_.massFactor < 1.0)),
          quantum_(&mixing.quantum), x_(x) {
        const Lanes M = 1e3 * fluid_.molarMass;
        scale_ =
            1e-7 / 0.176 * quickPow(M * M * M * square(square(1e-5 * pc_)) * inverseTc_, 1.0 / 6);
    }

    Mask restrain(Conditions& at) const {
        const Mask outside = chung_.restrain(at);
        const Mask liquid = at.T < fluid_.Tc && (at.p > pc_ || at.rho > rhoc_);
        at.p = select(liquid, min(at.p, pc_), at.p);
        return outside || liquid;
    }

    Lanes diluteViscosity(const Lanes& T) const {
        const Lanes Tr = T * inverseTc_;
        const Lanes reduced = 0.807 * quickPow(Tr, 0.618) - 0.357 * quickExp(-0.449 * Tr) +
                              0.340 * quickExp(-4.058 * Tr) + 0.018;
        return corrected_ ? scale_ * reduced * polarFactor(T) * quantumFactor(T) : scale_ * reduced;
    }

    Lanes diluteConductivity(const Lanes& T, const Lanes& cvIdeal, const Lanes& mu) const {
        return conductivity_.dilute(T, cvIdeal, mu);
    }

    TransportValues dense(const Conditions& at, const TransportValues& dilute) const {
        const Lanes Y = ratio(at.T * inverseTc_, log(max(at.p * inversePc_, 1e-30)));
        Lanes mu = dilute.mu * Y;
        if (corrected_) {
            // Density takes away the factors of the dilute gas.
            const Lanes polar = polarFactor(at.T);
            const Lanes quantum = quantumFactor(at.T);
            const Lanes inverse = reciprocal(Y);
            mu *= (1.0 + (polar - 1.0) * inverse * inverse * inverse) *
                  (1.0 + (quantum - 1.0) * (inverse - 0.007 * square(square(log(Y))))) /
                  (polar * quantum);
        }
        return {mu, conductivity_.dense(at, dilute.kappa)};
    }

private:
    /// The published forms differ by several per cent at Tr = 1, so the vapour's fades into the
    /// other, which is continued a little way below.
    static Lanes ratio(const Lanes& Tr, const Lanes& logPr) {
        constexpr double fadeStart = 0.95;
        if (all(Tr >= 1.0)) {
            return supercriticalRatio(log(Tr), Tr, logPr);
        }
        const Lanes vapour = vapourRatio(min(Tr, 1.0), min(logPr, 0.0));
        if (all(Tr <= fadeStart)) {
            return vapour;
        }
        const Lanes continued = saturate(Tr, 1, 0.998);
        const Lanes supercritical = supercriticalRatio(log(continued), continued, logPr);
        return vapour + smoothStep(Tr, fadeStart, 1) * (supercritical - vapour);
    }

    Lanes polarFactor(const Lanes& T) const { return fluid_.polarConstant + fluid_.polarSlope * T; }

    Lanes quantumFactor(const Lanes& T) const {
        Lanes factor = 1.0;
        for (const QuantumFactor& gas : *quantum_) {
            factor += x_[gas.species()] * (gas(T) - 1.0);
        }
        return factor * fluid_.massFactor;
    }

    ChungFluid chung_;
    ChungConductivity conductivity_;
    LucasFluid fluid_;
    Lanes inverseTc_;
    Lanes rhoc_;
    Lanes pc_;
    Lanes inversePc_;
    Lanes scale_;    ///< Pa s
    bool corrected_; ///< by a polar or quantum factor
    const std::vector<QuantumFactor>* quantum_;
    LaneFractions x_;
};

} // namespace

std::unique_ptr<FluidTransport> makeLucas(const ModelSpec& spec) {
    FittedDiluteGas fitted(spec);
    Transport::Facts facts = generalisedFacts("Lucas", spec, fitted);
    facts.refusal = "Lucas's model is for gases: below the critical temperature, or a mixture's "
                    "mean of it, it covers the vapour only. Use transport Chung for a liquid. For "
                    "a gas: " +
                    facts.refusal;
    const Fluid& fluid = spec.composition.fluids.front();
    if (spec.composition.fluids.size() == 1 && 40 * fluid.Tc < 2000) {
        facts.notes.push_back(concat("Lucas's model was fitted for ", fluid.name, " up to ",
                                     40 * fluid.Tc, " K and ", 100 * fluid.pc,
                                     " Pa, and is extrapolated beyond."));
    }
    return std::make_unique<GeneralisedTransport<Lucas>>(std::move(facts), spec, std::move(fitted));
}

} // namespace realGas
