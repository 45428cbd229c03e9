#pragma once

#include "support/Support.hpp"

#include "physics/transport/Registry.hpp"

namespace realGas::test {

struct Point {
    double p;
    double T;
    double rho;
    double cvIdeal = 1000;
};

struct Answer {
    double mu;
    double kappa;
    bool refused;
};

/// The transport stage alone, for models that need no more of the state than this.
inline Answer evaluateAt(const Transport& transport, const Point& point) {
    Block block;
    block.resize(1);
    for (std::size_t i = 0; i < block.padded; ++i) {
        block.p[i] = point.p;
        block.T[i] = point.T;
        block.rho[i] = point.rho;
        block.cvIdeal[i] = block.cv[i] = point.cvIdeal;
        block.cp[i] = 1.4 * point.cvIdeal;
        block.dpdrho[i] = point.p / point.rho;
    }
    Unsolved refused;
    transport.evaluate(block, refused);
    return {block.mu[0], block.kappa[0], refused.count > 0};
}

inline Properties propertiesOf(const std::string& fluid, const std::string& equation,
                               const std::string& transport, double p, double T) {
    return makeModel(specOf(fluid, equation, transport))->properties(Pair::pT, p, T);
}

} // namespace realGas::test
