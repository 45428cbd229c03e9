#include "physics/humidAir/Condensate.hpp"

#include "physics/core/DataFile.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace realGas {

struct Condensate::Series {
    std::vector<std::vector<double>> rows;
};

struct Condensate::Piece {
    explicit Piece(const DataSection& data)
        : coldest(data.numbers("T_K").at(0)),
          hottest(data.numbers("T_K").at(1)), TLogVapourPressure{data.rows(
                                                  "TLogVapourPressure_K_Pa", maxTerms)},
          airSolubility{data.rows("airSolubility_1_Pa")},
          meanVolume{data.rows("meanVolume_m3_kg")}, enthalpy{data.rows("enthalpy_J_kg")} {}

    double coldest;
    double hottest;
    Series TLogVapourPressure;
    Series airSolubility;
    Series meanVolume;
    Series enthalpy;
};

struct Condensate::Table {
    explicit Table(const DataFile& file)
        : gasConstant(file.section().number("gasConstant_J_kgK")),
          mostOverpressure(file.section().number("overpressure_Pa")),
          standardEnthalpy(file.section().number("standardEnthalpy_J_kg")),
          standardEntropy(file.section().number("standardEntropy_J_kgK")), ice(file.section("ice")),
          liquid(file.section("liquid")), hotLiquid(file.section("hotLiquid")) {}

    const Piece& piece(double T, CondensedPhase surface) const {
        if (surface == CondensedPhase::ice) {
            return ice;
        }
        return T <= liquid.hottest ? liquid : hotLiquid;
    }

    double gasConstant;
    double mostOverpressure;
    double standardEnthalpy;
    double standardEntropy;
    Piece ice;
    Piece liquid;
    Piece hotLiquid;
};

const Condensate::Table& Condensate::table() {
    static const Table built(DataFile::builtIn("humidAir/condensedWater"));
    return built;
}

Condensate::Condensate(double T, CondensedPhase surface)
    : piece_(&table().piece(T, surface)), T_(T) {
    const double u = 2 * (T - piece_->coldest) / (piece_->hottest - piece_->coldest) - 1;
    basis_[0] = 1;
    basis_[1] = u;
    for (std::size_t i = 2; i < maxTerms; ++i) {
        basis_[i] = 2 * u * basis_[i - 1] - basis_[i - 2];
    }
    vapourPressure_ = std::exp(sum(piece_->TLogVapourPressure, 0) / T);
}

Condensate::Terms Condensate::interpolate(CondensedPhase surface,
                                          const std::function<double(double T)>& function) {
    const Piece& piece = table().piece(waterTriplePoint, surface);
    Terms series{};
    for (std::size_t node = 0; node < maxTerms; ++node) {
        const double u = std::cos(std::acos(-1.0) * (static_cast<double>(node) + 0.5) / maxTerms);
        const double T = 0.5 * (piece.coldest * (1 - u) + piece.hottest * (1 + u));
        const double weight = 2 * function(T) / maxTerms;
        const Condensate there(T, surface);
        for (std::size_t i = 0; i < maxTerms; ++i) {
            series[i] += weight * there.basis_[i];
        }
    }
    series[0] /= 2;
    return series;
}

double Condensate::interpolated(const Terms& series) const {
    return std::inner_product(series.begin(), series.end(), basis_.begin(), 0.0);
}

double Condensate::overpressure(double p) const {
    return std::max(p - vapourPressure_, 0.0);
}

double Condensate::sum(const Series& series, double p) const {
    const double v = 2 * overpressure(p) / table().mostOverpressure - 1;
    double total = 0;
    double polynomial = 1;
    double before = v;
    for (const std::vector<double>& row : series.rows) {
        total += polynomial * std::inner_product(row.begin(), row.end(), basis_.begin(), 0.0);
        before = std::exchange(polynomial, 2 * v * polynomial - before);
    }
    return total;
}

double Condensate::poyntingFactor(double p) const {
    return std::exp(sum(piece_->meanVolume, p) * overpressure(p) / (table().gasConstant * T_));
}

double Condensate::dissolvedAir(double p) const {
    return sum(piece_->airSolubility, p) * overpressure(p);
}

double Condensate::enthalpy(double p) const {
    return sum(piece_->enthalpy, p) - enthalpyOffset();
}

double Condensate::enthalpyOffset() {
    return table().standardEnthalpy;
}

double Condensate::entropyOffset() {
    return table().standardEntropy;
}

} // namespace realGas
