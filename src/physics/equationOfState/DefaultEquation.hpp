// The equation of state of a spec that names none.
#pragma once

#include "physics/fluids/ModelSpec.hpp"

namespace realGas {

/// The cost of a cell grows with each species' terms, and with the square of their number.
inline constexpr std::size_t mostReferenceSpecies = 8;

struct DefaultEquation {
    std::string name;
    /// For a general model: why it is taken, and what error to expect.
    std::string note = {};
};

DefaultEquation defaultEquation(const ModelSpec& spec);

} // namespace realGas
