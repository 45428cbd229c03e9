#include "physics/process/MixturePhases.hpp"

#include "physics/core/Text.hpp"
#include "physics/fluids/PseudoPure.hpp"
#include "physics/state/Refusals.hpp"

#include <numeric>

namespace realGas {

bool mayCondense(const Composition& composition, double p, double T) {
    double dewSum = 0;
    double highestTc = 0;
    for (std::size_t i = 0; i < composition.fluids.size() && p > 0; ++i) {
        const Fluid& fluid = composition.fluids[i];
        highestTc = std::max(highestTc, fluid.Tc);
        dewSum += composition.moleFractions[i] *
                  std::exp(std::clamp(-logWilsonRatio(fluid, p, T), -200.0, 200.0));
    }
    // The estimate is good to far better than this. It has the dew line at one.
    return T < highestTc && dewSum > 0.3;
}

double normalise(std::vector<double>& amounts) {
    const double sum = std::accumulate(amounts.begin(), amounts.end(), 0.0);
    for (double& amount : amounts) {
        amount /= sum;
    }
    return sum;
}

MixturePhases::MixturePhases(const Model& model) : feed_(componentsOf(model.spec().composition)) {
    const EquationOfState& eos = model.equationOfState();
    if (feed_.fluids.size() == 1) {
        throw Error(concat("'", feed_.fluids[0].name,
                           "' is not a mixture of known fluids, and has no phase envelope."));
    }
    if (!eos.domain().servesLiquid || eos.criticalPoint().T == 0) {
        throw Error(concat(subjectOf(eos), " has no liquid. Use Helmholtz or PengRobinson."));
    }
    ModelSpec spec = model.spec();
    spec.composition = feed_;
    spec.transported = true;
    spec.phase = Phase::stable;
    spec.transport = "const"; // which is never asked for
    for (Fluid& fluid : spec.composition.fluids) {
        fluid.constantTransport = {1, 1};
    }
    model_ = makeModel(std::move(spec));
}

double MixturePhases::molarMassOf(const std::vector<double>& x) const {
    double sum = 0;
    for (std::size_t k = 0; k < x.size(); ++k) {
        sum += x[k] * feed_.fluids[k].molarMass;
    }
    return sum;
}

std::optional<MixturePhase> MixturePhases::find(double p, double T, std::vector<double> x,
                                                std::optional<Branch> branch) const {
    const std::shared_ptr<const EquationOfState> eos = model_->mixtureEquation().at(x);
    if (!servesInputs(*eos, Pair::pT, p, T)) {
        return std::nullopt;
    }
    std::optional<State> state = eos->onBranch(p, T, branch.value_or(Branch::gas));
    if (!state || !branch) {
        const std::optional<State> other =
            eos->onBranch(p, T, branch == Branch::liquid ? Branch::gas : Branch::liquid);
        state = other && (!state || other->g() < state->g()) ? other : state;
    }
    std::vector<MixturePhase> one{{p, T, std::move(x), state ? state->rho : 0}};
    return state && solve(one) ? std::optional(std::move(one.front())) : std::nullopt;
}

bool MixturePhases::solve(std::vector<MixturePhase>& phases) const {
    const std::size_t count = phases.size();
    const std::size_t species = feed_.fluids.size();
    std::vector<double> values((3 + 2 * species) * count);
    std::vector<double*> columns(2 * species);
    Cells cells;
    cells.size = count;
    cells.p = values.data();
    cells.T = cells.p + count;
    cells.rho = cells.T + count;
    for (std::size_t k = 0; k < columns.size(); ++k) {
        columns[k] = cells.rho + (k + 1) * count;
    }
    cells.massFractions = columns.data();
    cells.logFugacityCoefficients = columns.data() + species;
    for (std::size_t i = 0; i < count; ++i) {
        cells.p[i] = phases[i].p;
        cells.T[i] = phases[i].T;
        cells.rho[i] = phases[i].rho;
        const double M = molarMassOf(phases[i].x);
        for (std::size_t k = 0; k < species; ++k) {
            columns[k][i] = phases[i].x[k] * feed_.fluids[k].molarMass / M;
        }
    }
    try {
        model_->solve(CellPair::pT, cells);
    } catch (const StateError&) {
        return false;
    }
    for (std::size_t i = 0; i < count; ++i) {
        phases[i].rho = cells.rho[i];
        phases[i].logPhi.resize(species);
        for (std::size_t k = 0; k < species; ++k) {
            phases[i].logPhi[k] = columns[species + k][i];
        }
    }
    return true;
}

State MixturePhases::stateOf(const MixturePhase& phase) const {
    const std::shared_ptr<const EquationOfState> eos = model_->mixtureEquation().at(phase.x);
    const Branch branch = phase.rho > eos->criticalPoint().rho ? Branch::liquid : Branch::gas;
    const std::optional<State> state = eos->onBranch(phase.p, phase.T, branch);
    return state ? *state : flash(*eos, Pair::pT, phase.p, phase.T);
}

double MixturePhases::reducedDensity(const MixturePhase& phase) const {
    return phase.rho / model_->mixtureEquation().at(phase.x)->criticalPoint().rho;
}

} // namespace realGas
