#include "physics/equationOfState/if97/If97.hpp"

#include "physics/core/Text.hpp"
#include "physics/equationOfState/BranchRoot.hpp"
#include "physics/equationOfState/GibbsLaneSolver.hpp"
#include "physics/equationOfState/ReferenceFluid.hpp"
#include "physics/equationOfState/if97/Regions.hpp"
#include "physics/fluids/Database.hpp"

namespace realGas {

namespace {

constexpr double lowestT = 273.15;
constexpr double T13 = 623.15; ///< between regions 1 and 3
constexpr double highestT3 = 863.15;
constexpr double T25 = 1073.15; ///< between regions 2 and 5
constexpr double highestT = 2273.15;
constexpr double highestP = 100e6;
constexpr double highestP5 = 50e6;
constexpr double lowestDensity3 = 100;

/// The regions disagree a little where they meet, which would leave some (p, h) with no state and
/// others with two. So regions 3 and 5 fade into their neighbours over this many kelvin.
constexpr double seam = 0.5;

/// Regions 1 and 2 have no spinodal of their own: they are followed this many kelvin into the dome.
constexpr double metastableMargin = 5;

DataFile coefficients() {
    return DataFile::builtIn("if97/water");
}

State blend(const State& from, const State& to, double weight) {
    State state = from;
    for (const auto property : {&State::rho, &State::e, &State::s, &State::cv, &State::dpdrho,
                                &State::dpdT, &State::cvIdeal}) {
        state.*property += weight * (to.*property - from.*property);
    }
    return state;
}

/// Region 3 away from its seam with region 2.
class InnerDenseRegion : public if97::DenseRegion {
public:
    explicit InnerDenseRegion(const DataFile& file)
        : DenseRegion(file), boundaries_(file.section()) {}

    template <class S>
    auto serves(const S& p, const S& T, const S& rho) const {
        return rho > lowestDensity3 && p >= boundaries_.pressure23(T + seam);
    }

private:
    if97::Boundaries boundaries_;
};

class If97 final : public GibbsForm {
public:
    If97(Facts facts, const DataFile& file)
        : GibbsForm(std::move(facts), {file.section().number("criticalTemperature_K"),
                                       file.section().number("criticalPressure_Pa"),
                                       file.section().number("criticalDensity_kg_m3")}),
          boundaries_(file.section()), region1_(file, "region1"), region2_(file, "region2"),
          region3_(file), region5_(file, "region5") {}

    Range rangeAt(double p) const override {
        return {lowestT, p > highestP5 ? T25 : highestT, highestP};
    }

    std::optional<Branch> stableBranch(double p, double T) const override {
        return p > boundaries_.saturationPressure(T) ? Branch::liquid : Branch::gas;
    }

    std::optional<State> onBranch(double p, double T, Branch branch) const override {
        return branch == Branch::liquid && T < criticalPoint().T ? liquid(p, T) : gas(p, T);
    }

    std::optional<State> atDensity(double rho, double T) const override {
        if (T >= T13 + seam && rho > lowestDensity3 && rho < region3_.densityLimit(T)) {
            const State state = region3(T, rho);
            const bool subcritical = T < criticalPoint().T;
            if (region3_.serves(state.p, T, rho) || (subcritical && rho > criticalPoint().rho)) {
                return !subcritical || (state.dpdrho > leastSlope && state.p > 0)
                           ? std::optional(state)
                           : std::nullopt;
            }
        }
        return GibbsForm::atDensity(rho, T);
    }

    std::optional<Saturation> saturation(double T) const override {
        if (T >= criticalPoint().T) {
            return std::nullopt;
        }
        const double p = boundaries_.saturationPressure(T);
        return Saturation{liquid(p, T).value(), gas(p, T).value()};
    }

    void solve(CellPair given, Block& block, Unsolved& unsolved) const override {
        for (std::size_t first = 0; first < block.padded; first += Lanes::size) {
            unsolved.add(first, ~solveGroup(given, block, first) & allLanes, block.size);
        }
    }

private:
    static constexpr unsigned allLanes = (1U << Lanes::size) - 1;
    /// ∂p/∂ρ at the critical point is round-off of either sign, and cp must stay finite.
    static constexpr double leastSlope = 1e-8;

    State region3(double T, double rho) const {
        State state = evaluate(region3_, T, rho);
        state.dpdrho = max(state.dpdrho, leastSlope);
        return state;
    }

    std::optional<State> region3(double p, double T, Branch branch) const {
        const CriticalPoint critical = criticalPoint();
        const bool liquid = branch == Branch::liquid;
        const double low = liquid ? critical.rho : lowestDensity3;
        const double high = !liquid && T < critical.T ? critical.rho : region3_.densityLimit(T);
        const auto pressureAt = [&](double rho) {
            const State state = evaluate(region3_, T, rho);
            return ValueAndSlope{state.p, state.dpdrho};
        };
        std::optional<double> rho = densityOnBranch(pressureAt, p, branch, low, high, 0);
        // Next to the critical point the loop is narrower than the saturation line is exact.
        if (!rho && abs(pressureAt(critical.rho).value - p) < 1e-8 * p) {
            rho = critical.rho;
        }
        if (!rho) {
            return std::nullopt;
        }
        State state = region3(T, *rho);
        state.p = p;
        return state;
    }

    std::optional<State> liquid(double p, double T) const {
        if (T <= T13) {
            const bool served = p >= boundaries_.saturationPressure(T - metastableMargin);
            return served ? std::optional(region1_.state(p, T)) : std::nullopt;
        }
        const std::optional<State> dense = region3(p, T, Branch::liquid);
        if (!dense || T >= T13 + seam) {
            return dense;
        }
        if (p < boundaries_.saturationPressure(T - metastableMargin)) {
            return std::nullopt;
        }
        return blend(region1_.state(p, T), *dense, (T - T13) / seam);
    }

    std::optional<State> gas(double p, double T) const {
        if (T <= T13) {
            const bool served = p <= boundaries_.saturationPressure(T + metastableMargin);
            const State state = region2_.state(p, T);
            return served && state.cv > 0 ? std::optional(state) : std::nullopt;
        }
        if (T >= T25 + seam) {
            return region5_.state(p, T);
        }
        if (T > T25) {
            return blend(region2_.state(p, T), region5_.state(p, T), (T - T25) / seam);
        }
        const double edge = boundaries_.pressure23(T);
        if (p <= edge) {
            return region2_.state(p, T);
        }
        const std::optional<State> dense = region3(p, T, Branch::gas);
        const double weight = (p - edge) / (boundaries_.pressure23(T + seam) - edge);
        return dense && weight < 1 ? blend(region2_.state(p, T), *dense, weight) : dense;
    }

    /// One of regions 1, 2 and 5, for gibbsNewton::solveGroup().
    struct GibbsFunction {
        const if97::Boundaries& boundaries;
        const if97::GibbsRegion& region;
        bool liquid;

        /// The lowest pressure of region 1, or the highest of the others.
        Lanes edge(const Lanes& T, const Lanes& margin) const {
            const Lanes saturation = boundaries.saturationPressure(min(T, T13) + margin);
            return select(T <= T13, saturation, boundaries.pressure23(T));
        }
        Lanes pressureGuess(const Lanes& T, const Lanes& rho) const {
            return liquid ? edge(T, 0.0) : min(rho * region.gasConstant() * T, edge(T, 0.0));
        }
        BasicState<Lanes> state(const Lanes& p, const Lanes& T) const { return region.state(p, T); }
        Mask accepts(const BasicState<Lanes>& state, const Mask& cold) const {
            const Lanes margin = select(cold, 0.0, metastableMargin);
            return liquid ? state.p >= edge(state.T, -margin) : state.p <= edge(state.T, margin);
        }
    };

    /// Solves each cell in the region of its last state, and returns the lanes that stayed there.
    unsigned solveGroup(CellPair given, Block& block, std::size_t first) const {
        const CriticalPoint critical = criticalPoint();
        const gibbsNewton::Start start(given, block, first, range());
        const Mask byPressure = start.cold && Lanes(given == CellPair::pT ? 1 : 0) > 0.0;
        const Lanes edge = GibbsFunction{boundaries_, region2_, false}.edge(start.T, 0.0);
        const Mask compressed = byPressure && start.p > edge;
        const Mask in1 =
            start.T <= T13 && (compressed || (!byPressure && start.rho > critical.rho));
        const Mask in5 = start.T > T25;
        Mask in3 = start.T > T13 && start.T < highestT3 && start.rho > lowestDensity3;

        unsigned solved = 0;
        if (any(in3)) {
            const Lanes T = clip(start.T, T13, highestT3);
            const Lanes rho = clip(start.rho, lowestDensity3, region3_.densityLimit(T));
            in3 = in3 && evaluate(region3_, T, rho).p > edge;
        }
        // Region 3 goes first, because its solver writes to every lane.
        if (any(in3)) {
            const auto guard = [&](const InnerDenseRegion&, const LaneResult& result) {
                const Mask kept = keptBranch(result, critical.rho) && !result.cold;
                return bits(in3 && result.solved && (result.T >= critical.T || kept));
            };
            solved = ~newton::solveGroup(region3_, {T13 + seam, highestT3, highestP}, given, block,
                                         first, guard);
        }
        const auto solveIn = [&](GibbsFunction function, const Range& range, const Mask& wanted) {
            if (any(wanted)) {
                const gibbsNewton::Start inside(given, block, first, range);
                solved |= bits(
                    gibbsNewton::solveGroup(function, range, given, inside, wanted, block, first));
            }
        };
        solveIn({boundaries_, region1_, true}, {lowestT, T13, highestP}, in1);
        solveIn({boundaries_, region2_, false}, {lowestT, T25, highestP}, !(in1 || in3 || in5));
        solveIn({boundaries_, region5_, false}, {T25 + seam, highestT, highestP5}, in5);
        return solved;
    }

    if97::Boundaries boundaries_;
    if97::GibbsRegion region1_;
    if97::GibbsRegion region2_;
    InnerDenseRegion region3_;
    if97::GibbsRegion region5_;
};

} // namespace

std::shared_ptr<const EquationOfState> makeIf97(const ModelSpec& spec) {
    const Composition& composition = spec.composition;
    if (composition.fluids.size() != 1 || composition.fluids[0].name != "water") {
        throw Error(concat("IF97 is for water alone, not for '", describe(composition),
                           "'. Use Helmholtz or PengRobinson."));
    }
    requireDatabaseConstants(spec, "IF97");
    const DataFile file = coefficients();
    return std::make_shared<If97>(EquationOfState::Facts{"IF97",
                                                         "water",
                                                         file.section().number("molarMass_kg_mol"),
                                                         {lowestT, highestT, highestP}},
                                  file);
}

double if97EnthalpyOffset() {
    const DataFile file = coefficients();
    return file.section().number("gasConstant_J_kgK") * if97::datum(file).h;
}

double if97EntropyOffset() {
    const DataFile file = coefficients();
    return file.section().number("gasConstant_J_kgK") * if97::datum(file).s;
}

} // namespace realGas
