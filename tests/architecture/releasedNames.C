// Compiled, never run: the names that a released program may use, and that have since changed.
#include "foam/thermo/realGasState.H"
#include "foam/thermo/realGasThermo.H"
#include "physics/humidAir/Condensate.hpp"
#include "physics/tabulation/Errors.hpp"

namespace released {

using namespace realGas;

const Foam::realGasThermo* find(const Foam::realGasState& state, const Foam::fvMesh& mesh) {
    state.solve(Given::pT, Cells(), Foam::realGasThermo::Where::allCells());
    return Foam::realGasThermo::find(mesh);
}

double names(const Model& model, Block& block, const tabulation::Errors& errors) {
    block.moleFraction[maxTransportedSpecies - 1].fill(0);
    model.solveBlock(Given::ph, block, OutOfRange::clamp, true);
    return Condensate(250, Surface::ice).vapourPressure() + errors.tolerance();
}

} // namespace released
