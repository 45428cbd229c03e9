#include "physics/fluids/ModelSpec.hpp"

#include "physics/core/Text.hpp"

#include <algorithm>

namespace realGas {

Phase findPhase(const std::string& name) {
    const std::vector<std::string> names{"stable", "gas", "liquid", "equilibrium"};
    const auto found = std::find(names.begin(), names.end(), name);
    if (found == names.end()) {
        throw unknownChoice("phase", name, names);
    }
    return static_cast<Phase>(found - names.begin());
}

} // namespace realGas
