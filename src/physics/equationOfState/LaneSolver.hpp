// Newton's method in (T, v) on a kernel, for a group of cells at a time.
#pragma once

#include "physics/equationOfState/Kernel.hpp"
#include "physics/equationOfState/LaneStart.hpp"

namespace realGas {

/// What a guard needs to tell whether lanes ended on the right branch.
struct LaneResult {
    Lanes T;
    Lanes rho;
    Lanes lastRho;
    Mask cold;     ///< the cell had no last state, so only the stable phase will do
    Mask solved;   ///< converged, in range and mechanically stable
    bool twoRoots; ///< the given pair is (p, T), which both branches can meet
};

/// The guard of a model without a liquid branch.
struct AnyStableState {
    template <class Kernel>
    unsigned operator()(const Kernel& /*kernel*/, const LaneResult& result) const {
        return bits(result.solved);
    }
};

/// Whether each lane is on the side of the critical density that it came from, where that matters.
REALGAS_INLINE Mask keptBranch(const LaneResult& result, const Lanes& criticalDensity) {
    const Lanes before = result.twoRoots ? result.lastRho : result.rho;
    return (result.rho - criticalDensity) * (before - criticalDensity) > 0.0;
}

namespace newton {

/// The last step is applied, so the error of T and rho is of the order of its square.
/// The derivatives are those of the last evaluation, and so lag by the step itself.
inline constexpr double stepTolerance = 1e-6;
/// A cell that starts further than `jump` from its answer can afford to resolve them better. It
/// must not count on slower neighbours for that: how many it has depends on the vector width.
inline constexpr double jump = 0.1;
inline constexpr double stepToleranceAfterJump = 1e-8;

/// Changes of ln T and ln v.
struct Step {
    Lanes T;
    Lanes v;
};

/// The pressure equation is taken as (p - p*)(v - b) = 0 and the enthalpy as e + p* v, which makes
/// both nearly linear for a gas of hard cores with constant cp. `packing` is b/v.
REALGAS_INLINE Step step(CellPair given, const BasicState<Lanes>& state, const Lanes& v,
                         const Lanes& packing, const Lanes& p, const Lanes& energy) {
    const Lanes heat = state.T * state.cv;
    if (given == CellPair::rhoe) {
        return {(energy - state.e) * roughReciprocal(max(heat, tiny)), 0.0};
    }
    if (given == CellPair::rhoT) {
        return {0.0, 0.0};
    }
    const Lanes pv = state.p * v;
    const Lanes excess = pv - p * v;
    const Lanes overFreeVolume = excess + excess * packing * (1.0 + packing);
    const Lanes stiffness = max(state.dpdrho - min(overFreeVolume, 0.5 * state.dpdrho), tiny);
    if (given == CellPair::pT) {
        return {0.0, excess * roughReciprocal(stiffness)};
    }
    const Lanes thermal = state.T * state.dpdT * v;
    const Lanes work = given == CellPair::ph ? p * v : Lanes(0.0);
    const Lanes lack = energy - state.e - work;
    const Lanes expansion = thermal - pv + work;
    const Lanes scale = roughReciprocal(max(thermal * expansion + stiffness * heat, tiny));
    return {(stiffness * lack - excess * expansion) * scale,
            (thermal * lack + heat * excess) * scale};
}

/// Solves the cells from `first` on, and returns the lanes that it could not.
template <class Kernel, class Guard>
REALGAS_INLINE unsigned solveGroup(const Kernel& kernel, const Range& range, CellPair given,
                                   Block& block, std::size_t first, const Guard& guard) {
    const Start start(given, block, first, range);
    const bool givenDensity = start.givenDensity;
    const Mask& cold = start.cold;
    const Lanes& p = start.p;
    Lanes T = start.T;
    Lanes rho = min(start.rho, kernel.densityLimit(T));
    Lanes v = reciprocal(rho);
    if (!givenDensity && any(cold)) {
        v = select(cold, kernel.gasConstant() * T / p + 1.0 / kernel.densityLimit(T), v);
        rho = reciprocal(v);
    }

    BasicState<Lanes> state;
    Step change;
    Mask converged;
    Lanes tolerance = select(cold, stepToleranceAfterJump, stepTolerance);
    for (int iteration = 1;; ++iteration) {
        state = evaluate(kernel, T, rho);
        change = step(given, state, v, rho / kernel.densityLimit(T), p, start.energy);
        const Lanes size = max(abs(change.T), abs(change.v));
        converged = size < tolerance;
        if (all(converged) || iteration == mostIterations) {
            break;
        }
        tolerance = select(size > jump, stepToleranceAfterJump, tolerance);
        T = clip(T + T * clip(change.T, -0.4, 1.0), range.Tmin, range.Tmax);
        v = max(v + v * clip(change.v, -0.5, 3.0), 1.0 / kernel.densityLimit(T));
        rho = reciprocal(v);
    }
    change = {select(converged, change.T, 0.0), select(converged, change.v, 0.0)};

    const Lanes dT = T * change.T;
    const Lanes thermal = state.dpdT * v;
    const Lanes cp = state.cv + T * thermal * thermal / max(state.dpdrho, tiny);
    state.e = state.e + state.cv * dT + (T * thermal - state.p * v) * change.v;
    state.p = givenDensity ? state.p + state.dpdT * dT : p;
    state.T = T + dT;
    state.rho = rho - rho * change.v;

    Mask solved = converged && start.inRange && state.dpdrho > tiny && state.cv > 0.0 &&
                  state.T >= range.Tmin && state.T <= range.Tmax;
    if (givenDensity) {
        solved = solved && state.p >= tiny && state.p <= range.pMax &&
                 abs(rho - start.rho) <= 1e-13 * rho;
    }
    if constexpr (hasServes<Kernel>) {
        solved = solved && kernel.serves(clip(state.p, tiny, range.pMax), T, rho);
    }
    const unsigned accepted = guard(
        kernel, LaneResult{state.T, state.rho, start.rho, cold, solved, given == CellPair::pT});
    const unsigned failed = ~accepted & ((1U << Lanes::size) - 1);

    const Lanes lastT = load(&block.T[first]);
    const Lanes lastRho = load(&block.rho[first]);
    writeLanes(given, state, v + v * change.v, cp, [&](ColumnName column, const Lanes& values) {
        store(&(block.*column)[first], values);
    });
    if (failed != 0) {
        alignas(64) std::array<double, Lanes::size> oldT;
        alignas(64) std::array<double, Lanes::size> oldRho;
        store(oldT.data(), lastT);
        store(oldRho.data(), lastRho);
        for (std::size_t lane = 0; lane < Lanes::size; ++lane) {
            if ((failed >> lane & 1U) != 0) {
                block.T[first + lane] = oldT[lane];
                block.rho[first + lane] = oldRho[lane];
            }
        }
    }
    return failed;
}

} // namespace newton

/// BlockSolver::solve for a kernel. `kernelAt(first)` gives the kernel of the lanes that begin at
/// that cell, and `guard(kernel, result)` the bits of the solved lanes that are on a right branch.
template <class KernelAt, class Guard = AnyStableState>
REALGAS_KERNEL void solveLanes(const KernelAt& kernelAt, const Range& range, CellPair given,
                               Block& block, Unsolved& unsolved, const Guard& guard = {}) {
    for (std::size_t first = 0; first < block.padded; first += Lanes::size) {
        block.prefetch(first, Lanes::size);
        unsolved.add(first, newton::solveGroup(kernelAt(first), range, given, block, first, guard),
                     block.size);
    }
}

} // namespace realGas
