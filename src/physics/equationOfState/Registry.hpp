#pragma once

#include "physics/state/EquationOfState.hpp"
#include "physics/fluids/ModelSpec.hpp"

namespace realGas {

/// What an equation of state can do, for code that would otherwise have to know it by its name.
struct Abilities {
    /// How it serves the saturation of humid air.
    struct HumidAir {
        Range validated;   ///< where the humidity ratio is within 2 % of ASHRAE RP-1485
        bool dissolvesAir; ///< in the condensate
        /// The equation that serves in its place unless the dry gas is the one fluid `air`.
        const char* forOtherGases = nullptr;
    };

    /// Its molecules do not interact, so it has no liquid, and ideal-gas formulas hold.
    bool ideal = false;
    /// It has its own molar mass, critical point and heat capacity, and ignores the fluid's.
    bool ownConstants = false;
    /// It gives each component's fugacity in a liquid as in a gas, at any composition.
    bool splitsMixtures = false;
    /// For an industrial formulation, the scientific one that it approximates.
    const char* approximates = nullptr;
    std::optional<HumidAir> humidAir = std::nullopt;
    /// A state costs more than one of OpenFOAM's ideal gas, so a table pays.
    bool costly = false;
};

std::vector<std::string> equationOfStateNames();

/// Both take any name that users may give, and throw Error for another.
std::string canonicalEquationName(const std::string& name);
const Abilities& abilitiesOf(const std::string& name);

/// The canonical name of the spec's equation of state or, if it names none, of the most accurate.
std::string chooseEquationOfState(const ModelSpec& spec);

/// Both take a spec with the canonical name.
std::shared_ptr<const EquationOfState> makeEquationOfState(const ModelSpec& spec);
std::shared_ptr<const MixtureEquation> makeMixtureEquation(const ModelSpec& spec);

} // namespace realGas
