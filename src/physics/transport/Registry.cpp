#include "physics/transport/Registry.hpp"

#include "physics/core/Text.hpp"
#include "physics/model/Model.hpp"
#include "physics/transport/Kadoya.hpp"

#include <algorithm>

namespace realGas {

namespace {

/// `formula(block, i)` gives mu and kappa of the lanes from cell i on.
template <class Formula>
class FormulaTransport final : public Transport {
public:
    FormulaTransport(Formula formula, Range range) : formula_(std::move(formula)), range_(range) {}

    REALGAS_KERNEL void evaluate(Block& block, Unsolved& /*refused*/) const override {
        for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
            const auto [mu, kappa] = formula_(block, i);
            store(&block.mu[i], mu);
            store(&block.kappa[i], kappa);
        }
    }
    Range range() const override { return range_; }

private:
    Formula formula_;
    Range range_;
};

template <class Formula>
std::shared_ptr<const Transport> fromFormula(Formula formula, Range range = {0, 1e30, 1e30}) {
    return std::make_shared<FormulaTransport<Formula>>(std::move(formula), range);
}

} // namespace

std::vector<std::string> transportNames() {
    return {"Kadoya", "sutherland", "const", "polynomial"};
}

std::string chooseTransport(const ModelSpec& spec) {
    const std::vector<std::string> names = transportNames();
    if (!spec.transport.empty() &&
        std::find(names.begin(), names.end(), spec.transport) == names.end()) {
        throw unknownChoice("transport model", spec.transport, names);
    }
    return spec.transport.empty() ? "Kadoya" : spec.transport;
}

std::shared_ptr<const Transport>
makeTransport(const ModelSpec& spec, const std::shared_ptr<const EquationOfState>& /*eos*/) {
    const Fluid& fluid = spec.composition.fluids[0];
    if (spec.transport == "Kadoya") {
        if (!spec.transported && std::abs(molarMass(spec.composition) / 0.028965 - 1) > 0.02) {
            throw Error(concat("Kadoya is for air only, not for ", describe(spec.composition)));
        }
        return fromFormula(
            [](const Block& block, std::size_t i) {
                const Lanes T = load(&block.T[i]);
                const Lanes rho = load(&block.rho[i]);
                return std::pair(kadoya::viscosity(T, rho), kadoya::conductivity(T, rho));
            },
            kadoya::range);
    }
    if (spec.transport == "sutherland" && fluid.sutherland) {
        const double R = 8.31446261815324 / fluid.molarMass;
        return fromFormula([c = *fluid.sutherland, R](const Block& block, std::size_t i) {
            const Lanes T = load(&block.T[i]);
            const Lanes mu = c.As * sqrt(T) * T / (T + c.Ts);
            return std::pair(mu, mu * (1.32 * load(&block.cv[i]) + 1.77 * R));
        });
    }
    if (spec.transport == "const" && fluid.constantTransport) {
        return fromFormula([c = *fluid.constantTransport](const Block& block, std::size_t i) {
            return std::pair(Lanes(c.mu),
                             c.Pr > 0 ? load(&block.cp[i]) * (c.mu / c.Pr) : Lanes(c.kappa));
        });
    }
    if (spec.transport == "polynomial" && !fluid.viscosity.coefficients.empty() &&
        !fluid.conductivity.coefficients.empty()) {
        return fromFormula([fluid](const Block& block, std::size_t i) {
            const Lanes T = load(&block.T[i]);
            return std::pair(polynomial(T, fluid.viscosity.coefficients),
                             polynomial(T, fluid.conductivity.coefficients));
        });
    }
    throw Error(concat("The transport model ", spec.transport, " needs coefficients for '",
                       fluid.name, "'."));
}

} // namespace realGas
