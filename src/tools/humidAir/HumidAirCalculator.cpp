#include "tools/humidAir/HumidAirCalculator.hpp"

#include "physics/humidAir/Psychrometrics.hpp"

namespace realGas::tools {

namespace {

/// In the order of the output, whose first measure must read back for every state.
const std::vector<Input>& measures() {
    static const std::vector<Input> all{
        {"w", Quantity::massFraction, "humidity ratio, per kg of dry air", {"humidity ratio"}},
        {"xH2O", Quantity::moleFraction, "mole fraction of water"},
        {"RH", Quantity::fraction, "relative humidity", {"relative humidity"}},
        {"Tdew", Quantity::temperature, "dew or frost point", {"dew point", "frost point"}},
        {"Twb", Quantity::temperature, "wet bulb or ice bulb", {"wet bulb"}},
        {"TdewAtm", Quantity::temperature, "dew or frost point at 1 atm"},
        {"YH2O", Quantity::massFraction, "mass fraction of water", {"specific humidity"}},
        {"pH2O", Quantity::pressure, "partial pressure of water"},
        {"degreeOfSaturation", Quantity::fraction, "w over wSat", {"degree of saturation"}}};
    return all;
}

std::string unitOf(const Input& measure) {
    if (measure.quantity == Quantity::temperature) {
        return "K";
    }
    return measure.quantity == Quantity::pressure ? "Pa" : measure.name == "w" ? "kg/kg" : "";
}

class HumidAirCalculator : public Calculator {
public:
    explicit HumidAirCalculator(const ModelSpec& spec) : air_(spec) {}

    std::string description() const override {
        const ModelSpec& spec = air_.model().spec();
        const std::string fluid =
            spec.composition.fluids.size() > 2 ? "humidAirMixture" : "humidAir";
        return fluid + ", " + spec.equationOfState + " equation of state, " + spec.transport +
               " transport";
    }

    std::vector<std::string> notes() const override { return air_.model().notes(); }

    std::vector<InputSet> inputSets() const override {
        std::vector<InputSet> sets;
        for (const Input& measure : measures()) {
            sets.push_back({{"p", "T", measure.name}});
        }
        return sets;
    }

    std::vector<Column> columns(const InputSet& given) const override {
        using Role = Column::Role;
        std::vector<Column> all = stateColumns();
        for (const Input& measure : measures()) {
            const bool main = &measure - measures().data() < 5 || measure.name == given.names[2];
            all.push_back(
                {measure.name, unitOf(measure), measure.help, main ? Role::main : Role::detail});
        }
        all.insert(all.end(),
                   {{"pAir", "Pa", "partial pressure of dry air", Role::detail},
                    {"wSat", "kg/kg", "humidity ratio at saturation", Role::occasional},
                    {"enhancement", "", "enhancement factor", Role::occasional},
                    {"condensableWater", "kg/kg", "water beyond saturation", Role::detail},
                    {"hDryAir", "J/kg", "enthalpy per kg of dry air, from 0 °C", Role::detail},
                    {"sDryAir", "J/(kg K)", "entropy per kg of dry air, from 0 °C", Role::detail},
                    {"vDryAir", "m3/kg", "volume per kg of dry air", Role::detail}});
        return all;
    }

    Answer answer(const InputSet& given, const std::vector<double>& values) const override {
        const double p = values[0];
        const double T = values[1];
        const double x = waterMoleFraction(air_, p, T, findHumidity(given.names[2]), values[2]);
        const Properties gas = air_.properties(p, T, x);
        const HumidityOf humidity(air_, p, T, x);
        const std::optional<SaturatedAir>& saturated = humidity.saturated();
        const PerDryAir dry = perDryAir(air_, gas, x);

        Answer result{stateValues(gas), {}, {}};
        for (const Input& measure : measures()) {
            result.values.emplace_back(measure.name == given.names[2] && x > 0
                                           ? values[2]
                                           : humidity[findHumidity(measure.name)]);
        }
        std::optional<double> wSat;
        std::optional<double> enhancement;
        if (saturated && saturated->x < 1) {
            wSat = air_.molarMassRatio() * saturated->x / (1 - saturated->x);
            enhancement = saturated->enhancement;
        }
        result.values.insert(
            result.values.end(),
            {(1 - x) * p, wSat, enhancement, humidity.condensableWater(), dry.h, dry.s, dry.v});
        comment(result, humidity);
        if (const auto note = air_.extrapolationNote(p, T)) {
            result.notes.push_back(*note);
        }
        return result;
    }

private:
    static void comment(Answer& result, const HumidityOf& humidity) {
        if (humidity[Humidity::xH2O] == 0) {
            result.remark = "dry";
            result.notes.emplace_back(
                "Dry air has no dew point: Tdew is given as 100 K, the lowest that is resolved.");
        } else if (humidity[Humidity::RH] > 1 + 1e-6) {
            result.remark = "supersaturated";
            result.notes.emplace_back("The air is supersaturated (RH is a fraction, and above 1). "
                                      "Its properties are those before any water condenses.");
        }
        if (!humidity.saturated()) {
            result.notes.emplace_back("Above 623.15 K nothing condenses: RH is given as zero.");
        }
    }

    HumidGas air_;
};

} // namespace

Extension humidAirExtension() {
    const auto make = [](const ModelSpec& spec, const Options& options) {
        const bool fromCase = !spec.composition.fluids.empty();
        return std::make_unique<HumidAirCalculator>(
            fromCase ? spec : humidAirSpec(spec, options.text("fluid")));
    };
    // With more species, the case does not say what the dry gas is.
    const auto servesCase = [](const ModelSpec& spec) {
        const std::vector<Fluid>& fluids = spec.composition.fluids;
        const std::optional<std::size_t> water = findWater(spec.composition);
        return water && fluids.size() == 2 && fluids[1 - *water].name == "air";
    };
    return {"humidAir", measures(), {}, make, servesCase, {"humidAirMixture"}};
}

} // namespace realGas::tools
