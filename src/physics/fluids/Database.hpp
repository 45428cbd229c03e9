// The fluids under tables/fluids.
#pragma once

#include "physics/fluids/Fluid.hpp"

#include <string_view>
#include <utility>

namespace realGas {

/// By name, alias, formula or CAS number, in any letter case where that is unambiguous.
/// Throws Error with the candidates for an ambiguous name, and with suggestions for an unknown one.
Fluid findFluid(std::string_view name);

/// Whether findFluid() would succeed.
bool isFluid(std::string_view name);

/// The database's own name of each fluid, sorted. Named mixtures are not among them.
std::vector<std::string> fluidNames();

/// The named mixtures, sorted.
std::vector<std::string> mixtureNames();

/// A pure fluid or a named mixture such as `airMixture`.
Composition findComposition(std::string_view name);

enum class Basis { mole, mass };

/// A mixture of the parts; a part that is itself a mixture is spread into its fluids, and a fluid
/// that comes twice that way is merged. Fractions sum to 1 or 100, round-off aside.
/// Throws Error for any other sum, a negative fraction, or too many fluids.
Composition compose(const std::vector<std::pair<Composition, double>>& parts, Basis basis);

/// The most fluids that a fixed mixture may have.
inline constexpr std::size_t maxComponents = 100;

/// Throws Error unless there are as many fractions as fluids.
void checkFractionCount(std::size_t fractions, std::size_t fluids);

double molarMass(const Composition& composition);
std::vector<double> massFractions(const Composition& composition);
std::vector<double> moleFractionsFromMass(const std::vector<Fluid>& fluids,
                                          const std::vector<double>& massFractions);

/// The place of water among the fluids.
std::optional<std::size_t> findWater(const Composition& composition);

/// "nitrogen", or "methane:0.9,ethane:0.1", for messages.
std::string describe(const Composition& composition);

} // namespace realGas
