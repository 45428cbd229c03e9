#pragma once

#include "physics/equationOfState/EquationOfState.hpp"
#include "physics/model/ModelSpec.hpp"

namespace realGas {

/// The canonical name of the spec's equation of state or, if it names none, of the most accurate.
std::string chooseEquationOfState(const ModelSpec& spec);

/// Both take a spec with the canonical name.
std::shared_ptr<const EquationOfState> makeEquationOfState(const ModelSpec& spec);
std::shared_ptr<const MixtureEquation> makeMixtureEquation(const ModelSpec& spec);

} // namespace realGas
