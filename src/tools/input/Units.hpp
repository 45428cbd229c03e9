// Units of input, in options (-p 200bar) and in headers (T [°C]). Output is always SI.
#pragma once

#include "physics/core/Error.hpp"
#include "tools/input/Number.hpp"

namespace realGas::tools {

enum class Quantity {
    pressure,
    temperature,
    density,
    specificVolume,
    specificEnergy,
    specificEntropy,
    fraction,        ///< plain, or in % or ppm
    massFraction,    ///< also in kg/kg or g/kg
    moleFraction,    ///< also in mol/mol or ppmv
    informationSize, ///< bytes, kB, MB or GB
    speed
};

struct Unit {
    double scale = 1;
    double offset = 0; ///< added after scaling

    double toSI(double value) const;
};

/// In any usual spelling: kJ/(kg K), kJ/kg/K, °C, degC. An empty name is the SI unit.
std::optional<Unit> findUnit(std::string_view name, Quantity quantity);

/// Whether it is a unit of pressure above the ambient, such as barg.
bool isGauge(std::string_view name);

/// Lists the units of the quantity.
Error unknownUnit(std::string_view name, Quantity quantity);

/// The SI value of "200bar", "25 °C" or "2e7"; a bare number is in `unit`. `mark` decides only
/// between the two readings of a number like "1.234". Throws Error for anything else.
double parseQuantity(std::string_view text, Quantity quantity, Unit unit = {},
                     DecimalMark mark = DecimalMark::point);

} // namespace realGas::tools
