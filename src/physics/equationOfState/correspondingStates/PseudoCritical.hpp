// A mixture as one fluid, by the rules of Lee and Kesler (1975):
//
//     Vc = Σ x_i x_j V_ij,   Tc = Σ x_i x_j V_ij T_ij / Vc,   ω = Σ x_i ω_i,   pc = Zc(ω) R Tc/Vc
//     V_ij = (V_i^⅓ + V_j^⅓)³/8,   T_ij = (1 - k_ij) √(T_i T_j),   V_i = Zc(ω_i) R T_i/p_i
#pragma once

#include "physics/core/Constants.hpp"
#include "physics/core/LaneMath.hpp"
#include "physics/state/EquationOfState.hpp"
#include "physics/fluids/ModelSpec.hpp"

namespace realGas {

/// P is double for a fixed composition, and Lanes for one a cell.
template <class P>
struct PseudoCritical {
    P Tc;
    P pc;
    P omega;
    P Zc;
    P Tmin; ///< the coldest state that is served

    /// The correlation of Lee and Kesler, for T >= 0.3 Tc.
    template <class S>
    S vapourPressure(const S& T) const {
        const S Tr = T / Tc;
        const S inverse = reciprocal(Tr);
        const S logTr = log(Tr);
        const S sixth = square(Tr * Tr * Tr);
        const S simple = 5.92714 - 6.09648 * inverse - 1.28862 * logTr + 0.169347 * sixth;
        const S slope = 15.2518 - 15.6875 * inverse - 13.4721 * logTr + 0.43577 * sixth;
        return pc * exp(simple + omega * slope);
    }
};

class PseudoCriticalRule {
public:
    /// Zc = 0.2905 - ZcSlope ω. Throws Error for a missing constant or a kij that depends on T.
    PseudoCriticalRule(const ModelSpec& spec, double ZcSlope);

    const std::vector<Fluid>& fluids() const { return fluids_; }

    const std::string& model() const { return model_; }
    const std::vector<std::string>& notes() const { return notes_; }

    /// The model at one composition, whose constants are `critical`. It serves up to `highestPr`.
    EquationOfState::Domain domain(const double* moleFractions,
                                   const PseudoCritical<double>& critical, double highestPr) const;

    /// The range and the notes of the same.
    EquationOfState::Facts facts(const Composition& composition, double highestPr) const;

    /// A range that holds that of every composition.
    Range widestRange(const Composition& composition) const;

    PseudoCritical<double> mix(const std::vector<double>& moleFractions) const {
        return mix<double>([&](std::size_t i) { return moleFractions[i]; });
    }

    /// `x(i)` is a mole fraction.
    template <class P, class MoleFraction>
    PseudoCritical<P> mix(const MoleFraction& x) const {
        P volume = 0.0;
        P volumeTimesT = 0.0;
        P omega = 0.0;
        P Tmin = 0.0;
        auto pair = pairs_.begin();
        for (std::size_t i = 0; i < omegas_.size(); ++i) {
            omega += x(i) * omegas_[i];
            Tmin += x(i) * quantumLimits_[i];
            for (std::size_t j = 0; j <= i; ++j, ++pair) {
                const P weight = x(i) * x(j) * pair->volume;
                volume += weight;
                volumeTimesT += weight * pair->T;
            }
        }
        const P Tc = volumeTimesT / volume;
        const P Zc = criticalZ(omega);
        return {Tc, Zc * molarGasConstant * Tc / volume, omega, Zc, max(Tmin, lowestTr * Tc)};
    }

    static constexpr double lowestTr = 0.3;

private:
    template <class P>
    P criticalZ(const P& omega) const {
        return 0.2905 - ZcSlope_ * omega;
    }

    struct Pair {
        double volume; ///< doubled for two different fluids
        double T;
    };

    std::string model_;
    double ZcSlope_;
    std::vector<Fluid> fluids_;
    std::vector<double> omegas_;
    /// Effective constants hold only above their own critical temperature; zero for other fluids.
    std::vector<double> quantumLimits_;
    std::vector<Pair> pairs_; ///< j <= i, row by row
    std::vector<std::string> notes_;
};

/// The Parameters of a Blend.
template <const double& ZcSlope>
struct PseudoCriticalParameters {
    explicit PseudoCriticalParameters(const ModelSpec& spec) : rule(spec, ZcSlope) {}
    PseudoCriticalParameters(const PseudoCriticalParameters&) = delete;

    PseudoCriticalRule rule;
    const std::vector<Fluid>& fluids = rule.fluids();
};

} // namespace realGas
