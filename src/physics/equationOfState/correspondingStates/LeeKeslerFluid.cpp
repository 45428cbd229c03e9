#include "physics/equationOfState/correspondingStates/LeeKeslerFluid.hpp"

#include "physics/equationOfState/BranchRoot.hpp"

namespace realGas {

LeeKeslerFluid::LeeKeslerFluid(const DataSection& section)
    : omega_(section.number("omega")), b_(section.rows("b", 4).at(0)),
      c_(section.rows("c", 4).at(0)), d_(section.rows("d", 2).at(0)), beta_(section.number("beta")),
      gamma_(section.number("gamma")) {
    const auto curvature = [this](double r) {
        return ValueAndSlope{pressure(1.0, r + 1e-4).second - pressure(1.0, r - 1e-4).second, 0};
    };
    criticalDensity_ = risingRoot(curvature, 3.0, 4.5, 0, 1e-9);
}

std::optional<double> LeeKeslerFluid::density(double pr, double Tr, Branch branch) const {
    const auto pressureAt = [&](double r) {
        const auto [value, slope] = pressure(Tr, r);
        return ValueAndSlope{value, slope};
    };
    if (Tr < 1 && branch == Branch::liquid) {
        return densityOnBranch(pressureAt, pr, branch, thinnestLiquid(Tr), densityLimit, 0);
    }
    return densityOnBranch(pressureAt, pr, Branch::gas, 0, Tr < 1 ? densestGas(Tr) : densityLimit,
                           1 / (Tr / pr + 1 / densityLimit));
}

double LeeKeslerFluid::spinodalPressure(double Tr, Branch branch) const {
    const bool gas = branch == Branch::gas;
    const auto rising = [&](double r) {
        return ValueAndSlope{(gas ? -1 : 1) * pressure(Tr, r).second, 0};
    };
    const double r = gas ? risingRoot(rising, 0, densestGas(Tr), 0, 1e-9)
                         : risingRoot(rising, thinnestLiquid(Tr), densityLimit, 0, 1e-9);
    return pressure(Tr, r).first;
}

} // namespace realGas
