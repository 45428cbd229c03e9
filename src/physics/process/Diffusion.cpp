#include "physics/process/Diffusion.hpp"

#include "physics/core/Constants.hpp"
#include "physics/core/DataFile.hpp"
#include "physics/core/LaneMath.hpp"
#include "physics/core/Text.hpp"
#include "physics/fluids/MechanismSpecies.hpp"
#include "physics/transport/CriticalConstants.hpp"

namespace realGas {

namespace {

// Exact in the SI.
constexpr double boltzmann = 1.380649e-23;
constexpr double avogadro = molarGasConstant / boltzmann;

struct Molecule {
    double well;           ///< ε/k, in K
    double diameter;       ///< Å
    double dipole;         ///< debye
    double polarisability; ///< Å³
};

Molecule moleculeOf(const Fluid& fluid) {
    const DataFile known = DataFile::builtIn("diffusion/lennardJones");
    const std::optional<Fluid> ofFormula =
        fluid.formula.empty() ? std::nullopt : fluidOfSpecies(fluid.formula, fluid.molarMass);
    const bool ownsFormula = ofFormula && ofFormula->name == fluid.name;
    for (const std::string& name : {fluid.name, ownsFormula ? fluid.formula : fluid.name}) {
        if (known.section().has(lowerCase(name))) {
            const std::vector<double> row = known.section().numbers(lowerCase(name));
            return {row.at(0), row.at(1), row.at(2), row.at(3)};
        }
    }
    // Chung's rules
    return {fluid.Tc / 1.2593, 0.809 * std::cbrt(1e6 * criticalVolume(fluid)), 0, 0};
}

/// A polar molecule draws one that is not more strongly, by the square of this.
double induction(const Molecule& polar, const Molecule& other) {
    if (other.dipole > 0) {
        return 1;
    }
    // A debye squared is 1e-19 J Å³.
    const double reducedSquare =
        1e-19 * square(polar.dipole) / (boltzmann * polar.well * std::pow(polar.diameter, 3));
    return 1 + 0.25 * other.polarisability / std::pow(other.diameter, 3) * reducedSquare *
                   std::sqrt(polar.well / other.well);
}

/// Neufeld, Janzen and Aziz, J. Chem. Phys. 57 (1972) 1100.
template <class S>
REALGAS_INLINE S collisionIntegral(const S& logReducedT) {
    const S t = exp(logReducedT);
    return 1.06036 * exp(-0.1561 * logReducedT) + 0.193 * exp(-0.47635 * t) +
           1.03587 * exp(-1.52996 * t) + 1.76474 * exp(-3.89411 * t);
}

} // namespace

Diffusion::Diffusion(const Model& model)
    : model_(model.shared_from_this()), fluids_(model.spec().composition.fluids) {
    if (fluids_.size() < 2) {
        throw Error("Diffusion needs a mixture of two or more fluids.");
    }
    std::vector<Molecule> molecules;
    for (Fluid& fluid : fluids_) {
        if (!hasCriticalPoint(fluid)) {
            estimateCriticalConstants(fluid);
        }
        molecules.push_back(moleculeOf(fluid));
    }
    for (std::size_t i = 0; i < fluids_.size(); ++i) {
        for (std::size_t j = 0; j < fluids_.size(); ++j) {
            const Molecule& a = molecules[i];
            const Molecule& b = molecules[j];
            const double xi = induction(a, b) * induction(b, a);
            const double diameter = 0.5e-10 * (a.diameter + b.diameter) * std::pow(xi, -1.0 / 6);
            const double perMass = 1 / fluids_[i].molarMass + 1 / fluids_[j].molarMass;
            pairs_.push_back({std::log(xi * xi * std::sqrt(a.well * b.well)),
                              3.0 / 16 * std::sqrt(2 * M_PI * molarGasConstant * perMass) /
                                  (M_PI * square(diameter) * avogadro)});
        }
    }
}

void Diffusion::fractionsOf(const Cells& states, std::size_t cell, std::vector<double>& x) const {
    // In a pure fluid the others count alike.
    constexpr double trace = 1e-14;
    const ModelSpec& spec = model_->spec();
    double sum = 0;
    for (std::size_t k = 0; k < x.size(); ++k) {
        const double amount = spec.transported
                                  ? states.massFractions[k][cell] / fluids_[k].molarMass
                                  : spec.composition.moleFractions[k];
        sum += x[k] = std::max(amount, trace);
    }
    for (double& fraction : x) {
        fraction /= sum;
    }
}

std::vector<double> Diffusion::thickenings(const Cells& states) const {
    std::vector<double> thin(states.size, 1e-3);
    std::vector<double> rho(states.size, 1e-9);
    std::vector<double> factors(states.size);
    Cells dilute;
    dilute.size = states.size;
    dilute.p = thin.data();
    dilute.T = states.T;
    dilute.rho = rho.data();
    dilute.mu = factors.data();
    dilute.massFractions = states.massFractions;
    dilute.anyFractions = true;
    model_->solve(CellPair::pT, dilute, OutOfRange::recover);
    for (std::size_t cell = 0; cell < states.size; ++cell) {
        factors[cell] = factors[cell] > 0 ? states.mu[cell] / factors[cell] : 1;
    }
    return factors;
}

bool Diffusion::missesDensity(const Cells& states) const {
    const std::vector<double> thickening = thickenings(states);
    std::vector<double> x(fluids_.size());
    for (std::size_t cell = 0; cell < states.size; ++cell) {
        fractionsOf(states, cell, x);
        double criticalMolarVolume = 0;
        double molarMass = 0;
        for (std::size_t k = 0; k < x.size(); ++k) {
            criticalMolarVolume += x[k] * criticalVolume(fluids_[k]);
            molarMass += x[k] * fluids_[k].molarMass;
        }
        constexpr double dense = 0.5; // of the critical density
        if (states.rho[cell] * criticalMolarVolume > dense * molarMass &&
            std::abs(thickening[cell] - 1) < 1e-9) {
            return true;
        }
    }
    return false;
}

std::vector<double> Diffusion::densityFactors(const Cells& states) const {
    std::vector<double> factors = thickenings(states);
    std::vector<double> x(fluids_.size());
    for (std::size_t cell = 0; cell < states.size; ++cell) {
        fractionsOf(states, cell, x);
        const auto mean = [&](double Fluid::*constant) {
            double sum = 0;
            for (std::size_t k = 0; k < x.size(); ++k) {
                sum += x[k] * fluids_[k].*constant;
            }
            return sum;
        };
        const double thickening = std::max(factors[cell], 1.0);
        const double omega = mean(&Fluid::omega);
        constexpr double highestPr = 10;
        const double exponent = -0.27 - 0.38 * omega +
                                std::min(-0.05 + 0.1 * omega, 0.0) *
                                    std::min(states.p[cell] / mean(&Fluid::pc), highestPr);
        // Their constant factor 1.07 comes in with the density, so that the dilute gas is exact.
        factors[cell] = (1.07 - 0.07 / thickening) * std::pow(thickening, exponent) *
                        mean(&Fluid::molarMass) / states.rho[cell];
    }
    return factors;
}

double Diffusion::binary(const Cells& states, std::size_t first, std::size_t second) const {
    const Pair& pair = pairs_.at(first * fluids_.size() + second);
    return densityFactors(states).front() * pair.scale * std::sqrt(*states.T) /
           collisionIntegral(std::log(*states.T) - pair.logWell);
}

void Diffusion::mixtureAveraged(const Cells& states, double* const* coefficients,
                                Basis basis) const {
    const std::size_t n = fluids_.size();
    const std::vector<double> factors = densityFactors(states);
    const auto weight = [&](std::size_t k) {
        return basis == Basis::mass ? fluids_[k].molarMass : 1;
    };
    using Group = std::array<double, Lanes::size>;
    std::vector<Group> x(n);
    std::vector<Lanes> resistance(n);
    std::vector<double> ofCell(n);
    for (std::size_t first = 0; first < states.size; first += Lanes::size) {
        Group T;
        for (std::size_t lane = 0; lane < Lanes::size; ++lane) {
            const std::size_t cell = std::min(first + lane, states.size - 1);
            T[lane] = states.T[cell];
            fractionsOf(states, cell, ofCell);
            for (std::size_t k = 0; k < n; ++k) {
                x[k][lane] = ofCell[k];
            }
        }
        const Lanes logT = log(load(T.data()));
        std::fill(resistance.begin(), resistance.end(), Lanes(0.0));
        std::vector<Lanes> others(n, Lanes(0.0));
        for (std::size_t i = 0; i < n; ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                const Pair& pair = pairs_[i * n + j];
                const Lanes friction = collisionIntegral(logT - pair.logWell) / pair.scale;
                resistance[i] += load(x[j].data()) * friction;
                resistance[j] += load(x[i].data()) * friction;
                others[i] += load(x[j].data()) * weight(j);
                others[j] += load(x[i].data()) * weight(i);
            }
        }
        for (std::size_t k = 0; k < n; ++k) {
            const Lanes D = sqrt(load(T.data())) * others[k] /
                            ((others[k] + load(x[k].data()) * weight(k)) * resistance[k]);
            for (std::size_t cell = first; cell < std::min(first + Lanes::size, states.size);
                 ++cell) {
                coefficients[k][cell] = factors[cell] * D[cell - first];
            }
        }
    }
}

} // namespace realGas
