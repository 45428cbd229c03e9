// p = ρ R T, with the fluid's own heat capacity.
#include "physics/equationOfState/PerfectGas.hpp"

#include "physics/equationOfState/IdealMixture.hpp"
#include "physics/equationOfState/KernelEquation.hpp"

namespace realGas {

namespace {

template <class IdealMixture>
struct PerfectGasKernel : IdealMixture {
    using IdealMixture::IdealMixture;

    template <class S>
    double densityLimit(const S& /*T*/) const {
        return 1e9;
    }
    template <class S>
    Residual<S> residual(const S& /*T*/, const S& /*rho*/) const {
        return {0.0, 0.0, 0.0, 0.0, 0.0, 0.0};
    }
};

using FixedKernel = PerfectGasKernel<FixedIdealMixture>;

class PerfectGas final : public KernelEquation<FixedKernel> {
public:
    PerfectGas(const Composition& composition, const FixedKernel& fixed)
        : KernelEquation(factsOf("perfectGas", composition, fixed.idealGas(), 1e9), fixed, {}),
          components_(composition.fluids.size()) {}

    std::vector<double> logFugacityCoefficients(const State& /*state*/) const override {
        return std::vector<double>(components_);
    }

private:
    std::size_t components_;
};

class PerfectGasMixture final : public MixtureEquation {
public:
    explicit PerfectGasMixture(const Composition& species)
        : fluids_(species.fluids), range_(PerfectGas(species, FixedKernel(species)).range()) {}

    void solve(Given given, Block& block, Unsolved& unsolved) const override {
        const auto kernelAt = [&](std::size_t first) {
            return PerfectGasKernel<CellIdealMixture>(fluids_, block, first);
        };
        solveLanes(kernelAt, range_, given, block, unsolved);
    }

    std::shared_ptr<const EquationOfState>
    at(const std::vector<double>& moleFractions) const override {
        const Composition composition{fluids_, moleFractions};
        return std::make_shared<PerfectGas>(composition, FixedKernel(composition));
    }

    ComponentState component(std::size_t /*species*/, const double* moleFractions, double rho,
                             double T) const override {
        const PerfectGasKernel<LocalIdealMixture<double>> kernel(fluids_, moleFractions);
        return {evaluate(kernel, T, rho), 0};
    }

private:
    std::vector<Fluid> fluids_;
    Range range_;
};

} // namespace

std::shared_ptr<const EquationOfState> makePerfectGas(const ModelSpec& spec) {
    return std::make_shared<PerfectGas>(spec.composition, FixedKernel(spec.composition));
}

std::shared_ptr<const MixtureEquation> makePerfectGasMixture(const ModelSpec& spec) {
    return std::make_shared<PerfectGasMixture>(spec.composition);
}

} // namespace realGas
