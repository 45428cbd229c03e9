#include "physics/state/SeriesFit.hpp"

#include <Eigen/QR>

#include <cstring>

namespace realGas::seriesFit {

const std::vector<double>& nodes() {
    static const std::vector<double> all = [] {
        std::vector<double> points(18);
        for (std::size_t i = 0; i < points.size(); ++i) {
            points[i] = -std::cos(M_PI * (static_cast<double>(i) + 0.5) /
                                  static_cast<double>(points.size()));
        }
        return points;
    }();
    return all;
}

Values valuesOf(const TieLine& tie) {
    Values values;
    std::memcpy(values.data(), &tie, sizeof(tie));
    return values;
}

Fit through(const std::vector<double>& points, const std::vector<Values>& rows) {
    constexpr auto terms = static_cast<Eigen::Index>(SaturationCurve::terms);
    Eigen::MatrixXd powers(points.size(), terms);
    for (Eigen::Index i = 0; i < powers.rows(); ++i) {
        powers(i, 0) = 1;
        for (Eigen::Index k = 1; k < terms; ++k) {
            powers(i, k) = powers(i, k - 1) * points[static_cast<std::size_t>(i)];
        }
    }
    const Eigen::HouseholderQR<Eigen::MatrixXd> factors(powers);
    Fit fit{};
    Eigen::VectorXd values(powers.rows());
    for (std::size_t column = 0; column < fit.worstResidual.size(); ++column) {
        // Less their mean, so that round-off goes with their spread.
        const double middle = rows[rows.size() / 2][column];
        for (Eigen::Index i = 0; i < values.size(); ++i) {
            values[i] = rows[static_cast<std::size_t>(i)][column] - middle;
        }
        const Eigen::VectorXd coefficients = factors.solve(values);
        fit.worstResidual[column] =
            (powers.lazyProduct(coefficients) - values).cwiseAbs().maxCoeff();
        for (Eigen::Index k = 0; k < terms; ++k) {
            fit.series[static_cast<std::size_t>(k)][column] =
                coefficients[k] + (k == 0 ? middle : 0);
        }
    }
    return fit;
}

} // namespace realGas::seriesFit
