// Air, nitrogen, oxygen and argon: Lemmon and Jacobsen, Int. J. Thermophys. 25 (2004) 21.
#include "physics/transport/reference/Correlation.hpp"
#include "physics/transport/reference/CriticalEnhancement.hpp"

namespace realGas {

namespace {

class LemmonJacobsen : public DensityLimit {
public:
    explicit LemmonJacobsen(const CorrelationSource& source)
        : DensityLimit(source.data), logTc_(std::log(source.data.section().number("Tc_K"))),
          rhoc_(reducingDensity(source.data.section(), source.equation)),
          diluteViscosity_(source.data.section("viscosity")),
          enhancement_(source.data, source.equation) {
        const DataSection& conductivity = source.data.section("conductivity");
        perViscosity_ = 1e3 * conductivity.number("perViscosity_mW_m_K");
        diluteTerms_ = conductivity.rows("dilute_mW_m_K", 2);
        viscosityTerms_ = terms(source.data.section("viscosity").rows("residual_uPa_s", 4), 1e-6);
        conductivityTerms_ = terms(conductivity.rows("residual_mW_m_K", 4), 1e-3);
    }

    TransportValues dilute(const Lanes& T, const Lanes& /*cvIdeal*/) const {
        const Lanes logT = log(T);
        const Lanes mu = diluteViscosity_(logT);
        Lanes kappa = perViscosity_ * mu;
        for (const auto& term : diluteTerms_) {
            kappa += 1e-3 * term[0] * quickExp(term[1] * (logTc_ - logT));
        }
        return {mu, kappa};
    }

    TransportValues dense(const Conditions& at, const TransportValues& dilute) const {
        const Lanes logTau = logTc_ - log(at.T);
        const Lanes delta = at.rho / rhoc_;
        const Lanes logDelta = log(delta);
        const Lanes delta2 = square(delta);
        const std::array<Lanes, 5> decay{0.0, delta, delta2, delta2 * delta, square(delta2)};
        const auto sum = [&](const std::vector<Term>& terms) {
            Lanes total = 0.0;
            for (const Term& term : terms) {
                total += term.N * quickExp(term.t * logTau + term.d * logDelta - decay.at(term.l));
            }
            return total;
        };
        const Lanes mu = dilute.mu + sum(viscosityTerms_);
        return {mu, dilute.kappa + sum(conductivityTerms_) + enhancement_.conductivity(at, mu)};
    }

private:
    struct Term {
        double N, t, d;
        std::size_t l;
    };

    static std::vector<Term> terms(const std::vector<std::vector<double>>& rows, double unit) {
        std::vector<Term> result;
        result.reserve(rows.size());
        for (const auto& row : rows) {
            result.push_back({unit * row[0], row[1], row[2], static_cast<std::size_t>(row[3])});
        }
        return result;
    }

    double logTc_;
    double rhoc_;
    KineticViscosity diluteViscosity_;
    CriticalEnhancement enhancement_;
    double perViscosity_;
    std::vector<std::vector<double>> diluteTerms_;
    std::vector<Term> viscosityTerms_;
    std::vector<Term> conductivityTerms_;
};

} // namespace

std::unique_ptr<FluidTransport> makeLemmonJacobsen(const CorrelationSource& source) {
    return makeCorrelation<LemmonJacobsen>(source);
}

} // namespace realGas
