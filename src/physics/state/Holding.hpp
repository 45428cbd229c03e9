// The nearest state, for a cell that has none.
#pragma once

#include "physics/state/CellSolver.hpp"

#include <map>
#include <mutex>

namespace realGas {

/// The pressure [Pa] that a held cell gets in place of one that is not positive.
inline constexpr double lowestHeldPressure = 1;

inline double heldPressure(double p, const Range& range) {
    return p < nearVacuum ? lowestHeldPressure : std::min(p, range.pMax);
}

/// Where a cell is held that has passed its spinodal at a given pressure.
enum class HoldAt { spinodal, saturation };

/// How a cell comes to be without a state.
struct Excess {
    /// The given T, h or e at which its states end. The given one itself if only p is amiss.
    double edge;
    /// No other branch lies further on.
    bool final;
};

struct HeldState {
    State state;
    std::optional<Excess> excess; ///< none if the cell has a state of its own after all
};

/// Where the two branches of one equation end, by steps of 1 % in pressure. Each step is searched
/// once, and depends on nothing but the equation.
class BranchEnds {
public:
    struct Step {
        State gas, liquid; ///< at their spinodals
        std::optional<State> saturatedGas, saturatedLiquid;
    };

    /// Null if the isobar of the query has no two spinodals.
    const Step* near(const EquationOfState& eos, const Range& range, CellQuery query) const;

private:
    mutable std::mutex mutex_;
    mutable std::map<long, std::optional<Step>> steps_;
};

/// findCell(), or else the nearest state on the cell's branch, at its pressure or density. That is
/// far quicker than a findCell() that fails. Throws StateError only for a model without a state.
/// `ends`, which must be used with no other equation, makes it quicker still inside the dome.
HeldState solveOrHold(const EquationOfState& eos, const Range& range, const CellQuery& query,
                      HoldAt holdAt, const BranchEnds* ends = nullptr);

} // namespace realGas
