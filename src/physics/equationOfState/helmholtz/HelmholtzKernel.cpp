#include "physics/equationOfState/helmholtz/HelmholtzKernel.hpp"

namespace realGas {

HelmholtzKernel::HelmholtzKernel(const DataFile& file)
    : molarMass_(file.section().number("molarMass_kg_mol")),
      R_(file.section().number("gasConstant_J_molK") / molarMass_),
      reducingTemperature_(file.section().number("reducingTemperature_K")),
      reducingDensity_(file.section().number("reducingDensity_mol_m3") * molarMass_),
      ideal_(readIdealCoefficients(file)), residual_({{&file.section("residual"), 1.0}}) {
    const std::vector<double> limit = file.section().numbers("reducedDensityLimit");
    limitAtZero_ = limit.at(0);
    limitSlope_ = limit.at(1);
    highestLimit_ = limit.at(2);
}

double HelmholtzKernel::entropyOffset() const {
    const double deltaByTau = standardPressure / (R_ * reducingTemperature_ * reducingDensity_);
    return R_ * (ideal_.datum().s - std::log(deltaByTau));
}

} // namespace realGas
