#include "physics/equationOfState/correspondingStates/LeeKesler.hpp"

#include "physics/core/Text.hpp"
#include "physics/equationOfState/Blend.hpp"
#include "physics/equationOfState/Partials.hpp"
#include "physics/equationOfState/correspondingStates/LeeKeslerInterpolation.hpp"
#include "physics/state/Search.hpp"

namespace realGas {

namespace {

using namespace leeKesler;
using Parameters = PseudoCriticalParameters<ZcSlope>;

template <class IdealMixture>
auto interpolationOf(const PseudoCriticalRule& rule, const IdealMixture& mixture) {
    using P = decltype(mixture.gasConstant());
    return Interpolation<IdealMixture, P>(
        mixture, rule.mix<P>([&](std::size_t i) { return mixture.moleFraction(i); }),
        freezingPoint(rule.fluids(), mixture));
}

template <class ModelAt>
void solveCells(const ModelAt& modelAt, const Range& range, CellPair given, Block& block,
                Unsolved& unsolved) {
    for (std::size_t first = 0; first < block.padded; first += Lanes::size) {
        const auto& model = modelAt(first);
        const gibbsNewton::Start start(given, block, first, range);
        GibbsFunction function(model, start);
        const Mask solved =
            gibbsNewton::solveGroup(function, range, given, start, start.inRange, block, first);
        unsolved.add(first, bits(!solved), block.size);
    }
}

template <class IdealMixture>
class LeeKesler final : public GibbsForm {
    using Model = Interpolation<IdealMixture, double>;

public:
    explicit LeeKesler(Blend<Parameters>&& blend)
        : LeeKesler(
              interpolationOf(blend.parameters().rule, IdealMixture(blend.fluids(), blend.x())),
              blend) {}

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

    void solve(CellPair given, Block& block, Unsolved& unsolved) const override {
        solveCells([this](std::size_t) -> const Model& { return model_; }, range(), given, block,
                   unsolved);
    }

private:
    LeeKesler(const Model& model, Blend<Parameters>& blend)
        : GibbsForm(domainWith(model, blend),
                    {model.critical.Tc, model.critical.pc, model.criticalDensity}),
          model_(model), blend_(std::move(blend)) {}

    static Domain domainWith(const Model& model, const Blend<Parameters>& blend) {
        Domain result = domainOf(blend.fluids(), blend.x(), highestPr * model.critical.pc);
        result.range.Tmin = coldestGas;
        result.Tfreeze = model.coldestLiquid;
        return result;
    }

    Facts describe() const override {
        const PseudoCriticalRule& rule = blend_.parameters().rule;
        Facts result = domain().facts(rule.model(), blend_.name());
        result.notes = rule.notes();
        if (std::is_same_v<IdealMixture, FixedIdealMixture>) {
            result.validated = {{"the equation LeeKesler", model_.critical.Tmin, range().Tmax}};
        }
        result.gaps =
            "LeeKesler counts a state next to the critical point as two-phase if one of its two "
            "fluids is a gas and the other a liquid, and refuses one for which it finds a "
            "negative cv: use PengRobinson or Helmholtz there.";
        if (model_.critical.omega > 0.5) {
            result.notes.push_back(
                concat("The acentric factor of ", result.fluid, ", ", model_.critical.omega,
                       ", is far above that of LeeKesler's reference fluid, 0.3978. Dense states "
                       "are extrapolated, and liquids below 0.65 Tc are refused."));
        }
        return result;
    }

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
    Blend<Parameters> blend_;
};

class LeeKeslerMixture final : public BlendedMixture<Parameters, LeeKesler<ViewIdealMixture>> {
public:
    explicit LeeKeslerMixture(const ModelSpec& spec)
        : BlendedMixture(spec), range_(parameters().rule.widestRange(spec.composition)) {
        range_.Tmin = coldestGas;
    }

    void solve(CellPair given, Block& block, Unsolved& unsolved) const override {
        solveCells([&](std::size_t first) { return modelAt(block, first); }, range_, given, block,
                   unsolved);
    }

    /// At constant T and p, a species acts through Tc, pc and the two weights alone.
    void evaluatePartials(Block& block) const override {
        for (std::size_t first = 0; first < block.padded; first += Lanes::size) {
            const auto model = modelAt(block, first);
            const gibbsNewton::Start cells(CellPair::pT, block, first, range_);
            GibbsFunction function(model, cells);
            function.state(cells.p, cells.T);
            Two<Gibbs<Lanes>> parts;
            for (std::size_t i = 0; i < 2; ++i) {
                parts[i] =
                    model.fluids[i].gibbs(cells.p / model.critical.pc, cells.T / model.critical.Tc,
                                          function.reducedDensities()[i]);
            }
            for (std::size_t k = 0; k < fluids().size(); ++k) {
                const EnrichedMixture enriched(fluids(), block, first, k);
                const auto dual = interpolationOf(parameters().rule, enriched);
                const Lanes logPr = -log(dual.critical.pc).slope;
                const Lanes logTau = log(dual.critical.Tc).slope;
                DualLanes g = 0.0;
                DualLanes h = 0.0;
                for (std::size_t i = 0; i < 2; ++i) {
                    const Gibbs<Lanes>& part = parts[i];
                    g += dual.weights[i] *
                         DualLanes(part.g, (part.p - 1.0) * logPr + part.t * logTau);
                    h += dual.weights[i] *
                         DualLanes(part.t, part.pt * logPr + (part.t + part.tt) * logTau);
                }
                const Lanes perMole = reciprocal(enriched.moles());
                store(&block.logFugacityCoefficient[k][first], g.value + g.slope * perMole);
                store(&block.partialEnthalpy[k][first],
                      molarGasConstant / fluids()[k].molarMass *
                          (idealPart(fluids()[k].idealGas, cells.T).h +
                           cells.T * (h.value + h.slope * perMole)));
            }
        }
    }

private:
    Interpolation<CellIdealMixture, Lanes> modelAt(const Block& block, std::size_t first) const {
        return interpolationOf(parameters().rule, CellIdealMixture(fluids(), block, first));
    }

    Range range_;
};

} // namespace

std::shared_ptr<const EquationOfState> makeLeeKesler(const ModelSpec& spec) {
    return std::make_shared<LeeKesler<FixedIdealMixture>>(Blend<Parameters>(spec));
}

std::shared_ptr<const MixtureEquation> makeLeeKeslerMixture(const ModelSpec& spec) {
    return std::make_shared<LeeKeslerMixture>(spec);
}

} // namespace realGas
