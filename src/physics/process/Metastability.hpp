// How far a state of one phase has gone past saturation. A mixture counts as one fluid.
#pragma once

#include "physics/state/EquationOfState.hpp"

namespace realGas {

struct Metastable {
    Branch branch;
    double pressureRatio; ///< p over the saturation pressure at T
    double kelvin;        ///< from T to the saturation temperature at p

    /// "a vapour 3.1 K below its saturation temperature, at 1.2 times its saturation pressure"
    std::string describe() const;
};

/// None for a stable state. Saturation is that of logVapourPressure().
std::optional<Metastable> metastability(const EquationOfState& eos, double p, double T, double rho);

/// The same question for many states of one fluid, from a table that is filled as it is used.
class SaturationLine {
public:
    /// Keeps a reference.
    explicit SaturationLine(const EquationOfState& eos);

    /// ln(p/psat) of a gas or its negative of a liquid, if that is clearly positive; or else zero.
    double overshoot(double p, double T, double rho);

private:
    const EquationOfState& eos_;
    double coldest_;
    /// ln psat at equal steps of 1/T, where it has been looked for and exists.
    std::vector<std::optional<std::optional<double>>> nodes_;
};

/// SaturationLine::overshoot() for one state, without a table.
double saturationOvershoot(const EquationOfState& eos, double p, double T, double rho);

} // namespace realGas
