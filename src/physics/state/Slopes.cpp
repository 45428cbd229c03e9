#include "physics/state/Slopes.hpp"

#include "physics/core/LaneMath.hpp"

namespace realGas {

REALGAS_KERNEL void deriveSlopes(Block& block) {
    const Block::Wanted wanted = block.wanted;
    for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
        const Lanes rho = load(&block.rho[i]);
        const Lanes cp = load(&block.cp[i]);
        const Lanes cv = load(&block.cv[i]);
        const Lanes dpdrho = load(&block.dpdrho[i]);
        const Lanes dpdT = load(&block.dpdT[i]);
        if (wanted.c) {
            store(&block.c[i], sqrt(dpdrho * cp / cv));
        }
        if (wanted.drhodp) {
            store(&block.drhodp[i], reciprocal(dpdrho));
        }
        if (wanted.drhodpAtH) {
            store(&block.drhodpAtH[i], (rho * cv + dpdT) * roughReciprocal(rho * cp * dpdrho));
        }
        if (wanted.energySlopes) {
            const Lanes dedT = cp - load(&block.p[i]) * dpdT * roughReciprocal(rho * rho * dpdrho);
            store(&block.dedT[i], dedT);
            store(&block.drhodpAtE[i], cv * roughReciprocal(dpdrho * dedT));
        }
    }
    block.hasSlopes = true;
}

REALGAS_KERNEL void estimateThermalPressure(Block& block) {
    for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
        const Lanes excess = max(load(&block.cp[i]) - load(&block.cv[i]), 1e-30);
        const Lanes product = excess * load(&block.dpdrho[i]);
        store(&block.dpdT[i],
              load(&block.rho[i]) * product * inverseSqrt(product * load(&block.T[i])));
    }
}

void markPhases(const CriticalPoint& critical, Block& block) {
    for (std::size_t i = 0; i < block.padded; ++i) {
        block.vapourFraction[i] = critical.isLiquid(block.T[i], block.rho[i]) ? 0 : 1;
    }
}

} // namespace realGas
