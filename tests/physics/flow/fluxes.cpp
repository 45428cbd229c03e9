// The solver's fluxes and face states, without a mesh.
#include "support/Support.hpp"

#include "physics/flow/Fluxes.hpp"

#include <random>

namespace realGas::test {
namespace {

using flow::Flux;
using flow::Primitives;
using flow::Quad;

const Quad normal{0.6, 0, 0.8, 0};

/// Of an ideal gas with γ = 1.4.
Primitives gas(double rho, double p, double u, double sideways = 0) {
    return {Quad{1 / rho, p, 2.5 * p / rho, std::sqrt(1.4 * p / rho)},
            u * normal + Quad{0, sideways, 0, 0}};
}

std::array<double, 4> conserved(const Flux& flux, const Primitives& left, const Primitives& right) {
    return {flux.mass(), flow::dot(flux.momentum, normal), flux.momentum[1],
            flux.work + flux.carried(left.e(), right.e())};
}

void expectSame(const std::array<double, 4>& a, const std::array<double, 4>& b) {
    for (std::size_t k = 0; k < a.size(); ++k) {
        EXPECT_TRUE(near(a[k], b[k], 1e-12, 1)) << k;
    }
}

TEST(Fluxes, AreEulersInAUniformFlowAndUpwindInASupersonicOne) {
    for (const double central : {0.0, 0.4, 1.0}) {
        for (const double u : {-900.0, -30.0, 0.0, 200.0}) {
            const Primitives state = gas(2, 3e5, u, 7);
            const double mass = 2 * u;
            expectSame(conserved(blendedFlux(state, state, normal, central), state, state),
                       {mass, mass * u + 3e5, mass * 7, mass * (3.5 * 1.5e5 + 0.5 * (u * u + 49))});
        }
        const Primitives left = gas(2, 3e5, 900);
        const Primitives right = gas(1, 2e5, 950);
        expectSame(conserved(blendedFlux(left, right, normal, central), left, right),
                   conserved(exactFlux(left, normal), left, left));
    }
}

TEST(Fluxes, HllcKeepsAContactAndAShearLayer) {
    const Primitives left = gas(700, 5e6, 0, 10);
    const Primitives right = gas(56, 5e6, 0, -10);
    expectSame(conserved(blendedFlux(left, right, normal, 0), left, right), {0, 5e6, 0, 0});
}

TEST(Fluxes, AreTheSameFromEitherSideAndKeepAStepPositive) {
    std::mt19937 random(3);
    const auto decades = [&](double low, double high) {
        return std::pow(10, std::uniform_real_distribution(low, high)(random));
    };
    for (int trial = 0; trial < 2000; ++trial) {
        const Primitives left =
            gas(decades(-3, 2), decades(1, 7), decades(0, 3.5) - decades(0, 3.5));
        const Primitives right =
            gas(decades(-3, 2), decades(1, 7), decades(0, 3.5) - decades(0, 3.5));
        const double central = trial % 2;
        const Flux there = blendedFlux(left, right, normal, central, trial % 4 == 3);
        const Flux back = blendedFlux(right, left, -normal, central, trial % 4 == 3);
        EXPECT_TRUE(near(there.fromLeft, -back.fromRight, 1e-9, 1e-9));
        EXPECT_TRUE(near(there.work, -back.work, 1e-8, 1e-3));

        // The left cell, with more of itself behind it, for a step in which no wave crosses it.
        const flow::Waves waves(left, right, normal);
        const double time = 0.5 / std::max(std::abs(waves.uLeft) + waves.cLeft,
                                           std::abs(waves.uRight) + waves.cRight);
        const auto in = conserved(exactFlux(left, normal), left, left);
        const auto out = conserved(there, left, right);
        const double rho = 1 / left.v() + time * (in[0] - out[0]);
        const double momentum = waves.uLeft / left.v() + time * (in[1] - out[1]);
        const double energy =
            (left.e() + 0.5 * waves.uLeft * waves.uLeft) / left.v() + time * (in[3] - out[3]);
        EXPECT_GT(rho, 0);
        EXPECT_GT(energy, 0.5 * momentum * momentum / rho);
    }
}

TEST(Fluxes, AWallIsAMirror) {
    for (const double u : {-50.0, 300.0}) {
        const Primitives state = gas(2, 3e5, u);
        const Primitives image = gas(2, 3e5, -u);
        expectSame(conserved(wallFlux(state, normal), state, state),
                   conserved(blendedFlux(state, image, normal, 0), state, image));
    }
}

TEST(Reconstruction, IsExactOnALineAndFlatAtAPeak) {
    const Primitives jump{Quad{1, -2, 4, 0}, Quad{3, 0, 0, 0}};
    const Primitives onLine = limitedRise(jump, jump, 0.4);
    const Primitives atPeak = limitedRise(jump, Primitives{}, 0.5);
    for (std::size_t k = 0; k < 8; ++k) {
        EXPECT_DOUBLE_EQ(onLine[k], 0.4 * jump[k]);
        EXPECT_EQ(atPeak[k], 0);
    }
    const Primitives cell = gas(1, 1e5, 0);
    EXPECT_DOUBLE_EQ(safeShare(cell, {Quad{-2, 0, 0, 0}, Quad{}}), 0.25);
    EXPECT_EQ(safeShare(cell, {Quad{50, -8e4, -1e9, 0}, Quad{}}), 1);
}

} // namespace
} // namespace realGas::test
