#include "foam/update/advice.H"

#include "foam/dictionary/stockSolvers.H"
#include "foam/update/ranks.H"
#include "foam/update/stockConditions.H"
#include "physics/core/Constants.hpp"
#include "physics/core/Text.hpp"
#include "physics/flow/EquilibriumFlow.hpp"

#include "wallFvPatch.H"

#include <set>

namespace Foam {
namespace {

using realGas::concat;

/// The thermos of several phases would each say the same.
void warnOnce(const std::string& text) {
    static std::set<std::string> said;
    if (said.insert(text).second && Pstream::master()) {
        WarningIn("realGasThermo") << text.c_str() << endl;
    }
}

std::string rounded(scalar value) {
    const scalar unit = std::pow(10, std::floor(std::log10(value)) - 2);
    return concat(std::round(value / unit) * unit);
}

/// The cells at the thermo's present state.
struct Slopes {
    explicit Slopes(const realGasFluid& gas)
        : c(gas.count({})), atT(c.size()), atE(c.size()), rhoByP(c.size()), gamma(c.size()) {
        scalarField cv(c.size());
        realGas::Cells cells;
        cells.c = c.data();
        cells.drhodp = atT.data();
        cells.drhodpAtE = atE.data();
        cells.rhoByP = rhoByP.data();
        cells.cp = gamma.data();
        cells.cv = cv.data();
        gas.solveCurrent(cells, realGasFluid::Where::allCells());
        gamma /= cv;
    }

    scalarField c, atT, atE, rhoByP, gamma;
};

/// Of these ratios, the one that is furthest from one.
scalar furthest(const scalarField& ratios) {
    const scalar high = gMax(ratios);
    const scalar low = gMin(ratios);
    return high * low > 1 ? high : max(low, SMALL);
}

/// An iteration makes only the fraction (∂ρ/∂p)/ψ of the change of pressure that is due.
void adviseOnRhoByP(const realGasFluid& gas, const Slopes& slopes) {
    constexpr double leastFraction = 0.1;
    const double fraction = gSum(slopes.atT) / gSum(slopes.rhoByP);
    if (fraction >= leastFraction) {
        return;
    }
    const bool chosen = gas.thermo().getOrDefault<word>("psi", "automatic") == "rhoByP";
    warnOnce(concat(
        "This solver takes rho/p as the compressibility, which for this liquid-like fluid is ",
        rounded(1 / fraction),
        " times too high. The pressure will lag unless there are several "
        "times that many outer correctors. ",
        chosen ? "Remove 'psi rhoByP;', or give 'psi drhodp;'."
               : "rhoPimpleFoam with heRhoThermo uses the true compressibility."));
}

/// Its equation for T has p div(U), where any fluid has T (∂p/∂T) div(U).
void adviseOnTemperatureEquation(const realGasFluid& gas, const Slopes& slopes) {
    const scalarField c2(sqr(slopes.c));
    const scalarField stockRise(c2 - 1 / slopes.atE);
    const scalarField trueRise(c2 - 1 / slopes.atT);
    const scalar speed = furthest(scalarField(sqrt(max(1 / slopes.atT + stockRise, SMALL) / c2)));
    const scalar heating =
        furthest(scalarField((mag(stockRise) + 1e-9 * c2) / (trueRise + 1e-9 * c2)));
    if (mag(speed - 1) > 0.005 || mag(heating - 1) > 0.05) {
        warnOnce(concat(solverName(),
                        " heats a fluid by compression as if it were an ideal gas. For phase ",
                        gas.thermo().he().group(), " it gives ", rounded(heating),
                        " times the true change of T, and sound travels at ", rounded(speed),
                        " times its true speed. The density is right at each p and T."));
    }
}

/// Where no patch fixes the pressure, these solvers take away whatever mass comes in.
void adviseOnClosedVolume(const realGasFluid& gas, const solverNeeds& needs) {
    const fvMesh& mesh = gas.thermo().p().mesh();
    const auto* U = mesh.findObject<volVectorField>("U");
    if (!needs.sumsPsiP || mesh.steady() || U == nullptr) {
        return;
    }
    scalar net = 0;
    scalar gross = 0;
    std::vector<std::string> open;
    for (const fvPatchVectorField& ofPatch : U->boundaryField()) {
        if (ofPatch.coupled() || !ofPatch.fixesValue() || isA<wallFvPatch>(ofPatch.patch())) {
            continue;
        }
        const scalar flow =
            gSum(gas.thermo().rho(ofPatch.patch().index()) * (ofPatch & ofPatch.patch().Sf()));
        // A history may start from rest.
        if (flow != 0 || ofPatch.type().starts_with("flowRate")) {
            open.push_back(ofPatch.patch().name());
            net += flow;
            gross += mag(flow);
        }
    }
    if (open.size() == 1 || mag(net) > 0.01 * gross) {
        warnOnce(
            concat("No patch fixes p_rgh, so ", solverName(),
                   " takes this volume as closed and keeps its mass as it was, whatever passes ",
                   realGas::join(open),
                   ". Give p_rgh 'type realGasOrificePressure;' there, which "
                   "lets the mass change and works with any given velocity."));
    }
}

void adviseOnSolver(const realGasFluid& gas, const solverNeeds& needs) {
    const Slopes slopes(gas);
    const fvMesh& mesh = gas.thermo().p().mesh();
    const stockSolver* stock = findStockSolver(solverName());
    if (gas.hasTwoPhases() && needs.holdsDensity && stock != nullptr) {
        warnOnce(concat(solverName(),
                        " builds the states at its faces from T and an ideal gas's speed of sound, "
                        "which does not hold for a liquid or two phases. Use realGasCentralFoam."));
    } else if (gas.hasTwoPhases() && needs.psiIsRhoByP && !needs.holdsDensity && !mesh.steady() &&
               !needs.sumsPsiP) {
        warnOnce("Two phases are far more compressible than rho/p says, so the pressure may not "
                 "converge. Use rhoPimpleFoam with heRhoThermo, and no key psi.");
    } else if (needs.psiIsRhoByP && !needs.holdsDensity && !mesh.steady() && !needs.sumsPsiP) {
        adviseOnRhoByP(gas, slopes);
    }
    if (needs.solvesTemperature) {
        adviseOnTemperatureEquation(gas, slopes);
    }
    if (stock != nullptr && stock->psi == stockSolver::Psi::ofDensity) {
        const scalar ratio = furthest(scalarField(slopes.c * sqrt(slopes.rhoByP / slopes.gamma)));
        if (mag(ratio - 1) > 0.05) {
            warnOnce(concat(solverName(),
                            " estimates the speed of sound as that of an ideal gas, and the "
                            "true one is ",
                            rounded(ratio),
                            " times that. Waves travel at the true "
                            "speed, but the acoustic Courant number is that many times the logged "
                            "one: set maxCo for it."));
        }
    }
    if (stock != nullptr && stock->hasIdealParcels) {
        const tmp<volScalarField> W = gas.thermo().W();
        const scalar Z = furthest(scalarField(
            W().primitiveField() /
            (1e3 * realGas::molarGasConstant * gas.thermo().T().primitiveField() * slopes.rhoByP)));
        if (mag(Z - 1) > 0.02) {
            warnOnce(concat("The parcels of ", solverName(),
                            " take the gas around them as ideal, where "
                            "its Z is ",
                            rounded(Z),
                            ". Their concentrations, and so their rates of "
                            "evaporation and reaction, are off by about that factor."));
        }
    }
}

/// A flow that flashes chokes at a low speed. A solver of the pressure cannot then hold a lower
/// one.
void adviseOnFlashingOutlets(const realGasFluid& gas) {
    const fvMesh& mesh = gas.thermo().p().mesh();
    const auto* p_rgh = mesh.findObject<volScalarField>("p_rgh");
    for (const fvPatchScalarField& p :
         (p_rgh != nullptr ? *p_rgh : gas.thermo().p()).boundaryField()) {
        if (!p.type().ends_with("ixedValue")) {
            continue;
        }
        const label face = findMax(scalarField(p.patchInternalField() - p));
        bool chokes = false;
        if (face >= 0 && p[face] > 0 && p.patchInternalField()()[face] > 1.05 * p[face]) {
            const label cell = p.patch().faceCells()[face];
            const realGas::EquationOfState& eos = gas.model().equationOfState();
            const scalar inside = gas.thermo().p()[cell];
            const scalar h =
                gas.thermo().he()[cell] +
                (gas.thermo().he().member() == "h" ? 0 : inside / gas.thermo().rho()()[cell]);
            try {
                const realGas::EquilibriumThroat throat = realGas::equilibriumThroat(
                    eos, realGas::flowStateAt(eos, inside, realGas::Along::h, h), p[face]);
                chokes = throat.choked && (throat.state.twoPhase ||
                                           realGas::expandTo(eos, throat.state, p[face]).twoPhase);
            } catch (const realGas::StateError&) {
                chokes = true; // the isentrope ends before that pressure
            }
        }
        if (returnReduce(chokes, orOp<bool>())) {
            warnOnce(concat(
                "The fluid flashes and chokes before it reaches the fixed pressure of patch ",
                p.patch().name(),
                ", so the run will diverge or be wrong. Give that patch "
                "realGasOrifice or realGasWaveTransmissive, or use realGasCentralFoam."));
        }
    }
}

void adviseOnColdestCell(const realGasFluid& gas) {
    const label cell = findMin(gas.thermo().T().primitiveField());
    const std::string caution =
        cell < 0 ? ""
                 : gas.modelAt(realGasFluid::Where::allCells(), cell)
                       ->equationOfState()
                       .caution(gas.thermo().rho()()[cell], gas.thermo().T()[cell]);
    const std::string any = textOfHighest(caution.empty() ? 0 : 1, caution);
    if (!any.empty()) {
        warnOnce(any);
    }
}

} // namespace

void giveAdvice(const realGasFluid& gas, const solverNeeds& needs) {
    adviseOnClosedVolume(gas, needs);
    if (realGas::abilitiesOf(gas.model().spec().equationOfState).ideal) {
        return;
    }
    const fvMesh& mesh = gas.thermo().p().mesh();
    for (const stockCondition& condition : idealGasConditions(mesh)) {
        if (!condition.remedy.empty()) {
            warnOnce(concat("Patch ", mesh.boundary()[condition.patchi].name(), " of ",
                            condition.field, " is ", condition.type,
                            ", which assumes an ideal gas. ", condition.remedy));
        }
    }
    for (const auto& [name, remedy] : idealGasFunctions(mesh)) {
        warnOnce(concat("The function object ", name, " assumes an ideal gas. ", remedy));
    }
    adviseOnColdestCell(gas);
    if (gas.hasTwoPhases() && !needs.holdsDensity) {
        adviseOnFlashingOutlets(gas);
    }
    adviseOnSolver(gas, needs);
}

} // namespace Foam
