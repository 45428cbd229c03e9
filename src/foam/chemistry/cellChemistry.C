#include "foam/chemistry/cellChemistry.H"

#include "foam/dictionary/fatalErrors.H"
#include "foam/dictionary/keys.H"
#include "physics/core/Text.hpp"

#include "StringStream.H"
#include "thermodynamicConstants.H"

namespace Foam {

using Where = realGasFluid::Where;

namespace {

autoPtr<ODESolver> solverOf(const ODESystem& system, const dictionary& controls) {
    const dictionary& type = controls.subDict("chemistryType");
    if (type.getOrDefault<word>("method", "standard") == "TDAC" ||
        type.getOrDefault("TDAC", false)) {
        noteOnce(
            "TDAC is not available for a real gas: every cell is solved with the whole mechanism.");
    }
    const word name =
        type.getOrDefault<word>("solver", type.getOrDefault<word>("chemistrySolver", "ode"));
    if (name == "ode") {
        return ODESolver::New(system, controls.subDict("odeCoeffs"));
    }
    if (name != "EulerImplicit") {
        return nullptr;
    }
    noteOnce("The ODE solver Rosenbrock23 takes the place of EulerImplicit. For another, give "
             "'solver ode;'.");
    return ODESolver::New(
        system, dictionary(IStringStream("solver Rosenbrock23; absTol 1e-12; relTol 1e-3;")()));
}

/// Whether that change, made so many times over, would still leave every value as it is.
bool isAtRest(const scalarField& before, const scalarField& after, scalar times) {
    return std::equal(before.begin(), before.end(), after.begin(), [times](scalar a, scalar b) {
        return mag(b - a) * max(times, 1.0) <= 1e-6 * mag(a) + 1e-30;
    });
}

/// As ODESolver::solve over an interval, but it ends at equilibrium, where seulex takes round-off
/// for divergence and cuts its step without end. False if the steps run out.
bool advance(const ODESolver& solver, scalar end, label mostSteps, scalarField& state,
             scalar& next) {
    ODESolver::stepState step(next);
    scalarField before;
    scalar time = 0;
    for (label count = 0; count < mostSteps; ++count) {
        const scalar wanted = step.dxTry;
        const scalar tried = min(wanted, end - time);
        step.dxTry = tried;
        step.last = tried < wanted;
        step.reject = false;
        before = state;
        solver.solve(time, state, step);
        if (time >= end * (1 - 1e-12)) {
            next = count > 0 && step.last ? wanted : step.dxTry;
            return true;
        }
        if (step.dxDid < 0.99 * tried && isAtRest(before, state, (end - time) / step.dxDid)) {
            return true;
        }
        step.first = false;
    }
    return false;
}

} // namespace

cellChemistry::cellChemistry(const realGasFluid& gas, const dictionary& controls)
    : rates(gas.massFractions().size()), gas_(gas), mechanism_(gas), reactor_(mechanism_),
      solver_(solverOf(reactor_, controls)),
      mostSteps_(controls.subOrEmptyDict("odeCoeffs").getOrDefault<label>("maxSteps", 10000)),
      coldestReacting_(controls.getOrDefault<scalar>("Treact", 0)) {
    const fvMesh& mesh = gas.thermo().T().mesh();
    forAll(rates, k) {
        rates.set(k,
                  new volScalarField::Internal(
                      IOobject("RR." + gas.massFractions()[k].name(), mesh.time().timeName(), mesh),
                      mesh, dimensionedScalar(dimDensity / dimTime, Zero)));
    }
    Info << "realGasThermo: " << rates.size() << " species and " << reactionCount() << " reactions"
         << endl;
}

template <class Action>
void cellChemistry::forEachCell(scalar coldest, const Action& action) const {
    constexpr label batch = realGas::Block::capacity;
    const fluidThermo& thermo = gas_.thermo();
    const tmp<volScalarField> rho = thermo.rho();
    const label count = rates.size();
    const bool isIdeal = realGas::abilitiesOf(gas_.model().spec().equationOfState).ideal;
    scalarField values((2 * count + 2) * batch);
    std::vector<double*> columns(2 * count + 2);
    forAll(columns, k) {
        columns[k] = &values[k * batch];
    }
    scalarField state(count + 1);
    DynamicList<label> cells(batch);
    for (label next = 0; next < rho().size();) {
        for (cells.clear(); next < rho().size() && cells.size() < batch; ++next) {
            if (thermo.T()[next] > coldest) {
                cells.append(next);
            }
        }
        realGas::Cells real;
        real.logFugacityCoefficients = columns.data();
        real.partialEnthalpies = &columns[count];
        real.cp = columns[2 * count];
        real.rhoByP = columns[2 * count + 1];
        if (!isIdeal) {
            gas_.solveCurrent(real, Where::cells(cells));
        }
        forAll(cells, i) {
            const label cell = cells[i];
            reactor_.p = thermo.p()[cell];
            state[count] = thermo.T()[cell];
            scalar moles = SMALL; // in a kilogram
            forAll(rates, k) {
                const scalar amount =
                    max(gas_.massFractions()[k][cell], 0.0) / mechanism_.gases[k].W();
                state[k] = rho()[cell] * amount;
                moles += amount;
            }
            if (!isIdeal) {
                const scalar logZ =
                    -std::log(real.rhoByP[i] * moles * constant::thermodynamic::RR * state[count]);
                forAll(rates, k) {
                    reactor_.logActivity[k] = real.logFugacityCoefficients[k][i] + logZ;
                    reactor_.residualEnthalpy[k] = real.partialEnthalpies[k][i];
                }
                reactor_.subtractIdealGas(state, real.cp[i]);
            }
            action(cell, state);
        }
    }
}

scalar cellChemistry::integrate(const scalarField& times, scalarField& steps, scalar longestStep) {
    for (volScalarField::Internal& rate : rates) {
        rate.field() = 0;
    }
    scalar shortest = GREAT;
    scalarField end(rates.size() + 1);
    forEachCell(solver_.valid() ? coldestReacting_ : GREAT, [&](label cell,
                                                                const scalarField& start) {
        end = start;
        if (!advance(*solver_, times[cell], mostSteps_, end, steps[cell])) {
            realGasFatal("chemistry", realGas::concat("The reactions of cell ", cell, ", at T = ",
                                                      start.last(), " K and p = ", reactor_.p,
                                                      " Pa, need more than ", mostSteps_,
                                                      " steps. Shorten the time step, or raise "
                                                      "maxSteps or the tolerances in odeCoeffs."));
        }
        shortest = min(shortest, steps[cell]);
        steps[cell] = min(steps[cell], longestStep);
        forAll(rates, k) {
            rates[k][cell] = (max(end[k], 0.0) - start[k]) * mechanism_.gases[k].W() / times[cell];
        }
    });
    return shortest;
}

void cellChemistry::evaluate() {
    scalarField molar(rates.size() + 1);
    forEachCell(0, [&](label cell, const scalarField& state) {
        reactor_.derivatives(0, state, molar);
        forAll(rates, k) {
            rates[k][cell] = molar[k] * mechanism_.gases[k].W();
        }
    });
}

scalarField cellChemistry::rateOf(label reaction, label species) const {
    scalarField result(gas_.count({}));
    forEachCell(0, [&](label cell, const scalarField& state) {
        reactor_.evaluate(state);
        result[cell] = reactor_.net()[reaction] * mechanism_.gases[species].W();
    });
    return result;
}

scalarField cellChemistry::timeScales() const {
    scalarField made(reactionCount(), Zero);
    forAll(made, r) {
        for (const auto& term : mechanism_.reactions[r].rhs()) {
            made[r] += term.stoichCoeff;
        }
    }
    scalarField result(gas_.count({}));
    forEachCell(0, [&](label cell, const scalarField& state) {
        reactor_.evaluate(state);
        const scalar whole = reactionCount() * (sum(state) - state.last());
        result[cell] = whole / (sumProd(made, reactor_.forward()) + SMALL * whole + VSMALL);
    });
    return result;
}

scalarField cellChemistry::heatRelease() const {
    scalarField result(gas_.count({}), Zero);
    forAll(rates, k) {
        result -= gas_.model().spec().composition.fluids[k].formationEnthalpy * rates[k].field();
    }
    return result;
}

} // namespace Foam
