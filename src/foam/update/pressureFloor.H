// Lifts a pressure that a solver's linear step has taken to zero or below.
//
// The state nearest to such a pressure is a vacuum, and a cell without mass throws the next step
// far further. So it keeps a share of the pressure at which it was last solved.
#pragma once

#include "foam/update/thermoFields.H"
#include "physics/model/HeldCells.hpp"

#include <set>

namespace Foam {

class pressureFloor {
public:
    using Where = realGasFluid::Where;

    /// Call when every cell and face has been solved.
    void remember(const thermoFields& fields);

    /// The cells' pressures as of remember().
    const scalarField& solvedAt() const { return solvedAt_.front(); }

    /// Changes p, and with it p_rgh and rho. Returns the items that have not been lifted before
    /// since remember(), with the p and T that they had, and raises `addedMass`.
    std::vector<realGas::HeldCells::Cell> lift(thermoFields& fields, const Where& where,
                                               scalar& addedMass);

private:
    std::vector<scalarField> solvedAt_; ///< by part
    std::set<std::pair<label, label>> lifted_;
};

/// Keeps rho above a hundredth of the density last solved. Returns the mass that this adds.
scalar boundDensity(thermoFields& fields);

} // namespace Foam
