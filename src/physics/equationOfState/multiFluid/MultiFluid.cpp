#include "physics/equationOfState/multiFluid/MultiFluid.hpp"

#include "physics/core/Text.hpp"
#include "physics/equationOfState/Blend.hpp"
#include "physics/equationOfState/KernelEquation.hpp"
#include "physics/equationOfState/helmholtz/Helmholtz.hpp"
#include "physics/equationOfState/multiFluid/MultiFluidKernel.hpp"
#include "physics/equationOfState/multiFluid/MultiFluidPartials.hpp"

namespace realGas {

namespace {

using Parameters = MultiFluidParameters;
using OneKernel = MultiFluidKernel<OneComposition>;
using CellKernel = MultiFluidKernel<CellCompositions>;

constexpr Range servedRange{coldestGas, hottestGas, 1e9};

void requireGergComponent(const Fluid& fluid) {
    if (DataFile::isBuiltIn("gerg2008/fluids/" + fluid.name)) {
        return;
    }
    std::vector<std::string> names = DataFile::list("gerg2008/fluids");
    for (std::string& name : names) {
        name.erase(0, name.rfind('/') + 1);
    }
    throw Error(concat("GERG2008 has no component '", fluid.name, "', only ", join(names),
                       ". Use Helmholtz or PengRobinson."));
}

constexpr MultiFluidFamily reference{
    "Helmholtz", "helmholtz", "multiFluid", molarGasConstant, requireReferenceEquation, {}};
// The standard's own gas constant, and its extended range.
constexpr MultiFluidFamily gerg2008{"GERG2008", "gerg2008/fluids",    "gerg2008",
                                    8.314472,   requireGergComponent, Range{60, 700, 7e7}};

/// Colder than this, the liquid is refused.
template <class Kernel>
auto coldestLiquid(const Parameters& parameters, const Kernel& kernel) {
    return max(freezingPoint(parameters.fluids, kernel), 0.09 * kernel.criticalTemperature());
}

class Equation : public KernelEquation<OneKernel> {
public:
    /// A view takes the pseudo-critical point: the search for the model's own takes milliseconds.
    explicit Equation(Blend<Parameters>&& blend)
        : Equation(OneKernel(blend.parameters(), {blend.x()}), blend) {}

    std::vector<double> logFugacityCoefficients(const State& state) const override {
        const Parameters& parameters = unfolded();
        std::vector<double> result(blend_.fluids().size());
        for (std::size_t k = 0; k < result.size(); ++k) {
            result[k] = logFugacityCoefficient(parameters, blend_.x(), k, state);
        }
        return result;
    }

    std::optional<Branch> stableBranch(double p, double T) const override {
        const bool isGas =
            blend_.parameters().hasNoTrueLiquid(blend_.x(), p, T) && onBranch(p, T, Branch::gas);
        return isGas ? std::optional(Branch::gas) : std::nullopt;
    }

protected:
    virtual const Parameters& unfolded() const { return blend_.parameters(); }

private:
    Equation(const OneKernel& own, Blend<Parameters>& blend)
        : KernelEquation(domainWith(own, blend), own, criticalWith(own, blend)),
          blend_(std::move(blend)) {}

    static Domain domainWith(const OneKernel& own, const Blend<Parameters>& blend) {
        return {own.mean().molarMass, servedRange, blend.parameters().members.size() == 1, true,
                coldestLiquid(blend.parameters(), own)};
    }

    static CriticalPoint criticalWith(const OneKernel& own, const Blend<Parameters>& blend) {
        const CriticalPoint pseudo{own.criticalTemperature(), own.criticalPressure(),
                                   own.criticalDensity()};
        const CriticalPoint found =
            blend.parameters().folded ? criticalPointOf(own, pseudo.T, pseudo.rho) : pseudo;
        return found.p > 0 ? found : pseudo;
    }

    Facts describe() const override {
        const Parameters& parameters = blend_.parameters();
        Facts result = domain().facts(parameters.family.name, blend_.name());
        result.notes = parameters.notes(blend_.x());
        result.validated = parameters.validated;
        // A transported mixture takes its ranges from one view, for all compositions.
        double coldest = kernel().tripleTemperature();
        for (std::size_t k = 0; !parameters.folded && k < parameters.fluids.size(); ++k) {
            coldest = std::min(coldest, parameters.fluids[k].Ttriple);
        }
        result.validated.push_back({"the mixture's equation", coldest, servedRange.Tmax});
        return result;
    }

    Blend<Parameters> blend_;
};

class FixedEquation final : public Equation {
public:
    FixedEquation(const MultiFluidFamily& family, const ModelSpec& spec)
        : Equation({std::make_shared<Parameters>(family, spec, true),
                    spec.composition.moleFractions.data()}),
          family_(family), spec_(spec) {}

private:
    const Parameters& unfolded() const override {
        std::call_once(made_, [this] { unfolded_.emplace(family_, spec_, false); });
        return *unfolded_;
    }

    const MultiFluidFamily& family_;
    ModelSpec spec_;
    mutable std::once_flag made_;
    mutable std::optional<Parameters> unfolded_;
};

/// The lanes that are surely on a right branch. The cells' spinodals are not known here, and the
/// equations have false loops between them.
Mask onRightBranch(const Parameters& parameters, const CellKernel& kernel,
                   const LaneResult& result) {
    const Lanes Tc = kernel.criticalTemperature();
    const Mask supercritical = result.T > 1.1 * Tc;
    if (all(supercritical || !result.solved)) {
        return result.solved;
    }
    const Lanes T = clip(result.T, servedRange.Tmin, servedRange.Tmax);
    const Lanes rhoc = kernel.criticalDensity();
    // Wilson's vapour pressure, steepened so that it errs on the low side.
    const Lanes saturation =
        kernel.criticalPressure() * exp(6.7 * (1.0 + kernel.mean().omega) * (1.0 - Tc / T));
    const Lanes idealPressure = result.rho * kernel.gasConstant() * T;
    const Mask stableGas = idealPressure < 0.7 * saturation && result.rho < 0.3 * rhoc;
    const Mask smallStep = abs(result.rho - result.lastRho) < 0.1 * result.rho && !result.cold;
    const Mask frozen = result.rho > rhoc && T < coldestLiquid(parameters, kernel);
    return result.solved && (supercritical || (smallStep && !frozen) ||
                             (stableGas && (result.cold || keptBranch(result, rhoc))));
}

class Mixture final : public BlendedMixture<Parameters, Equation> {
public:
    Mixture(const MultiFluidFamily& family, const ModelSpec& spec)
        : BlendedMixture(std::make_shared<const Parameters>(family, spec, false)) {}

    void solve(CellPair given, Block& block, Unsolved& unsolved) const override {
        solveLanes(
            [&](std::size_t first) {
                return CellKernel(parameters(), {&block, first});
            },
            servedRange, given, block, unsolved,
            [this](const CellKernel& kernel, const LaneResult& result) {
                return bits(onRightBranch(parameters(), kernel, result));
            });
    }

    void evaluatePartials(Block& block) const override {
        evaluateMultiFluidPartials(parameters(), block);
    }

    ComponentState component(std::size_t species, const double* moleFractions, double rho,
                             double T) const override {
        const OneKernel kernel(parameters(), {moleFractions});
        const State state = evaluate(kernel, T, min(rho, kernel.densityLimit(T)));
        return {state, logFugacityCoefficient(parameters(), moleFractions, species, state)};
    }
};

} // namespace

std::shared_ptr<const EquationOfState> makeMultiFluid(const ModelSpec& spec) {
    return std::make_shared<FixedEquation>(reference, spec);
}

std::shared_ptr<const MixtureEquation> makeMultiFluidMixture(const ModelSpec& spec) {
    return std::make_shared<Mixture>(reference, spec);
}

std::shared_ptr<const EquationOfState> makeGerg2008(const ModelSpec& spec) {
    return std::make_shared<FixedEquation>(gerg2008, spec);
}

std::shared_ptr<const MixtureEquation> makeGerg2008Mixture(const ModelSpec& spec) {
    return std::make_shared<Mixture>(gerg2008, spec);
}

} // namespace realGas
