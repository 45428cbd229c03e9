#pragma once

namespace realGas {

/// J/(mol K), exact in the 2019 SI.
inline constexpr double molarGasConstant = 8.31446261815324;

/// Each pure ideal gas has h = 0 at this temperature [K], and s = 0 there at standardPressure [Pa].
inline constexpr double standardTemperature = 298.15;
inline constexpr double standardPressure = 1e5;

/// K. Every default model serves a gas between these, however narrow the range of its paper.
inline constexpr double coldestGas = 2;
inline constexpr double hottestGas = 6000;

} // namespace realGas
