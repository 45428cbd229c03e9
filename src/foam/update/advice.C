#include "foam/update/advice.H"

#include "totalPressureFvPatchScalarField.H"

namespace Foam {
namespace {

/// The real-gas counterpart of a stock condition that assumes an ideal gas; else null.
template <class Type>
const char* counterpart(const fvPatchField<Type>& patch) {
    if (const auto* total = dynamic_cast<const totalPressureFvPatchScalarField*>(&patch)) {
        // Without psi it is Bernoulli's equation, which holds for any slow flow.
        return total->psiName() == "none" ? nullptr : "realGasTotalPressure";
    }
    if (patch.type() == "totalTemperature") {
        return "realGasTotalTemperature";
    }
    return patch.type() == "waveTransmissive" ? "realGasWaveTransmissive" : nullptr;
}

template <class Field>
void adviseOnBoundaries(const fvMesh& mesh) {
    for (const word& name : mesh.sortedNames<Field>()) {
        // Old times and last iterations are copies, with the same conditions.
        if (name.ends_with("_0") || name.ends_with("PrevIter")) {
            continue;
        }
        for (const auto& patch : mesh.lookupObject<Field>(name).boundaryField()) {
            if (const char* better = counterpart(patch)) {
                WarningIn("realGasThermo")
                    << "Patch " << patch.patch().name() << " of " << name << " is " << patch.type()
                    << ", which assumes an ideal gas. Use " << better << "." << endl;
            }
        }
    }
}

void adviseOnFunctions(const Time& time) {
    const dictionary functions = time.controlDict().subOrEmptyDict("functions");
    for (const entry& function : functions) {
        if (function.isDict() && function.dict().getOrDefault<word>("type", "") == "MachNo") {
            WarningIn("realGasThermo")
                << "The function object " << function.keyword() << " assumes an ideal gas. Replace "
                << "it with realGasFields, whose Ma it would overwrite." << endl;
        }
    }
}

/// An outer corrector makes only the fraction (∂ρ/∂p)/ψ of the change of pressure that is due.
void adviseOnPsi(const realGasFluid& gas) {
    constexpr double leastFraction = 0.1;
    const auto cells = realGasFluid::Where::allCells();
    scalarField slope(gas.count(cells));
    scalarField psi(slope.size());
    realGas::Cells state;
    state.drhodp = slope.data();
    state.rhoByP = psi.data();
    gas.solveCurrent(state, cells);
    const double fraction = gSum(slope) / gSum(psi);
    if (fraction < leastFraction) {
        WarningIn("realGasThermo")
            << "This solver takes rho/p as the compressibility, which for this liquid-like fluid "
               "is "
            << 1 / fraction << " times too high. In a transient run the pressure will lag unless "
            << "there are at least that many outer correctors. rhoPimpleFoam with heRhoThermo "
            << "uses the true compressibility." << endl;
    }
}

void adviseOnColdestCell(const realGasFluid& gas) {
    const label cell = findMin(gas.thermo().T().primitiveField());
    if (cell < 0) {
        return;
    }
    const std::string caution = gas.modelAt(realGasFluid::Where::allCells(), cell)
                                    ->equationOfState()
                                    .caution(gas.thermo().rho()()[cell], gas.thermo().T()[cell]);
    if (!caution.empty()) {
        WarningIn("realGasThermo") << caution.c_str() << endl;
    }
}

} // namespace

void giveAdvice(const realGasFluid& gas, const solverNeeds& needs) {
    if (realGas::abilitiesOf(gas.model().spec().equationOfState).ideal) {
        return;
    }
    const fvMesh& mesh = gas.thermo().p().mesh();
    adviseOnBoundaries<volScalarField>(mesh);
    adviseOnBoundaries<volVectorField>(mesh);
    adviseOnFunctions(mesh.time());
    adviseOnColdestCell(gas);
    if (needs.psiIsRhoByP && !needs.holdsDensity && !mesh.steady()) {
        adviseOnPsi(gas);
    }
}

} // namespace Foam
