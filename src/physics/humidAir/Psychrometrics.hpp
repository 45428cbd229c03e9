// The measures of humidity, each from the mole fraction x of water and back.
//
//     const HumidGas air(humidAirSpec({}, "humidAir"));
//     const double x = waterMoleFraction(air, 2e7, 300, Humidity::RH, 0.5);
//     const double Tdew = dewPoint(air, 2e7, 300, x);
//
// Pressure and temperature are those of the air, and pass HumidGas::checkRange().
#pragma once

#include "physics/humidAir/HumidAirSpec.hpp"
#include "physics/humidAir/HumidGas.hpp"

namespace realGas {

inline constexpr double atmosphere = 101325;

/// Throws StateError, with the reason, for a state that is out of range or impossible.
/// Supersaturated air is possible.
double waterMoleFraction(const HumidGas& air, double p, double T, Humidity measure, double value);

/// Saturation over ice below the triple point and over the liquid from there.
/// None above Condensate::Tmax, next to the critical point of water.
std::optional<SaturatedAir> saturation(const HumidGas& air, double p, double T);

/// The dew or frost point, within the limits of Condensate: dry air has the lower one.
/// Next to the triple point both may exist, and then it is the one on the side of T.
double dewPoint(const HumidGas& air, double p, double T, double x);

/// The temperature of adiabatic saturation over water or ice, which is chosen as in dewPoint().
double wetBulb(const HumidGas& air, double p, double T, double x);

/// The kg of water in a kg of the mixture that condenses before its latent heat has warmed the air
/// to saturation. It errs on the low side, so that repeated steps never leave the air too dry.
double condensingWater(const HumidGas& air, double p, double T, double x);

/// The measures of one state, each worked out when it is asked for. Keeps a reference to `air`.
class HumidityOf {
public:
    HumidityOf(const HumidGas& air, double p, double T, double x)
        : air_(air), p_(p), T_(T), x_(x), saturated_(saturation(air, p, T)) {}

    /// RH and the degree of saturation are zero where there is no saturation; the latter also
    /// above the boiling point.
    double operator[](Humidity measure) const;
    /// The kg of water beyond saturation in a kg of the mixture; zero if there is none.
    double condensableWater() const;
    const std::optional<SaturatedAir>& saturated() const { return saturated_; }

private:
    const HumidGas& air_;
    double p_;
    double T_;
    double x_;
    std::optional<SaturatedAir> saturated_;
};

/// h and s are zero for dry air at 0 °C and 1 atm. Water has the datum of IAPWS, the liquid at the
/// triple point.
struct PerDryAir {
    double h;
    double s;
    double v;
};

/// The properties of `gas`, a state of `air` at x, per kg of dry air.
PerDryAir perDryAir(const HumidGas& air, const State& gas, double x);

} // namespace realGas
