#include "physics/equationOfState/multiFluid/MultiFluidPartials.hpp"

#include "physics/equationOfState/Partials.hpp"
#include "physics/equationOfState/multiFluid/MultiFluidKernel.hpp"

namespace realGas {

namespace {

/// Fractions with the derivative D of Partials.hpp.
struct Enriched {
    DualLanes operator()(std::size_t i) const {
        const Lanes x = one != nullptr ? Lanes(one[i]) : cells(i);
        return {x, moles * ((i == species ? 1.0 : 0.0) - x)};
    }

    const double* one; ///< a composition for every lane, in place of the cells'
    CellCompositions cells;
    std::size_t species;
    Lanes moles = 0.0;
};

MultiFluidKernel<Enriched> enrichedKernel(const MultiFluidParameters& parameters, Enriched x) {
    Lanes molarMass = 0.0;
    for (std::size_t k = 0; k < parameters.species.size(); ++k) {
        molarMass += x(k).value * parameters.species[k].constants.molarMass;
    }
    x.moles = molarMass / parameters.species[x.species].constants.molarMass;
    return {parameters, x};
}

} // namespace

void evaluateMultiFluidPartials(const MultiFluidParameters& parameters, Block& block) {
    for (std::size_t first = 0; first < block.padded; first += Lanes::size) {
        for (std::size_t k = 0; k < parameters.species.size(); ++k) {
            Lanes idealEnthalpy = 0.0;
            for (const auto& [member, fraction] : parameters.species[k].members) {
                idealEnthalpy +=
                    fraction * parameters.members[member].ideal(load(&block.T[first])).h;
            }
            storePartials(enrichedKernel(parameters, {nullptr, {&block, first}, k}), idealEnthalpy,
                          block, first, k);
        }
    }
}

double logFugacityCoefficient(const MultiFluidParameters& parameters, const double* x,
                              std::size_t species, const State& state) {
    const auto kernel = enrichedKernel(parameters, {x, {}, species});
    const Residual<DualLanes> alpha = kernel.residual(DualLanes(state.T), DualLanes(state.rho));
    return residualPotential(kernel.gasConstant(), alpha)[0] -
           std::log(std::max(state.Z(), 1e-300));
}

} // namespace realGas
