#include "tools/humidAir/HumidAirCalculator.hpp"

#include "physics/core/Roots.hpp"
#include "physics/humidAir/Psychrometrics.hpp"
#include "tools/props/Path.hpp"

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
        const double x = givenWater(given, values);
        Answer result = answerAt(values[0], values[1], x);
        for (std::size_t k = 0; k < measures().size() && x > 0; ++k) {
            if (measures()[k].name == given.names[2]) {
                result.values[stateColumns().size() + k] = values[2];
            }
        }
        return result;
    }

protected:
    const HumidGas& air() const { return air_; }

    /// Its mole fraction.
    double givenWater(const InputSet& given, const std::vector<double>& values) const {
        return waterMoleFraction(air_, values[0], values[1], findHumidity(given.names[2]),
                                 values[2]);
    }

    Answer answerAt(double p, double T, double x) const {
        const Properties gas = air_.properties(p, T, x);
        const HumidityOf humidity(air_, p, T, x);
        const std::optional<SaturatedAir>& saturated = humidity.saturated();
        const PerDryAir dry = perDryAir(air_, gas, x);

        Answer result{stateValues(gas), {}, {}};
        for (const Input& measure : measures()) {
            result.values.emplace_back(humidity[findHumidity(measure.name)]);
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

/// The water stays a vapour along the path, past the point where it would condense.
class HumidPathCalculator final : public HumidAirCalculator {
public:
    HumidPathCalculator(const ModelSpec& spec, Path path)
        : HumidAirCalculator(spec), path_(std::move(path)) {}

    std::vector<Column> columns(const InputSet& given) const override {
        std::vector<Column> all = HumidAirCalculator::columns(given);
        path_.addColumns(all);
        all.insert(all.end(), {{"pCondense", "Pa", "pressure at which the path reaches saturation",
                                Column::Role::occasional},
                               {"TCondense", "K", "temperature there", Column::Role::occasional}});
        return all;
    }

    Answer answer(const InputSet& given, const std::vector<double>& values) const override {
        const double x = givenWater(given, values);
        const auto model = air().model().at(
            massFractions({air().model().spec().composition.fluids, air().moleFractions(x)}));
        const Process process =
            path_.follow(*model, equilibrium(*model, Pair::pT, values[0], values[1]));
        air().checkRange(process.exit.p, process.exit.T);
        Answer result = answerAt(process.exit.p, process.exit.T, x);
        path_.addValues(process, result);
        if (const std::optional<Equilibrium> onset = firstSaturated(*model, process, x)) {
            result.values.insert(result.values.end(), {onset->p, onset->T});
            result.notes.emplace_back("Water would condense on this path, from pCondense on.");
        } else {
            result.values.resize(result.values.size() + 2);
        }
        return result;
    }

private:
    std::optional<Equilibrium> firstSaturated(const Model& model, const Process& process,
                                              double x) const {
        Equilibrium state = process.inlet;
        const auto excess = [&](double p) {
            state = path_.follow(model, process.inlet, p).exit;
            return HumidityOf(air(), state.p, state.T, x)[Humidity::RH] - (1 + 1e-9);
        };
        // A throttle may pass through saturation and out again.
        constexpr int steps = 16;
        double p = process.inlet.p;
        double before = excess(p);
        for (int step = 1; step <= steps && before < 0; ++step) {
            const double next =
                process.inlet.p * std::pow(process.exit.p / process.inlet.p, double(step) / steps);
            const double now = excess(next);
            if (now >= 0) {
                excess(bracketedRoot(excess, p, next, before, now, 1e-9));
            }
            p = next;
            before = now;
        }
        return before >= 0 ? std::optional(state) : std::nullopt;
    }

    Path path_;
};

} // namespace

Extension humidAirExtension() {
    const auto make = [](const ModelSpec& spec,
                         const Options& options) -> std::unique_ptr<Calculator> {
        const bool fromCase = !spec.composition.fluids.empty();
        ModelSpec humid = fromCase ? spec : humidAirSpec(spec, options.text("fluid"));
        if (const std::optional<Path> path = Path::chosen(options)) {
            humid.phase = Phase::gas;
            return std::make_unique<HumidPathCalculator>(humid, *path);
        }
        return std::make_unique<HumidAirCalculator>(humid);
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
