// A pure fluid inside its dome, as a homogeneous mixture in equilibrium.
#pragma once

#include "physics/state/Search.hpp"

namespace realGas {

/// Two phases that coexist. The dense one is the liquid or, below the triple point, the solid.
struct alignas(64) TieLine {
    double T, p;
    double dpdT; ///< along saturation
    double vDense, vVapour, eDense, eVapour, sDense;
    /// The mixture's cv at each end of the line.
    double cvDense, cvVapour;
    double cpDense, cpVapour;
    /// Zero in a curve that has no transport.
    double muDense, muVapour, kappaDense, kappaVapour;

    double expansion() const { return vVapour - vDense; }
    double latentHeat() const { return eVapour - eDense + p * expansion(); }

    /// The quality at which a mixture has this value: outside 0 to 1 if it is one phase.
    double qualityAt(Along property, double value) const {
        switch (property) {
        case Along::h:
            return (value - eDense - p * vDense) / latentHeat();
        case Along::e:
            return (value - eDense) / (eVapour - eDense);
        case Along::s:
            return (value - sDense) * T / latentHeat();
        default:
            return (value - vDense) / expansion();
        }
    }
};

struct TwoPhase {
    TieLine tie;
    double quality; ///< the vapour's share of the mass

    double byMass(double ofDense, double ofVapour) const {
        return ofDense + quality * (ofVapour - ofDense);
    }
    bool isInside() const { return quality > 0 && quality < 1; }

    double v() const { return byMass(tie.vDense, tie.vVapour); }
    double e() const { return byMass(tie.eDense, tie.eVapour); }
    double h() const { return e() + tie.p * v(); }
    double s() const { return tie.sDense + quality * tie.latentHeat() / tie.T; }
    double cv() const { return byMass(tie.cvDense, tie.cvVapour); }
    double voidFraction() const { return quality * tie.vVapour / v(); }

    // With de = cv dT + (Δe/Δv) dv and dp = p' dT.
    double c() const {
        return v() * std::sqrt(tie.dpdT * tie.latentHeat() / (tie.expansion() * cv()));
    }
    double drhodpAtH() const {
        return (cv() + v() * tie.dpdT) * tie.expansion() /
               (v() * v() * tie.dpdT * tie.latentHeat());
    }
    double drhodpAtE() const {
        return cv() * tie.expansion() / (v() * v() * tie.dpdT * (tie.eVapour - tie.eDense));
    }

    /// That of the two phases if neither turned into the other. The true one is infinite.
    double frozenCp() const { return byMass(tie.cpDense, tie.cpVapour); }
    /// McAdams's rule.
    double mu() const {
        return tie.muDense * tie.muVapour / std::max(byMass(tie.muVapour, tie.muDense), 1e-300);
    }
    /// By volume.
    double kappa() const {
        return tie.kappaDense + voidFraction() * (tie.kappaVapour - tie.kappaDense);
    }
};

} // namespace realGas
