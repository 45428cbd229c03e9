// The ideal-gas part that every corresponding-states model shares.
#pragma once

#include "physics/core/Constants.hpp"
#include "physics/state/EquationOfState.hpp"
#include "physics/fluids/ModelSpec.hpp"
#include "physics/idealGas/IdealGasKernel.hpp"

namespace realGas {

/// The mixed heat capacity. Throws Error if a fluid has none, or no molar mass.
IdealGas idealGasOf(const std::vector<Fluid>& fluids, const std::vector<double>& moleFractions);

/// The name, molar mass and purity of a model of this composition, and the range of a gas.
EquationOfState::Facts factsOf(std::string name, const Composition& composition,
                               const IdealGas& idealGas, double pMax);

/// The same numbers alone, for fluids that idealGasOf() has taken.
EquationOfState::Domain domainOf(const std::vector<Fluid>& fluids, const double* moleFractions,
                                 double pMax);

/// The spec's fluids, with heat capacities for any temperature.
std::vector<Fluid> extendedFluids(const ModelSpec& spec);

/// Below it, a general model refuses the liquid as frozen. In a mixture, the main fluid freezes out
/// at the latest where it would from an ideal solution with an entropy of fusion of only R.
template <class IdealMixture>
auto freezingPoint(const std::vector<Fluid>& fluids, const IdealMixture& mixture) {
    using P = std::decay_t<decltype(mixture.gasConstant())>;
    P T = 0.0;
    for (std::size_t i = 0; i < fluids.size(); ++i) {
        const P x = mixture.moleFraction(i);
        if (any(x > 0.5)) {
            // A little below the triple point, so that water at 0 °C is a liquid.
            T = select(x > 0.5, (fluids[i].Ttriple - 0.02) / (1.0 - log(max(x, P(0.5)))), T);
        }
    }
    return T;
}

/// Throws Error, naming `model`, unless every fluid has critical constants.
void requireCriticalConstants(const std::vector<Fluid>& fluids, const std::string& model);

/// The kernel members gasConstant() and ideal() of a fixed composition.
class FixedIdealMixture {
public:
    explicit FixedIdealMixture(const Composition& composition)
        : FixedIdealMixture(composition.fluids, composition.moleFractions.data()) {}
    FixedIdealMixture(const std::vector<Fluid>& fluids, const double* moleFractions);

    double moleFraction(std::size_t species) const { return fractions_[species]; }

    const IdealGas& idealGas() const { return gas_; }
    double gasConstant() const { return R_; }

    template <class S>
    REALGAS_INLINE Ideal<S> ideal(const S& T) const {
        return idealPart(gas_, T);
    }

private:
    std::vector<double> fractions_;
    IdealGas gas_;
    double R_;
};

/// The same for a composition that is not folded: S is Lanes, or double for one composition.
/// It refers to the fluids and the fractions.
template <class S>
class LocalIdealMixture {
public:
    /// The cells of a block from `first` on.
    LocalIdealMixture(const std::vector<Fluid>& fluids, const Block& block, std::size_t first)
        : fluids_(fluids), fractions_(&block.moleFraction[0][first]),
          R_(molarGasConstant / load(&block.molarMass[first])) {}

    LocalIdealMixture(const std::vector<Fluid>& fluids, const double* moleFractions)
        : fluids_(fluids), fractions_(moleFractions), R_(0.0) {
        for (std::size_t i = 0; i < fluids.size(); ++i) {
            R_ += moleFractions[i] * fluids[i].molarMass;
        }
        R_ = molarGasConstant / R_;
    }

    S moleFraction(std::size_t species) const {
        if constexpr (std::is_same_v<S, Lanes>) {
            return load(fractions_ + species * Block::capacity);
        } else {
            return fractions_[species];
        }
    }
    S gasConstant() const { return R_; }

    template <class U>
    REALGAS_INLINE Ideal<U> ideal(const U& T) const {
        Ideal<U> sum{0.0, 0.0, 0.0};
        std::size_t species = 0;
        for (const Fluid& fluid : fluids_) {
            const S x = moleFraction(species++);
            const Ideal<U> part = idealPart(fluid.idealGas, T);
            sum = {sum.cp + x * part.cp, sum.h + x * part.h,
                   sum.s + x * (part.s - log(max(x, 1e-300)))};
        }
        return sum;
    }

private:
    const std::vector<Fluid>& fluids_;
    const double* fractions_;
    S R_;
};

using CellIdealMixture = LocalIdealMixture<Lanes>;
using ViewIdealMixture = LocalIdealMixture<double>;

} // namespace realGas
