#include "physics/equationOfState/helmholtz/Helmholtz.hpp"

#include "physics/core/Roots.hpp"
#include "physics/core/Text.hpp"
#include "physics/equationOfState/KernelEquation.hpp"
#include "physics/equationOfState/ReferenceFluid.hpp"
#include "physics/equationOfState/helmholtz/ColdGas.hpp"
#include "physics/equationOfState/multiFluid/MultiFluid.hpp"

namespace realGas {

namespace {

constexpr std::string_view folder = "helmholtz/";

/// p = p0 + Σ a ((T/T0)^t - 1)
class MeltingLine {
public:
    explicit MeltingLine(const DataSection& section)
        : T0_(section.number("T0_K")), p0_(section.number("p0_Pa") + triplePointMargin),
          terms_(section.rows("power", 2)) {}

    template <class S>
    S pressure(const S& T) const {
        const S logRatio = log(T / T0_);
        S p = p0_;
        for (const std::vector<double>& term : terms_) {
            p += term[0] * (exp(term[1] * logRatio) - 1.0);
        }
        return p;
    }

private:
    /// Pa. A published line misses the equation's own triple point by a few pascals.
    static constexpr double triplePointMargin = 100;

    double T0_;
    double p0_;
    std::vector<std::vector<double>> terms_;
};

/// Past the melting line an equation was not fitted. Those that their files do not mark as
/// extrapolated soon turn unphysical there, and so refuse the solid.
class FluidKernel : public ColdGasKernel {
public:
    explicit FluidKernel(const DataFile& file)
        : ColdGasKernel(file), refusesSolid_(!file.section().has("extrapolatedTo_Pa")),
          criticalDensity_(file.section().number("criticalDensity_mol_m3") * molarMass()) {
        if (refusesSolid_ || file.has("melting")) {
            melting_.emplace(file.section("melting"));
        }
    }

    double criticalDensity() const { return criticalDensity_; }

    bool refusesSolid() const { return refusesSolid_; }
    const std::optional<MeltingLine>& melting() const { return melting_; }

    template <class S>
    auto serves(const S& p, const S& T, const S& rho) const {
        // The margin keeps a state on the line itself.
        const S warmer = T * (1 + 1e-9);
        const auto thin = rho < criticalDensity_;
        if (all(thin)) {
            return thin;
        }
        const S highest =
            refusesSolid_ ? melting_->pressure(max(warmer, S(tripleTemperature()))) : p;
        return thin || (warmer >= tripleTemperature() && p <= highest);
    }

private:
    bool refusesSolid_;
    std::optional<MeltingLine> melting_;
    double criticalDensity_;
};

class Helmholtz final : public KernelEquation<FluidKernel> {
public:
    using KernelEquation::KernelEquation;

    Range rangeAt(double p) const override {
        Range result = range();
        if (triplePoint() && p < triplePoint()->vapour.p) {
            return result;
        }
        result.Tmin = domain().Tfreeze;
        if (!kernel().refusesSolid()) {
            return result;
        }
        const auto excess = [&](double T) { return kernel().melting()->pressure(T) - p; };
        const double atColdest = excess(result.Tmin);
        if (atColdest < 0) {
            result.Tmin =
                bracketedRoot(excess, result.Tmin, result.Tmax, atColdest, excess(result.Tmax));
        }
        return result;
    }

    std::string caution(double rho, double T) const override {
        const std::optional<MeltingLine>& melting = kernel().melting();
        if (kernel().refusesSolid() || !melting || rho < kernel().criticalDensity() ||
            stateAt(T, rho).p <= melting->pressure(T * 1.01)) {
            return {};
        }
        return concat("A state is past the melting line of ", facts().fluid,
                      ": the real fluid is solid, and the liquid's equation is extrapolated.");
    }
};

} // namespace

bool hasReferenceEquation(const Fluid& fluid) {
    return DataFile::isBuiltIn(concat(folder, fluid.name));
}

void requireReferenceEquation(const Fluid& fluid) {
    if (!hasReferenceEquation(fluid)) {
        throw Error(concat("Helmholtz has no reference equation for '", fluid.name,
                           "'. `realGasProps -list Helmholtz` shows the fluids that have one. Use "
                           "PengRobinson or SoaveRedlichKwong."));
    }
}

std::shared_ptr<const EquationOfState> makeHelmholtz(const ModelSpec& spec) {
    const std::vector<Fluid>& fluids = spec.composition.fluids;
    if (fluids.size() != 1) {
        return makeMultiFluid(spec);
    }
    requireReferenceEquation(fluids[0]);
    requireDatabaseConstants(spec, "Helmholtz");

    const std::string name = concat(folder, fluids[0].name);
    const DataFile file = DataFile::builtIn(name);
    const DataSection& constants = file.section();
    const FluidKernel kernel(file);
    const double pMax = constants.number("pMax_Pa");
    EquationOfState::Facts facts{
        "Helmholtz",
        fluids[0].name,
        kernel.molarMass(),
        {coldestGas, hottestGas, constants.numberOr("extrapolatedTo_Pa", pMax)}};
    facts.Tfreeze = kernel.tripleTemperature();
    facts.validated = {{concat("the reference equation of ", facts.fluid),
                        facts.Tfreeze,
                        constants.number("Tmax_K"),
                        {},
                        pMax}};
    facts.pure = !fluids[0].pseudoPure;
    const double Tc = constants.number("criticalTemperature_K");
    const double rhoc = kernel.criticalDensity();
    return std::make_shared<Helmholtz>(std::move(facts), kernel,
                                       CriticalPoint{Tc, evaluate(kernel, Tc, rhoc).p, rhoc});
}

} // namespace realGas
