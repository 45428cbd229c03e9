#include "physics/transport/Kadoya.hpp"

#include "physics/core/Text.hpp"
#include "physics/transport/TransportKernel.hpp"

namespace realGas {

namespace {

/// Viscosity and conductivity share one form: a dilute-gas part in T and an excess in density.
struct Correlation {
    double linear;
    double root;
    std::array<double, 5> a; ///< of 1/Tr, from the zeroth power on
    std::array<double, 5> b; ///< of the reduced density, from the first power on

    Lanes dilute(const Lanes& T) const {
        const Lanes Tr = T / 132.5;
        const Lanes inverseRoot = inverseSqrt(Tr);
        const Lanes x = square(inverseRoot);
        return Tr * (linear + root * inverseRoot) +
               (a[0] + x * (a[1] + x * (a[2] + x * (a[3] + x * a[4]))));
    }

    Lanes excess(const Lanes& rho) const {
        const Lanes d = rho / 314.3;
        return d * (b[0] + d * (b[1] + d * (b[2] + d * (b[3] + d * b[4]))));
    }
};

/// Folds the unit into the coefficients.
constexpr Correlation inUnit(double unit, Correlation c) {
    c.linear *= unit;
    c.root *= unit;
    for (std::size_t i = 0; i < c.a.size(); ++i) {
        c.a[i] *= unit;
        c.b[i] *= unit;
    }
    return c;
}

constexpr Correlation viscosity =
    inUnit(6.1609e-6, {0.128517,
                       2.60661,
                       {-1.0, -0.709661, 0.662534, -0.197846, 0.00770147},
                       {0.465601, 1.26469, -0.511425, 0.274600, 0.0}});

constexpr Correlation conductivity =
    inUnit(25.9778e-3, {0.239503,
                        0.00649768,
                        {1.0, -1.92615, 2.00383, -1.07553, 0.229414},
                        {0.402287, 0.356603, -0.163159, 0.138059, -0.0201725}});

constexpr double densityLimit = 1200;

struct Kadoya {
    static Mask restrain(Conditions& at) { return at.holdDensity(densityLimit); }

    static TransportValues dilute(const Lanes& T, const Lanes& /*cvIdeal*/) {
        return {viscosity.dilute(T), conductivity.dilute(T)};
    }

    static TransportValues dense(const Conditions& at, const TransportValues& dilute) {
        return {dilute.mu + viscosity.excess(at.rho), dilute.kappa + conductivity.excess(at.rho)};
    }
};

} // namespace

std::unique_ptr<FluidTransport> makeKadoya() {
    Transport::Facts facts;
    facts.range = {85, 2000, 1e8};
    facts.refusal = concat("Kadoya's correlation ends at ", densityLimit,
                           " kg/m3, denser than liquid air. Use a real-gas equation of state.");
    return std::make_unique<KernelTransport<Kadoya>>(std::move(facts), Kadoya());
}

} // namespace realGas
