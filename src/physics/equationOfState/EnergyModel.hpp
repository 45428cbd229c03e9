// A whole equation of state, for fixed and transported mixtures, from its residual Helmholtz energy
// alone. Dual numbers give every derivative. An Energy is a class with these members:
//
//     explicit Energy(const ModelSpec& spec);
//     static constexpr const char* name;
//     static constexpr bool hasLiquid;
//     template <class S, class X> S alpha(const S& T, const S& molarDensity, const X& x) const;
//     template <class X> auto molarDensityLimit(const X& x) const;
//
// `x(i)` is a mole fraction, and α = a_res/(RT) must be finite up to the limit, in mol/m³. The
// critical point is searched for near the fluids' own, which takes a millisecond. For quick views,
// add `CriticalPoint criticalPoint(const X& x) const`, with a molar density.
#pragma once

#include "physics/equationOfState/Blend.hpp"
#include "physics/equationOfState/KernelEquation.hpp"
#include "physics/equationOfState/Partials.hpp"

namespace realGas {

namespace energyModel {

inline constexpr double highestPressure = 1e9;

template <class Energy>
struct Parameters {
    explicit Parameters(const ModelSpec& spec) : fluids(extendedFluids(spec)), energy(spec) {}

    std::vector<Fluid> fluids;
    Energy energy;
};

template <class Energy, class IdealMixture>
class Kernel : public IdealMixture {
public:
    Kernel(IdealMixture mixture, const Energy& energy)
        : IdealMixture(std::move(mixture)), energy_(&energy),
          molarMass_(molarGasConstant / this->gasConstant()),
          densityLimit_(molarMass_ * energy.molarDensityLimit([this](std::size_t i) {
              return this->moleFraction(i);
          })) {}

    const auto& molarMass() const { return molarMass_; }

    template <class S>
    const auto& densityLimit(const S& /*T*/) const {
        return densityLimit_;
    }

    template <class S>
    Residual<S> residual(const S& T, const S& rho) const {
        using Second = Dual<Dual<S>>;
        const auto x = [this](std::size_t i) { return Second(S(this->moleFraction(i))); };
        const Second molarDensity = S(rho / molarMass());
        // δ and τ are one here, so their derivatives need no further factor.
        const auto variable = [](double inner, double outer) {
            return Second({1.0, inner}, {outer, 0.0});
        };
        const auto at = [&](const Second& delta, const Second& tau) {
            return energy_->alpha(Second(T) / tau, molarDensity * delta, x);
        };
        const Second dd = at(variable(1, 1), 1.0);
        const Second tt = at(1.0, variable(1, 1));
        const Second dt = at(variable(1, 0), variable(0, 1));
        return {dd.value.value, dd.value.slope, dd.slope.slope,
                tt.value.slope, tt.slope.slope, dt.slope.slope};
    }

    /// With the fugacity of one species, for a kernel of one composition.
    double logFugacityCoefficient(std::size_t species, const State& state) const {
        using Number = Dual<double>;
        // A mole of the species is added to one of the mixture, in the same volume.
        const auto x = [&](std::size_t i) {
            const double fraction = this->moleFraction(i);
            return Number(fraction, (i == species ? 1 : 0) - fraction);
        };
        const double molarDensity = state.rho / molarMass();
        const Number alpha = energy_->alpha(Number(state.T), Number(molarDensity, molarDensity), x);
        return alpha.value + alpha.slope - std::log(std::max(state.Z(), 1e-300));
    }

private:
    using P = decltype(std::declval<IdealMixture>().gasConstant());

    const Energy* energy_;
    P molarMass_;
    P densityLimit_;
};

template <class Energy, class = void>
inline constexpr bool hasCriticalPoint = false;
template <class Energy>
inline constexpr bool
    hasCriticalPoint<Energy, std::void_t<decltype(std::declval<Energy>().criticalPoint(
                                 std::declval<Blend<Parameters<Energy>>>()))>> = true;

template <class Energy, class IdealMixture>
class Equation final : public KernelEquation<Kernel<Energy, IdealMixture>> {
    using OwnKernel = Kernel<Energy, IdealMixture>;
    using OwnBlend = Blend<Parameters<Energy>>;

public:
    explicit Equation(OwnBlend&& blend)
        : Equation(OwnKernel({blend.fluids(), blend.x()}, blend.parameters().energy), blend) {}

    std::vector<double> logFugacityCoefficients(const State& state) const override {
        std::vector<double> result(blend_.fluids().size());
        for (std::size_t i = 0; i < result.size(); ++i) {
            result[i] = this->kernel().logFugacityCoefficient(i, state);
        }
        return result;
    }

private:
    Equation(const OwnKernel& own, OwnBlend& blend)
        : Equation(own, findCritical(own, blend), blend) {}

    Equation(const OwnKernel& own, const CriticalPoint& critical, OwnBlend& blend)
        : KernelEquation<OwnKernel>(domainWith(own, critical, blend), own, critical),
          blend_(std::move(blend)) {}

    static EquationOfState::Domain domainWith(const OwnKernel& own, const CriticalPoint& critical,
                                              const OwnBlend& blend) {
        EquationOfState::Domain result = domainOf(blend.fluids(), blend.x(), highestPressure);
        if (Energy::hasLiquid) {
            // Hardly any fluid stays liquid below a fifth of its critical temperature.
            result.Tfreeze = max(freezingPoint(blend.fluids(), own), 0.2 * critical.T);
        }
        return result;
    }

    static CriticalPoint findCritical(const OwnKernel& own, const OwnBlend& blend) {
        if constexpr (!Energy::hasLiquid) {
            return {0, 0, 0};
        } else if constexpr (hasCriticalPoint<Energy>) {
            const CriticalPoint molar = blend.parameters().energy.criticalPoint(blend);
            return {molar.T, molar.p, molar.rho * own.molarMass()};
        } else {
            constexpr double usualZc = 0.31;
            double Tc = 0;
            double volume = 0;
            for (std::size_t i = 0; i < blend.fluids().size(); ++i) {
                const Fluid& fluid = blend.fluids()[i];
                Tc += blend(i) * fluid.Tc;
                volume += blend(i) * usualZc * molarGasConstant * fluid.Tc / fluid.pc;
            }
            return criticalPointOf(own, Tc, own.molarMass() / volume);
        }
    }

    EquationOfState::Facts describe() const override {
        return this->domain().facts(Energy::name, blend_.name());
    }

    OwnBlend blend_;
};

template <class Energy>
class Mixture final
    : public BlendedMixture<Parameters<Energy>, Equation<Energy, ViewIdealMixture>> {
public:
    explicit Mixture(const ModelSpec& spec)
        : BlendedMixture<Parameters<Energy>, Equation<Energy, ViewIdealMixture>>(spec),
          range_(domainOf(this->fluids(), spec.composition.moleFractions.data(), highestPressure)
                     .range) {
        for (const Fluid& fluid : this->fluids()) {
            surelySupercritical_ = std::max(surelySupercritical_, 1.25 * fluid.Tc);
        }
    }

    void solve(CellPair given, Block& block, Unsolved& unsolved) const override {
        const auto kernelAt = [&](std::size_t first) {
            return kernelOf(CellIdealMixture(this->fluids(), block, first));
        };
        // The cells' critical points are not known here, but a small step changes no branch.
        const auto guard = [this](const auto& /*kernel*/, const LaneResult& result) {
            const Mask near = abs(result.rho - result.lastRho) < 0.1 * result.rho;
            return bits(Energy::hasLiquid ? result.solved && (result.T > surelySupercritical_ ||
                                                              (near && !result.cold))
                                          : result.solved);
        };
        solveLanes(kernelAt, range_, given, block, unsolved, guard);
    }

    void evaluatePartials(Block& block) const override {
        evaluateKernelPartials(this->fluids(), block,
                               [this](const EnrichedMixture& cells) { return kernelOf(cells); });
    }

    ComponentState component(std::size_t species, const double* moleFractions, double rho,
                             double T) const override {
        const auto kernel = kernelOf(ViewIdealMixture(this->fluids(), moleFractions));
        const State state = evaluate(kernel, T, min(rho, kernel.densityLimit(T)));
        return {state, kernel.logFugacityCoefficient(species, state)};
    }

private:
    template <class IdealMixture>
    Kernel<Energy, IdealMixture> kernelOf(const IdealMixture& mixture) const {
        return {mixture, this->parameters().energy};
    }

    Range range_;
    double surelySupercritical_ = 0;
};

} // namespace energyModel

/// The two functions of a line in Registry.cpp.
template <class Energy>
std::shared_ptr<const EquationOfState> makeFromEnergy(const ModelSpec& spec) {
    return std::make_shared<energyModel::Equation<Energy, FixedIdealMixture>>(
        Blend<energyModel::Parameters<Energy>>(spec));
}

template <class Energy>
std::shared_ptr<const MixtureEquation> makeMixtureFromEnergy(const ModelSpec& spec) {
    return std::make_shared<energyModel::Mixture<Energy>>(spec);
}

} // namespace realGas
