#pragma once

#include "physics/fluids/Fluid.hpp"
#include "physics/transport/FluidTransport.hpp"

#include <memory>

namespace realGas {

struct WilkeComponent {
    Fluid fluid;
    /// The mixture's species that make it up: one, or the gases of air.
    std::vector<std::size_t> species;
    std::shared_ptr<const FluidTransport> model;
    /// False to take the values at the end of its model, where a state lies past that.
    bool mayRefuse = true;
};

/// Wilke's rule for viscosity and its Mason-Saxena form for conductivity.
///
/// A component enters with its dilute value at the mixture's temperature, times the factor by which
/// density raises it at the mixture's reduced temperature and density. So a pure component is
/// itself, and a trace of water in dense air is never taken at a state inside its own dome.
/// The models must serve every temperature: see Extended.hpp.
std::unique_ptr<Transport> makeWilke(std::vector<WilkeComponent> components,
                                     const Composition& composition, bool transported);

/// The same, with Reichenberg's rule for the viscosity.
std::unique_ptr<Transport> makeReichenberg(std::vector<WilkeComponent> components,
                                           const Composition& composition, bool transported);

} // namespace realGas
