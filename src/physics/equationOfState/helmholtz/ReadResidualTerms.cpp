// How ResidualTerms reads and arranges its terms.
#include "physics/equationOfState/helmholtz/ResidualTerms.hpp"

#include <algorithm>

namespace realGas {

ResidualTerms::ResidualTerms(const std::vector<Source>& sources) {
    std::vector<Power> powers;
    for (const Source& source : sources) {
        if (source.weight != 0) {
            read(*source.section, source.weight, powers);
        }
    }
    arrange(std::move(powers));
}

void ResidualTerms::read(const DataSection& section, double weight, std::vector<Power>& powers) {
    const auto add = [&](double n, double d, double t, const Damping& damping) {
        const auto same = std::find_if(powers.begin(), powers.end(), [&](const Power& known) {
            return known.d == d && known.t == t && known.damping.key() == damping.key();
        });
        (same == powers.end() ? powers.emplace_back(Power{0, d, t, damping}) : *same).n +=
            weight * n;
    };
    const auto byPower = [](double g, double l) { return l == 0 ? Damping() : Damping{g, l}; };

    for (const auto& row : section.rows("power", 4)) {
        add(row[0], row[1], row[2], byPower(1, row[3]));
    }
    for (const auto& row : section.rows("skewed", 7)) {
        const double eta = row[3];
        const double epsilon = row[4];
        const double beta = row[5];
        add(row[0] * std::exp(beta * row[6] - eta * epsilon * epsilon), row[1], row[2],
            {0, 0, eta, 2 * eta * epsilon - beta});
    }
    for (const auto& row : section.rows("exponential", 7)) {
        const Damping damping = byPower(row[3], row[4]);
        if (row[5] == 0 || row[6] == 0) {
            add(row[0], row[1], row[2], damping);
        } else {
            exponentials_.push_back(
                {weight * row[0], row[1], row[2], damping.g, damping.l, row[5], row[6]});
        }
    }
    for (const auto& row : section.rows("gaussian", 7)) {
        gaussians_.push_back({weight * row[0], row[1], row[2], row[3], row[4], row[5], row[6]});
    }
    for (const auto& row : section.rows("nonAnalytic", 8)) {
        nonAnalytic_.push_back(
            {weight * row[0], row[1], row[2], row[3], row[4], row[5], row[6], row[7]});
    }
    for (const auto& row : section.rows("associating", 8)) {
        associating_.push_back(
            {weight * row[0], row[1], row[2], row[3], row[4], row[5], row[6], row[7]});
    }
}

void ResidualTerms::arrange(std::vector<Power> powers) {
    // One power may bring in those that it is the product of.
    constexpr std::size_t nearlyFull = PowerTable::capacity - 16;
    std::stable_sort(powers.begin(), powers.end(),
                     [](const Power& a, const Power& b) { return abs(a.t) < abs(b.t); });
    for (const Power& power : powers) {
        if (powerSums_.empty() || powerSums_.back().ofTau.size() > nearlyFull) {
            powerSums_.emplace_back();
        }
        auto& [ofTau, ofDelta, groups] = powerSums_.back();
        auto group = std::find_if(groups.begin(), groups.end(), [&](const Group& known) {
            return known.damping.key() == power.damping.key();
        });
        if (group == groups.end()) {
            group = groups.insert(group, {power.damping,
                                          power.damping.key() != Damping().key(),
                                          ofDelta.add(power.damping.l),
                                          {}});
        }
        group->terms.emplace_back(power.n, power.d, power.t, ofDelta.add(power.d),
                                  ofTau.add(power.t));
    }
}

} // namespace realGas
