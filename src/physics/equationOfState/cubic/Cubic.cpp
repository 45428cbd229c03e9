#include "physics/equationOfState/cubic/Cubic.hpp"

#include "physics/core/Roots.hpp"
#include "physics/equationOfState/Blend.hpp"
#include "physics/equationOfState/Partials.hpp"
#include "physics/equationOfState/KernelEquation.hpp"
#include "physics/equationOfState/cubic/CubicKernel.hpp"

namespace realGas {

namespace {

using CellKernel = CubicKernel<CellIdealMixture, Lanes>;
using CubicBlend = Blend<CubicParameters>;

std::pair<double, double> criticalTemperatureSpan(const std::vector<Fluid>& fluids) {
    const auto [lowest, highest] = std::minmax_element(
        fluids.begin(), fluids.end(), [](const Fluid& a, const Fluid& b) { return a.Tc < b.Tc; });
    return {lowest->Tc, highest->Tc};
}

/// As one fluid, the cubic is critical where q = Ωa/Ωb.
template <class Kernel>
CriticalPoint cubicCriticalPoint(const CubicBlend& blend, const Kernel& kernel) {
    const CubicParameters& parameters = blend.parameters();
    const CubicForm& form = parameters.form;
    const auto excess = [&](double T) {
        const std::array<double, 3> q = kernel.attraction(T);
        return ValueAndSlope{form.omegaA / form.omegaB - q[0], q[1] / T};
    };
    const auto [lowest, highest] = criticalTemperatureSpan(parameters.fluids);
    double mean = 0;
    for (std::size_t i = 0; i < parameters.fluids.size(); ++i) {
        mean += blend(i) * parameters.fluids[i].Tc;
    }
    // Newton's last step is applied, which leaves the square of this tolerance.
    const double T = risingRoot(excess, 0.1 * lowest, 2 * highest, mean, 1e-8);
    return {T, form.omegaB * kernel.gasConstant() * T / kernel.covolume(),
            form.omegaB / (form.Zc * kernel.covolume())};
}

/// Colder than this share of Tc, the liquid lies past the density limit and the vapour pressure
/// underflows.
constexpr double coldestLiquid = 0.1;

EquationOfState::Domain gasDomain(const std::vector<Fluid>& fluids, const double* x) {
    EquationOfState::Domain domain = domainOf(fluids, x, 1e9);
    const double ofLightest = coldestLiquid * criticalTemperatureSpan(fluids).first;
    domain.range.Tmin = std::max(domain.range.Tmin, std::min(coldestGas, ofLightest));
    return domain;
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

template <class IdealMixture>
class Cubic final : public KernelEquation<CubicKernel<IdealMixture, double>> {
    using Kernel = CubicKernel<IdealMixture, double>;

public:
    explicit Cubic(CubicBlend&& blend)
        : Cubic(Kernel({blend.fluids(), blend.x()}, blend.parameters(), blend), blend) {}

    std::vector<double> logFugacityCoefficients(const State& state) const override {
        std::vector<double> result(blend_.fluids().size());
        for (std::size_t i = 0; i < result.size(); ++i) {
            result[i] =
                logFugacityCoefficient(blend_.parameters(), this->kernel(), blend_.x(), i, state);
        }
        return result;
    }

    std::string caution(double rho, double T) const override {
        const CriticalPoint critical = this->criticalPoint();
        if (rho < critical.rho || T > 0.4 * critical.T) {
            return {};
        }
        return "In a liquid below 0.4 Tc, a cubic equation may give twice the true speed of sound.";
    }

private:
    Cubic(const Kernel& own, CubicBlend& blend)
        : Cubic(own, cubicCriticalPoint(blend, own), blend) {}

    Cubic(const Kernel& own, const CriticalPoint& critical, CubicBlend& blend)
        : KernelEquation<Kernel>(domainWith(own, critical, blend), own, critical),
          blend_(std::move(blend)) {}

    static EquationOfState::Domain domainWith(const Kernel& own, const CriticalPoint& critical,
                                              const CubicBlend& blend) {
        EquationOfState::Domain result = gasDomain(blend.fluids(), blend.x());
        result.Tfreeze = max(freezingPoint(blend.fluids(), own), coldestLiquid * critical.T);
        return result;
    }

    EquationOfState::Facts describe() const override {
        return this->domain().facts(blend_.parameters().form.name, blend_.name());
    }

    CubicBlend blend_;
};

class CubicMixture final : public BlendedMixture<CubicParameters, Cubic<ViewIdealMixture>> {
public:
    explicit CubicMixture(const ModelSpec& spec)
        : BlendedMixture(spec),
          range_(gasDomain(fluids(), spec.composition.moleFractions.data()).range) {}

    void solve(CellPair given, Block& block, Unsolved& unsolved) const override {
        const auto kernelAt = [&](std::size_t first) {
            const CellIdealMixture ideal(fluids(), block, first);
            return CellKernel(ideal, parameters(),
                              [&](std::size_t i) { return ideal.moleFraction(i); });
        };
        // A cubic has no false loops, so any stable root on the cell's own branch will do.
        const auto guard = [this](const CellKernel& kernel, const LaneResult& result) {
            const CubicForm& form = parameters().form;
            const double criticalAttraction = form.omegaA / form.omegaB;
            const Lanes attraction = kernel.attraction(result.T)[0];
            const Mask subcritical = attraction > criticalAttraction;
            if (!any(subcritical)) {
                return bits(result.solved);
            }
            const Lanes criticalDensity = form.omegaB / form.Zc / kernel.covolume();
            // The attraction rises at least as 1/T.
            const Mask frozen =
                result.rho > criticalDensity && (result.T < freezingPoint(fluids(), kernel) ||
                                                 attraction > criticalAttraction / coldestLiquid);
            const Mask kept = keptBranch(result, criticalDensity) && !result.cold && !frozen;
            return bits(result.solved && (!subcritical || kept));
        };
        solveLanes(kernelAt, range_, given, block, unsolved, guard);
    }

    /// Dual fractions would take the double sum for each species. One row of it is enough.
    void evaluatePartials(Block& block) const override {
        for (std::size_t first = 0; first < block.padded; first += Lanes::size) {
            const CellIdealMixture ideal(fluids(), block, first);
            const auto x = [&](std::size_t i) { return ideal.moleFraction(i); };
            const auto sums = CubicSums<Lanes>::of(parameters(), x);
            for (std::size_t k = 0; k < fluids().size(); ++k) {
                const CubicSums<Lanes> row = sums.row(parameters(), k, x);
                const EnrichedMixture cells(fluids(), block, first, k);
                CubicSums<DualLanes> dual{{sums.b, cells.moles() * (row.b - sums.b)}, {}};
                for (std::size_t n = 0; n < dual.a.size(); ++n) {
                    dual.a[n] = {sums.a[n], 2.0 * cells.moles() * (row.a[n] - sums.a[n])};
                }
                storePartials(CubicKernel<EnrichedMixture, DualLanes>(dual, cells, parameters()),
                              idealPart(fluids()[k].idealGas, load(&block.T[first])).h, block,
                              first, k);
            }
        }
    }

    ComponentState component(std::size_t species, const double* moleFractions, double rho,
                             double T) const override {
        const CubicKernel<ViewIdealMixture, double> kernel(
            {fluids(), moleFractions}, parameters(),
            [&](std::size_t i) { return moleFractions[i]; });
        const State state = evaluate(kernel, T, min(rho, kernel.densityLimit(T)));
        return {state, logFugacityCoefficient(parameters(), kernel, moleFractions, species, state)};
    }

private:
    Range range_;
};

} // namespace

std::shared_ptr<const EquationOfState> makeCubic(const ModelSpec& spec) {
    return std::make_shared<Cubic<FixedIdealMixture>>(CubicBlend(spec));
}

std::shared_ptr<const MixtureEquation> makeCubicMixture(const ModelSpec& spec) {
    return std::make_shared<CubicMixture>(spec);
}

} // namespace realGas
