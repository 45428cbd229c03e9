#include "physics/equationOfState/correspondingStates/SchreiberPitzer.hpp"

#include "physics/core/DataFile.hpp"
#include "physics/core/Text.hpp"
#include "physics/equationOfState/BranchRoot.hpp"
#include "physics/equationOfState/HelmholtzForm.hpp"
#include "physics/equationOfState/Blend.hpp"
#include "physics/equationOfState/Partials.hpp"
#include "physics/equationOfState/LaneSolver.hpp"
#include "physics/equationOfState/correspondingStates/SchreiberPitzerKernel.hpp"

namespace realGas {

namespace {

using Parameters = PseudoCriticalParameters<schreiberPitzer::ZcSlope>;

schreiberPitzer::Coefficients readCoefficients() {
    const auto rows =
        DataFile::builtIn("correspondingStates/SchreiberPitzer").section().rows("term", 6);
    schreiberPitzer::Coefficients result;
    for (std::size_t i = 0; i < result.size(); ++i) {
        const std::vector<double>& row = rows.at(i);
        const auto [d, t, e] = schreiberPitzer::exponents[i];
        if (row[0] != d || row[1] != t || row[2] != e) {
            throw Error(concat("Term ", i + 1, " of SchreiberPitzer.dat has other exponents than ",
                               "SchreiberPitzerKernel.hpp. Change both."));
        }
        result[i] = {row[3], row[4], row[5]};
    }
    return result;
}

const schreiberPitzer::Coefficients& coefficients() {
    static const schreiberPitzer::Coefficients read = readCoefficients();
    return read;
}

template <class IdealMixture>
auto kernelOf(const PseudoCriticalRule& rule, const IdealMixture& mixture) {
    using P = decltype(mixture.gasConstant());
    return schreiberPitzer::Kernel<IdealMixture, P>(
        mixture, coefficients(),
        rule.mix<P>([&](std::size_t i) { return mixture.moleFraction(i); }));
}

template <class IdealMixture>
class SchreiberPitzer final : public HelmholtzForm {
    using Kernel = schreiberPitzer::Kernel<IdealMixture, double>;

public:
    explicit SchreiberPitzer(Blend<Parameters>&& blend)
        : SchreiberPitzer(
              kernelOf(blend.parameters().rule, IdealMixture(blend.fluids(), blend.x())), blend) {}

    State stateAt(double T, double rho) const override { return evaluate(kernel_, T, rho); }
    double densityLimit(double T) const override { return kernel_.densityLimit(T); }

    std::optional<State> onBranch(double p, double T, Branch branch) const override {
        const bool subcritical = T < criticalPoint().T;
        if (subcritical && branch == Branch::liquid) {
            return std::nullopt;
        }
        const auto pressureAt = [&](double rho) {
            const State state = stateAt(T, rho);
            return ValueAndSlope{state.p, state.dpdrho};
        };
        const double high = subcritical ? kernel_.vapourDensityLimit(p, T) : densityLimit(T);
        const double guess = 1 / (kernel_.gasConstant() * T / p + 1 / densityLimit(T));
        const auto rho = densityOnBranch(pressureAt, p, Branch::gas, 0, high, guess);
        std::optional<State> state = rho ? atDensity(*rho, T) : std::nullopt;
        if (state) {
            state->p = p;
        }
        return state;
    }

    std::optional<State> atDensity(double rho, double T) const override {
        if (rho > densityLimit(T)) {
            return std::nullopt;
        }
        const State state = stateAt(T, rho);
        const bool stable = state.p > 0 && state.dpdrho > 0 && state.cv > 0;
        // The range is for the caller to check.
        return stable && kernel_.serves(min(state.p, range().pMax), max(T, range().Tmin), rho)
                   ? std::optional(state)
                   : std::nullopt;
    }

    std::optional<Saturation> saturation(double T) const override {
        const double p = kernel_.critical().vapourPressure(min(T, kernel_.critical().Tc));
        // Close to the critical point, the equation's gas may end a little before that pressure.
        for (double shortfall = 0; T < criticalPoint().T && shortfall < 1;
             shortfall = 2 * shortfall + 1e-5) {
            if (const std::optional<State> last = onBranch(p * (1 - shortfall), T, Branch::gas)) {
                return Saturation{*last, *last};
            }
        }
        return std::nullopt;
    }

    void solve(CellPair given, Block& block, Unsolved& unsolved) const override {
        solveLanes([this](std::size_t) -> const Kernel& { return kernel_; }, range(), given, block,
                   unsolved);
    }

private:
    SchreiberPitzer(const Kernel& kernel, Blend<Parameters>& blend)
        : HelmholtzForm(gasDomain(kernel, blend), {kernel.warmestLiquid(), kernel.critical().pc,
                                                   1.1 * kernel.criticalDensity()}),
          kernel_(kernel), blend_(std::move(blend)) {}

    static Domain gasDomain(const Kernel& kernel, const Blend<Parameters>& blend) {
        Domain result = blend.parameters().rule.domain(blend.x(), kernel.critical(),
                                                       schreiberPitzer::highestPr);
        result.servesLiquid = false;
        return result;
    }

    Facts describe() const override {
        const PseudoCriticalRule& rule = blend_.parameters().rule;
        Facts result = domain().facts(rule.model(), blend_.name());
        result.notes = rule.notes();
        result.liquidRefusal = "SchreiberPitzer is a gas model: for a liquid use LeeKesler, "
                               "PengRobinson or Helmholtz.";
        // Argon and krypton, a few thousandths below zero, are simple fluids.
        const double omega = kernel_.critical().omega;
        if (omega < -0.005 || omega > 0.25) {
            result.notes.push_back(concat("The acentric factor of ", result.fluid, ", ", omega,
                                          ", is outside the range of SchreiberPitzer, 0 to 0.25. ",
                                          "Trust it only for a dilute gas, or use LeeKesler."));
        }
        return result;
    }

    Kernel kernel_;
    Blend<Parameters> blend_;
};

class SchreiberPitzerMixture final
    : public BlendedMixture<Parameters, SchreiberPitzer<ViewIdealMixture>> {
public:
    explicit SchreiberPitzerMixture(const ModelSpec& spec)
        : BlendedMixture(spec), range_(parameters().rule.widestRange(spec.composition)) {}

    void solve(CellPair given, Block& block, Unsolved& unsolved) const override {
        const auto kernelAt = [&](std::size_t first) {
            return kernelOf(parameters().rule, CellIdealMixture(fluids(), block, first));
        };
        solveLanes(kernelAt, range_, given, block, unsolved);
    }

    void evaluatePartials(Block& block) const override {
        evaluateKernelPartials(fluids(), block, [this](const EnrichedMixture& cells) {
            return kernelOf(parameters().rule, cells);
        });
    }

private:
    Range range_;
};

} // namespace

std::shared_ptr<const EquationOfState> makeSchreiberPitzer(const ModelSpec& spec) {
    return std::make_shared<SchreiberPitzer<FixedIdealMixture>>(Blend<Parameters>(spec));
}

std::shared_ptr<const MixtureEquation> makeSchreiberPitzerMixture(const ModelSpec& spec) {
    return std::make_shared<SchreiberPitzerMixture>(spec);
}

} // namespace realGas
