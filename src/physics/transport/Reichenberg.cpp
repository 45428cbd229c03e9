#include "physics/transport/Reichenberg.hpp"

#include "physics/core/Text.hpp"
#include "physics/transport/CriticalConstants.hpp"
#include "physics/transport/QuickExp.hpp"

namespace realGas {

namespace {

double reducedDipole(const Fluid& fluid) {
    return 52.46 * square(fluid.dipoleMoment) * 1e-5 * fluid.pc / square(fluid.Tc);
}

} // namespace

ReichenbergRule::ReichenbergRule(const std::vector<Fluid>& fluids) {
    for (const Fluid& fluid : fluids) {
        if (!hasCriticalPoint(fluid)) {
            throw Error(concat("The transport model Reichenberg needs the critical point of '",
                               fluid.name, "'. Give its Tc and Pc, or use Wilke."));
        }
        masses_.push_back(fluid.molarMass);
        massScales_.push_back(std::pow(fluid.molarMass, 0.25));
    }
    for (const Fluid& a : fluids) {
        for (const Fluid& b : fluids) {
            pairs_.push_back({std::sqrt(a.Tc * b.Tc),
                              std::pow(10 * std::sqrt(reducedDipole(a) * reducedDipole(b)), 7),
                              std::sqrt(a.molarMass * b.molarMass /
                                        (32 * std::pow(a.molarMass + b.molarMass, 3)))});
        }
    }
}

Lanes ReichenbergRule::U(const Pair& pair, const Lanes& T) {
    const Lanes t = T / pair.Tc;
    const Lanes root = sqrt(t);
    const Lanes power = t * t * t * root;
    return quickPow(1.0 + 0.36 * t * (t - 1.0), 1.0 / 6) * (power + pair.polarity) /
           (root * power * (1 + pair.polarity));
}

Lanes ReichenbergRule::viscosity(const Lanes& T, const std::vector<Component>& components) const {
    const std::size_t count = masses_.size();
    // Kept, so as to be allocated once.
    thread_local std::vector<Lanes> storage;
    storage.resize(std::max(storage.size(), count * (count + 3)));
    Lanes* const mu = storage.data();
    Lanes* const C = mu + count;
    Lanes* const K = C + count;
    Lanes* const H = K + count;

    for (std::size_t i = 0; i < count; ++i) {
        // An inviscid case sets mu to zero.
        mu[i] = max(components[i].mu, 1e-60);
        C[i] = massScales_[i] * inverseSqrt(mu[i] * U(pairs_[i * count + i], T));
        H[i * count + i] = 0.0;
        for (std::size_t j = 0; j < i; ++j) {
            const Pair& pair = pairs_[i * count + j];
            H[i * count + j] = H[j * count + i] =
                pair.massFactor * square(C[i] + C[j]) * U(pair, T);
        }
    }
    for (std::size_t i = 0; i < count; ++i) {
        Lanes collisions = 0.0;
        for (std::size_t j = 0; j < count; ++j) {
            collisions += components[j].x * H[i * count + j] * (3 + 2 * masses_[j] / masses_[i]);
        }
        K[i] = components[i].x * mu[i] / (components[i].x + mu[i] * collisions);
    }
    Lanes sum = 0.0;
    for (std::size_t i = 0; i < count; ++i) {
        Lanes S = 0.0;
        for (std::size_t j = 0; j < count; ++j) {
            S += H[i * count + j] * K[j];
        }
        sum += K[i] * (1.0 + S + S * S);
    }
    return sum;
}

} // namespace realGas
