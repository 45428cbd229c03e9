#include "physics/equationOfState/helmholtz/KeenanKeyes.hpp"

#include "physics/core/Text.hpp"
#include "physics/equationOfState/KernelEquation.hpp"
#include "physics/equationOfState/ReferenceFluid.hpp"
#include "physics/equationOfState/helmholtz/ColdGas.hpp"
#include "physics/fluids/Database.hpp"

namespace realGas {

namespace {

/// τ = 1000 K/T and d = ρ/(1000 kg/m³).
constexpr double reducing = 1000;

/// ψ0 = Σ C_i τ^(1-i) + C_7 ln T + C_8 ln(T)/τ, over RT and less what only moves the datum.
IdealCoefficients idealCoefficients(const DataFile& file) {
    const DataSection& constants = file.section();
    const std::vector<double> C = file.section("ideal").rows("C", 8).at(0);
    const double scale = 1 / (reducing * constants.number("gasConstant_J_kgK"));
    IdealCoefficients result{reducing, -scale * C[7], -scale * C[6]};
    for (std::size_t i = 2; i < 6; ++i) {
        result.powers.push_back({scale * C[i], 1 - static_cast<double>(i)});
    }
    result.Tmin = constants.number("Tmin_K");
    result.Tmax = constants.number("Tmax_K");
    return result;
}

class Kernel {
public:
    explicit Kernel(const DataFile& file)
        : R_(file.section().number("gasConstant_J_kgK")), Tmin_(file.section().number("Tmin_K")),
          tauCritical_(file.section("residual").number("tauCritical")),
          tauOrigin_(file.section("residual").number("tauOrigin")),
          decay_(file.section("residual").number("decay")), ideal_(idealCoefficients(file)) {
        for (const std::vector<double>& row : file.section("residual").rows("A", 11)) {
            columns_.push_back({row[0], {&row[1], &row[9]}, row[9], row[10]});
        }
    }

    double gasConstant() const { return R_; }

    /// Some way above the isobar of 100 MPa, at which the fit ends.
    template <class S>
    S densityLimit(const S& T) const {
        return clip(1500.0 - T, 400.0, 1100.0);
    }

    template <class S>
    auto serves(const S& /*p*/, const S& T, const S& rho) const {
        return T * (1 + 1e-9) >= Tmin_ || rho < 1.0;
    }

    template <class S>
    Ideal<S> ideal(const S& T) const {
        return ideal_(T);
    }

    /// α = d Σ f_j(τ) I_j(d), with f_1 = 1 and f_j = (τ - τc)(τ - τa)^(j-2).
    template <class S>
    __attribute__((noinline)) Residual<S> residual(const S& T, const S& rho) const {
        using Second = Dual<Dual<S>>;
        const ColdContinuation<S> isotherm(T, Tmin_);
        const Second tau = reducing * reciprocal(isotherm.temperature());
        const S d0 = rho / reducing;
        const Second d({d0, d0}, {d0, 0.0});
        const Second damping = exp(-decay_ * d);

        Residual<Second> sum{0.0, 0.0, 0.0, 0.0, 0.0, 0.0};
        Second f = 1.0;
        for (const Column& column : columns_) {
            const Second g = d * (polynomial(Second(d - column.origin), column.powers) +
                                  damping * (column.damped + column.dampedSlope * d));
            sum.a += f * Second(g.value.value);
            sum.d += f * Second(g.value.slope);
            sum.dd += f * Second(g.slope.slope);
            f = &column == &columns_.front() ? tau - tauCritical_ : f * (tau - tauOrigin_);
        }
        return isotherm(sum);
    }

private:
    /// I_j = Σ A_ij (d - origin)^(i-1) + exp(-4.8 d)(A_9j + A_10j d)
    struct Column {
        double origin;
        std::vector<double> powers;
        double damped, dampedSlope;
    };

    double R_, Tmin_, tauCritical_, tauOrigin_, decay_;
    IdealTerms ideal_;
    std::vector<Column> columns_;
};

} // namespace

std::shared_ptr<const EquationOfState> makeKeenanKeyes(const ModelSpec& spec) {
    const std::vector<Fluid>& fluids = spec.composition.fluids;
    if (fluids.size() != 1 || fluids[0].name != "water") {
        throw Error(concat("KeenanKeyes is for pure water and steam, not for '",
                           describe(spec.composition), "'. Use Helmholtz or PengRobinson."));
    }
    requireDatabaseConstants(spec, "KeenanKeyes");

    const DataFile file = DataFile::builtIn("keenanKeyes/water");
    const DataSection& constants = file.section();
    const Kernel kernel(file);
    EquationOfState::Facts facts{"KeenanKeyes",
                                 "water",
                                 molarGasConstant / kernel.gasConstant(),
                                 {coldestGas, hottestGas, constants.number("pMax_Pa")}};
    facts.Tfreeze = constants.number("Tmin_K");
    facts.validated = {{"the equation KeenanKeyes", facts.Tfreeze, constants.number("Tmax_K")}};
    return std::make_shared<KernelEquation<Kernel>>(
        std::move(facts), kernel,
        criticalPointOf(kernel, fluids[0].Tc, fluids[0].molarMass / fluids[0].Vc));
}

} // namespace realGas
