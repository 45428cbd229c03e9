#include "foam/update/stateReports.H"

#include "foam/update/ranks.H"
#include "physics/core/Constants.hpp"
#include "physics/core/Text.hpp"
#include "physics/process/Metastability.hpp"
#include "physics/state/Refusals.hpp"
#include "physics/state/SaturationCurve.hpp"
#include "physics/tabulation/growing/GrowingTable.hpp"

#include "wallFvPatch.H"

namespace Foam {
namespace {

using realGas::concat;
using Where = realGasFluid::Where;

bool isIdeal(const realGasFluid& gas) {
    return realGas::abilitiesOf(gas.model().spec().equationOfState).ideal;
}

std::string ofPhase(const realGasQueries& gas) {
    return gas.fields().phase.empty() ? "" : " of phase " + gas.fields().phase;
}

/// Calls `action(i, eos, p, T, rho)` for each item in which the phase is present.
template <class Action>
void forEachState(const realGasQueries& gas, const Where& where, const Action& action) {
    const thermoFields& fields = gas.fields();
    const tmp<scalarField> p = gas.gather(fields.p, where);
    const tmp<scalarField> T = gas.gather(fields.T, where);
    const tmp<scalarField> rho = gas.gather(fields.density, where);
    forAll(p(), i) {
        if (fields.isPresent(where, i)) {
            action(i, gas.modelAt(where, i)->equationOfState(), p()[i], T()[i], rho()[i]);
        }
    }
}

struct Census {
    Census(const realGasQueries& gas, const Where& where) {
        const auto* quality = gas.hasTwoPhases()
                                  ? gas.fields().mesh().findObject<volScalarField>(
                                        IOobject::groupName("quality", gas.fields().phase))
                                  : nullptr;
        const scalarField x(quality != nullptr ? gas.gather(*quality, where)() : scalarField());
        forEachState(gas, where, [&](label i, const auto& eos, double p, double T, double rho) {
            if (quality != nullptr && x[i] > 0 && x[i] < 1) {
                counts[3] += 1;
                return;
            }
            const realGas::CriticalPoint critical = eos.criticalPoint();
            counts[critical.isLiquid(T, rho) ? 1 : T >= critical.T && p > critical.p ? 2 : 0] += 1;
            couldBeVapour = couldBeVapour || (critical.isLiquid(T, rho) && p < critical.p);
        });
        for (scalar& count : counts) {
            reduce(count, sumOp<scalar>());
        }
    }

    bool empty() const { return sum(counts) == 0; }
    bool hasLiquid() const { return returnReduce(couldBeVapour, orOp<bool>()); }

    /// "gas", or "gas (90) and liquid (10)"
    std::string text() const {
        constexpr std::array names{"gas", "liquid", "supercritical fluid", "two phases"};
        std::vector<std::string> parts;
        forAll(counts, k) {
            if (counts[k] == sum(counts)) {
                return names[k];
            }
            if (counts[k] > 0) {
                parts.push_back(concat(names[k], " (", countText(counts[k]), ")"));
            }
        }
        return realGas::join(parts, " and ");
    }

    scalarField counts = scalarField(4, Zero);
    bool couldBeVapour = false;
};

} // namespace

void reportStartingPhases(const realGasQueries& gas) {
    const Census cells(gas, Where::allCells());
    if (isIdeal(gas)) {
        return;
    }
    std::vector<std::string> parts;
    bool anyLiquid = cells.hasLiquid();
    if (!cells.empty()) {
        parts.push_back(concat("the cells", ofPhase(gas), " start as ", cells.text()));
    }
    for (const fvPatchScalarField& T : gas.fields().T.boundaryField()) {
        if (T.fixesValue() && !T.coupled() && !isA<wallFvPatch>(T.patch())) {
            const Census faces(gas, Where::patch(T.patch().index()));
            anyLiquid = faces.hasLiquid() || anyLiquid;
            if (!faces.empty()) {
                parts.push_back(concat("patch ", T.patch().name(), " as ", faces.text()));
            }
        }
    }
    const bool open = anyLiquid && gas.model().spec().phase == realGas::Phase::stable &&
                      gas.he().time().timeIndex() == 0;
    if (!parts.empty()) {
        Info << "realGasThermo: " << realGas::join(parts).c_str()
             << (open ? ". If a vapour is meant, add 'phase gas;'" : "") << endl;
    }
}

void reportMetastable(const realGasQueries& gas) {
    if (isIdeal(gas) || gas.hasTwoPhases()) {
        return;
    }
    std::optional<realGas::SaturationLine> line;
    if (gas.massFractions().empty()) {
        line.emplace(gas.model().equationOfState());
    }
    vector counts = Zero; // cells, faces
    scalar furthest = 0;
    std::function<std::string()> worst = [] { return ""; };
    gas.fields().forEachPart([&](const Where& where) {
        if (where.patchi >= 0 && !gas.fields().T.boundaryField()[where.patchi].fixesValue()) {
            return;
        }
        forEachState(gas, where, [&](label i, const auto& eos, double p, double T, double rho) {
            const double past =
                line ? line->overshoot(p, T, rho) : realGas::saturationOvershoot(eos, p, T, rho);
            counts[where.patchi < 0 ? 0 : 1] += past > 0 ? 1 : 0;
            if (past > furthest) {
                furthest = past;
                worst = [&gas, where, i, p, T, rho] {
                    const auto state =
                        metastability(gas.modelAt(where, i)->equationOfState(), p, T, rho);
                    return concat(gas.describe(where, i), ": ",
                                  state ? state->describe() : "on the line");
                };
            }
        });
    });
    reduce(counts, sumOp<vector>());
    if (cmptSum(counts) > 0) {
        Info << "realGasThermo: " << countText(counts[0]).c_str() << " cells and "
             << countText(counts[1]).c_str() << " faces" << ofPhase(gas).c_str()
             << " are metastable, where the real fluid may condense or boil. The furthest is "
             << textOfHighest(furthest, worst()).c_str()
             << (line && gas.model().equationOfState().domain().pure && gas.fields().phase.empty()
                     ? ". 'phase equilibrium;' lets it change phase"
                     : "")
             << endl;
    }
}

bool warnOfWetWalls(const realGasQueries& gas) {
    const scalar coldest = gas.model().saturationCurve()->coldest().T;
    for (const fvPatchScalarField& T : gas.fields().T.boundaryField()) {
        if (!isA<wallFvPatch>(T.patch()) || T.fixesValue()) {
            continue;
        }
        const scalar low = gMin(T);
        const scalar high = gMax(T);
        if (low < 0.5 * coldest || high > realGas::hottestGas) {
            WarningIn("realGasThermo")
                << "Wall " << T.patch().name() << " is at " << (low < 0.5 * coldest ? low : high)
                << " K, which means nothing. Its heat flux is right, but passes by conduction "
                   "alone: there is no model of film condensation or nucleate boiling."
                << endl;
            return true;
        }
    }
    return false;
}

bool noteFullTable(const realGasFluid& gas) {
    const std::optional<realGas::GrowthReport> growth = realGas::growthOf(gas.model());
    if (!growth || !returnReduce(growth->isFull, orOp<bool>())) {
        return false;
    }
    Info << "Note: The table has taken its 2 s or 64 MB, and grows no more. The direct model "
            "answers new states, which is slower."
         << endl;
    return true;
}

bool noteExtrapolation(const realGasQueries& gas, const realGas::Validity& validity) {
    const thermoFields& fields = gas.fields();
    std::string text;
    std::vector<const double*> columns;
    fields.forEachPart([&](const Where& where) {
        const tmp<scalarField> gathered = gas.gather(fields.T, where);
        const scalarField& T = gathered();
        const tmp<scalarField> gatheredP = gas.gather(fields.p, where);
        const scalarField& p = gatheredP();
        realGas::Cells cells;
        cells.size = text.empty() ? T.size() : 0;
        cells.T = gas.given(T);
        cells.p = gas.given(p);
        columns.clear();
        for (const volScalarField& Y : fields.Y) {
            columns.push_back(gas.gather(Y, where)().cdata());
        }
        cells.massFractions = columns.data();
        const std::optional<std::size_t> outside = validity.firstOutside(cells);
        const label i = label(outside.value_or(0));
        const std::string note = outside && fields.isPresent(where, i)
                                     ? gas.modelAt(where, i)->validity().note(T[i], p[i])
                                     : "";
        if (!note.empty()) {
            const bool typed = fields.T.time().timeIndex() == 0 && T[i] < 100;
            text = concat("At time ", fields.T.time().timeName(), ", ", gas.describe(where, i),
                          ofPhase(gas), " has T = ", T[i], " K at p = ", p[i], " Pa, which is ",
                          note, typed ? realGas::celsiusHint(T[i]) : "", " This is said once.");
        }
    });
    if (!returnReduce(!text.empty(), orOp<bool>())) {
        return false;
    }
    Info << "Note: " << textOfHighest(text.empty() ? 0 : 1, text).c_str() << endl;
    return true;
}

} // namespace Foam
