// The two properties that fix a state. Values come in the order of the pair's name.
#pragma once

#include <array>
#include <cstddef>

namespace realGas {

enum class Pair { pT, ph, pe, ps, pRho, rhoT, rhoe, hs };

/// The pairs that cells are solved from: those that a flow solver can hold.
enum class CellPair { pT, ph, pe, rhoe, rhoT };
using Given = CellPair; ///< a released name

constexpr Pair pairOf(CellPair given) {
    constexpr std::array pairs{Pair::pT, Pair::ph, Pair::pe, Pair::rhoe, Pair::rhoT};
    return pairs[static_cast<std::size_t>(given)];
}

/// Otherwise it gives the pressure.
constexpr bool givesDensity(CellPair given) {
    return given == CellPair::rhoe || given == CellPair::rhoT;
}

/// Otherwise it gives h or e.
constexpr bool givesTemperature(CellPair given) {
    return given == CellPair::pT || given == CellPair::rhoT;
}

} // namespace realGas
