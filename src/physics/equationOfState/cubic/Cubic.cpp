#include "physics/equationOfState/cubic/Cubic.hpp"

#include "physics/core/Roots.hpp"
#include "physics/equationOfState/IdealMixture.hpp"
#include "physics/equationOfState/KernelEquation.hpp"
#include "physics/equationOfState/cubic/CubicKernel.hpp"

namespace realGas {

namespace {

using FixedKernel = CubicKernel<FixedIdealMixture, double>;
using CellKernel = CubicKernel<CellIdealMixture, Lanes>;
using SharedParameters = std::shared_ptr<const CubicParameters>;

std::pair<double, double> criticalTemperatureSpan(const std::vector<Fluid>& fluids) {
    const auto [lowest, highest] = std::minmax_element(
        fluids.begin(), fluids.end(), [](const Fluid& a, const Fluid& b) { return a.Tc < b.Tc; });
    return {lowest->Tc, highest->Tc};
}

/// As one fluid, the cubic is critical where q = Ωa/Ωb.
CriticalPoint cubicCriticalPoint(const CubicParameters& parameters, const FixedKernel& kernel) {
    const CubicForm& form = parameters.form;
    const auto excess = [&](double T) {
        const std::array<double, 3> q = kernel.attraction(T);
        return ValueAndSlope{form.omegaA / form.omegaB - q[0], q[1] / T};
    };
    const auto [lowest, highest] = criticalTemperatureSpan(parameters.fluids);
    const double T = risingRoot(excess, 0.1 * lowest, 2 * highest, highest);
    return {T, form.omegaB * kernel.gasConstant() * T / kernel.covolume(),
            form.omegaB / (form.Zc * kernel.covolume())};
}

EquationOfState::Facts cubicFacts(const CubicParameters& parameters, const Composition& composition,
                                  const FixedKernel& kernel) {
    EquationOfState::Facts facts =
        factsOf(parameters.form.name, composition, kernel.idealGas(), 1e9);
    // Colder than this, the liquid lies past the density limit and the vapour pressure underflows.
    facts.range.Tmin =
        std::max(facts.range.Tmin, 0.1 * criticalTemperatureSpan(parameters.fluids).second);
    // A little below the triple point, so that water at 0 °C is a liquid.
    facts.Tfreeze = facts.pure ? composition.fluids[0].Ttriple - 0.02 : 0;
    return facts;
}

/// ln φ_i = ∂(nα)/∂n_i - ln Z
template <class Kernel>
double logFugacityCoefficient(const CubicParameters& parameters, const Kernel& kernel,
                              const double* x, std::size_t i, const State& state) {
    const double b = kernel.covolume() * molarGasConstant / kernel.gasConstant();
    const double eta = kernel.covolume() * state.rho;
    const double share = parameters.covolumes[i] / b;
    const double inverseRoot = 1 / std::sqrt(state.T);
    double attraction = -share * kernel.attraction(state.T)[0];
    for (std::size_t j = 0; j < parameters.fluids.size(); ++j) {
        attraction += 2 * x[j] * state.T / b * polynomial(inverseRoot, parameters.pair(i, j));
    }
    const double Z = state.Z();
    return share * (Z - 1) - std::log(std::max(Z * (1 - eta), 1e-300)) -
           attraction * kernel.attractionIntegral(eta);
}

class Cubic final : public KernelEquation<FixedKernel> {
public:
    Cubic(const SharedParameters& parameters, const Composition& composition)
        : Cubic(parameters, composition,
                FixedKernel(FixedIdealMixture(composition), *parameters,
                            [&](std::size_t i) { return composition.moleFractions[i]; })) {}

    std::vector<double> logFugacityCoefficients(const State& state) const override {
        std::vector<double> result(x_.size());
        for (std::size_t i = 0; i < x_.size(); ++i) {
            result[i] = logFugacityCoefficient(*parameters_, kernel(), x_.data(), i, state);
        }
        return result;
    }

private:
    Cubic(const SharedParameters& parameters, const Composition& composition,
          const FixedKernel& fixed)
        : KernelEquation(cubicFacts(*parameters, composition, fixed), fixed,
                         cubicCriticalPoint(*parameters, fixed)),
          parameters_(parameters), x_(composition.moleFractions) {}

    SharedParameters parameters_;
    std::vector<double> x_;
};

class CubicMixture final : public MixtureEquation {
public:
    explicit CubicMixture(const ModelSpec& spec)
        : parameters_(std::make_shared<CubicParameters>(spec)),
          range_(Cubic(parameters_, spec.composition).range()) {}

    void solve(Given given, Block& block, Unsolved& unsolved) const override {
        const CubicParameters& parameters = *parameters_;
        const auto kernelAt = [&](std::size_t first) {
            const CellIdealMixture ideal(parameters.fluids, block, first);
            return CellKernel(ideal, parameters,
                              [&](std::size_t i) { return ideal.moleFraction(i); });
        };
        // A cubic has no false loops, so any stable root on the cell's own branch will do.
        const auto guard = [&form = parameters.form](const CellKernel& kernel,
                                                     const LaneResult& result) {
            const Mask supercritical = kernel.attraction(result.T)[0] <= form.omegaA / form.omegaB;
            const Mask kept = keptBranch(result, form.omegaB / form.Zc / kernel.covolume());
            return bits(result.solved && (supercritical || (kept && !result.cold)));
        };
        solveLanes(kernelAt, range_, given, block, unsolved, guard);
    }

    std::shared_ptr<const EquationOfState>
    at(const std::vector<double>& moleFractions) const override {
        return std::make_shared<Cubic>(parameters_,
                                       Composition{parameters_->fluids, moleFractions});
    }

    ComponentState component(std::size_t species, const double* moleFractions, double rho,
                             double T) const override {
        const CubicKernel<LocalIdealMixture<double>, double> kernel(
            {parameters_->fluids, moleFractions}, *parameters_,
            [&](std::size_t i) { return moleFractions[i]; });
        const State state = evaluate(kernel, T, min(rho, kernel.densityLimit(T)));
        return {state, logFugacityCoefficient(*parameters_, kernel, moleFractions, species, state)};
    }

private:
    SharedParameters parameters_;
    Range range_;
};

} // namespace

std::shared_ptr<const EquationOfState> makeCubic(const ModelSpec& spec) {
    return std::make_shared<Cubic>(std::make_shared<CubicParameters>(spec), spec.composition);
}

std::shared_ptr<const MixtureEquation> makeCubicMixture(const ModelSpec& spec) {
    return std::make_shared<CubicMixture>(spec);
}

} // namespace realGas
