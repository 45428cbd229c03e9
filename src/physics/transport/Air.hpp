// Air as one component of a mixture, whether it is given as one fluid or as its gases.
#pragma once

#include "physics/fluids/ModelSpec.hpp"
#include "physics/transport/Transport.hpp"

namespace realGas {

/// A mixture that is air, with or without water.
struct AirMixture {
    std::vector<std::size_t> drySpecies;
    std::optional<std::size_t> water;
    /// The air is the fluid `air` or all the gases of `airMixture`, not merely something like it.
    bool standard;
};

/// None unless all that is not water is air. A fixed mixture of air's gases counts if each is
/// within 0.02 of its share, and so does a user's own fluid with air's molar mass.
std::optional<AirMixture> asAir(const ModelSpec& spec);

/// `model`, refusing the cells of a transported mixture whose dry gases are not in air's shares.
std::shared_ptr<const Transport> onlyWhereAir(std::shared_ptr<const Transport> model,
                                              const ModelSpec& spec, const AirMixture& air);

} // namespace realGas
