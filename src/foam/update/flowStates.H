#pragma once

#include "foam/update/realGasFluid.H"
#include "physics/flow/EquilibriumFlow.hpp"

namespace Foam {

/// The present states of a fluid that hasTwoPhases(), from which to follow its isentropes.
class flowStates {
public:
    flowStates(const realGasFluid& gas, const realGasFluid::Where& where)
        : eos(gas.model().equationOfState()), p(gas.gather(gas.thermo().p(), where)()), T(p.size()),
          rho(p.size()), h(p.size()) {
        realGas::Cells cells;
        cells.T = T.data();
        cells.rho = rho.data();
        cells.h = h.data();
        gas.solveCurrent(cells, where);
    }

    /// Throws StateError.
    realGas::FlowState operator[](label i) const {
        return realGas::flowStateAt(eos, p[i], realGas::Along::h, h[i], T[i], rho[i]);
    }

    const realGas::EquationOfState& eos;
    scalarField p, T, rho, h;
};

} // namespace Foam
