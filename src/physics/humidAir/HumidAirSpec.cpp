#include "physics/humidAir/HumidAirSpec.hpp"

#include "physics/core/Text.hpp"
#include "physics/humidAir/Psychrometrics.hpp"

#include <algorithm>

namespace realGas {

const std::vector<std::string>& humidityNames() {
    static const std::vector<std::string> names{
        "w", "xH2O", "YH2O", "pH2O", "RH", "degreeOfSaturation", "Tdew", "TdewAtm", "Twb"};
    return names;
}

Humidity findHumidity(std::string_view name) {
    const std::vector<std::string>& names = humidityNames();
    const auto found = std::find(names.begin(), names.end(), name);
    if (found == names.end()) {
        throw unknownChoice("humidity measure", name, names);
    }
    return static_cast<Humidity>(found - names.begin());
}

std::optional<std::string> percentageNote(Humidity measure, double value) {
    if ((measure != Humidity::RH && measure != Humidity::degreeOfSaturation) || value <= 1) {
        return std::nullopt;
    }
    return concat(humidityNames()[static_cast<std::size_t>(measure)], " = ", value,
                  " makes the air supersaturated. It is a fraction: for ", value, " %, give ",
                  value / 100, ".");
}

bool isHumidAir(std::string_view fluid) {
    const std::string name = lowerCase(fluid);
    return name == "humidair" || name == "humidairmixture";
}

ModelSpec humidAirSpec(ModelSpec options, std::string_view fluid) {
    if (!isHumidAir(fluid)) {
        throw unknownChoice("kind of humid air", fluid, {"humidAir", "humidAirMixture"});
    }
    options.composition = findComposition(lowerCase(fluid) == "humidair" ? "air" : "airMixture");
    options.composition.fluids.push_back(findFluid("water"));
    options.composition.moleFractions.push_back(0);
    options.transported = true;
    if (options.transport.empty()) {
        options.transport = "Kadoya";
    }
    return options;
}

ModelSpec humidAirSpec(ModelSpec options, std::string_view fluid, std::string_view measure,
                       double value, std::optional<double> p, std::optional<double> T,
                       std::vector<std::string>* notes) {
    const Humidity kind = findHumidity(measure);
    const bool needsT =
        kind == Humidity::RH || kind == Humidity::degreeOfSaturation || kind == Humidity::Twb;
    const bool needsP = needsT || kind == Humidity::pH2O || kind == Humidity::Tdew;
    if ((needsP && !p) || (needsT && !T)) {
        throw Error(concat("The humidity ", measure, " = ", value, " does not fix the composition ",
                           "by itself. Give beside it the ", needsT ? "p and T" : "p",
                           " at which it holds."));
    }
    const std::string chosenEquation = options.equationOfState;
    const HumidGas air(humidAirSpec(std::move(options), fluid));
    const double pressure = p.value_or(atmosphere);
    const double x = waterMoleFraction(air, pressure, T.value_or(300), kind, value);
    if (notes != nullptr && (needsT || kind == Humidity::Tdew)) {
        if (const auto note =
                air.extrapolationNote(pressure, kind >= Humidity::Tdew ? value : *T)) {
            notes->push_back(*note);
        }
    }
    if (const auto note = percentageNote(kind, value); note && notes != nullptr) {
        notes->push_back(*note);
    }
    ModelSpec spec = air.model().spec();
    if (!chosenEquation.empty()) {
        spec.equationOfState = chosenEquation; // another may have given the saturation
    }
    spec.composition.moleFractions = air.moleFractions(x);
    spec.transported = false;
    return spec;
}

} // namespace realGas
