#include "physics/transport/reference/CriticalEnhancement.hpp"

#include "physics/core/Text.hpp"
#include "physics/transport/reference/Correlation.hpp"

namespace realGas {

namespace {

/// How far towards `limit` the equation serves the isotherm and keeps stiffening.
double fittedDensity(const EquationOfState& equation, double T, double rhoc, double limit) {
    const double step = rhoc / 8;
    double rho = 0;
    double lastSlope = 0;
    while (rho < limit) {
        const std::optional<State> next = equation.atDensity(rho + step, T);
        if (!next || (rho > rhoc && next->dpdrho < 0.999 * lastSlope)) {
            break;
        }
        rho += step;
        lastSlope = next->dpdrho;
    }
    if (rho == 0) {
        throw Error(concat("Transport model reference needs ", equation.facts().fluid, " at ", T,
                           " K, which ", equation.facts().name,
                           " with these constants does not cover. Use transport Chung."));
    }
    return rho;
}

/// The Chebyshev series of T (∂ρ/∂p)_T from zero density to `limit`.
std::vector<double> softnessSeries(const EquationOfState& equation, double T, double limit) {
    constexpr std::size_t nodes = 40;
    std::vector<double> series(nodes, 0.0);
    for (std::size_t node = 0; node < nodes; ++node) {
        const double angle = M_PI * (static_cast<double>(node) + 0.5) / nodes;
        const double rho = 0.5 * limit * (1 + std::cos(angle));
        const double softness = T / equation.atDensity(rho, T).value().dpdrho;
        for (std::size_t k = 0; k < nodes; ++k) {
            series[k] +=
                (k == 0 ? 1 : 2) * softness * std::cos(static_cast<double>(k) * angle) / nodes;
        }
    }
    while (std::abs(series.back()) < 1e-8 * series.front()) {
        series.pop_back();
    }
    return series;
}

} // namespace

CriticalEnhancement::CriticalEnhancement(const DataFile& data, const EquationOfState& equation) {
    const DataSection& fluid = data.section();
    const DataSection& critical = data.section("critical");
    const double rhoc = reducingDensity(fluid, equation);
    inverseRhoc_ = 1 / rhoc;
    pcByRhoc_ = fluid.number("pc_Pa") / rhoc;
    xi0_ = critical.number("xi0_nm");
    qD_ = 1 / critical.number("inverseQD_nm");
    inverseGamma_ = 1 / critical.number("Gamma");
    exponent_ = critical.number("nu") / critical.number("gamma");
    amplitude_ =
        critical.number("RD") * critical.number("boltzmann_J_K") * qD_ * 1e9 / (3 * M_PI * M_PI);

    const double Tref = critical.number("Tref_K");
    fittedDensity_ = fittedDensity(equation, Tref, rhoc, fluid.number("maxDensity_kg_m3"));
    chebyshev_ = softnessSeries(equation, Tref, fittedDensity_);
}

} // namespace realGas
