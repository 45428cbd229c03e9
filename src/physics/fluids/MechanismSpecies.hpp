// The fluids behind the names of a reaction mechanism.
#pragma once

#include "physics/fluids/Fluid.hpp"

#include <string_view>

namespace realGas {

/// Every pure fluid of the database that answers to a name or formula.
std::vector<Fluid> fluidsCalled(std::string_view name);

/// False where the database's zero stands for an unknown value, and for a fluid that is not there.
bool knowsFormationEnthalpy(std::string_view name);

/// The fluid of this name and about this molar mass. Of several isomers, those within 10 kJ/mol of
/// the enthalpy of formation (J/kg) go first, then those with a reference equation, and then the
/// highest critical temperature, which is the straight chain's.
std::optional<Fluid> fluidOfSpecies(std::string_view name, double molarMass,
                                    std::optional<double> formationEnthalpy = std::nullopt);

/// Gives a fluid the critical constants of a straight alkane of its molar mass, by interpolation
/// from hydrogen to dodecane. That does for a trace, such as a radical.
void estimateCriticalConstants(Fluid& fluid);

} // namespace realGas
