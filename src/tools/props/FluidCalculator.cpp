#include "tools/props/FluidCalculator.hpp"

#include "physics/core/Constants.hpp"
#include "physics/core/Text.hpp"
#include "physics/process/Metastability.hpp"
#include "physics/state/Refusals.hpp"
#include "physics/process/Miscibility.hpp"
#include "physics/process/Process.hpp"
#include "physics/tabulation/Table.hpp"
#include "tools/props/GivenState.hpp"

#include <algorithm>
#include <numeric>

namespace realGas::tools {
namespace {

using Values = std::vector<std::optional<double>>;
using Role = Column::Role;
using StateFinder = std::function<Equilibrium(const Model&)>;

std::string phaseName(const Equilibrium& state, const EquationOfState& eos) {
    if (state.quality) {
        return !state.phase          ? "two-phase"
               : *state.quality == 0 ? "saturated liquid"
                                     : "saturated vapour";
    }
    const CriticalPoint critical = eos.criticalPoint();
    if (state.T < critical.T) {
        return state.rho > critical.rho ? "liquid" : "gas";
    }
    return critical.p > 0 && state.p > critical.p ? "supercritical" : "gas";
}

/// stateValues() for what exists of them inside the dome.
Values twoPhaseValues(const Equilibrium& state, double molarMass) {
    static const std::vector<Column> columns = stateColumns();
    const std::map<std::string, double> known{
        {"p", state.p},     {"T", state.T},
        {"rho", state.rho}, {"Z", state.p * molarMass / (state.rho * molarGasConstant * state.T)},
        {"h", state.h},     {"e", state.e()},
        {"s", state.s},     {"v", 1 / state.rho},
        {"g", state.g()},   {"a", state.e() - state.T * state.s}};
    Values values;
    for (const Column& column : columns) {
        const auto found = known.find(column.name);
        values.push_back(found == known.end() ? std::nullopt : std::optional(found->second));
    }
    return values;
}

class ModelCalculator : public Calculator {
public:
    explicit ModelCalculator(std::shared_ptr<const Model> model) : model_(std::move(model)) {}

    std::string description() const override { return describeModel(model_->spec()); }
    std::vector<std::string> notes() const override { return model_->notes(); }

protected:
    const Model& model() const { return *model_; }
    const EquationOfState& eos() const { return model_->equationOfState(); }

private:
    std::shared_ptr<const Model> model_;
};

class StateCalculator : public ModelCalculator {
public:
    explicit StateCalculator(std::shared_ptr<const Model> chosen)
        : ModelCalculator(std::move(chosen)), miscibility_(model()), validity_(model().validity()),
          saturation_(eos()) {
        // Models that treat a mixture as one fluid have no coefficients for its components.
        const State dilute =
            flash(eos(), Pair::pT, 1e3, 0.5 * (eos().range().Tmin + eos().range().Tmax));
        const std::size_t count = eos().logFugacityCoefficients(dilute).size();
        components_ = count > 1 ? count : 0;
    }

    std::vector<InputSet> inputSets() const override { return stateInputSets(eos()); }

    std::vector<Column> columns(const InputSet& given) const override {
        std::vector<Column> all = stateColumns();
        all.push_back({"phi", "", "fugacity coefficient", Role::detail});
        for (std::size_t i = 0; i < components_; ++i) {
            const std::string& name = model().spec().composition.fluids[i].name;
            all.push_back({"phi_" + name, "", "fugacity coefficient of " + name, Role::detail});
        }
        if (hasQualityColumn(given)) {
            all.push_back({"quality", "", "mass fraction of vapour", Role::occasional});
        }
        return all;
    }

    Answer answer(const InputSet& given, const std::vector<double>& values) const override {
        const auto stateBy = [&](const Model& each) { return givenState(each, given, values); };
        try {
            const Equilibrium state = stateBy(model());
            Answer result = answerFor(given, state);
            noteOpenPhase(given, state, result);
            return result;
        } catch (const StateError& error) {
            throw StateError(error.what() + remedy(stateBy));
        }
    }

protected:
    /// Names the model of the widest range, if that has the state and it is not a solid.
    std::string remedy(const StateFinder& stateBy) const {
        if (const auto state =
                attempt(stateBy, withCubic_, &ModelSpec::equationOfState, "PengRobinson")) {
            const Range& range = eos().range();
            const bool beyond =
                state->T < range.Tmin || state->T > range.Tmax || state->p > range.pMax;
            const bool solid = state->T < eos().rangeAt(std::min(state->p, range.pMax)).Tmin &&
                               state->rho > eos().criticalPoint().rho;
            return beyond && !solid ? " The equation of state PengRobinson reaches there." : "";
        }
        return attempt(stateBy, withChung_, &ModelSpec::transport, "Chung")
                   ? " The transport model Chung reaches there."
                   : "";
    }

    /// The state with one choice of the model changed. `other` keeps that model for later rows.
    std::optional<Equilibrium> attempt(const StateFinder& stateBy,
                                       std::shared_ptr<const Model>& other,
                                       std::string ModelSpec::*choice, const char* name) const {
        try {
            if (!other) {
                ModelSpec spec = model().spec();
                spec.*choice = name;
                other = makeModel(spec);
            }
            return stateBy(*other);
        } catch (const Error&) {
            return std::nullopt;
        }
    }

    Answer answerFor(const InputSet& given, const Equilibrium& state) const {
        Values values = state.phase ? stateValues(*state.phase)
                                    : twoPhaseValues(state, eos().facts().molarMass);
        const Values phi =
            state.phase ? fugacityCoefficients(*state.phase) : Values(1 + components_);
        values.insert(values.end(), phi.begin(), phi.end());
        if (hasQualityColumn(given)) {
            values.push_back(state.quality);
        }
        Answer result{std::move(values), phaseName(state, eos()), splitNote(state)};
        if (const std::string caution = eos().caution(state.rho, state.T);
            state.phase && !caution.empty()) {
            result.notes.push_back(caution);
        }
        noteDoubts(state, result);
        return result;
    }

    void noteDoubts(const Equilibrium& state, Answer& answer) const {
        if (const std::string note = validity_.note(state.T, state.p); !note.empty()) {
            answer.notes.push_back("A state is " + note);
        }
        const bool mayBeMetastable =
            model().spec().phase != Phase::stable || state.T < eos().domain().Tfreeze;
        if (!metastableNoted_ && mayBeMetastable && !state.quality &&
            saturation_.overshoot(state.p, state.T, state.rho) > 0) {
            if (const auto past = metastability(eos(), state.p, state.T, state.rho)) {
                metastableNoted_ = true;
                answer.notes.push_back(concat("The state at ", describe(Pair::pT, state.p, state.T),
                                              " is metastable: ", past->describe(),
                                              ". No further state is checked."));
            }
        }
    }

    void noteOpenPhase(const InputSet& given, const Equilibrium& state, Answer& answer) const {
        if (model().spec().phase == Phase::stable && leavesPhaseOpen(eos(), given, state)) {
            answer.notes.emplace_back(
                "A state lies on the saturation line, where p and T do not "
                "tell liquid from vapour. Give its quality, h, rho or -phase.");
        }
    }

    /// Only the first state that splits is reported, and so no later one is tested.
    std::vector<std::string> splitNote(const Equilibrium& state) const {
        if (splitNoted_ || !miscibility_.splits(state.p, state.T)) {
            return {};
        }
        splitNoted_ = true;
        return {concat("At p = ", state.p, " Pa and T = ", state.T,
                       " K this mixture may split into two phases: it does so in ",
                       miscibility_.equationOfState(),
                       ". The values are those of one phase. No further state is checked.")};
    }

    virtual bool mayBeTwoPhase(const InputSet& given) const {
        return given.names.size() > 2 || given.names[0] != "p" || given.names[1] != "T";
    }

private:
    bool hasQualityColumn(const InputSet& given) const {
        return eos().facts().pure && mayBeTwoPhase(given);
    }

    /// Of the whole, and then of each component.
    Values fugacityCoefficients(const State& state) const {
        const auto coefficient = [](double logarithm) {
            constexpr double largestLogarithm = 700;
            return logarithm < largestLogarithm ? std::optional(std::exp(logarithm)) : std::nullopt;
        };
        const std::vector<double> logs = eos().logFugacityCoefficients(state);
        if (components_ == 0) {
            return {coefficient(logs.front())};
        }
        const std::vector<double>& x = model().spec().composition.moleFractions;
        Values values{coefficient(std::inner_product(logs.begin(), logs.end(), x.begin(), 0.0))};
        std::transform(logs.begin(), logs.end(), std::back_inserter(values), coefficient);
        return values;
    }

    Miscibility miscibility_;
    Validity validity_;
    mutable SaturationLine saturation_;
    mutable bool metastableNoted_ = false;
    mutable std::shared_ptr<const Model> withCubic_;
    mutable std::shared_ptr<const Model> withChung_;
    mutable bool splitNoted_ = false;
    std::size_t components_ = 0;
};

/// Answers with the exit state, so that one stage's output is the next one's input.
class ProcessCalculator final : public StateCalculator {
public:
    ProcessCalculator(std::shared_ptr<const Model> chosen, std::string path, const Options& options)
        : StateCalculator(std::move(chosen)), path_(std::move(path)),
          exitPressure_(options.quantity(path_, Quantity::pressure)),
          efficiency_(options.has("efficiency") ? options.quantity("efficiency", Quantity::fraction)
                                                : 1) {
        if (exitPressure_ <= 0) {
            throw Error(concat("-", path_, " ", exitPressure_,
                               " Pa is impossible. Give the absolute exit pressure."));
        }
        checkIsentropicEfficiency(efficiency_);
    }

    std::vector<Column> columns(const InputSet& given) const override {
        std::vector<Column> all = StateCalculator::columns(given);
        all.insert(all.end(), {{"work", "J/kg", "work done on the fluid"},
                               {"heat", "J/kg", "heat added to the fluid"},
                               {"exponent", "", "m in T/TInlet = (p/pInlet)^m"},
                               {"pInlet", "Pa", "inlet pressure"},
                               {"TInlet", "K", "inlet temperature"},
                               {"rhoInlet", "kg/m3", "inlet density", Role::detail},
                               {"hInlet", "J/kg", "inlet enthalpy", Role::detail},
                               {"sInlet", "J/(kg K)", "inlet entropy", Role::detail}});
        return all;
    }

    Answer answer(const InputSet& given, const std::vector<double>& values) const override {
        try {
            return answerAlong(given, follow(model(), given, values));
        } catch (const StateError& error) {
            const auto exitBy = [&](const Model& each) { return follow(each, given, values).exit; };
            throw StateError(error.what() + remedy(exitBy));
        }
    }

private:
    Process follow(const Model& by, const InputSet& given,
                   const std::vector<double>& values) const {
        const Equilibrium inlet = givenState(by, given, values);
        return path_ == "isentropicTo"   ? isentropicTo(by, inlet, exitPressure_, efficiency_)
               : path_ == "isothermalTo" ? isothermalTo(by, inlet, exitPressure_)
                                         : throttleTo(by, inlet, exitPressure_);
    }

    Answer answerAlong(const InputSet& given, const Process& process) const {
        const Equilibrium& inlet = process.inlet;
        const std::vector<std::string> ofInlet = splitNote(inlet);
        Answer result = answerFor(given, process.exit);
        result.notes.insert(result.notes.end(), ofInlet.begin(), ofInlet.end());
        noteOpenPhase(given, inlet, result);
        noteDoubts(inlet, result);
        result.values.insert(result.values.end(), {process.work, process.heat, process.exponent(),
                                                   inlet.p, inlet.T, inlet.rho, inlet.h, inlet.s});
        result.remark = "exit state, " + result.remark;
        return result;
    }

    bool mayBeTwoPhase(const InputSet& /*given*/) const override { return true; }

    std::string path_;
    double exitPressure_;
    double efficiency_;
};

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

} // namespace

std::vector<Input> fluidInputs() {
    return {{"p",
             Quantity::pressure,
             "absolute pressure [Pa]",
             {"pressure", "absolute pressure", "press", "p abs"}},
            {"T", Quantity::temperature, "temperature [K]", {"temperature", "temp", "temp."}},
            {"rho", Quantity::density, "density [kg/m3]", {"density", "ρ"}},
            {"v", Quantity::specificVolume, "specific volume [m3/kg]", {"specific volume"}},
            {"h", Quantity::specificEnergy, "enthalpy [J/kg]", {"enthalpy", "specific enthalpy"}},
            {"e", Quantity::specificEnergy, "internal energy [J/kg]", {"internal energy"}},
            {"s", Quantity::specificEntropy, "entropy [J/(kg K)]", {"entropy", "specific entropy"}},
            {"quality",
             Quantity::massFraction,
             "mass fraction of vapour, with p or T",
             {"vapour quality", "vapor quality"}}};
}

std::vector<OptionSpec> fluidOptions() {
    return {{"isentropicTo", "P", "compress or expand adiabatically to this pressure"},
            {"efficiency", "ETA", "isentropic efficiency of -isentropicTo (default 1)"},
            {"isothermalTo", "P", "compress or expand reversibly at constant temperature"},
            {"throttleTo", "P", "throttle at constant enthalpy"},
            {"saturation", "", "both saturated phases of a pure fluid, at T or p"}};
}

std::unique_ptr<Calculator> makeFluidCalculator(std::shared_ptr<const Model> model,
                                                const Options& options) {
    const std::string task =
        options.oneOf({"isentropicTo", "isothermalTo", "throttleTo", "saturation"});
    if (options.has("efficiency") && task != "isentropicTo") {
        throw Error("-efficiency is the isentropic efficiency. Give it with -isentropicTo only.");
    }
    if (task.empty()) {
        return std::make_unique<StateCalculator>(std::move(model));
    }
    if (task == "saturation") {
        return std::make_unique<SaturationCalculator>(std::move(model));
    }
    // Work is a small difference of enthalpies, and a table has no entropy to go with its own.
    return std::make_unique<ProcessCalculator>(withoutTable(*model), task, options);
}

} // namespace realGas::tools
