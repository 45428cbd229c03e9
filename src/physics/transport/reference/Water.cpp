// IAPWS R12-08 for viscosity and R15-11 for conductivity. Equation numbers are those of R12-08.
#include "physics/transport/reference/Correlation.hpp"
#include "physics/transport/reference/CriticalEnhancement.hpp"

namespace realGas {

namespace {

/// The factor by which viscosity rises next to the critical point.
class ViscosityEnhancement {
public:
    explicit ViscosityEnhancement(const DataSection& data)
        : exponent_(data.number("criticalExponent")), qC_(1 / data.number("inverseQC_nm")),
          qD_(1 / data.number("inverseQD_nm")), seriesLimit_(data.number("seriesLimit_nm")) {}

    Lanes operator()(const Lanes& length) const {
        const Lanes c = qC_ * length;
        const Lanes d = qD_ * length;
        Lanes Y = 0.2 * c * d * square(d * d) * (1.0 - c + c * c - 765.0 / 504 * d * d); // eq. 15
        if (any(length > seriesLimit_)) {
            std::array<double, Lanes::size> values;
            for (std::size_t lane = 0; lane < Lanes::size; ++lane) {
                values[lane] = length[lane] > seriesLimit_ ? crossover(c[lane], d[lane]) : Y[lane];
            }
            Y = load(values.data());
        }
        return quickExp(exponent_ * Y);
    }

private:
    /// Eqs. 16 to 19.
    static double crossover(double c, double d) {
        const double psi = std::atan(d);
        const double w = std::sqrt(std::abs(c - 1) / (c + 1)) * std::tan(psi / 2);
        const double L = 2 * (c > 1 ? std::atanh(w) : std::atan(w));
        const double tail = (1 - 1.5 * c * c) * psi - std::pow(std::abs(c * c - 1), 1.5) * L;
        return std::sin(3 * psi) / 12 - std::sin(2 * psi) / (4 * c) +
               (1 / (c * c) - 1.25) * std::sin(psi) - tail / (c * c * c);
    }

    double exponent_;
    double qC_;
    double qD_;
    double seriesLimit_;
};

class Water : public DensityLimit {
public:
    explicit Water(const CorrelationSource& source)
        : DensityLimit(source.data), Tc_(source.data.section().number("Tc_K")),
          rhoc_(reducingDensity(source.data.section(), source.equation)),
          viscosity_(source.data.section("viscosity")),
          conductivity_(source.data.section("conductivity")),
          viscosityEnhancement_(source.data.section("viscosity")),
          enhancement_(source.data, source.equation), industrial_(source.industrial) {}

    TransportValues dilute(const Lanes& T, const Lanes& /*cvIdeal*/) const {
        const Lanes tau = Tc_ / T;
        const Lanes rootTr = sqrt(T / Tc_);
        return {1e-4 * rootTr / polynomial(tau, viscosity_.dilute),
                1e-3 * rootTr / polynomial(tau, conductivity_.dilute)};
    }

    TransportValues dense(const Conditions& at, const TransportValues& dilute) const {
        const Lanes x = Tc_ / at.T - 1.0;
        const Lanes delta = at.rho / rhoc_;
        TransportValues values{
            dilute.mu * quickExp(delta * polynomial(x, delta - 1.0, viscosity_.dense)),
            dilute.kappa * quickExp(delta * polynomial(x, delta - 1.0, conductivity_.dense))};
        // No real state is so far below the dilute gas, but a perfect gas inside the dome can be.
        const Mask real = values.mu > 0.5 * dilute.mu && values.kappa > 0.5 * dilute.kappa;
        if (const std::optional<Lanes> length = enhancement_.length(at)) {
            if (!industrial_) {
                values.mu *= viscosityEnhancement_(*length);
            }
            values.kappa += enhancement_.conductivity(at, values.mu, *length);
        }
        return {select(real, values.mu, 0.0), values.kappa};
    }

private:
    struct Coefficients {
        explicit Coefficients(const DataSection& data)
            : dilute(data.numbers("dilute")), dense(data.rows("dense")) {}

        std::vector<double> dilute;
        std::vector<std::vector<double>> dense;
    };

    double Tc_;
    double rhoc_;
    Coefficients viscosity_;
    Coefficients conductivity_;
    ViscosityEnhancement viscosityEnhancement_;
    CriticalEnhancement enhancement_;
    bool industrial_;
};

} // namespace

std::unique_ptr<FluidTransport> makeWaterTransport(const CorrelationSource& source) {
    return makeCorrelation<Water>(source);
}

} // namespace realGas
