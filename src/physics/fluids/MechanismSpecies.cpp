#include "physics/fluids/MechanismSpecies.hpp"

#include "physics/core/DataFile.hpp"
#include "physics/fluids/Database.hpp"

#include <algorithm>
#include <tuple>

namespace realGas {

std::optional<Fluid> fluidOfSpecies(std::string_view name, double molarMass,
                                    std::optional<double> formationEnthalpy) {
    const auto rank = [&](const Fluid& fluid) {
        const bool fits = formationEnthalpy &&
                          std::abs(fluid.formationEnthalpy - *formationEnthalpy) * molarMass < 1e4;
        return std::tuple(fits, DataFile::isBuiltIn("helmholtz/" + fluid.name), fluid.Tc);
    };
    std::optional<Fluid> best;
    for (const Fluid& fluid : fluidsCalled(name)) {
        if (std::abs(fluid.molarMass / molarMass - 1) < 0.01 &&
            (!best || rank(fluid) > rank(*best))) {
            best = fluid;
        }
    }
    return best;
}

void estimateCriticalConstants(Fluid& fluid) {
    static const std::vector<Fluid> series = [] {
        std::vector<Fluid> fluids;
        for (const char* name : {"hydrogen", "methane", "ethane", "propane", "butane", "hexane",
                                 "octane", "decane", "dodecane"}) {
            fluids.push_back(findFluid(name));
        }
        return fluids;
    }();
    const auto heavier = std::find_if(series.begin() + 1, series.end() - 1, [&](const Fluid& each) {
        return each.molarMass > fluid.molarMass;
    });
    const Fluid& a = *(heavier - 1);
    const Fluid& b = *heavier;
    const double share =
        std::clamp((fluid.molarMass - a.molarMass) / (b.molarMass - a.molarMass), 0.0, 1.0);
    for (double Fluid::*constant : {&Fluid::Tc, &Fluid::pc, &Fluid::Vc, &Fluid::omega}) {
        fluid.*constant = a.*constant + share * (b.*constant - a.*constant);
    }
}

} // namespace realGas
