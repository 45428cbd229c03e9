// The ideal-gas part that every corresponding-states model shares.
#pragma once

#include "physics/core/Constants.hpp"
#include "physics/equationOfState/EquationOfState.hpp"
#include "physics/fluids/Fluid.hpp"
#include "physics/idealGas/IdealGasKernel.hpp"

namespace realGas {

/// The mixed heat capacity. Throws Error if a fluid has none, or no molar mass.
IdealGas idealGasOf(const std::vector<Fluid>& fluids, const std::vector<double>& moleFractions);

/// The name, molar mass and purity of a model of this composition, and its heat capacity's range.
EquationOfState::Facts factsOf(std::string name, const Composition& composition,
                               const IdealGas& idealGas, double pMax);

/// Throws Error, naming `model`, unless every fluid has critical constants.
void requireCriticalConstants(const std::vector<Fluid>& fluids, const std::string& model);

/// The kernel members gasConstant() and ideal() of a fixed composition.
class FixedIdealMixture {
public:
    explicit FixedIdealMixture(const Composition& composition);

    const IdealGas& idealGas() const { return gas_; }
    double gasConstant() const { return R_; }

    template <class S>
    REALGAS_INLINE Ideal<S> ideal(const S& T) const {
        return idealPart(gas_, T);
    }

private:
    IdealGas gas_;
    double R_;
};

/// The same for the cells of a block from `first` on, each with its own composition.
class CellIdealMixture {
public:
    CellIdealMixture(const std::vector<Fluid>& fluids, const Block& block, std::size_t first)
        : fluids_(fluids), block_(block), first_(first),
          R_(molarGasConstant / load(&block.molarMass[first])) {}

    Lanes moleFraction(std::size_t species) const {
        return load(&block_.moleFraction[species][first_]);
    }
    Lanes gasConstant() const { return R_; }

    REALGAS_INLINE Ideal<Lanes> ideal(const Lanes& T) const {
        Ideal<Lanes> sum{0.0, 0.0, 0.0};
        std::size_t species = 0;
        for (const Fluid& fluid : fluids_) {
            const Lanes x = moleFraction(species++);
            const Ideal<Lanes> part = idealPart(fluid.idealGas, T);
            sum = {sum.cp + x * part.cp, sum.h + x * part.h,
                   sum.s + x * (part.s - log(max(x, 1e-300)))};
        }
        return sum;
    }

private:
    const std::vector<Fluid>& fluids_;
    const Block& block_;
    std::size_t first_;
    Lanes R_;
};

} // namespace realGas
