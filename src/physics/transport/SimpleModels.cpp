#include "physics/transport/SimpleModels.hpp"

#include "physics/core/Constants.hpp"
#include "physics/core/Text.hpp"
#include "physics/transport/TransportKernel.hpp"

namespace realGas {

namespace {

/// `formula` gives the TransportValues of Conditions. Zero is allowed, for inviscid cases.
template <class Formula>
class FormulaTransport final : public FluidTransport {
public:
    FormulaTransport(Facts facts, Formula formula)
        : FluidTransport(std::move(facts)), formula_(std::move(formula)) {}

    REALGAS_KERNEL void evaluate(Block& block, Unsolved& refused) const override {
        constexpr double negligible = 1e-12;
        const Range limits = range();
        for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
            Conditions at(block, i);
            at.T = clip(at.T, limits.Tmin, limits.Tmax);
            const TransportValues values = formula_(at);
            store(&block.mu[i], select(values.mu < 0.0, negligible, values.mu));
            store(&block.kappa[i], select(values.kappa < 0.0, negligible, values.kappa));
            refused.add(i, bits(values.mu < 0.0 || values.kappa < 0.0), block.size);
        }
    }

private:
    Formula formula_;
};

template <class Formula>
std::unique_ptr<FluidTransport> fromFormula(const Fluid& fluid, Formula formula,
                                            Transport::Facts facts = {}) {
    facts.refusal = concat("The transport coefficients of '", fluid.name,
                           "' give a negative viscosity or conductivity there. Give coefficients "
                           "that hold at this temperature.");
    return std::make_unique<FormulaTransport<Formula>>(std::move(facts), std::move(formula));
}

Error missingCoefficients(const char* model, const Fluid& fluid, const char* coefficients) {
    return Error(concat("The transport model ", model, " needs ", coefficients, " for '",
                        fluid.name,
                        "'. Give them in the fluid's transport sub-dictionary, or choose a model "
                        "that needs none, such as Chung."));
}

} // namespace

std::unique_ptr<FluidTransport> makeSutherland(const Fluid& fluid) {
    if (!fluid.sutherland) {
        throw missingCoefficients("sutherland", fluid, "the coefficients As and Ts");
    }
    const SutherlandCoefficients c = *fluid.sutherland;
    if (c.As < 0 || c.Ts < 0) {
        throw Error(concat("Sutherland's coefficients of '", fluid.name, "' are As = ", c.As,
                           " and Ts = ", c.Ts, ". Neither may be negative."));
    }
    const double R = molarGasConstant / fluid.molarMass;
    return fromFormula(fluid, [c, R](const Conditions& at) {
        const Lanes mu = c.As * sqrt(at.T) * at.T / (at.T + c.Ts);
        return TransportValues{mu, mu * (1.32 * at.cv + 1.77 * R)};
    });
}

std::unique_ptr<FluidTransport> makeConstantTransport(const Fluid& fluid) {
    if (!fluid.constantTransport) {
        throw missingCoefficients("const", fluid, "the coefficients mu and Pr");
    }
    const ConstantTransportCoefficients c = *fluid.constantTransport;
    if (c.mu < 0 || c.Pr < 0 || c.kappa < 0) {
        throw Error(concat("The constant transport of '", fluid.name, "' has mu = ", c.mu,
                           ", Pr = ", c.Pr, " and kappa = ", c.kappa, ". None may be negative."));
    }
    return fromFormula(fluid, [c](const Conditions& at) {
        return TransportValues{c.mu, c.Pr > 0 ? at.cp * (c.mu / c.Pr) : Lanes(c.kappa)};
    });
}

std::unique_ptr<FluidTransport> makePolynomialTransport(const Fluid& fluid) {
    const TemperaturePolynomial& mu = fluid.viscosity;
    const TemperaturePolynomial& kappa = fluid.conductivity;
    if (mu.coefficients.empty() || kappa.coefficients.empty()) {
        throw missingCoefficients("polynomial", fluid, "the coefficients muCoeffs and kappaCoeffs");
    }
    Transport::Facts facts;
    facts.range.Tmin = max(mu.Tmin, kappa.Tmin);
    facts.range.Tmax = min(mu.Tmax, kappa.Tmax);
    facts.fitted = true;
    const auto formula = [mu, kappa](const Conditions& at) {
        return TransportValues{polynomial(at.T, mu.coefficients),
                               polynomial(at.T, kappa.coefficients)};
    };
    return fromFormula(fluid, formula, std::move(facts));
}

} // namespace realGas
