// Fugacity coefficients and partial enthalpies of a block, from a kernel in dual numbers.
//
// D is the derivative as species k takes the place of the mixture, kilogram for kilogram, at
// constant T and ρ. With F = Rα and subscripts for δ ∂/∂δ and τ ∂/∂τ:
//
//     ln φ_k = (F + F_δ + DF)/R_k - ln Z
//     h_k = h°_k + T (F_τ + F_δ + D(F_τ + F_δ)) - (∂h/∂p)_T Dp,   Dp = ρT D(R + F_δ)
#pragma once

#include "physics/core/Dual.hpp"
#include "physics/equationOfState/IdealMixture.hpp"
#include "physics/equationOfState/Kernel.hpp"

namespace realGas {

using DualLanes = Dual<Lanes>;

/// Stands in for a kernel's ideal mixture: the cells from `first` on, with D for one species.
class EnrichedMixture {
public:
    EnrichedMixture(const std::vector<Fluid>& fluids, const Block& block, std::size_t first,
                    std::size_t species)
        : cells_(fluids, block, first), species_(species),
          moles_(load(&block.molarMass[first]) / fluids[species].molarMass) {}

    /// The moles of the species that weigh as much as one of the mixture.
    const Lanes& moles() const { return moles_; }

    DualLanes moleFraction(std::size_t i) const {
        const Lanes x = cells_.moleFraction(i);
        return {x, moles_ * ((i == species_ ? 1.0 : 0.0) - x)};
    }
    DualLanes gasConstant() const {
        return {cells_.gasConstant(), cells_.gasConstant() * (moles_ - 1.0)};
    }

private:
    CellIdealMixture cells_;
    std::size_t species_;
    Lanes moles_;
};

/// ln φ + ln Z
inline Lanes residualPotential(const DualLanes& R, const Residual<DualLanes>& alpha) {
    const DualLanes F = R * alpha.a;
    return (F.value + R.value * alpha.d.value + F.slope) / (R.value + R.slope);
}

/// `idealEnthalpy` is h°/R of the species.
template <class Kernel>
void storePartials(const Kernel& kernel, const Lanes& idealEnthalpy, Block& block,
                   std::size_t first, std::size_t species) {
    const Lanes T = load(&block.T[first]);
    const Lanes rho = load(&block.rho[first]);
    const DualLanes R = kernel.gasConstant();
    const Residual<DualLanes> alpha = kernel.residual(DualLanes(T), DualLanes(rho));
    const Lanes ownR = R.value + R.slope;
    const Lanes Z = load(&block.p[first]) / (rho * R.value * T);

    store(&block.logFugacityCoefficient[species][first], residualPotential(R, alpha) - log(Z));

    const DualLanes Fd = R * alpha.d;
    const DualLanes enthalpy = R * alpha.t + Fd;
    const Lanes squeezed = (alpha.dt.value + alpha.d.value + alpha.dd.value) /
                           max(1.0 + 2.0 * alpha.d.value + alpha.dd.value, 1e-13);
    store(&block.partialEnthalpy[species][first],
          ownR * idealEnthalpy +
              T * (enthalpy.value + enthalpy.slope - squeezed * (R.slope + Fd.slope)));
}

/// MixtureEquation::evaluatePartials, where `kernelOf(EnrichedMixture)` gives the kernel.
template <class KernelOf>
void evaluateKernelPartials(const std::vector<Fluid>& fluids, Block& block,
                            const KernelOf& kernelOf) {
    for (std::size_t first = 0; first < block.padded; first += Lanes::size) {
        for (std::size_t k = 0; k < fluids.size(); ++k) {
            storePartials(kernelOf(EnrichedMixture(fluids, block, first, k)),
                          idealPart(fluids[k].idealGas, load(&block.T[first])).h, block, first, k);
        }
    }
}

} // namespace realGas
