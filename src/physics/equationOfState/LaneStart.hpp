// What the lane solvers share: how a group of cells is read, and how its derivatives are written.
#pragma once

#include "physics/core/Constants.hpp"
#include "physics/core/LaneMath.hpp"
#include "physics/state/Columns.hpp"
#include "physics/state/EquationOfState.hpp"

namespace realGas::newton {

inline constexpr int mostIterations = 30;
inline constexpr double coldTemperature = 700;
/// No state is served below this pressure or density, which keeps every product finite.
inline constexpr double tiny = 1e-30;
inline constexpr double hugeEnergy = 1e12;
inline constexpr double hugeDensity = 1e12;

/// What the cells from `first` on bring, held inside a range.
struct Start {
    REALGAS_INLINE Start(CellPair given, const Block& block, std::size_t first, const Range& range)
        : givenDensity(givesDensity(given)), givenT(givesTemperature(given)) {
        const Lanes lastT = load(&block.T[first]);
        const Lanes lastRho = load(&block.rho[first]);
        const Lanes givenP = givenDensity ? Lanes(standardPressure) : load(&block.p[first]);
        cold = lastT <= 0.0 || lastRho <= tiny;
        T = clip(select(lastT <= 0.0, coldTemperature, lastT), range.Tmin, range.Tmax);
        rho = clip(lastRho, tiny, hugeDensity);
        p = clip(givenP, tiny, range.pMax);
        energy = givenT ? Lanes(0.0)
                        : clip(load(&(block.*secondColumn(given))[first]), -hugeEnergy, hugeEnergy);
        inRange = givenDensity ? lastRho > tiny : givenP >= p && givenP <= p;
        if (givenT) {
            inRange = inRange && lastT >= T && lastT <= T;
        }
    }

    bool givenDensity;
    bool givenT;
    Lanes p;
    Lanes T;
    Lanes rho;
    Lanes energy;
    Mask cold;    ///< the cell had no last state, so only the stable phase will do
    Mask inRange; ///< no given value had to be moved
};

/// Calls `write(column, values)` for each column of the state stage but the given pair.
/// `v` is the inverse of the density.
template <class Write>
REALGAS_INLINE void writeLanes(CellPair given, const BasicState<Lanes>& state, const Lanes& v,
                               const Lanes& cp, const Write& write) {
    if (!givesTemperature(given)) {
        write(&Block::T, state.T);
    }
    if (givesDensity(given)) {
        write(&Block::p, state.p);
    } else {
        write(&Block::rho, state.rho);
    }
    if (given != CellPair::ph) {
        write(&Block::h, state.e + state.p * v);
    }
    if (given == CellPair::ph || givesTemperature(given)) {
        write(&Block::e, state.e);
    }
    write(&Block::cp, cp);
    write(&Block::cv, state.cv);
    write(&Block::cvIdeal, state.cvIdeal);
    write(&Block::dpdrho, state.dpdrho);
    write(&Block::dpdT, state.dpdT);
}

} // namespace realGas::newton
