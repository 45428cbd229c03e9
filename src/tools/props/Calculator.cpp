#include "tools/props/Calculator.hpp"

#include "physics/core/Text.hpp"

namespace realGas::tools {

std::string describeModel(const ModelSpec& spec) {
    const bool ruleApplies =
        spec.composition.fluids.size() > 1 && spec.mixingRule != ModelSpec().mixingRule;
    const std::string fluid = describe(spec.composition);
    return concat(fluid == describe(findComposition("airMixture")) ? "airMixture" : fluid, ", ",
                  spec.equationOfState, " equation of state",
                  ruleApplies ? " with the " + spec.mixingRule + " rule" : "", ", ", spec.transport,
                  " transport");
}

std::vector<Column> stateColumns() {
    constexpr auto detail = Column::Role::detail;
    return {{"p", "Pa", "pressure"},
            {"T", "K", "temperature"},
            {"rho", "kg/m3", "density"},
            {"Z", "", "compressibility factor"},
            {"h", "J/kg", "enthalpy"},
            {"e", "J/kg", "internal energy"},
            {"s", "J/(kg K)", "entropy"},
            {"cp", "J/(kg K)", "isobaric heat capacity"},
            {"cv", "J/(kg K)", "isochoric heat capacity"},
            {"c", "m/s", "speed of sound"},
            {"mu", "Pa s", "dynamic viscosity"},
            {"kappa", "W/(m K)", "thermal conductivity"},
            {"Pr", "", "Prandtl number"},
            {"v", "m3/kg", "specific volume", detail},
            {"g", "J/kg", "Gibbs energy", detail},
            {"a", "J/kg", "Helmholtz energy", detail},
            {"gamma", "", "cp/cv", detail},
            {"expansivity", "1/K", "isobaric expansivity", detail},
            {"compressibility", "1/Pa", "isothermal compressibility", detail},
            {"JouleThomson", "K/Pa", "Joule-Thomson coefficient", detail}};
}

std::vector<std::optional<double>> stateValues(const Properties& state) {
    // An inviscid case sets mu to zero, and with it kappa.
    const auto Pr = state.kappa > 0 ? std::optional(state.Pr()) : std::nullopt;
    return {state.p,
            state.T,
            state.rho,
            state.Z(),
            state.h(),
            state.e,
            state.s,
            state.cp(),
            state.cv,
            state.c(),
            state.mu,
            state.kappa,
            Pr,
            1 / state.rho,
            state.g(),
            state.a(),
            state.cp() / state.cv,
            state.expansivity(),
            state.compressibility(),
            state.jouleThomson()};
}

} // namespace realGas::tools
