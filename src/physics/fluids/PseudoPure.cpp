#include "physics/fluids/PseudoPure.hpp"

#include "physics/core/DataFile.hpp"
#include "physics/fluids/Database.hpp"

namespace realGas {

Composition componentsOf(const Fluid& fluid) {
    const DataFile blends = DataFile::builtIn("multiFluid/pseudoPure");
    if (fluid.name.empty() || !blends.has(fluid.name)) {
        return {{fluid}, {1.0}};
    }
    Composition parts;
    for (const std::string_view name : blends.section(fluid.name).texts("component")) {
        parts.fluids.push_back(findFluid(name));
    }
    for (const std::vector<double>& row : blends.section(fluid.name).rows("moleFraction", 1)) {
        parts.moleFractions.push_back(row.front());
    }
    return parts;
}

Composition componentsOf(const Composition& composition) {
    std::vector<std::pair<Composition, double>> parts;
    for (std::size_t k = 0; k < composition.fluids.size(); ++k) {
        if (composition.moleFractions[k] > 0) {
            parts.emplace_back(componentsOf(composition.fluids[k]), composition.moleFractions[k]);
        }
    }
    return compose(parts, Basis::mole);
}

} // namespace realGas
