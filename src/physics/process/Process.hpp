// Steady-flow compression, expansion and throttling of one kilogram to a given pressure.
#pragma once

#include "physics/process/Equilibrium.hpp"

namespace realGas {

/// Work and heat count into the fluid, in J/kg, and sum to its rise in enthalpy.
struct Process {
    Equilibrium inlet;
    Equilibrium exit;
    double work;
    double heat;
    /// Through a nozzle, whose throat is the exit: in kg/(m² s), and whether it is the most that
    /// can pass.
    double massFlux = 0;
    bool choked = false;

    /// m in T2/T1 = (p2/p1)^m; none if the pressure does not change.
    std::optional<double> exponent() const;
};

/// Throws Error unless 0 < efficiency <= 1.
void checkIsentropicEfficiency(double efficiency);

/// Adiabatic. A compressor takes the isentropic work over `efficiency`, and a turbine gives that
/// fraction of it.
Process isentropicTo(const Model& model, const Equilibrium& inlet, double p, double efficiency = 1);

/// Reversible: the work is the rise in Gibbs energy, and the heat is T Δs.
Process isothermalTo(const Model& model, const Equilibrium& inlet, double p);

/// At constant enthalpy. Throws StateError for a pressure above the inlet's.
Process throttleTo(const Model& model, const Equilibrium& inlet, double p);

/// From a total state to the throat, or to the back pressure `p` if the flow is not choked. A pure
/// fluid boils and condenses on the way, unless the spec names a branch; a mixture only under
/// Phase::equilibrium.
Process chokedTo(const Model& model, const Equilibrium& inlet, double p);

} // namespace realGas
