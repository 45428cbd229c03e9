#include "physics/equationOfState/cubic/CubicParameters.hpp"

#include "physics/core/Text.hpp"
#include "physics/equationOfState/IdealMixture.hpp"
#include "physics/equationOfState/Interactions.hpp"

#include <algorithm>

namespace realGas {

namespace {

constexpr double R = molarGasConstant;
constexpr double root2 = 1.4142135623730951;

// Peng and Robinson, Ind. Eng. Chem. Fundam. 15 (1976) 59; Soave, Chem. Eng. Sci. 27 (1972) 1197.
constexpr CubicForm pengRobinson{"PengRobinson",
                                 1 + root2,
                                 1 - root2,
                                 0.4572355289213822,
                                 0.07779607390388846,
                                 0.30740130869870386,
                                 {0.37464, 1.54226, -0.26992}};
constexpr CubicForm soaveRedlichKwong{
    "SoaveRedlichKwong",   1, 0, 0.4274802335403414, 0.08664034996495772, 1.0 / 3,
    {0.480, 1.574, -0.176}};

/// √(a/(RT)) = constant + slope/√T. It changes sign at a high temperature (nitrogen: 1400 K).
/// The sign is kept: its absolute value would put a kink in a cross term, and a jump in h.
struct RootAttraction {
    RootAttraction(const CubicForm& form, double Tc, double pc, double omega) {
        const double kappa = polynomial(omega, form.kappa);
        const double scale = std::sqrt(form.omegaA * R / pc) * Tc;
        constant = -scale * kappa / std::sqrt(Tc);
        slope = scale * (1 + kappa);
    }

    double constant;
    double slope;
};

/// Harstad, Miller and Bellan, AIChE J. 43 (1997) 1605: each pair is a fluid of its own.
RootAttraction harstadMillerBellan(const CubicForm& form, const Fluid& a, const Fluid& b) {
    for (const Fluid* fluid : {&a, &b}) {
        if (fluid->Vc <= 0) {
            throw Error(concat("The mixing rule HarstadMillerBellan needs the critical volume of '",
                               fluid->name, "'. Give Vc, or use vanDerWaals."));
        }
    }
    const double Vc = std::pow(0.5 * (std::cbrt(a.Vc) + std::cbrt(b.Vc)), 3);
    const double Zc = 0.5 * (a.pc * a.Vc / a.Tc + b.pc * b.Vc / b.Tc) / R;
    const double Tc = std::sqrt(a.Tc * b.Tc * a.Vc * b.Vc) / Vc;
    return {form, Tc, Zc * R * Tc / Vc, 0.5 * (a.omega + b.omega)};
}

/// The product of the two roots and 1 - kij(T).
Attraction<double> attraction(const RootAttraction& a, const RootAttraction& b,
                              const BinaryInteraction& kij) {
    const std::array<double, 3> plain{
        a.constant * b.constant, a.constant * b.slope + a.slope * b.constant, a.slope * b.slope};
    Attraction<double> series{};
    for (std::size_t n = 0; n < plain.size(); ++n) {
        series[n] -= kij.k1 * plain[n];
        series[n + 2] += (1 - kij.k0) * plain[n];
        series[n + 4] -= kij.kInverse * plain[n];
    }
    return series;
}

} // namespace

CubicParameters::CubicParameters(const ModelSpec& spec)
    : form(spec.equationOfState == soaveRedlichKwong.name ? soaveRedlichKwong : pengRobinson),
      fluids(extendedFluids(spec)) {
    requireCriticalConstants(fluids, form.name);
    const std::vector<BinaryInteraction> kij = interactionMatrix(spec);
    const auto pure = [this](const Fluid& fluid) {
        return RootAttraction(form, fluid.Tc, fluid.pc, fluid.omega);
    };
    for (const Fluid& a : fluids) {
        covolumes.push_back(form.omegaB * R * a.Tc / a.pc);
        roots.push_back({pure(a).constant, pure(a).slope});
        surpluses.emplace_back();
        for (const Fluid& b : fluids) {
            const BinaryInteraction& k = kij[pairs.size()];
            variableKij = variableKij || k.k1 != 0 || k.kInverse != 0;
            if (&a != &b && spec.mixingRule == "HarstadMillerBellan") {
                const RootAttraction cross = harstadMillerBellan(form, a, b);
                pairs.push_back(attraction(cross, cross, k));
            } else {
                pairs.push_back(attraction(pure(a), pure(b), k));
            }
            Attraction<double> surplus = attraction(pure(a), pure(b), {});
            if (surplus != pairs.back()) {
                std::transform(pairs.back().begin(), pairs.back().end(), surplus.begin(),
                               surplus.begin(), std::minus<>());
                surpluses.back().push_back({(pairs.size() - 1) % fluids.size(), surplus});
            }
        }
    }
}

} // namespace realGas
