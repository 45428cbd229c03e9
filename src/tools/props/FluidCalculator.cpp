#include "tools/props/FluidCalculator.hpp"

#include "physics/core/Constants.hpp"
#include "physics/core/Text.hpp"
#include "physics/fluids/PseudoPure.hpp"
#include "physics/process/Metastability.hpp"
#include "physics/state/Refusals.hpp"
#include "physics/process/Miscibility.hpp"
#include "physics/process/Shock.hpp"
#include "physics/tabulation/Table.hpp"
#include "tools/props/DiffusionColumns.hpp"
#include "tools/props/GivenState.hpp"
#include "tools/props/Path.hpp"
#include "tools/props/Saturation.hpp"

#include <algorithm>
#include <numeric>

namespace realGas::tools {
namespace {

using Values = std::vector<std::optional<double>>;
using Role = Column::Role;
using StateFinder = std::function<Equilibrium(const Model&)>;

std::string phaseName(const Equilibrium& state, const EquationOfState& eos) {
    if (state.mixture && state.T < eos.domain().Tfreeze) {
        return "vapour and solid";
    }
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
    std::map<std::string, double> known{
        {"p", state.p},     {"T", state.T},
        {"rho", state.rho}, {"Z", state.p * molarMass / (state.rho * molarGasConstant * state.T)},
        {"h", state.h},     {"e", state.e()},
        {"s", state.s},     {"v", 1 / state.rho},
        {"g", state.g()},   {"a", state.e() - state.T * state.s}};
    if (const std::optional<TwoPhase>& wet = state.mixture) {
        known.insert({{"c", wet->c()},
                      {"cv", wet->cv()},
                      {"mu", wet->mu()},
                      {"kappa", wet->kappa()},
                      {"JouleThomson", 1 / wet->tie.dpdT}});
    }
    Values values;
    for (const Column& column : columns) {
        const auto found = known.find(column.name);
        values.push_back(found == known.end() ? std::nullopt : std::optional(found->second));
    }
    return values;
}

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
        if (model().spec().phase == Phase::equilibrium && !eos().domain().pure) {
            splitFluids_ = componentsOf(model().spec().composition).fluids;
        }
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
        if (!splitFluids_.empty()) {
            all.insert(all.end(),
                       {{"molarQuality", "", "mole fraction of vapour", Role::occasional},
                        {"rhoLiquid", "kg/m3", "density of the liquid", Role::occasional},
                        {"rhoVapour", "kg/m3", "density of the vapour", Role::occasional}});
        }
        for (const Fluid& fluid : splitFluids_) {
            all.push_back({"x_" + fluid.name, "", "mole fraction in the liquid", Role::occasional});
            all.push_back({"y_" + fluid.name, "", "mole fraction in the vapour", Role::occasional});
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
        if (const std::optional<PhaseSplit>& split = state.split) {
            values.insert(values.end(),
                          {split->molarQuality, split->liquid.rho, split->vapour.rho});
            for (std::size_t k = 0; k < splitFluids_.size(); ++k) {
                values.insert(values.end(), {split->liquid.x[k], split->vapour.x[k]});
            }
        } else if (!splitFluids_.empty()) {
            values.resize(values.size() + 3 + 2 * splitFluids_.size());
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
        noteFrost(state, answer);
        const bool mayBeMetastable =
            branchOf(model().spec().phase) || state.T < eos().domain().Tfreeze;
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

    void noteFrost(const Equilibrium& state, Answer& answer) const {
        if (metastableNoted_ || state.quality || state.T >= eos().domain().Tfreeze ||
            eos().saturationCurve() == nullptr ||
            state.p >= eos().saturationCurve()->triplePressure()) {
            return;
        }
        const std::optional<TieLine> frost = eos().saturationCurve()->atPressure(state.p);
        if (frost && state.T < frost->T - 0.01) {
            metastableNoted_ = true;
            answer.notes.push_back(
                concat("The state at ", describe(Pair::pT, state.p, state.T),
                       " is metastable: a vapour ", std::round(100 * (frost->T - state.T)) / 100,
                       " K below its frost point. No further state is checked."));
        }
    }

    void noteOpenPhase(const InputSet& given, const Equilibrium& state, Answer& answer) const {
        if (!branchOf(model().spec().phase) && leavesPhaseOpen(eos(), given, state)) {
            answer.notes.emplace_back(
                "A state lies on the saturation line, where p and T do not "
                "tell liquid from vapour. Give its quality, h, rho or -phase.");
        }
    }

    /// Only the first state that splits is reported, and so no later one is tested.
    std::vector<std::string> splitNote(const Equilibrium& state) const {
        if (splitNoted_ || !splitFluids_.empty() || !miscibility_.splits(state.p, state.T)) {
            return {};
        }
        splitNoted_ = true;
        return {concat("At p = ", state.p, " Pa and T = ", state.T,
                       " K this mixture may split into two phases: it does so in ",
                       miscibility_.equationOfState(),
                       ". The values are those of one phase; -phase equilibrium gives both. No "
                       "further state is checked.")};
    }

    virtual bool mayBeTwoPhase(const InputSet& given) const {
        return given.names.size() > 2 || given.names[0] != "p" || given.names[1] != "T";
    }

private:
    bool hasQualityColumn(const InputSet& given) const {
        return eos().facts().pure ? mayBeTwoPhase(given) : !splitFluids_.empty();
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
    std::vector<Fluid> splitFluids_; ///< empty unless a mixture may split
};

/// Answers with the exit state, so that one stage's output is the next one's input.
class ProcessCalculator final : public StateCalculator {
public:
    ProcessCalculator(std::shared_ptr<const Model> chosen, Path path)
        : StateCalculator(std::move(chosen)), path_(std::move(path)) {}

    std::vector<Column> columns(const InputSet& given) const override {
        std::vector<Column> all = StateCalculator::columns(given);
        path_.addColumns(all);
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
        return path_.follow(by, givenState(by, given, values));
    }

    Answer answerAlong(const InputSet& given, const Process& process) const {
        const Equilibrium& inlet = process.inlet;
        const std::vector<std::string> ofInlet = splitNote(inlet);
        Answer result = answerFor(given, process.exit);
        result.notes.insert(result.notes.end(), ofInlet.begin(), ofInlet.end());
        noteOpenPhase(given, inlet, result);
        noteDoubts(inlet, result);
        path_.addValues(process, result);
        return result;
    }

    bool mayBeTwoPhase(const InputSet& /*given*/) const override { return true; }

    Path path_;
};

/// Answers with the state behind the shock.
class ShockCalculator final : public StateCalculator {
public:
    ShockCalculator(std::shared_ptr<const Model> chosen, double speed)
        : StateCalculator(std::move(chosen)), speed_(speed) {}

    std::vector<Column> columns(const InputSet& given) const override {
        std::vector<Column> all = StateCalculator::columns(given);
        all.insert(all.end(),
                   {{"speed", "m/s", "speed of the fluid behind the shock"},
                    {"pReflected", "Pa", "pressure behind the reflected shock"},
                    {"TReflected", "K", "temperature there"},
                    {"rhoReflected", "kg/m3", "density there"},
                    {"reflectedShockSpeed", "m/s", "speed of that shock, away from the wall"}});
        return all;
    }

    Answer answer(const InputSet& given, const std::vector<double>& values) const override {
        const Shock shock = shockInto(model(), givenState(model(), given, values), speed_);
        Answer result = answerFor(given, shock.behind);
        noteDoubts(shock.reflected, result);
        result.values.insert(result.values.end(),
                             {shock.flowSpeed, shock.reflected.p, shock.reflected.T,
                              shock.reflected.rho, shock.reflectedSpeed});
        result.remark = "behind the shock, " + result.remark;
        return result;
    }

private:
    bool mayBeTwoPhase(const InputSet& /*given*/) const override { return true; }

    double speed_;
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

std::vector<OptionSpec> saturationOptions() {
    return {
        {"shockSpeed", "U", "behind a normal shock of this speed [m/s], and behind its reflection"},
        {"diffusion", "", "add the diffusion coefficients of a mixture"},
        {"saturation", "", "both saturated phases, or the bubble and dew points, at T or p"},
        {"envelope", "", "the dew and bubble lines of a mixture; it takes no state"}};
}

std::vector<OptionSpec> fluidOptions() {
    std::vector<OptionSpec> all = Path::options();
    for (const OptionSpec& option : saturationOptions()) {
        all.push_back(option);
    }
    return all;
}

std::unique_ptr<Calculator> makeFluidCalculator(std::shared_ptr<const Model> model,
                                                const Options& options) {
    options.oneOf({"isentropicTo", "isothermalTo", "throttleTo", "chokedTo", "shockSpeed",
                   "diffusion", "saturation"});
    if (const std::optional<Path> path = Path::chosen(options)) {
        // Work is a small difference of enthalpies, and a table has no entropy to go with its own.
        return std::make_unique<ProcessCalculator>(withoutTable(*model), *path);
    }
    if (options.has("shockSpeed")) {
        return std::make_unique<ShockCalculator>(withoutTable(*model),
                                                 options.quantity("shockSpeed", Quantity::speed));
    }
    if (options.has("saturation")) {
        return makeSaturationCalculator(std::move(model));
    }
    auto states = std::make_unique<StateCalculator>(model);
    return options.has("diffusion") ? withDiffusion(std::move(states), std::move(model))
                                    : std::move(states);
}

} // namespace realGas::tools
