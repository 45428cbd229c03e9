// The searches behind flash(). They throw nothing, so that one can run inside another.
#pragma once

#include "physics/state/EquationOfState.hpp"

namespace realGas {

/// A property that rises with temperature at constant pressure.
enum class Along { h, e, s, v };

enum class Outcome {
    found,
    twoPhase, ///< the state holds p, T and the mixture's rho, e and s
    tooCold,  ///< the state is the coldest that the model serves there
    tooHot,
    none ///< too dense, past a spinodal, or a liquid that the model refuses
};

struct Found {
    Outcome outcome = Outcome::none;
    State state{};
    double quality = 0;
};

/// The stable phase, or with `branch` that branch as far as its spinodal.
std::optional<State> stateAt(const EquationOfState& eos, double p, double T,
                             std::optional<Branch> branch = std::nullopt);

/// The same for a state that a user gives. No model has a solid, so below the triple point this
/// also takes a supersaturated gas, if it is thinner than the vapour there.
std::optional<State> startingState(const EquationOfState& eos, double p, double T,
                                   std::optional<Branch> branch = std::nullopt);

/// -d ln p/d(1/T) along saturation, in K.
double clausiusSlope(const Saturation& dome);

/// Below the triple point it is continued by Clausius and Clapeyron. That is the supercooled
/// liquid's: frost forms somewhat sooner.
std::optional<double> logVapourPressure(const EquationOfState& eos, double T);

Found searchIsobar(const EquationOfState& eos, double p, Along property, double value,
                   std::optional<Branch> branch = std::nullopt);

/// The state in equilibrium, or with `metastable` any single-phase one.
Found stateAtDensity(const EquationOfState& eos, double rho, double T, bool metastable = false);

Found searchIsochore(const EquationOfState& eos, double rho, double e, bool metastable = false);

Found searchIsentrope(const EquationOfState& eos, double h, double s,
                      std::optional<Branch> branch = std::nullopt);

std::optional<Saturation> searchSaturation(const EquationOfState& eos, double p);

/// No state is served below this pressure [Pa] or density [kg/m³].
inline constexpr double nearVacuum = 1e-20;

} // namespace realGas
