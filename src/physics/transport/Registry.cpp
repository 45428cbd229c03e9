#include "physics/transport/Registry.hpp"

#include "physics/core/Text.hpp"
#include "physics/equationOfState/Registry.hpp"
#include "physics/fluids/Database.hpp"
#include "physics/fluids/OwnParameters.hpp"
#include "physics/transport/Air.hpp"
#include "physics/transport/CriticalConstants.hpp"
#include "physics/transport/Extended.hpp"
#include "physics/transport/Kadoya.hpp"
#include "physics/transport/SimpleModels.hpp"
#include "physics/transport/Wilke.hpp"
#include "physics/transport/generalised/Generalised.hpp"
#include "physics/transport/reference/Reference.hpp"

#include <algorithm>

namespace realGas {

namespace {

using FluidModel = std::unique_ptr<FluidTransport>;

const Fluid& onlyFluid(const ModelSpec& spec) {
    return spec.composition.fluids.front();
}

Error notAir(const ModelSpec& spec) {
    std::vector<std::string> names;
    for (const Fluid& fluid : spec.composition.fluids) {
        names.push_back(fluid.name);
    }
    return Error(concat("The transport model Kadoya is for air only, dry or humid, and not for ",
                        spec.transported ? join(names) : describe(spec.composition),
                        ". Use reference, Chung, Lucas or Wilke, or name no transport model to get "
                        "the most accurate one."));
}

struct Entry {
    const char* name;
    /// A model with mixing rules of its own takes any spec. The others take one of a single fluid,
    /// and are mixed by Wilke's rule.
    bool mixesItself;
    FluidModel (*make)(const ModelSpec&);
};

constexpr std::array registry{
    Entry{"Kadoya", false,
          [](const ModelSpec& spec) { return asAir(spec) ? makeKadoya() : throw notAir(spec); }},
    Entry{"Chung", true, makeChung},
    Entry{"Lucas", true, makeLucas},
    Entry{"reference", false,
          [](const ModelSpec& spec) {
              const Fluid& fluid = onlyFluid(spec);
              return !hasReferenceTransport(fluid) && hasCriticalPoint(fluid)
                         ? makeChung(spec)
                         : makeReferenceTransport(fluid, spec.equationOfState);
          }},
    Entry{"sutherland", false,
          [](const ModelSpec& spec) { return makeSutherland(onlyFluid(spec)); }},
    Entry{"const", false,
          [](const ModelSpec& spec) { return makeConstantTransport(onlyFluid(spec)); }},
    Entry{"polynomial", false,
          [](const ModelSpec& spec) { return makePolynomialTransport(onlyFluid(spec)); }},
};

std::vector<std::string> fluidModelNames() {
    std::vector<std::string> names;
    names.reserve(registry.size());
    for (const Entry& entry : registry) {
        names.emplace_back(entry.name);
    }
    return names;
}

const Entry& entryOf(const std::string& name, const Fluid& fluid) {
    for (const Entry& entry : registry) {
        if (name == entry.name) {
            return entry;
        }
    }
    throw unknownChoice(concat("transport model of ", fluid.name), name, fluidModelNames());
}

/// The model that the fluid names, or else its most accurate one.
std::string ownModel(const Fluid& fluid, bool ownParameters) {
    if (!fluid.transport.empty()) {
        return fluid.transport;
    }
    if (ownParameters ? isCoreFluid(fluid) : hasReferenceTransport(fluid)) {
        return "reference";
    }
    if (hasCriticalPoint(fluid)) {
        return "Chung";
    }
    if (!fluid.viscosity.coefficients.empty()) {
        return "polynomial";
    }
    return fluid.constantTransport && !fluid.sutherland ? "const" : "sutherland";
}

WilkeComponent component(const ModelSpec& spec, const Fluid& fluid, const std::string& model,
                         std::vector<std::size_t> species) {
    ModelSpec pure;
    pure.composition = {{fluid}, {1.0}};
    pure.equationOfState = spec.equationOfState;
    pure.fittedDiluteGas = spec.fittedDiluteGas;
    // A refusal means that the density is not a real fluid's, and a reference equation's is. The
    // mixture may be liquid where the component alone would be solid.
    const bool realDensities =
        !spec.equationOfState.empty() && abilitiesOf(spec.equationOfState).ownConstants;
    return {fluid, std::move(species),
            extendTransport(entryOf(model, fluid).make(pure), model, fluid),
            !realDensities || (model != "reference" && model != "Chung")};
}

std::shared_ptr<const Transport> mix(std::vector<WilkeComponent> components,
                                     const ModelSpec& spec) {
    if (components.size() == 1) {
        return components[0].model;
    }
    const auto make = spec.transport == "Reichenberg" ? makeReichenberg : makeWilke;
    return make(std::move(components), spec.composition, spec.transported);
}

/// These take each fluid's own model.
bool isMixingRule(const std::string& name) {
    return name == "Wilke" || name == "Reichenberg";
}

/// Air by the spec's model and water, if there is any, by IAPWS.
std::shared_ptr<const Transport> makeAirTransport(const ModelSpec& spec, const AirMixture& air) {
    const std::vector<Fluid>& fluids = spec.composition.fluids;
    const Fluid dry = air.drySpecies.size() == 1 ? fluids[air.drySpecies[0]] : findFluid("air");
    std::vector<WilkeComponent> components{component(spec, dry, spec.transport, air.drySpecies)};
    if (air.water) {
        components.push_back(component(spec, fluids[*air.water], "reference", {*air.water}));
    }
    return onlyWhereAir(mix(std::move(components), spec), spec, air);
}

} // namespace

std::vector<std::string> transportNames() {
    std::vector<std::string> names = fluidModelNames();
    names.insert(names.end(), {"Wilke", "Reichenberg"});
    return names;
}

std::string chooseTransport(const ModelSpec& spec) {
    if (!spec.transport.empty()) {
        const std::vector<std::string> names = transportNames();
        if (std::find(names.begin(), names.end(), spec.transport) == names.end()) {
            throw unknownChoice("transport model", spec.transport, names);
        }
        return spec.transport;
    }
    const std::vector<Fluid>& fluids = spec.composition.fluids;
    if (fluids.size() == 1) {
        return ownModel(fluids[0], hasOwnParameters(spec));
    }
    const bool chosen = std::any_of(fluids.begin(), fluids.end(),
                                    [](const Fluid& fluid) { return !fluid.transport.empty(); });
    const std::optional<AirMixture> air = asAir(spec);
    if (chosen || !air || !air->standard) {
        return "Wilke";
    }
    return air->water ? "Kadoya" : "reference";
}

std::string transportNote(const ModelSpec& spec) {
    const bool byOwnModels = spec.transport.empty() || isMixingRule(spec.transport);
    const std::optional<AirMixture> air = asAir(spec);
    const bool takenAsAir = air && air->standard && !isMixingRule(chooseTransport(spec));
    if (takenAsAir || (!byOwnModels && spec.transport != "reference")) {
        return "";
    }
    const bool ownParameters = hasOwnParameters(spec);
    std::vector<std::string> general;
    for (std::size_t k = 0; k < spec.composition.fluids.size(); ++k) {
        const Fluid& fluid = spec.composition.fluids[k];
        const std::string model = byOwnModels ? ownModel(fluid, ownParameters) : "reference";
        constexpr double trace = 0.01;
        if (!spec.transported && spec.composition.moleFractions[k] < trace) {
            continue;
        }
        if (model == "reference" ? !hasReferenceTransport(fluid)
                                 : model == "Chung" && fluid.transport.empty()) {
            general.push_back(fluid.name);
        } else if (model == "reference" && !hasReferenceConductivity(fluid)) {
            general.push_back("the conductivity of " + fluid.name);
        }
    }
    return general.empty() ? ""
                           : concat("The general transport model Chung is used for ", join(general),
                                    " in place of a reference correlation: expect errors of 5 % in "
                                    "a thin gas and 10 % in a dense gas or a liquid, where mu is "
                                    "at times off by 40 % and kappa by a factor of two.");
}

std::shared_ptr<const Transport> makeTransport(const ModelSpec& spec) {
    const std::vector<Fluid>& fluids = spec.composition.fluids;
    if (spec.transport == "Kadoya" || spec.transport == "reference") {
        const std::optional<AirMixture> air = asAir(spec);
        if (air && (air->standard || spec.transport == "Kadoya")) {
            return makeAirTransport(spec, *air);
        }
        if (spec.transport == "Kadoya") {
            throw notAir(spec);
        }
    }
    const bool byOwnModels = isMixingRule(spec.transport);
    const bool ownParameters = byOwnModels && hasOwnParameters(spec);
    if (!byOwnModels && entryOf(spec.transport, fluids[0]).mixesItself) {
        return entryOf(spec.transport, fluids[0]).make(spec);
    }
    std::vector<WilkeComponent> components;
    for (std::size_t k = 0; k < fluids.size(); ++k) {
        components.push_back(
            component(spec, fluids[k],
                      byOwnModels ? ownModel(fluids[k], ownParameters) : spec.transport, {k}));
    }
    return mix(std::move(components), spec);
}

} // namespace realGas
