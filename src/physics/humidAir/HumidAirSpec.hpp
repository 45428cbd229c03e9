// Humid air by name, and the ways to say how humid it is.
#pragma once

#include "physics/fluids/Database.hpp"
#include "physics/fluids/ModelSpec.hpp"

#include <optional>
#include <string_view>

namespace realGas {

enum class Humidity {
    w,                  ///< kg of water per kg of dry air
    xH2O,               ///< mole fraction
    YH2O,               ///< mass fraction
    pH2O,               ///< partial pressure, xH2O p
    RH,                 ///< xH2O over its value at saturation
    degreeOfSaturation, ///< w over its value at saturation
    Tdew,               ///< dew or frost point at the air's own pressure
    TdewAtm,            ///< dew or frost point after expansion to 101325 Pa
    Twb                 ///< thermodynamic wet bulb, or ice bulb
};

/// The names of the measures, in the order of Humidity.
const std::vector<std::string>& humidityNames();
/// Throws Error for an unknown name.
Humidity findHumidity(std::string_view name);

/// For a ratio to saturation above 1, which is more often a percentage than meant.
std::optional<std::string> percentageNote(Humidity measure, double value);

/// `humidAir` has air as one fluid, and `humidAirMixture` has its ten gases. Any letter case.
bool isHumidAir(std::string_view fluid);

/// The choices in `options`, for the transported species of `fluid`, water last and none of it.
ModelSpec humidAirSpec(ModelSpec options, std::string_view fluid);

/// The choices in `options`, for `fluid` with a fixed composition. Throws Error if the measure
/// needs a p or T that is not given. What the user should be told is added to `notes`.
ModelSpec humidAirSpec(ModelSpec options, std::string_view fluid, std::string_view measure,
                       double value, std::optional<double> p, std::optional<double> T,
                       std::vector<std::string>* notes = nullptr);

} // namespace realGas
