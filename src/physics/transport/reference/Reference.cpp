#include "physics/transport/reference/Reference.hpp"

#include "physics/core/Text.hpp"
#include "physics/equationOfState/Registry.hpp"
#include "physics/transport/reference/Correlation.hpp"

namespace realGas {

namespace {

struct Form {
    std::string_view name;
    std::unique_ptr<FluidTransport> (*make)(const CorrelationSource&);
};

constexpr std::array forms{
    Form{"LemmonJacobsen", makeLemmonJacobsen},
    Form{"IAPWS", makeWaterTransport},
    Form{"MuznyAssael", makeHydrogenTransport},
    Form{"ArpHands", makeHeliumTransport},
    Form{"SotiriadouFriend", makeMethaneTransport},
    Form{"LaeseckeHuber", makeCarbonDioxideTransport},
    Form{"parts", makePartsTransport},
};

} // namespace

bool hasReferenceTransport(const Fluid& fluid) {
    return DataFile::isBuiltIn("transport/" + fluid.name);
}

bool hasReferenceConductivity(const Fluid& fluid) {
    return hasReferenceTransport(fluid) &&
           DataFile::builtIn("transport/" + fluid.name).has("conductivity");
}

std::unique_ptr<FluidTransport> makeReferenceTransport(const Fluid& fluid,
                                                       const std::string& equationOfState) {
    if (!hasReferenceTransport(fluid)) {
        throw Error(concat("The transport model reference has no correlation for '", fluid.name,
                           "'. `realGasProps -list reference` shows the fluids that have one. Use "
                           "Chung or Lucas or, for a mixture, Wilke, which takes the most "
                           "accurate model of each component."));
    }
    const DataFile data = DataFile::builtIn("transport/" + fluid.name);
    const DataSection& general = data.section();

    // IF97 does not reach liquid densities on the reference isotherm: IAPWS takes them from
    // IAPWS-95.
    const char* const scientific = abilitiesOf(equationOfState).approximates;
    const bool industrial = scientific != nullptr;
    ModelSpec pure;
    pure.composition = {{fluid}, {1.0}};
    pure.equationOfState = industrial ? scientific : equationOfState;
    const std::shared_ptr<const EquationOfState> equation = makeEquationOfState(pure);

    Transport::Facts facts;
    facts.range = {general.number("Tmin_K"), general.number("Tmax_K"),
                   general.numberOr("pMax_Pa", Transport::unlimited)};
    facts.refusal = concat("The reference correlation for ", fluid.name,
                           " holds at the densities of the real fluid, up to ",
                           general.number("maxDensity_kg_m3"),
                           " kg/m3 and short of the solid. Use equationOfState Helmholtz for those "
                           "densities, or another transport model.");
    for (const Form& form : forms) {
        if (form.name == general.text("form")) {
            return form.make({data, *equation, industrial, std::move(facts), pure});
        }
    }
    throw Error(concat("tables/transport/", fluid.name, ".dat has the unknown form '",
                       general.text("form"), "'."));
}

} // namespace realGas
