#include "tools/props/Saturation.hpp"

#include "physics/core/Text.hpp"
#include "physics/process/PhaseEnvelope.hpp"
#include "tools/props/GivenState.hpp"
#include "tools/props/Output.hpp"

#include <ostream>

namespace realGas::tools {
namespace {

class SaturationCalculator final : public ModelCalculator {
public:
    using ModelCalculator::ModelCalculator;

    std::vector<InputSet> inputSets() const override { return {{{"T"}}, {{"p"}}}; }

    std::vector<Column> columns(const InputSet& /*given*/) const override {
        return {{"p", "Pa", "saturation pressure"},
                {"T", "K", "saturation temperature"},
                {"rhoLiquid", "kg/m3", "density of the liquid"},
                {"rhoVapour", "kg/m3", "density of the vapour"},
                {"hLiquid", "J/kg", "enthalpy of the liquid"},
                {"hVapour", "J/kg", "enthalpy of the vapour"},
                {"sLiquid", "J/(kg K)", "entropy of the liquid"},
                {"sVapour", "J/(kg K)", "entropy of the vapour"},
                {"latentHeat", "J/kg", "enthalpy of vaporisation"}};
    }

    Answer answer(const InputSet& given, const std::vector<double>& values) const override {
        const auto [liquid, vapour] = saturationAt(model(), given.names[0], values[0]);
        return {{vapour.p, vapour.T, liquid.rho, vapour.rho, liquid.h(), vapour.h(), liquid.s,
                 vapour.s, vapour.h() - liquid.h()},
                "saturated",
                {}};
    }
};

class BubbleAndDewCalculator final : public ModelCalculator {
public:
    explicit BubbleAndDewCalculator(std::shared_ptr<const Model> chosen)
        : ModelCalculator(std::move(chosen)), envelope_(model()) {}

    std::vector<InputSet> inputSets() const override { return {{{"T"}}, {{"p"}}}; }

    std::vector<Column> columns(const InputSet& /*given*/) const override {
        std::vector<Column> all;
        for (const bool dew : {false, true}) {
            const std::string point = dew ? "Dew" : "Bubble";
            const std::string phase = dew ? "Vapour" : "Liquid";
            const std::string at = dew ? " at the dew point" : " at the bubble point";
            all.insert(all.end(), {{"p" + point, "Pa", "pressure" + at},
                                   {"T" + point, "K", "temperature" + at},
                                   {"rho" + phase, "kg/m3", "density" + at},
                                   {"h" + phase, "J/kg", "enthalpy" + at},
                                   {"s" + phase, "J/(kg K)", "entropy" + at}});
            for (const Fluid& fluid : envelope_.phases().feed().fluids) {
                all.push_back(
                    {(dew ? "x_" : "y_") + fluid.name, "",
                     dew ? "mole fraction in the first drop" : "mole fraction in the first bubble",
                     Column::Role::detail});
            }
        }
        return all;
    }

    Answer answer(const InputSet& given, const std::vector<double>& values) const override {
        const bool byT = given.names[0] == "T";
        Answer result{{}, "saturated", {}};
        for (const bool dew : {false, true}) {
            const std::optional<EnvelopePoint> point = byT ? envelope_.atTemperature(values[0], dew)
                                                           : envelope_.atPressure(values[0], dew);
            if (point) {
                const State state = envelope_.phases().stateOf(point->feed);
                result.values.insert(result.values.end(),
                                     {point->feed.p, state.T, state.rho, state.h(), state.s});
                result.values.insert(result.values.end(), point->incipient.x.begin(),
                                     point->incipient.x.end());
            } else {
                result.values.resize(result.values.size() + 5 +
                                     envelope_.phases().feed().fluids.size());
                result.notes.push_back(concat("A state has no ", dew ? "dew" : "bubble",
                                              " point. -envelope shows where the line runs."));
            }
        }
        if (result.notes.size() == 2) {
            throw StateError(concat("The mixture has no bubble or dew point at ", given.names[0],
                                    " = ", values[0], byT ? " K" : " Pa",
                                    ". -envelope shows where it has."));
        }
        return result;
    }

private:
    PhaseEnvelope envelope_;
};

} // namespace

std::unique_ptr<Calculator> makeSaturationCalculator(std::shared_ptr<const Model> model) {
    if (model->equationOfState().domain().pure) {
        return std::make_unique<SaturationCalculator>(std::move(model));
    }
    return std::make_unique<BubbleAndDewCalculator>(std::move(model));
}

void writeEnvelope(const Model& model, const Options& options, const Context& context) {
    const PhaseEnvelope envelope(model);
    if (envelope.points().empty()) {
        throw Error(concat("No phase envelope was found for ", describeModel(model.spec()), "."));
    }
    std::vector<Column> columns{
        {"p", "Pa", "pressure"},
        {"T", "K", "temperature"},
        {"rho", "kg/m3", "density"},
        {"molarQuality", "", "1 on the dew line, and 0 on the bubble line"}};
    for (const Fluid& fluid : envelope.phases().feed().fluids) {
        columns.push_back({"incipient_" + fluid.name, "",
                           "mole fraction in the first drop or bubble", Column::Role::detail});
    }
    const bool csv = options.has("csv");
    const Output output(context.out, csv ? Layout::csv : Layout::table, columns,
                        options.has("columns") ? split(options.text("columns"), ',')
                                               : std::vector<std::string>{});
    for (const std::string& note : model.notes()) {
        context.err << "Note: " << note << '\n';
    }
    (csv ? context.err << "Model: " : context.out)
        << describeModel(model.spec()) << (csv ? "\n" : "\n\n");
    output.writeHeader();
    for (const EnvelopePoint& point : envelope.points()) {
        std::vector<std::optional<double>> values{point.feed.p, point.feed.T, point.feed.rho,
                                                  point.dew ? 1.0 : 0.0};
        values.insert(values.end(), point.incipient.x.begin(), point.incipient.x.end());
        output.write(values);
    }
}

} // namespace realGas::tools
