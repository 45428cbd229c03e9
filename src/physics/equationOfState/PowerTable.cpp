#include "physics/equationOfState/PowerTable.hpp"

#include "physics/core/Text.hpp"

namespace realGas {

std::size_t PowerTable::find(double exponent) const {
    std::size_t i = 0;
    while (i < steps_.size() && abs(steps_[i].exponent - exponent) > 1e-14) {
        ++i;
    }
    return i;
}

PowerTable::Step PowerTable::plan(double exponent) {
    if (exponent == 0.5 || exponent == -1) {
        return {exponent, exponent > 0 ? Method::root : Method::inverse};
    }
    for (std::size_t first = 1; first < steps_.size(); ++first) {
        const std::size_t second = find(exponent - steps_[first].exponent);
        if (second < steps_.size()) {
            return {exponent, Method::product, first, second};
        }
    }
    const double whole = std::floor(exponent);
    const double fraction = exponent - whole;
    if (fraction == 0 || fraction == 0.5 || find(fraction) < steps_.size()) {
        const double part = fraction == 0 ? std::trunc(whole / 2) : whole;
        const std::size_t first = add(part);
        return {exponent, Method::product, first, add(exponent - part)};
    }
    needsLogarithm_ = true;
    return {exponent, Method::exponential};
}

std::size_t PowerTable::add(double exponent) {
    const std::size_t known = find(exponent);
    if (known < steps_.size()) {
        return known;
    }
    steps_.push_back(plan(exponent));
    if (steps_.size() > capacity) {
        throw Error(concat("An equation needs more than ", capacity,
                           " powers of one variable. Raise PowerTable::capacity."));
    }
    return steps_.size() - 1;
}

} // namespace realGas
