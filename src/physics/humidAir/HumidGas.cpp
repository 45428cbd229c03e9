#include "physics/humidAir/HumidGas.hpp"

#include "physics/core/Constants.hpp"
#include "physics/core/Text.hpp"
#include "physics/equationOfState/Registry.hpp"
#include "physics/humidAir/HumidAirSpec.hpp"

#include <algorithm>

namespace realGas {

namespace {

/// The air-water virial coefficients are known from HumidGas::Tmin up to this temperature.
constexpr double hottestEquilibrium = 473.15;

Abilities::HumidAir humidAirBy(const std::string& equationOfState) {
    if (const auto& served = abilitiesOf(equationOfState).humidAir) {
        return *served;
    }
    std::vector<std::string> choices = equationOfStateNames();
    choices.erase(std::remove_if(choices.begin(), choices.end(),
                                 [](const auto& name) { return !abilitiesOf(name).humidAir; }),
                  choices.end());
    std::sort(choices.begin(), choices.end());
    throw Error(concat("The equation of state ", equationOfState,
                       " cannot take humid air. Valid choices: ", join(choices), "."));
}

std::size_t placeOfWater(const Composition& composition) {
    const std::optional<std::size_t> water = findWater(composition);
    if (!water || composition.fluids.size() < 2) {
        throw Error(concat("Humid air needs water and a dry gas, but the fluid is ",
                           describe(composition),
                           ". Use `species (air H2O);` or `fluid humidAir;`."));
    }
    return *water;
}

StateError noGas(double p, double T, double x) {
    return StateError(concat("Air with a water mole fraction of ", x, " cannot be a gas at p = ", p,
                             " Pa and T = ", T, " K, even a supersaturated one: the water would ",
                             "condense at once. Lower the humidity or raise the temperature."));
}

} // namespace

HumidGas::HumidGas(ModelSpec spec) : water_(placeOfWater(spec.composition)) {
    const std::vector<double> given = spec.composition.moleFractions;
    spec.transported = true;
    spec.equationOfState = chooseEquationOfState(spec);
    const char* const other = humidAirBy(spec.equationOfState).forOtherGases;
    const auto isAir = [](const Fluid& fluid) { return fluid.name == "air"; };
    if (const std::vector<Fluid>& all = spec.composition.fluids;
        other != nullptr && (all.size() > 2 || !isAir(all[1 - water_]))) {
        spec.equationOfState = other;
    }
    const Abilities::HumidAir served = humidAirBy(spec.equationOfState);
    validated_ = served.validated;
    dissolvesAir_ = served.dissolvesAir;
    model_ = makeModel(std::move(spec));
    equation_ = &model_->mixtureEquation();

    const std::vector<Fluid>& fluids = model_->spec().composition.fluids;
    dryGas_.resize(fluids.size());
    Fractions masses(fluids.size());
    std::transform(fluids.begin(), fluids.end(), masses.begin(),
                   [](const Fluid& fluid) { return fluid.molarMass; });
    setDryGas(masses.data());
    if (given.size() == fluids.size()) {
        std::transform(given.begin(), given.end(), masses.begin(), masses.begin(),
                       std::multiplies<>());
        setDryGas(masses.data());
    }

    for (const CondensedPhase surface : {CondensedPhase::ice, CondensedPhase::liquid}) {
        pureVapour_[static_cast<std::size_t>(surface)] =
            Condensate::interpolate(surface, [&](double T) {
                const double p = Condensate(T, surface).vapourPressure();
                return solve(p, T, 1).fugacity / p;
            });
    }
}

void HumidGas::setDryGas(const double* massFractions) {
    const std::vector<Fluid>& fluids = model_->spec().composition.fluids;
    const auto massOf = [&](std::size_t i) {
        return i == water_ ? 0.0 : std::max(massFractions[i], 0.0);
    };
    double mass = 0;
    double moles = 0;
    for (std::size_t i = 0; i < fluids.size(); ++i) {
        mass += massOf(i);
        moles += massOf(i) / fluids[i].molarMass;
    }
    if (mass < 1e-100) {
        return;
    }
    for (std::size_t i = 0; i < fluids.size(); ++i) {
        dryGas_[i] = massOf(i) / (fluids[i].molarMass * moles);
    }
    molarMassRatio_ = fluids[water_].molarMass * moles / mass;
}

double HumidGas::massFraction(double x) const {
    return molarMassRatio_ * x / (molarMassRatio_ * x + (1 - x));
}

double HumidGas::moleFraction(double massFraction) const {
    return massFraction / (massFraction + molarMassRatio_ * (1 - massFraction));
}

void HumidGas::fillFractions(double x, double* fractions) const {
    std::transform(dryGas_.begin(), dryGas_.end(), fractions,
                   [x](double dry) { return (1 - x) * dry; });
    fractions[water_] = x;
}

std::vector<double> HumidGas::moleFractions(double x) const {
    std::vector<double> fractions(dryGas_.size());
    fillFractions(x, fractions.data());
    return fractions;
}

void HumidGas::checkRange(double p, double T) const {
    const Range range = model_->range();
    const double coldest = std::max(Tmin, range.Tmin);
    const double pMax = std::min(Condensate::pMax, range.pMax);
    if (!std::isfinite(T) || T < coldest || T > range.Tmax) {
        throw StateError(concat("T = ", T, " K is outside the range of humid air, ", coldest,
                                " to ", range.Tmax, " K."),
                         " Temperatures are in kelvin, not Celsius.");
    }
    if (!std::isfinite(p) || p < 1e-3 || p > pMax) {
        throw StateError(
            concat("p = ", p, " Pa is outside the range of humid air, 0.001 to ", pMax, " Pa."),
            " Pressures are absolute, not gauge.");
    }
}

std::optional<std::string> HumidGas::extrapolationNote(double p, double T) const {
    constexpr double ratioOfAir = 0.622;
    if (std::abs(molarMassRatio_ / ratioOfAir - 1) > 0.01) {
        return "The dry gas is not air, and only the saturation of air is validated.";
    }
    if (T >= validated_.Tmin && T <= validated_.Tmax && p <= validated_.pMax) {
        return std::nullopt;
    }
    return concat(
        "The saturation of humid air is extrapolated past its validated range, which for ",
        model_->spec().equationOfState, " is ", validated_.Tmin, " to ", validated_.Tmax,
        " K up to ", validated_.pMax / 1e6, " MPa.");
}

HumidGas::Solution HumidGas::solve(double p, double T, double x, std::optional<double> fugacity,
                                   std::optional<double> guessZ) const {
    constexpr double tolerance = 1e-11;
    // With a covolume above that of air, Newton's method starts below the gas root at high
    // pressure. Its steps are kept too short to jump from there to a liquid root.
    constexpr double covolume = 3e-5;
    constexpr double longestStep = 0.25;
    const double waterMolarMass = model_->spec().composition.fluids[water_].molarMass;

    const double RT = molarGasConstant * T;
    double molarDensity =
        p / (RT * guessZ.value_or(1 + covolume * p / RT * std::min(p / 3e7, 1.0)));
    Fractions fractions(dryGas_.size());
    for (int iteration = 0; iteration < 200; ++iteration) {
        fillFractions(x, fractions.data());
        const double molarMass = waterMolarMass * (x + (1 - x) / molarMassRatio_);
        auto [state, logCoefficient] =
            equation_->component(water_, fractions.data(), molarDensity * molarMass, T);
        if (state.dpdrho <= 0 || state.p <= 0 || std::abs(logCoefficient) > 100) {
            break;
        }
        const double step = (p - state.p) / (state.dpdrho * state.rho);
        const double fugacityOverX = p * std::exp(logCoefficient);
        const double nextX = fugacity ? std::min(*fugacity / fugacityOverX, 1.0) : x;
        if (std::abs(step) < tolerance && std::abs(nextX - x) <= tolerance * x) {
            state.p = p;
            return {state, nextX, x * fugacityOverX};
        }
        molarDensity = state.rho / molarMass * (1 + std::clamp(step, -longestStep, longestStep));
        x = nextX;
    }
    throw noGas(p, T, x);
}

State HumidGas::state(double p, double T, double x) const {
    return solve(p, T, x).state;
}

Properties HumidGas::properties(double p, double T, double x) const {
    Properties result{state(p, T, x), 0, 0};
    const std::vector<double> Y =
        massFractions({model_->spec().composition.fluids, moleFractions(x)});
    std::vector<const double*> columns;
    columns.reserve(Y.size());
    for (const double& fraction : Y) {
        columns.push_back(&fraction);
    }
    Cells cell;
    cell.size = 1;
    cell.rho = &result.rho;
    cell.T = &result.T;
    cell.mu = &result.mu;
    cell.kappa = &result.kappa;
    cell.massFractions = columns.data();
    try {
        model_->solve(CellPair::rhoT, cell);
    } catch (const CellError&) {
        if (!equation_->at(moleFractions(x))->atDensity(result.rho, T)) {
            throw noGas(p, T, x);
        }
        throw;
    }
    return result;
}

SaturatedAir HumidGas::saturated(double p, double T, CondensedPhase surface,
                                 const SaturatedAir* earlier) const {
    const Condensate water(T, surface);
    const double vapourPressure = water.vapourPressure();
    if (vapourPressure >= p) {
        return {vapourPressure / p, 1};
    }
    // Past the virial coefficients, the enhancement factor keeps its last value at the same partial
    // pressure of air, so that it is still one at the boiling point.
    const double nearest = std::clamp(T, Tmin, hottestEquilibrium);
    if (nearest != T) {
        const double shift = Condensate(nearest, surface).vapourPressure() - vapourPressure;
        const double enhancement = saturated(p + shift, nearest, surface).enhancement;
        return {enhancement * vapourPressure / p, enhancement};
    }
    // The model's own vapour at the IAPWS vapour pressure: a cubic's errors for pure water cancel.
    const double fugacity =
        vapourPressure * water.interpolated(pureVapour_[static_cast<std::size_t>(surface)]) *
        water.poyntingFactor(p) * (dissolvesAir_ ? 1 - water.dissolvedAir(p) : 1);
    const bool warm = earlier != nullptr && earlier->gas && std::abs(earlier->gas->T - T) < 15;
    const double guess = (warm ? earlier->enhancement * vapourPressure : fugacity) / p;
    const Solution gas = solve(p, T, std::min(guess, 1.0), fugacity,
                               warm ? std::optional(earlier->gas->Z()) : std::nullopt);
    return {gas.x, gas.x * p / vapourPressure, gas.state};
}

} // namespace realGas
