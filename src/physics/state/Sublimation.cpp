#include "physics/state/Sublimation.hpp"

#include "physics/core/LaneMath.hpp"

namespace realGas {

double saturatedHeatCapacity(const State& phase, double dpdT) {
    return phase.cv + phase.T * square((dpdT - phase.dpdT) / phase.rho) / phase.dpdrho;
}

Sublimation::Sublimation(const DataFile& file, const EquationOfState& eos, const TieLine& triple)
    : eos_(eos), tripleT_(triple.T), tripleP_(triple.p), coldest_(file.section().number("Tmin_K")),
      pressure_(file.section().rows("pressure", 2)),
      density_(file.section().numbers("solidDensity_kg_m3")) {}

std::optional<TieLine> Sublimation::phasesAt(double T) const {
    const double theta = 1 - T / tripleT_;
    double sum = 0;
    double slope = 0;
    for (const std::vector<double>& term : pressure_) {
        sum += term[0] * std::pow(theta, term[1]);
        slope += term[0] * term[1] * std::pow(theta, term[1] - 1);
    }
    const double logRatio = sum * tripleT_ / T;
    TieLine tie{};
    tie.T = T;
    tie.p = tripleP_ * std::exp(logRatio);
    tie.dpdT = -tie.p * (logRatio + slope) / T;
    const std::optional<State> vapour = eos_.onBranch(tie.p, T, Branch::gas);
    if (!vapour) {
        return std::nullopt;
    }
    tie.vDense = 1 / polynomial(T, density_);
    tie.vVapour = 1 / vapour->rho;
    tie.eVapour = vapour->e;
    tie.eDense = vapour->e - (T * tie.dpdT - tie.p) * tie.expansion();
    tie.sDense = vapour->s - tie.dpdT * tie.expansion();
    tie.cvVapour = saturatedHeatCapacity(*vapour, tie.dpdT);
    tie.cpVapour = vapour->cp();
    return tie;
}

std::optional<TieLine> Sublimation::at(double T) const {
    const double step = std::min(2e-3, 2e-3 * (tripleT_ - T));
    std::optional<TieLine> tie = phasesAt(T);
    const std::optional<TieLine> warmer = phasesAt(T + step);
    const std::optional<TieLine> colder = phasesAt(T - step);
    if (!tie || !warmer || !colder) {
        return std::nullopt;
    }
    // The measured pressure's second derivative is no good in the last kelvin.
    const double least = 0.1 * tie->cpVapour;
    tie->cpDense = std::max(T * (warmer->sDense - colder->sDense) / (2 * step), least);
    tie->cvDense = std::max(
        T * (warmer->sDense - colder->sDense - tie->dpdT * (warmer->vDense - colder->vDense)) /
            (2 * step),
        least);
    return tie;
}

} // namespace realGas
