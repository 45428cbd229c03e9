#pragma once

#include "physics/equationOfState/multiFluid/MultiFluidParameters.hpp"

namespace realGas {

/// MixtureEquation::evaluatePartials, for parameters that are not folded.
void evaluateMultiFluidPartials(const MultiFluidParameters& parameters, Block& block);

/// ln φ of one species, likewise.
double logFugacityCoefficient(const MultiFluidParameters& parameters, const double* x,
                              std::size_t species, const State& state);

} // namespace realGas
