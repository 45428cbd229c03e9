#include "foam/chemistry/reactor.H"

#include "thermodynamicConstants.H"

namespace Foam {

namespace {

using constant::thermodynamic::Pstd;
using constant::thermodynamic::RR;
using Term = mechanism::reaction::specieCoeffs;

scalar power(scalar c, scalar exponent) {
    if (exponent == 1 || exponent == 2 || exponent == 0) {
        return exponent == 1 ? c : exponent == 2 ? c * c : 1;
    }
    // A power below one has no slope at zero, and a negative one no value.
    return c > (exponent < 1 ? SMALL : 0) ? std::pow(c, exponent) : 0;
}

scalar product(const List<Term>& side, const scalarField& c) {
    scalar result = 1;
    for (const Term& term : side) {
        // A reactant of order zero still runs out.
        const bool isGone = term.exponent == 0 && term.stoichCoeff > 0 && c[term.index] <= SMALL;
        result *= isGone ? 0 : power(c[term.index], term.exponent);
    }
    return result;
}

/// Calls `action(species, ν)`.
template <class Action>
void forEachChange(const mechanism::reaction& reaction, const Action& action) {
    for (const Term& term : reaction.lhs()) {
        action(term.index, -term.stoichCoeff);
    }
    for (const Term& term : reaction.rhs()) {
        action(term.index, term.stoichCoeff);
    }
}

/// A trial of the ODE solver may be anywhere.
scalar temperatureOf(const scalarField& state) {
    return std::clamp(state.last(), 10.0, 6000.0);
}

} // namespace

reactor::reactor(const mechanism& reactions)
    : logActivity(reactions.species.size(), Zero), residualEnthalpy(logActivity),
      mechanism_(reactions), count_(logActivity.size()), c_(count_), logFactor_(count_),
      enthalpy_(count_), kf_(reactions.reactions.size()), kr_(kf_.size()), forward_(kf_.size()),
      net_(kf_.size()), moved_(count_ + 1), rates_(count_ + 1), movedRates_(count_ + 1) {}

void reactor::subtractIdealGas(const scalarField& state, scalar cp) {
    scalar rho = 0;
    scalar heat = 0;
    forAll(residualEnthalpy, k) {
        const mechanism::idealGas& gas = mechanism_.gases[k];
        residualEnthalpy[k] =
            gas.W() *
            (residualEnthalpy[k] - gas.Hs(p, std::clamp(state.last(), gas.Tlow(), gas.Thigh())));
        rho += gas.W() * state[k];
        heat += gas.cp(p, std::clamp(state.last(), gas.Tlow(), gas.Thigh())) * state[k];
    }
    residualCp = cp - heat / max(rho, VSMALL);
}

scalar reactor::heatCapacity(scalar T) const {
    scalar ideal = 0;
    scalar rho = 0;
    forAll(c_, k) {
        const mechanism::idealGas& gas = mechanism_.gases[k];
        const scalar fitted = std::clamp(T, gas.Tlow(), gas.Thigh());
        enthalpy_[k] = gas.ha(p, fitted) + residualEnthalpy[k];
        ideal += c_[k] * gas.cp(p, fitted);
        rho += c_[k] * gas.W();
    }
    return max(ideal + rho * residualCp, 0.5 * ideal + VSMALL);
}

void reactor::evaluate(const scalarField& state) const {
    const scalar T = temperatureOf(state);
    const scalar logVolume = std::log(RR * T / Pstd);
    forAll(c_, k) {
        c_[k] = std::clamp(state[k], 0.0, 1e6);
        logFactor_[k] = mechanism_.gases[k].g(Pstd, T) / (RR * T) + logVolume + logActivity[k];
    }
    forAll(kf_, r) {
        const mechanism::reaction& reaction = mechanism_.reactions[r];
        const mechanism::Reverse reverse = mechanism_.reverse[r];
        kf_[r] = reaction.kf(p, T, c_);
        kr_[r] = 0;
        if (reverse != mechanism::Reverse::none) {
            // A reverse rate that is given holds the ideal gas's equilibrium already.
            const bool isGiven = reverse == mechanism::Reverse::given;
            const scalarField& logs = isGiven ? logActivity : logFactor_;
            scalar sum = 0;
            forEachChange(reaction, [&](label k, scalar nu) { sum += nu * logs[k]; });
            kr_[r] = std::min((isGiven ? reaction.kr(p, T, c_) : kf_[r]) *
                                  std::exp(std::clamp(sum, -500.0, 500.0)),
                              1e30);
        }
        forward_[r] = kf_[r] * product(reaction.lhs(), c_);
        net_[r] = forward_[r] - (kr_[r] != 0 ? kr_[r] * product(reaction.rhs(), c_) : 0);
    }
}

void reactor::derivatives(scalar /*time*/, const scalarField& state, scalarField& rates) const {
    evaluate(state);
    rates = Zero;
    forAll(net_, r) {
        forEachChange(mechanism_.reactions[r],
                      [&](label k, scalar nu) { rates[k] += nu * net_[r]; });
    }
    const scalar capacity = heatCapacity(temperatureOf(state));
    forAll(c_, k) {
        rates[count_] -= enthalpy_[k] * rates[k] / capacity;
    }
}

/// It leaves out how third bodies and the heat capacity depend on the concentrations.
void reactor::jacobian(scalar time, const scalarField& state, scalarField& byTime,
                       scalarSquareMatrix& byState) const {
    constexpr scalar step = 1e-3; // K
    moved_ = state;
    moved_[count_] += step;
    derivatives(time, moved_, movedRates_);
    derivatives(time, state, rates_);
    byTime = Zero;
    byState = Zero;
    const scalar capacity = heatCapacity(temperatureOf(state));
    forAll(net_, r) {
        const mechanism::reaction& reaction = mechanism_.reactions[r];
        const auto addSide = [&](const List<Term>& side, scalar constant) {
            for (const Term& by : side) {
                scalar slope = constant * by.exponent;
                for (const Term& term : side) {
                    slope *= power(c_[term.index], term.exponent - (&term == &by ? 1 : 0));
                }
                forEachChange(reaction, [&](label k, scalar nu) {
                    byState(k, by.index) += nu * slope;
                    byState(count_, by.index) -= enthalpy_[k] * nu * slope / capacity;
                });
            }
        };
        addSide(reaction.lhs(), kf_[r]);
        addSide(reaction.rhs(), -kr_[r]);
    }
    forAll(rates_, k) {
        byState(k, count_) = (movedRates_[k] - rates_[k]) / step;
    }
}

} // namespace Foam
