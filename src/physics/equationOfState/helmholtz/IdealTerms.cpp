#include "physics/equationOfState/helmholtz/IdealTerms.hpp"

#include "physics/core/Constants.hpp"

namespace realGas {

IdealCoefficients readIdealCoefficients(const DataFile& file, double gasConstant) {
    const DataSection& ideal = file.section("ideal");
    const double Tr = file.section().number("reducingTemperature_K");
    const double scale =
        gasConstant > 0 ? file.section().number("gasConstant_J_molK") / gasConstant : 1;

    IdealCoefficients result{Tr, scale * ideal.number("logTau"),
                             scale * ideal.numberOr("tauLogTau", 0)};
    for (const auto& row : ideal.rows("power", 2)) {
        result.powers.push_back({scale * row[0], row[1]});
    }
    for (const auto& row : ideal.rows("vibration", 3)) {
        result.vibrations.push_back({scale * row[0], row[1], row[2]});
    }
    // n ln sinh(θ/T) and -n ln cosh(θ/T), less the parts in 1/T, which only move the datum.
    for (const auto& [key, sign] : {std::pair("sinh", 1.0), {"cosh", -1.0}}) {
        for (const auto& row : ideal.rows(key, 2)) {
            result.vibrations.push_back({sign * scale * row[0], 2 * row[1] / Tr, sign});
        }
    }
    for (const auto& row : ideal.rows("range_K", 2)) {
        result.Tmin = row[0];
        result.Tmax = row[1];
    }
    return result;
}

IdealTerms::IdealTerms(IdealCoefficients coefficients) : terms_(std::move(coefficients)) {
    for (const IdealCoefficients::Power& term : terms_.powers) {
        places_.push_back(ofTau_.add(term.t));
    }
    // The datum may lie in a tail, and the tails then move with it.
    for (const bool onDatum : {false, true}) {
        if (onDatum) {
            datum_ = (*this)(standardTemperature);
        }
        if (terms_.Tmin > 0) {
            cold_ = tailAt(terms_.Tmin, false);
            hot_ = tailAt(terms_.Tmax, true);
        }
    }
}

IdealTerms::Tail IdealTerms::tailAt(double T, bool hot) const {
    constexpr double step = 1e-4;
    const Ideal<double> end = fitted(T);
    const double slope = (fitted(T * (1 + step)).cp - fitted(T * (1 - step)).cp) / (2 * step * T);
    const IdealGas tangent(hot ? 0.99 * T : T,
                           {{hot ? T : 1.01 * T, 0, {end.cp - slope * T, slope}}});
    Tail tail{tangent.extended()};
    tail.h = end.h - tail.gas.at(T).h;
    tail.s = end.s - tail.gas.at(T).s;
    return tail;
}

template <class S>
Ideal<S> IdealTerms::withTails(const S& T) const {
    Ideal<S> result = fitted(clip(T, terms_.Tmin, terms_.Tmax));
    const auto join = [&](const auto& beyond, const Tail& tail) {
        if (any(beyond)) {
            const Ideal<S> part = idealPart(tail.gas, T);
            result = {select(beyond, part.cp, result.cp), select(beyond, part.h + tail.h, result.h),
                      select(beyond, part.s + tail.s, result.s)};
        }
    };
    join(T < terms_.Tmin, cold_);
    join(T > terms_.Tmax, hot_);
    return result;
}

Ideal<double> IdealTerms::continued(double T) const {
    return withTails(T);
}

Ideal<Lanes> IdealTerms::continued(const Lanes& T) const {
    return withTails(T);
}

} // namespace realGas
