// A correlation that its data file puts together from parts: the dilute gas, the initial density
// dependence, the residual and the critical enhancement.
#include "physics/core/Text.hpp"
#include "physics/equationOfState/helmholtz/HelmholtzKernel.hpp"
#include "physics/transport/generalised/Generalised.hpp"
#include "physics/transport/reference/Correlation.hpp"
#include "physics/transport/reference/CriticalEnhancement.hpp"
#include "physics/transport/reference/Formula.hpp"

namespace realGas {

namespace {

using Column = Block::Column;

/// The residual Helmholtz energy and its derivatives come last.
const std::vector<std::string> inputNames{"T",       "rho",     "cvIdeal", "alpha",
                                          "alpha_d", "alpha_t", "alpha_dt"};
constexpr std::size_t firstAlpha = 3;

Formulas readFormulas(const DataFile& data, double molarMass) {
    // No thin gas has a Prandtl number of 1.5, but some fits reach it near the triple point.
    const std::string leastDilute =
        concat("mu0*(cvIdeal + ", molarGasConstant / molarMass, ")/1.5");
    Formulas formulas(inputNames);
    for (const auto& [section, result] :
         {std::pair("viscosity", "mu"), {"conductivity", "kappa"}}) {
        for (const char* part : {"dilute", "initialDensity", "residual", "critical"}) {
            formulas.define(concat(part, " = 0"));
        }
        if (data.has(section)) {
            for (const std::string_view line : data.section(section).texts("let")) {
                formulas.define(line);
            }
        }
        if (section == std::string_view("conductivity")) {
            formulas.define(concat("dilute = max(dilute, ", leastDilute, ")"));
        }
        formulas.define(concat(result, "0 = dilute"));
        formulas.define(concat(result, " = dilute + initialDensity + residual + critical"));
    }
    return formulas;
}

/// The density at which a fit ends, as a line through points in T.
class DensityCeiling {
public:
    explicit DensityCeiling(const DataSection& data)
        : T_(data.numbers("limitAt_K")), rho_(data.numbers("limit_kg_m3")),
          lowest_(*std::min_element(rho_.begin(), rho_.end())) {}

    Lanes hold(const Lanes& T, const Lanes& rho) const {
        if (!any(rho > lowest_)) {
            return rho;
        }
        Lanes limit = rho_.front();
        for (std::size_t i = 1; i < T_.size(); ++i) {
            limit +=
                (rho_[i] - rho_[i - 1]) * clip((T - T_[i - 1]) / (T_[i] - T_[i - 1]), 0.0, 1.0);
        }
        return min(rho, limit);
    }

private:
    std::vector<double> T_;
    std::vector<double> rho_;
    double lowest_;
};

/// It refuses no state: the density is held where a fit ends, far past its source's range.
class Parts final : public FluidTransport {
public:
    Parts(const CorrelationSource& source, Formulas formulas)
        : FluidTransport(source.facts), dilute_(formulas.program({"mu0", "kappa0"})),
          whole_(formulas.program({"mu0", "kappa0", "mu", "kappa"})),
          ceiling_(source.data.section()) {
        const std::string& name = source.equation.facts().fluid;
        for (std::size_t k = firstAlpha; k < inputNames.size() && !equation_; ++k) {
            if (whole_.reads(k)) {
                equation_.emplace(DataFile::builtIn("helmholtz/" + name));
            }
        }
        if (source.data.has("critical")) {
            enhancement_.emplace(source.data, source.equation);
        }
        if (!source.data.has("conductivity")) {
            generalConductivity_ = makeChung(source.spec);
        }
    }

    void evaluate(Block& block, Unsolved& /*refused*/) const override { sweep(block, false); }

    void evaluateDilute(Block& block) const override {
        alignas(64) Column T;
        alignas(64) Column rho;
        alignas(64) Column unused;
        for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
            store(&T[i], clip(load(&block.T[i]), range().Tmin, range().Tmax));
            store(&rho[i], thinnest);
        }
        if (generalConductivity_) {
            generalConductivity_->evaluateDilute(block);
        }
        dilute_.run({T.data(), rho.data(), block.cvIdeal.data()},
                    {block.mu.data(), generalConductivity_ ? unused.data() : block.kappa.data()},
                    block.padded);
    }

    bool dependsOnDensity() const override { return true; }

    void evaluateDenseFactors(Block& block, Unsolved& /*refused*/) const override {
        sweep(block, true);
    }

private:
    static constexpr double thinnest = 1e-12; ///< kg/m³
    /// Of the dilute value. Inside the dome, which a mixture's component may be taken at, some fits
    /// fall to zero.
    static constexpr double leastFactor = 0.3;

    struct Scratch {
        alignas(64) Column T, rho, alpha, alphaD, alphaT, alphaDT, mu0, kappa0, mu, kappa;
    };

    void prepare(const Block& block, Scratch& own) const {
        for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
            const Lanes T = clip(load(&block.T[i]), range().Tmin, range().Tmax);
            const Lanes rho = ceiling_.hold(T, max(load(&block.rho[i]), thinnest));
            store(&own.T[i], T);
            store(&own.rho[i], rho);
            if (equation_) {
                const Residual<Lanes> alpha = equation_->residual(T, rho);
                store(&own.alpha[i], alpha.a);
                store(&own.alphaD[i], alpha.d);
                store(&own.alphaT[i], alpha.t);
                store(&own.alphaDT[i], alpha.dt);
            }
        }
    }

    REALGAS_KERNEL void sweep(Block& block, bool relative) const {
        Scratch own;
        prepare(block, own);
        whole_.run({own.T.data(), own.rho.data(), block.cvIdeal.data(), own.alpha.data(),
                    own.alphaD.data(), own.alphaT.data(), own.alphaDT.data()},
                   {own.mu0.data(), own.kappa0.data(), own.mu.data(), own.kappa.data()},
                   block.padded);
        if (generalConductivity_) {
            // Like the viscosity, it is continued from the end of the range.
            std::swap(block.T, own.T);
            Unsolved held;
            if (relative) {
                generalConductivity_->evaluateDenseFactors(block, held);
            } else {
                generalConductivity_->evaluate(block, held);
            }
            std::swap(block.T, own.T);
        }
        for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
            const Lanes mu0 = load(&own.mu0[i]);
            const Lanes mu = max(load(&own.mu[i]), leastFactor * mu0);
            store(&block.mu[i], relative ? mu / mu0 : mu);
            if (generalConductivity_) {
                continue;
            }
            const Lanes kappa0 = load(&own.kappa0[i]);
            Lanes kappa = max(load(&own.kappa[i]), leastFactor * kappa0);
            if (enhancement_) {
                Conditions at(block, i);
                at.T = load(&own.T[i]);
                at.rho = load(&own.rho[i]);
                kappa += enhancement_->conductivity(at, mu);
            }
            store(&block.kappa[i], relative ? kappa / kappa0 : kappa);
        }
    }

    FormulaProgram dilute_;
    FormulaProgram whole_;
    DensityCeiling ceiling_;
    /// For entropy scaling, which was fitted on the reference equation whichever gives the state.
    std::optional<HelmholtzKernel> equation_;
    std::optional<CriticalEnhancement> enhancement_;
    std::unique_ptr<FluidTransport> generalConductivity_;
};

} // namespace

std::unique_ptr<FluidTransport> makePartsTransport(const CorrelationSource& source) {
    return std::make_unique<Parts>(source,
                                   readFormulas(source.data, source.equation.facts().molarMass));
}

} // namespace realGas
