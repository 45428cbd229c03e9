// What the reference correlations have in common.
#pragma once

#include "physics/core/DataFile.hpp"
#include "physics/fluids/ModelSpec.hpp"
#include "physics/transport/TransportKernel.hpp"

namespace realGas {

inline constexpr double avogadroConstant = 6.02214076e23;

/// What a correlation is made from.
struct CorrelationSource {
    const DataFile& data;
    const EquationOfState& equation;
    /// IF97 takes water's viscosity in the industrial form, without its critical enhancement.
    bool industrial;
    Transport::Facts facts;
    ModelSpec spec = {}; ///< of the fluid alone
};

// One for each `form` of the data files.
std::unique_ptr<FluidTransport> makeLemmonJacobsen(const CorrelationSource& source);
std::unique_ptr<FluidTransport> makeWaterTransport(const CorrelationSource& source);
std::unique_ptr<FluidTransport> makeHydrogenTransport(const CorrelationSource& source);
std::unique_ptr<FluidTransport> makeHeliumTransport(const CorrelationSource& source);
std::unique_ptr<FluidTransport> makeMethaneTransport(const CorrelationSource& source);
std::unique_ptr<FluidTransport> makeCarbonDioxideTransport(const CorrelationSource& source);
std::unique_ptr<FluidTransport> makePartsTransport(const CorrelationSource& source);

template <class Kernel>
std::unique_ptr<FluidTransport> makeCorrelation(const CorrelationSource& source) {
    return std::make_unique<KernelTransport<Kernel>>(source.facts, Kernel(source));
}

/// In kg/m³, whether the section gives it so or by moles.
inline double reducingDensity(const DataSection& section, const EquationOfState& equation) {
    return section.has("rhoc_kg_m3") ? section.number("rhoc_kg_m3")
                                     : section.number("rhoc_mol_m3") * equation.facts().molarMass;
}

/// The base of a kernel that serves every density up to the data file's limit.
class DensityLimit {
public:
    explicit DensityLimit(const DataFile& data)
        : limit_(data.section().number("maxDensity_kg_m3")) {}

    Mask restrain(Conditions& at) const { return at.holdDensity(limit_); }

private:
    double limit_;
};

/// Σ rows[i][j] x^i y^j
inline Lanes polynomial(const Lanes& x, const Lanes& y,
                        const std::vector<std::vector<double>>& rows) {
    Lanes sum = 0.0;
    for (std::size_t i = rows.size(); i-- > 0;) {
        sum = sum * x + polynomial(y, rows[i]);
    }
    return sum;
}

/// Chapman and Enskog's viscosity, with the logarithm of the cross section a polynomial in ln T*.
class KineticViscosity {
public:
    explicit KineticViscosity(const DataSection& data)
        : factor_(1e-6 * data.number("kineticFactor_uPa_s") *
                  std::sqrt(data.number("molarMass_g_mol")) / square(data.number("sigma_nm"))),
          logEpsilon_(std::log(data.number("epsilon_K"))),
          logCrossSection_(data.numbers("logCrossSection")) {}

    Lanes operator()(const Lanes& logT) const {
        return factor_ * quickExp(0.5 * logT - polynomial(logT - logEpsilon_, logCrossSection_));
    }

private:
    double factor_;
    double logEpsilon_;
    std::vector<double> logCrossSection_;
};

/// N_A σ³ per kilogram: the scale of the second viscosity virial coefficient.
inline double collisionVolume(const DataSection& data) {
    return avogadroConstant * std::pow(1e-9 * data.number("sigma_nm"), 3) /
           (1e-3 * data.number("molarMass_g_mol"));
}

/// The reduced second viscosity virial coefficient of Rainwater and Friend, in Vogel's fit.
class ViscosityVirial {
public:
    explicit ViscosityVirial(const DataSection& data)
        : epsilon_(data.number("epsilon_K")), b_(data.rows("virial", 9).at(0)) {}

    Lanes operator()(const Lanes& T) const {
        const Lanes inverse = epsilon_ / T;
        const Lanes root = sqrt(inverse);
        const Lanes quarter = sqrt(root);
        Lanes sum = b_[6] + inverse * (b_[7] + b_[8] * inverse * inverse * inverse);
        for (std::size_t i = 6; i-- > 0;) {
            sum = sum * quarter + b_[i];
        }
        return sum;
    }

private:
    double epsilon_;
    std::vector<double> b_;
};

/// Σ (B1_i + B2_i Tr) δ^i from i = 1.
class ResidualConductivity {
public:
    explicit ResidualConductivity(const DataSection& data)
        : rows_{data.numbers("B1_W_m_K"), data.numbers("B2_W_m_K")} {}

    Lanes operator()(const Lanes& Tr, const Lanes& delta) const {
        return delta * polynomial(Tr, delta, rows_);
    }

private:
    std::vector<std::vector<double>> rows_;
};

} // namespace realGas
