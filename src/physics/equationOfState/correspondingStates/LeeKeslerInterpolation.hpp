// Lee and Kesler interpolate Z between two fluids at equal Tr and pr. Here their Gibbs energies are
// interpolated, which gives the same Z and makes every other property consistent with it.
#pragma once

#include "physics/equationOfState/GibbsLaneSolver.hpp"
#include "physics/equationOfState/correspondingStates/LeeKeslerFluid.hpp"
#include "physics/equationOfState/correspondingStates/PseudoCritical.hpp"

namespace realGas::leeKesler {

inline constexpr double ZcSlope = 0.085;
inline constexpr double highestPr = 100;

template <class S>
using Two = std::array<S, 2>;

inline const Two<LeeKeslerFluid>& twoFluids() {
    static const DataFile file = DataFile::builtIn("correspondingStates/LeeKesler");
    static const Two<LeeKeslerFluid> fluids{LeeKeslerFluid(file.section("simple")),
                                            LeeKeslerFluid(file.section("reference"))};
    return fluids;
}

/// P is the type of the constants: double for a fixed composition, Lanes for one a cell.
template <class IdealMixture, class P>
struct Interpolation {
    Interpolation(IdealMixture idealMixture, const PseudoCritical<P>& constants, const P& Tfreeze)
        : gas(std::move(idealMixture)),
          critical(constants), weights{1.0 - constants.omega / fluids[1].omega(),
                                       constants.omega / fluids[1].omega()},
          densityScale(constants.pc / (gas.gasConstant() * constants.Tc)),
          criticalDensity(densityScale / (weights[0] / fluids[0].criticalDensity() +
                                          weights[1] / fluids[1].criticalDensity())),
          // Extrapolated far past the reference fluid, a cold liquid's cv swings below zero.
          coldestLiquid(max(max(Tfreeze, constants.Tmin),
                            select(constants.omega > 0.5, 0.65 * constants.Tc, P(0.0)))) {}

    /// From the reduced density that each fluid has at p and T.
    template <class S>
    BasicState<S> state(const S& p, const S& T, const Two<S>& r) const {
        const Ideal<S> ideal = gas.ideal(T);
        Gibbs<S> sum = idealGibbs(ideal, p, T);
        sum.p = sum.pp = 0.0;
        for (std::size_t i = 0; i < 2; ++i) {
            sum.add(fluids[i].gibbs(p / critical.pc, T / critical.Tc, r[i]), weights[i]);
        }
        return stateFromGibbs(sum, S(gas.gasConstant()), ideal.cp, p, T);
    }

    const Two<LeeKeslerFluid>& fluids = twoFluids();
    IdealMixture gas;
    PseudoCritical<P> critical;
    Two<P> weights;
    P densityScale;
    P criticalDensity;
    P coldestLiquid;
};

/// For gibbsNewton::solveGroup(). It follows the two fluids' densities from one step to the next.
template <class Model>
class GibbsFunction {
public:
    GibbsFunction(const Model& model, const gibbsNewton::Start& start)
        : model_(model), wasLiquid_(!start.cold && start.rho > model.criticalDensity) {
        const Lanes idealVolume = model.gas.gasConstant() * model.densityScale * start.T / start.p;
        const Lanes r = select(start.cold && Lanes(start.givenDensity ? 0 : 1) > 0.0,
                               1.0 / (idealVolume + 0.1), start.rho / model.densityScale);
        // The reference fluid is as dense as the simple one as a gas, and a fifth denser as a
        // liquid.
        const Lanes ratio = 1.0 + min(0.03 * r, 0.2);
        const Lanes simple = r * (model.weights[0] + model.weights[1] / ratio);
        r_ = {held(simple), held(simple * ratio)};
    }

    /// Newton's method for the pressure at which the two volumes interpolate to the given one.
    Lanes pressureGuess(const Lanes& T, const Lanes& rho) {
        const Lanes Tr = T / model_.critical.Tc;
        Lanes pr;
        for (int iteration = 0; iteration < 3; ++iteration) {
            Lanes excess = -1.0 * model_.densityScale / rho;
            Lanes softness = 0.0;
            Two<std::pair<Lanes, Lanes>> pressures;
            for (std::size_t i = 0; i < 2; ++i) {
                pressures[i] = model_.fluids[i].pressure(Tr, r_[i]);
                const Lanes own = model_.weights[i] / (square(r_[i]) * stiffness(pressures[i]));
                excess += model_.weights[i] / r_[i] + own * pressures[i].first;
                softness += own;
            }
            pr = excess / max(softness, newton::tiny);
            for (std::size_t i = 0; i < 2; ++i) {
                advance(r_[i], pressures[i], pr);
            }
        }
        return pr * model_.critical.pc;
    }

    BasicState<Lanes> state(const Lanes& p, const Lanes& T) {
        const Lanes Tr = T / model_.critical.Tc;
        const Lanes pr = p / model_.critical.pc;
        for (int iteration = 0; iteration < 20; ++iteration) {
            Lanes largest = 0.0;
            for (std::size_t i = 0; i < 2; ++i) {
                const auto pressure = model_.fluids[i].pressure(Tr, r_[i]);
                const Lanes change = abs(advance(r_[i], pressure, pr));
                largest = max(largest, select(pressure.second > 0.0, change, 1.0));
            }
            // The step is applied, so the error is of the order of its square.
            found_ = largest < 1e-8;
            if (all(found_)) {
                break;
            }
        }
        return model_.state(p, T, r_);
    }

    /// Of the state that it gave last.
    const Two<Lanes>& reducedDensities() const { return r_; }

    Mask accepts(const BasicState<Lanes>& state, const Mask& cold) const {
        const auto& critical = model_.critical;
        const Lanes Tr = state.T / critical.Tc;
        Mask gas = !wasLiquid_;
        Mask liquid = wasLiquid_ && state.T >= model_.coldestLiquid;
        for (std::size_t i = 0; i < 2; ++i) {
            gas = gas && r_[i] < model_.fluids[i].densestGas(Tr);
            liquid = liquid && r_[i] > model_.fluids[i].thinnestLiquid(Tr);
        }
        if (any(cold && Tr < 1.0)) {
            const Lanes boiling =
                critical.vapourPressure(clip(state.T, critical.Tmin, critical.Tc));
            gas = gas && (!cold || (Tr > 0.5 && state.p < 0.5 * boiling));
        }
        return found_ && (Tr >= 1.0 || gas || liquid) && state.p <= highestPr * critical.pc;
    }

private:
    static Lanes held(const Lanes& r) { return clip(r, 1e-50, LeeKeslerFluid::densityLimit); }
    static Lanes stiffness(const std::pair<Lanes, Lanes>& pressure) {
        return max(pressure.second, 1e-9);
    }
    /// One Newton step towards pr; returns its relative size.
    static Lanes advance(Lanes& r, const std::pair<Lanes, Lanes>& pressure, const Lanes& pr) {
        const Lanes change = (pr - pressure.first) / (r * stiffness(pressure));
        r = held(r + r * clip(change, -0.7, select(r < 1.0, 1.0, 0.3)));
        return change;
    }

    const Model& model_;
    Mask wasLiquid_;
    Mask found_{};
    Two<Lanes> r_;
};

} // namespace realGas::leeKesler
