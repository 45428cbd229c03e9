#include "physics/tabulation/growing/Evaluation.hpp"

#include "physics/core/LaneMath.hpp"
#include "physics/state/Columns.hpp"

namespace realGas::growing {

const Leaf harmless = [] {
    Leaf leaf{};
    leaf.precise[0][0] = TwoPrecise{1, 1, 0, 0};
    leaf.rough[0][0] += 1;
    return leaf;
}();

namespace {

using Four = std::array<Rough, 4>;

/// The quantities of four cells go to their columns.
REALGAS_INLINE void storeRough(const Four& values, Block& block, std::size_t first) {
#if defined(__AVX__)
    const __m256 low01 = _mm256_unpacklo_ps(values[0], values[1]);
    const __m256 low23 = _mm256_unpacklo_ps(values[2], values[3]);
    const __m256 high01 = _mm256_unpackhi_ps(values[0], values[1]);
    const __m256 high23 = _mm256_unpackhi_ps(values[2], values[3]);
    const auto put = [&](std::size_t k, __m256 twoColumns) {
        _mm256_store_pd(&(block.*roughColumns[k])[first],
                        _mm256_cvtps_pd(_mm256_castps256_ps128(twoColumns)));
        _mm256_store_pd(&(block.*roughColumns[k + 4])[first],
                        _mm256_cvtps_pd(_mm256_extractf128_ps(twoColumns, 1)));
    };
    put(0, _mm256_shuffle_ps(low01, low23, 0x44));
    put(1, _mm256_shuffle_ps(low01, low23, 0xEE));
    put(2, _mm256_shuffle_ps(high01, high23, 0x44));
    put(3, _mm256_shuffle_ps(high01, high23, 0xEE));
#else
    for (std::size_t k = 0; k < roughColumns.size(); ++k) {
        for (std::size_t cell = 0; cell < values.size(); ++cell) {
            (block.*roughColumns[k])[first + cell] = values[cell][k];
        }
    }
#endif
}

/// What follows from the tabulated quantities.
REALGAS_INLINE void complete(CellPair pair, const Block::Column& flowWork, Block& block) {
    const Block::Wanted wanted = block.wanted;
    for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
        const Lanes pv = load(&flowWork[i]);
        if (pair == CellPair::rhoe) {
            store(&block.p[i], load(&block.rho[i]) * pv);
        } else {
            store(&block.rho[i], load(&block.p[i]) / pv);
        }
        if (pair == CellPair::ph) {
            store(&block.e[i], load(&block.h[i]) - pv);
        } else {
            store(&block.h[i], load(&block.e[i]) + pv);
        }
        const Lanes cp = load(&block.cp[i]);
        const Lanes cv = load(&block.cv[i]);
        const Lanes drhodp = load(&block.drhodp[i]);
        if (wanted.c) {
            store(&block.c[i], sqrt(cp / (cv * drhodp)));
        }
        if (wanted.energySlopes) {
            store(&block.dedT[i], cv * drhodp * roughReciprocal(load(&block.drhodpAtE[i])));
        }
        if (wanted.pressureSlopes) {
            const Lanes dpdrho = reciprocal(drhodp);
            store(&block.dpdrho[i], dpdrho);
            store(&block.dpdT[i],
                  load(&block.rho[i]) * (cp * dpdrho * load(&block.drhodpAtH[i]) - cv));
        }
    }
    block.hasSlopes = true;
}

} // namespace

REALGAS_KERNEL void evaluate(CellPair pair, const Leaves& leaves, Block& block) {
    const double* const x = (block.*firstColumn(pair)).data();
    const double* const y = (block.*secondColumn(pair)).data();
    alignas(64) Block::Column flowWork;
    for (std::size_t first = 0; first < block.padded; first += 4) {
        Four rough;
#pragma GCC unroll 4
        for (std::size_t k = 0; k < rough.size(); ++k) {
            const std::size_t cell = first + k;
            const Leaf& leaf = *leaves[cell];
            const double a = leaf.aOf(x[cell]);
            const double b = leaf.bOf(y[cell]);
            const Precise precise = leaf.preciseAt(a, b);
            block.T[cell] = precise[0];
            flowWork[cell] = precise[1];
            leaf.roughAt(static_cast<float>(a), static_cast<float>(b), rough[k]);
        }
        storeRough(rough, block, first);
        if (first % 8 == 0) {
            block.prefetch(first, 8);
        }
    }
    complete(pair, flowWork, block);
}

} // namespace realGas::growing
