#include "physics/humidAir/Psychrometrics.hpp"

#include "physics/core/Constants.hpp"
#include "physics/core/Roots.hpp"
#include "physics/core/Text.hpp"

namespace realGas {

namespace {

// Round values, for first guesses and bounds only.
constexpr double roughLatentHeat = 2.5e6;
constexpr double roughVapourCp = 1900;
constexpr double roughVapourR = 461.5;

/// The root of excess(T, surface), which rises with T on each surface and jumps between the two.
/// `guess` takes the surface and the excess at the triple point. In the jump, the answer is the
/// triple point; with a root on both surfaces, it is the one on `preferred`.
template <class Excess, class Guess>
double surfaceTemperature(const Excess& excess, const Guess& guess, CondensedPhase preferred,
                          double coldest) {
    const CondensedPhase other =
        preferred == CondensedPhase::ice ? CondensedPhase::liquid : CondensedPhase::ice;
    for (const CondensedPhase surface : {preferred, other}) {
        const bool ice = surface == CondensedPhase::ice;
        double lastT = waterTriplePoint;
        double lastValue = excess(lastT, surface);
        if (std::abs(lastValue) < 1e-10) {
            break;
        }
        if (ice != (lastValue > 0)) {
            continue;
        }
        const double start = guess(surface, lastValue);
        const auto withSecant = [&](double T) {
            const double value = excess(T, surface);
            const double slope = T == lastT ? 0.0 : (value - lastValue) / (T - lastT);
            lastT = T;
            lastValue = value;
            return ValueAndSlope{value, slope};
        };
        return risingRoot(withSecant, ice ? coldest : waterTriplePoint,
                          ice ? waterTriplePoint : Condensate::Tmax, start, 1e-10);
    }
    return waterTriplePoint;
}

/// Saturated air at the wet bulb, as the adiabatic saturator's energy balance needs it.
struct Bulb {
    Bulb(const HumidGas& air, double p, double T, CondensedPhase surface,
         const SaturatedAir& saturated)
        : condensateEnthalpy(Condensate(T, surface).enthalpy(p)), x(saturated.x) {
        if (x < 1) {
            const double Y = air.massFraction(x);
            const double h = (saturated.gas ? *saturated.gas : air.state(p, T, x)).h();
            dryShare = 1 - Y;
            heat = h - Y * condensateEnthalpy;
        } else {
            heat = roughLatentHeat * x;
        }
    }

    /// Zero if air with enthalpy h and water fraction Y has this wet bulb, and positive if a colder
    /// one. The balance per kg of dry air is multiplied out, to stay finite at the boiling point.
    double excess(double h, double Y) const {
        return ((1 - Y) * heat - dryShare * (h - Y * condensateEnthalpy)) / roughLatentHeat;
    }

    double condensateEnthalpy;
    double x;
    double dryShare = 0;
    double heat = 0;
};

/// The wet bulb of perfect gases, which needs no equation of state.
double roughWetBulb(const HumidGas& air, const State& gas, double Y, CondensedPhase surface) {
    const bool ice = surface == CondensedPhase::ice;
    const double enhancement = std::exp(2.5e-8 * gas.p);
    const auto balance = [&](double T) {
        const double x = enhancement * Condensate(T, surface).vapourPressure() / gas.p;
        const double saturatedY = x < 1 ? air.massFraction(x) : x;
        const double sensible = (gas.cvIdeal + gas.R) * std::max(1 - saturatedY, 0.0);
        return ValueAndSlope{roughLatentHeat * (saturatedY - Y) - sensible * (gas.T - T),
                             sensible + roughLatentHeat * saturatedY * 5300 / (T * T)};
    };
    return risingRoot(balance, ice ? HumidGas::Tmin : waterTriplePoint,
                      ice ? waterTriplePoint : Condensate::Tmax, gas.T, 1e-3);
}

double beyondSaturation(const HumidGas& air, double x, double saturatedX) {
    if (x <= saturatedX) {
        return 0;
    }
    const double saturatedY = air.massFraction(saturatedX);
    return (air.massFraction(x) - saturatedY) / (1 - saturatedY);
}

std::string stated(Humidity measure, double value) {
    return concat(humidityNames()[static_cast<std::size_t>(measure)], " = ", value);
}

void checkSurfaceTemperature(Humidity measure, double T, double coldest) {
    if (T < coldest || T > Condensate::Tmax) {
        throw StateError(concat(stated(measure, T), " K is outside its range, ", coldest, " to ",
                                Condensate::Tmax, " K. Temperatures are in kelvin, not Celsius."));
    }
}

StateError aboveBoiling(Humidity measure, double T, double p) {
    return StateError(concat(stated(measure, T), " K is impossible: water boils below that at p = ",
                             p, " Pa. Lower it or raise the pressure."));
}

double fromDewPoint(const HumidGas& air, double p, Humidity measure, double Tdew) {
    checkSurfaceTemperature(measure, Tdew, Condensate::Tmin);
    const double x = air.saturated(p, Tdew, surfaceAt(Tdew)).x;
    if (x >= 1) {
        throw aboveBoiling(measure, Tdew, p);
    }
    return x;
}

/// The wet bulb of the coldest air is a little colder still.
constexpr double coldestBulb = HumidGas::Tmin - 3;

double fromWetBulb(const HumidGas& air, double p, double T, double Twb) {
    checkSurfaceTemperature(Humidity::Twb, Twb, coldestBulb);
    const CondensedPhase surface = surfaceAt(Twb);
    const Bulb bulb(air, p, Twb, surface, air.saturated(p, Twb, surface));
    if (bulb.x >= 1) {
        throw aboveBoiling(Humidity::Twb, Twb, p);
    }
    const auto excess = [&](double x) {
        return bulb.excess(air.state(p, T, x).h(), air.massFraction(x));
    };
    const double whenDry = excess(0);
    if (whenDry < -1e-12) {
        throw StateError(concat(stated(Humidity::Twb, Twb),
                                " K is impossible: even dry air at T = ", T, " K and p = ", p,
                                " Pa has a wet bulb of ", wetBulb(air, p, T, 0), " K. Raise it."));
    }
    if (whenDry <= 0) {
        return 0;
    }
    // A wet bulb above the dry bulb means supersaturation, beyond the bulb's own humidity.
    double wettest = bulb.x;
    double whenWettest = excess(wettest);
    while (whenWettest > 0 && wettest < 1) {
        wettest = std::min(1.0, 1.5 * wettest);
        whenWettest = excess(wettest);
    }
    return whenWettest > 0 ? 1 : bracketedRoot(excess, 0, wettest, whenDry, whenWettest, 1e-11);
}

double fromShareOfSaturation(const HumidGas& air, double p, double T, Humidity measure,
                             double share) {
    if (share == 0) {
        return 0;
    }
    const std::optional<SaturatedAir> saturated = saturation(air, p, T);
    if (!saturated || (measure == Humidity::degreeOfSaturation && saturated->x >= 1)) {
        throw StateError(concat(stated(measure, share), " has no meaning at T = ", T, " K and p = ",
                                p, " Pa, where air is never saturated. Give w or xH2O."));
    }
    const double x = saturated->x;
    if (measure == Humidity::degreeOfSaturation) {
        return share * x / (share * x + (1 - x));
    }
    if (share * x >= 1) {
        throw StateError(concat(stated(measure, share), " is impossible at T = ", T, " K and p = ",
                                p, " Pa: the vapour's partial pressure would reach the total one. ",
                                "RH is a fraction, and here it must be below ", 1 / x, "."));
    }
    return share * x;
}

double convert(const HumidGas& air, double p, double T, Humidity measure, double value) {
    switch (measure) {
    case Humidity::w:
        return value / (value + air.molarMassRatio());
    case Humidity::xH2O:
        return value;
    case Humidity::YH2O:
        return air.moleFraction(std::min(value, 1.0));
    case Humidity::pH2O:
        return value / p;
    case Humidity::RH:
    case Humidity::degreeOfSaturation:
        return fromShareOfSaturation(air, p, T, measure, value);
    case Humidity::Tdew:
        return fromDewPoint(air, p, measure, value);
    case Humidity::TdewAtm:
        return fromDewPoint(air, atmosphere, measure, value);
    case Humidity::Twb:
        break;
    }
    return fromWetBulb(air, p, T, value);
}

} // namespace

double waterMoleFraction(const HumidGas& air, double p, double T, Humidity measure, double value) {
    air.checkRange(p, T);
    if (!std::isfinite(value) || value > 1e12) {
        throw StateError(concat(stated(measure, value), " is out of all range. Check its units."));
    }
    if (value < 0 && measure < Humidity::Tdew) {
        throw StateError(
            concat(stated(measure, value), " is impossible: it is negative. Dry air has zero."));
    }
    const double x = convert(air, p, T, measure, value);
    if (x >= 1) {
        throw StateError(concat(stated(measure, value), " is impossible at p = ", p,
                                " Pa: it leaves no air. Lower it, or use the fluid water."));
    }
    return x;
}

std::optional<SaturatedAir> saturation(const HumidGas& air, double p, double T) {
    if (T > Condensate::Tmax) {
        return std::nullopt;
    }
    return air.saturated(p, T, surfaceAt(T));
}

double dewPoint(const HumidGas& air, double p, double T, double x) {
    if (x * p <= Condensate(Condensate::Tmin, CondensedPhase::ice).vapourPressure()) {
        return Condensate::Tmin;
    }
    SaturatedAir last{};
    const auto excess = [&](double Tdew, CondensedPhase surface) {
        last = air.saturated(p, Tdew, surface, &last);
        return std::log(last.x / x);
    };
    const auto clausiusClapeyron = [](CondensedPhase surface, double atTriplePoint) {
        const double slope = surface == CondensedPhase::ice ? 6140 : 5300;
        return 1 / std::max(1 / waterTriplePoint + atTriplePoint / slope, 1 / Condensate::Tmax);
    };
    return surfaceTemperature(excess, clausiusClapeyron, surfaceAt(T), Condensate::Tmin);
}

double wetBulb(const HumidGas& air, double p, double T, double x) {
    // Steam has the limit of air that is nearly all steam.
    x = std::min(x, 1 - 1e-6);
    const State gas = air.state(p, T, x);
    const double Y = air.massFraction(x);
    SaturatedAir last{};
    const auto excess = [&](double Twb, CondensedPhase surface) {
        last = air.saturated(p, Twb, surface, &last);
        return Bulb(air, p, Twb, surface, last).excess(gas.h(), Y);
    };
    const auto guess = [&](CondensedPhase surface, double) {
        return roughWetBulb(air, gas, Y, surface);
    };
    return surfaceTemperature(excess, guess, surfaceAt(T), coldestBulb);
}

double condensingWater(const HumidGas& air, double p, double T, double x) {
    if (T > Condensate::Tmax) {
        return 0;
    }
    const Condensate water(T, surfaceAt(T));
    // Most cells leave here: no gas halves the water that saturates it.
    if (x * p < 0.5 * water.vapourPressure()) {
        return 0;
    }
    const SaturatedAir saturated = air.saturated(p, T, surfaceAt(T));
    const double most = beyondSaturation(air, x, saturated.x);
    if (most <= 0) {
        return 0;
    }
    // The ideal gas's cv and its latent heat both overstate the rise of saturation.
    const double cv = (saturated.gas ? *saturated.gas : air.state(p, T, saturated.x)).cvIdeal;
    const double latentHeat = roughVapourCp * (T - standardTemperature) - water.enthalpy(p);
    const double rise = latentHeat / cv * latentHeat / (roughVapourR * T * T);
    const double Y = air.massFraction(x);
    const auto excess = [&](double condensed) {
        const double left = (Y - condensed) / (1 - condensed);
        return ValueAndSlope{rise * condensed + std::log(saturated.x / air.moleFraction(left)),
                             rise + (1 - Y) / left};
    };
    return risingRoot(excess, 0, std::min(most, 0.5), most / (1 + rise * Y), 1e-6);
}

double HumidityOf::operator[](Humidity measure) const {
    // The measures per kg of dry air stay finite in a cell of pure steam.
    const double dry = std::max(1 - x_, 1e-16);
    switch (measure) {
    case Humidity::w:
        return air_.molarMassRatio() * x_ / dry;
    case Humidity::xH2O:
        return x_;
    case Humidity::YH2O:
        return air_.massFraction(x_);
    case Humidity::pH2O:
        return x_ * p_;
    case Humidity::RH:
        return saturated_ ? x_ / saturated_->x : 0;
    case Humidity::degreeOfSaturation:
        return saturated_ ? x_ / saturated_->x * std::max(1 - saturated_->x, 0.0) / dry : 0;
    case Humidity::Tdew:
        return dewPoint(air_, p_, T_, x_);
    case Humidity::TdewAtm:
        return dewPoint(air_, atmosphere, T_, x_);
    case Humidity::Twb:
        break;
    }
    return wetBulb(air_, p_, T_, x_);
}

double HumidityOf::condensableWater() const {
    return saturated_ ? beyondSaturation(air_, x_, saturated_->x) : 0;
}

PerDryAir perDryAir(const HumidGas& air, const State& gas, double x) {
    const double Y = air.massFraction(x);
    const State datum = air.state(atmosphere, 273.15, 0);
    return {(gas.h() + Y * Condensate::enthalpyOffset()) / (1 - Y) - datum.h(),
            (gas.s + Y * Condensate::entropyOffset()) / (1 - Y) - datum.s, 1 / (gas.rho * (1 - Y))};
}

} // namespace realGas
