#include "physics/equationOfState/if97/Regions.hpp"

namespace realGas::if97 {

namespace {

std::vector<std::vector<double>> idealRows(const DataSection& section) {
    auto rows = section.rows("ideal", 2);
    for (auto& row : rows) {
        row = {row[0], 0, row[1]};
    }
    return rows;
}

} // namespace

Series::Series(const std::vector<std::vector<double>>& rows) {
    for (const auto& row : rows) {
        terms_.emplace_back(row[0], row[1], row[2], xPowers_.add(row[1]), yPowers_.add(row[2]));
    }
}

template <class S>
Residual<S> Series::sum(const S& x, const S& y) const {
    PowerTable::Values<S> ofX;
    PowerTable::Values<S> ofY;
    xPowers_.evaluate(x, ofX);
    yPowers_.evaluate(y, ofY);
    return sumTerms(terms_, ofX.data(), ofY.data());
}

Residual<double> Series::operator()(double x, double y) const {
    return sum(x, y);
}

REALGAS_KERNEL Residual<Lanes> Series::operator()(const Lanes& x, const Lanes& y) const {
    return sum(x, y);
}

IdealSteam::IdealSteam(const DataSection& section)
    : TStar_(section.number("TStar_K")),
      logStandardPressure_(log(standardPressure / section.number("pStar_Pa"))),
      series_(idealRows(section)) {}

Ideal<double> datum(const DataFile& file) {
    return IdealSteam(file.section("region2"))(standardTemperature);
}

GibbsRegion::GibbsRegion(const DataFile& file, std::string_view name)
    : R_(file.section().number("gasConstant_J_kgK")), TStar_(file.section(name).number("TStar_K")),
      x0_(file.section(name).number("x0")),
      xSlope_(file.section(name).number("xSlope") / file.section(name).number("pStar_Pa")),
      y0_(file.section(name).number("y0")), isGas_(file.section(name).has("ideal")),
      series_(file.section(name).rows("term", 3)), ideal_(file.section(isGas_ ? name : "region2")),
      datum_(datum(file)) {}

DenseRegion::DenseRegion(const DataFile& file)
    : R_(file.section().number("gasConstant_J_kgK")),
      Tc_(file.section().number("criticalTemperature_K")),
      rhoc_(file.section().number("criticalDensity_kg_m3")),
      logDelta_(file.section("region3").number("logDelta")),
      series_(file.section("region3").rows("term", 3)), ideal_(file.section("region2")),
      datum_(datum(file)) {}

} // namespace realGas::if97
