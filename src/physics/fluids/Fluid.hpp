#pragma once

#include "physics/idealGas/IdealGas.hpp"

#include <cmath>
#include <optional>
#include <string>
#include <vector>

namespace realGas {

/// mu = As sqrt(T)/(1 + Ts/T), with the modified Eucken conductivity.
struct SutherlandCoefficients {
    double As;
    double Ts;
};

/// Fixed viscosity, with either a fixed Prandtl number or a fixed conductivity; the other is zero.
struct ConstantTransportCoefficients {
    double mu;
    double Pr;
    double kappa = 0;
};

/// c[0] + c[1] T + …, in SI units. Empty where there is none.
struct TemperaturePolynomial {
    std::vector<double> coefficients;
    double Tmin = 0;
    double Tmax = 1e30;
};

/// The constants of one substance, in SI units. Zero stands for a constant that is not known.
struct Fluid {
    std::string name; ///< the database's, if the fluid started from there
    std::string formula;
    std::string cas;
    std::vector<std::string> aliases;

    double molarMass = 0; ///< kg/mol
    double Tc = 0;
    double pc = 0;
    double Vc = 0; ///< m³/mol
    double omega = 0;
    double dipoleMoment = 0;      ///< debye
    double association = 0;       ///< Chung's κ
    double Ttriple = 0;           ///< below it the fluid has no liquid
    double formationEnthalpy = 0; ///< J/kg of the ideal gas at 298.15 K
    bool pseudoPure = false;      ///< a mixture treated as one fluid, such as air

    IdealGas idealGas;
    bool userIdealGas = false; ///< the user's heat capacity stands in place of the database's

    // For the transport models sutherland, const and polynomial. The two polynomials are also the
    // fitted dilute-gas values of Chung and Lucas.
    std::optional<SutherlandCoefficients> sutherland;
    std::optional<ConstantTransportCoefficients> constantTransport;
    TemperaturePolynomial viscosity;
    TemperaturePolynomial conductivity;

    /// The transport model of this component when a mixture is mixed by Wilke's rule.
    /// Empty for the most accurate one.
    std::string transport;
};

/// ln(y/x) of the fluid in an ideal solution, by Wilson's estimate of its vapour pressure.
inline double logWilsonRatio(const Fluid& fluid, double p, double T) {
    return std::log(fluid.pc / p) + 5.373 * (1 + fluid.omega) * (1 - fluid.Tc / T);
}

/// Fluids with their mole fractions, which sum to one.
struct Composition {
    std::vector<Fluid> fluids;
    std::vector<double> moleFractions;
};

} // namespace realGas
