// The equation of state `Helmholtz` for air and water: IAPWS G8-10. It serves the gas only.
#pragma once

#include "physics/state/EquationOfState.hpp"
#include "physics/fluids/ModelSpec.hpp"

namespace realGas {

/// Whether the fluids are `air` and `water`, in either order, with the constants of the database.
bool isAirAndWater(const Composition& composition);

/// Both take a spec whose composition isAirAndWater().
std::shared_ptr<const EquationOfState> makeHumidAirEquation(const ModelSpec& spec);
std::shared_ptr<const MixtureEquation> makeHumidAirMixtureEquation(const ModelSpec& spec);

} // namespace realGas
