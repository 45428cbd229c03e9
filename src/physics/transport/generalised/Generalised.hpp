// The corresponding-states models, which serve any fluid or mixture with critical constants.
// Their forms are those of Poling, Prausnitz and O'Connell, The Properties of Gases and Liquids,
// 5th edition; docs/transport.md lists where they depart from them, and why.
#pragma once

#include "physics/fluids/ModelSpec.hpp"
#include "physics/transport/FluidTransport.hpp"

namespace realGas {

std::unique_ptr<FluidTransport> makeChung(const ModelSpec& spec);
std::unique_ptr<FluidTransport> makeLucas(const ModelSpec& spec);

} // namespace realGas
