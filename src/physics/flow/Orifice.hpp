// Isentropic flow from a reservoir through the narrowest section of a nozzle or an orifice.
#pragma once

#include "physics/state/EquationOfState.hpp"

namespace realGas {

struct Throat {
    State state;
    double massFlux; ///< kg/(m² s)
    bool choked;
};

/// The throat is at the back pressure, or at the first sonic state if that comes before it.
/// Nothing flows against a back pressure above the total one; a vacuum is allowed.
/// Throws StateError if the fluid would have to change phase on the way.
Throat throatFlow(const EquationOfState& eos, const State& total, double backPressure);

/// One step towards the mass flow of an orifice whose flow acts back on the pressure that drives
/// it. Taken explicitly, the square-root law would chatter as the pressures meet.
///
/// The orifice passes `conductance` √|Δp| in the direction of Δp. That is now `pressureDrop`, under
/// the mass flow `lastFlow`, and it falls by `impedance` for each kg/s more.
double implicitOrificeFlow(double conductance, double pressureDrop, double lastFlow,
                           double impedance);

} // namespace realGas
