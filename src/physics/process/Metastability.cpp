#include "physics/process/Metastability.hpp"

#include "physics/core/Text.hpp"
#include "physics/state/Search.hpp"

namespace realGas {

namespace {

/// Of ln p: what the table cannot resolve, and a few millikelvin.
constexpr double negligible = 1e-4;
constexpr std::size_t intervals = 256;

bool hasTwoBranches(const EquationOfState& eos, double p, double T) {
    return eos.domain().servesLiquid && T > 0 && T < eos.criticalPoint().T && p > 0 &&
           p < eos.criticalPoint().p;
}

double overshootOf(const EquationOfState& eos, double p, double rho,
                   std::optional<double> logLine) {
    const double side = rho > eos.criticalPoint().rho ? -1 : 1;
    const double past = logLine ? side * (std::log(p) - *logLine) : 0;
    return past > negligible ? past : 0;
}

} // namespace

std::string Metastable::describe() const {
    const bool gas = branch == Branch::gas;
    return concat(gas ? "a vapour " : "a liquid ", std::round(100 * kelvin) / 100,
                  gas ? " K below" : " K above", " its saturation temperature, at ", pressureRatio,
                  " times its saturation pressure");
}

double saturationOvershoot(const EquationOfState& eos, double p, double T, double rho) {
    if (!hasTwoBranches(eos, p, T)) {
        return 0;
    }
    // The stable phase is found ten times sooner than the saturation pressure.
    if (T >= eos.domain().Tfreeze) {
        const std::optional<State> stable = stateAt(eos, p, T);
        const double critical = eos.criticalPoint().rho;
        if (stable && (stable->rho > critical) == (rho > critical)) {
            return 0;
        }
    }
    return overshootOf(eos, p, rho, logVapourPressure(eos, T));
}

std::optional<Metastable> metastability(const EquationOfState& eos, double p, double T,
                                        double rho) {
    const double past = saturationOvershoot(eos, p, T, rho);
    if (past == 0) {
        return std::nullopt;
    }
    const bool gas = rho < eos.criticalPoint().rho;
    double saturationT = T;
    if (const std::optional<Saturation> dome = searchSaturation(eos, p)) {
        saturationT = dome->vapour.T;
    } else if (const std::optional<Saturation>& triple = eos.triplePoint()) {
        saturationT =
            1 / (1 / triple->vapour.T + std::log(triple->vapour.p / p) / clausiusSlope(*triple));
    }
    return Metastable{gas ? Branch::gas : Branch::liquid,
                      std::exp(gas ? std::min(past, 690.0) : -past), std::abs(T - saturationT)};
}

SaturationLine::SaturationLine(const EquationOfState& eos)
    : eos_(eos), coldest_(std::max(eos.domain().Tfreeze, eos.range().Tmin)), nodes_(intervals + 1) {
}

double SaturationLine::overshoot(double p, double T, double rho) {
    if (!hasTwoBranches(eos_, p, T)) {
        return 0;
    }
    if (T <= coldest_) {
        return overshootOf(eos_, p, rho, logVapourPressure(eos_, T));
    }
    const CriticalPoint critical = eos_.criticalPoint();
    const double step = (1 / coldest_ - 1 / critical.T) / intervals;
    const auto node = [&](std::size_t i) {
        if (!nodes_[i]) {
            nodes_[i] =
                i == 0
                    ? std::log(critical.p)
                    : logVapourPressure(eos_, 1 / (1 / critical.T + step * static_cast<double>(i)));
        }
        return *nodes_[i];
    };
    const double place = (1 / T - 1 / critical.T) / step;
    const std::size_t i = std::min(static_cast<std::size_t>(place), intervals - 1);
    const std::optional<double> warmer = node(i);
    const std::optional<double> colder = node(i + 1);
    if (!warmer || !colder) {
        return 0;
    }
    return overshootOf(eos_, p, rho,
                       *warmer + (place - static_cast<double>(i)) * (*colder - *warmer));
}

} // namespace realGas
