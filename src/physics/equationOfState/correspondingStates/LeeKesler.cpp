// Lee and Kesler interpolate Z between two fluids at equal Tr and pr. Here their Gibbs energies are
// interpolated, which gives the same Z and makes every other property consistent with it.
#include "physics/equationOfState/correspondingStates/LeeKesler.hpp"

#include "physics/core/Text.hpp"
#include "physics/equationOfState/GibbsLaneSolver.hpp"
#include "physics/equationOfState/IdealMixture.hpp"
#include "physics/equationOfState/correspondingStates/LeeKeslerFluid.hpp"
#include "physics/equationOfState/correspondingStates/PseudoCritical.hpp"
#include "physics/state/Search.hpp"

namespace realGas {

namespace {

constexpr double ZcSlope = 0.085;
constexpr double highestPr = 100;

template <class S>
using Two = std::array<S, 2>;

const Two<LeeKeslerFluid>& twoFluids() {
    static const DataFile file = DataFile::builtIn("correspondingStates/LeeKesler");
    static const Two<LeeKeslerFluid> fluids{LeeKeslerFluid(file.section("simple")),
                                            LeeKeslerFluid(file.section("reference"))};
    return fluids;
}

/// P is the type of the constants: double for a fixed composition, Lanes for one a cell.
template <class IdealMixture, class P>
struct Interpolation {
    Interpolation(IdealMixture idealMixture, const PseudoCritical<P>& constants, double Tfreeze = 0)
        : gas(std::move(idealMixture)),
          critical(constants), weights{1.0 - constants.omega / fluids[1].omega(),
                                       constants.omega / fluids[1].omega()},
          densityScale(constants.pc / (gas.gasConstant() * constants.Tc)),
          criticalDensity(densityScale / (weights[0] / fluids[0].criticalDensity() +
                                          weights[1] / fluids[1].criticalDensity())),
          // Extrapolated far past the reference fluid, a cold liquid's cv swings below zero.
          coldestLiquid(
              max(P(Tfreeze), select(constants.omega > 0.5, 0.65 * constants.Tc, P(0.0)))) {}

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
class Surface {
public:
    Surface(const Model& model, const gibbsNewton::Start& start)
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
        return found_ && (Tr >= 1.0 || gas || liquid) && state.T >= critical.Tmin &&
               state.p <= highestPr * critical.pc;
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

template <class ModelAt>
void solveCells(const ModelAt& modelAt, const Range& range, Given given, Block& block,
                Unsolved& unsolved) {
    for (std::size_t first = 0; first < block.padded; first += Lanes::size) {
        const auto& model = modelAt(first);
        const gibbsNewton::Start start(given, block, first, range);
        Surface surface(model, start);
        const Mask solved =
            gibbsNewton::solveGroup(surface, range, given, start, start.inRange, block, first);
        unsolved.add(first, bits(!solved), block.size);
    }
}

EquationOfState::Facts leeKeslerFacts(const PseudoCriticalRule& rule,
                                      const Composition& composition) {
    EquationOfState::Facts facts = rule.facts(composition, highestPr);
    facts.Tfreeze = facts.pure ? composition.fluids[0].Ttriple - 0.02 : 0;
    facts.gaps =
        "LeeKesler counts a state next to the critical point as two-phase if one of its two "
        "fluids is a gas and the other a liquid, and refuses one for which it finds a "
        "negative cv: use PengRobinson or Helmholtz there.";
    const double omega = rule.mix(composition.moleFractions).omega;
    if (omega > 0.5) {
        facts.notes.push_back(
            concat("The acentric factor of ", facts.fluid, ", ", omega,
                   ", is far above that of LeeKesler's reference fluid, 0.3978. Dense states are ",
                   "extrapolated, and liquids below 0.65 Tc are refused."));
    }
    return facts;
}

EquationOfState::Facts withLiquidFrom(double T, EquationOfState::Facts facts) {
    facts.Tfreeze = T;
    return facts;
}

class LeeKesler final : public GibbsForm {
    using Model = Interpolation<FixedIdealMixture, double>;

public:
    LeeKesler(const PseudoCriticalRule& rule, const Composition& composition)
        : LeeKesler(leeKeslerFacts(rule, composition), composition,
                    rule.mix(composition.moleFractions)) {}

    std::optional<State> onBranch(double p, double T, Branch branch) const override {
        const std::optional<State> state = interpolate(p, T, branch);
        return state && state->cv > 0 ? state : std::nullopt;
    }

    /// A cold liquid whose cv is negative is not served, but it is still the stable phase.
    std::optional<Branch> stableBranch(double p, double T) const override {
        const std::optional<State> gas = interpolate(p, T, Branch::gas);
        const std::optional<State> liquid = gas ? interpolate(p, T, Branch::liquid) : std::nullopt;
        return gas && (!liquid || gas->g() <= liquid->g()) ? Branch::gas : Branch::liquid;
    }

    /// Near the critical point a branch ends before the Gibbs energies meet. That end then serves.
    std::optional<Saturation> saturation(double T) const override {
        if (T >= model_.critical.Tc) {
            return std::nullopt;
        }
        const double gasEnd = branchEnd(T, Branch::gas);
        const double liquidEnd = branchEnd(T, Branch::liquid);
        if (gasEnd < liquidEnd) {
            return std::nullopt;
        }
        for (const double p : {gasEnd, liquidEnd}) {
            const auto vapour = interpolate(p, T, Branch::gas);
            const auto liquid = interpolate(p, T, Branch::liquid);
            if (vapour && liquid && (vapour->g() < liquid->g()) == (p == gasEnd)) {
                return vapour->cv > 0 && liquid->cv > 0
                           ? std::optional(Saturation{*liquid, *vapour})
                           : std::nullopt;
            }
        }
        return GibbsForm::saturation(T);
    }

    std::string caution(double rho, double T) const override {
        if (rho < model_.criticalDensity || T > 0.75 * model_.critical.Tc) {
            return {};
        }
        return "In a liquid below 0.75 Tc, LeeKesler has a good density, but its cv may be far too "
               "low and its speed of sound more than twice too high. For those, use "
               "SoaveRedlichKwong.";
    }

    void solve(Given given, Block& block, Unsolved& unsolved) const override {
        solveCells([this](std::size_t) -> const Model& { return model_; }, range(), given, block,
                   unsolved);
    }

private:
    LeeKesler(const Facts& facts, const Composition& composition,
              const PseudoCritical<double>& critical)
        : LeeKesler(facts, Model(FixedIdealMixture(composition), critical, facts.Tfreeze)) {}

    LeeKesler(Facts facts, const Model& model)
        : GibbsForm(withLiquidFrom(model.coldestLiquid, std::move(facts)),
                    {model.critical.Tc, model.critical.pc, model.criticalDensity}),
          model_(model) {}

    /// Just short of the spinodal of the fluid that meets it first.
    double branchEnd(double T, Branch branch) const override {
        const bool gas = branch == Branch::gas;
        const double pr =
            model_.fluids[gas ? 1 : 0].spinodalPressure(T / model_.critical.Tc, branch);
        return max(pr * model_.critical.pc * (gas ? 1 - 1e-12 : 1 + 1e-12), nearVacuum);
    }

    /// None unless both fluids have this branch here.
    std::optional<State> interpolate(double p, double T, Branch branch) const {
        Two<double> r{};
        for (std::size_t i = 0; i < 2; ++i) {
            const auto found =
                model_.fluids[i].density(p / model_.critical.pc, T / model_.critical.Tc, branch);
            if (!found) {
                return std::nullopt;
            }
            r[i] = *found;
        }
        return model_.state(p, T, r);
    }

    Model model_;
};

class LeeKeslerMixture final : public MixtureEquation {
public:
    explicit LeeKeslerMixture(const ModelSpec& spec)
        : rule_(spec, ZcSlope), range_(rule_.widestRange(spec.composition)) {}

    void solve(Given given, Block& block, Unsolved& unsolved) const override {
        const auto modelAt = [&](std::size_t first) {
            const CellIdealMixture ideal(rule_.fluids(), block, first);
            return Interpolation<CellIdealMixture, Lanes>(
                ideal, rule_.mix<Lanes>([&](std::size_t i) { return ideal.moleFraction(i); }));
        };
        solveCells(modelAt, range_, given, block, unsolved);
    }

    std::shared_ptr<const EquationOfState>
    at(const std::vector<double>& moleFractions) const override {
        return std::make_shared<LeeKesler>(rule_, Composition{rule_.fluids(), moleFractions});
    }

private:
    PseudoCriticalRule rule_;
    Range range_;
};

} // namespace

std::shared_ptr<const EquationOfState> makeLeeKesler(const ModelSpec& spec) {
    return std::make_shared<LeeKesler>(PseudoCriticalRule(spec, ZcSlope), spec.composition);
}

std::shared_ptr<const MixtureEquation> makeLeeKeslerMixture(const ModelSpec& spec) {
    return std::make_shared<LeeKeslerMixture>(spec);
}

} // namespace realGas
