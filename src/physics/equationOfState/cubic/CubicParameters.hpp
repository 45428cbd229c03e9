// p = RT/(v - b) - a(T)/((v + δ1 b)(v + δ2 b)),   a = Σ x_i x_j a_ij,   b = Σ x_i b_i
#pragma once

#include "physics/fluids/ModelSpec.hpp"

#include <array>

namespace realGas {

/// What tells one cubic from another. Ωa, Ωb and Zc follow from the critical conditions.
struct CubicForm {
    const char* name;
    double delta1;
    double delta2;
    double omegaA;
    double omegaB;
    double Zc;
    std::array<double, 3> kappa; ///< a polynomial in the acentric factor
};

/// a/(RT) as a series in 1/√T: entry n goes with the power n - 2. The powers 0 to 2 are the plain
/// cubic's; the others come from a kij that depends on T.
template <class S>
using Attraction = std::array<S, 7>;

/// The molar parameters of each fluid and pair.
struct CubicParameters {
    /// Throws Error for a missing constant, an unknown mixing rule or a bad kij.
    explicit CubicParameters(const ModelSpec& spec);

    const Attraction<double>& pair(std::size_t i, std::size_t j) const {
        return pairs[i * fluids.size() + j];
    }

    /// What a pair has over the product of its two roots.
    struct Surplus {
        std::size_t other;
        Attraction<double> a;
    };

    CubicForm form;
    std::vector<Fluid> fluids;
    std::vector<double> covolumes;
    std::vector<Attraction<double>> pairs;
    /// The same, so that a sum over pairs takes a time in proportion to the number of fluids:
    /// √(a/(RT)) of each, as a constant and a factor of 1/√T, and the pairs that differ from that.
    std::vector<std::array<double, 2>> roots;
    std::vector<std::vector<Surplus>> surpluses;
    bool variableKij = false;
};

} // namespace realGas
