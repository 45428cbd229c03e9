#pragma once

#include "support/Consistency.hpp"

#include "physics/equationOfState/Registry.hpp"

#include <cmath>

namespace realGas::test {

inline std::shared_ptr<const EquationOfState> equationFor(const std::string& fluid,
                                                          const std::string& name) {
    return makeEquationOfState(specOf(fluid, name));
}

/// Within half a unit in the ninth digit, and the round-off of a value that lies on the half.
inline testing::AssertionResult matchesPrinted(double actual, double printed) {
    const double unit = std::pow(10, std::floor(std::log10(std::abs(printed))) - 8);
    return near(actual, printed, 0.52 * unit / std::abs(printed));
}

/// Every pair must lead back to the state from a cold start.
inline void expectInversesLeadBack(const EquationOfState& eos, const State& state,
                                   double densityTolerance) {
    const std::vector<std::tuple<Pair, double, double>> inputs{
        {Pair::ph, state.p, state.h()},   {Pair::pe, state.p, state.e},
        {Pair::ps, state.p, state.s},     {Pair::pRho, state.p, state.rho},
        {Pair::rhoT, state.rho, state.T}, {Pair::rhoe, state.rho, state.e},
        {Pair::hs, state.h(), state.s}};
    for (const auto& [pair, first, second] : inputs) {
        SCOPED_TRACE(testing::Message() << eos.facts().fluid << ", pair " << static_cast<int>(pair)
                                        << ", p = " << state.p << ", T = " << state.T);
        try {
            const State back = flash(eos, pair, first, second);
            EXPECT_TRUE(near(back.T, state.T, 1e-9));
            EXPECT_TRUE(near(back.rho, state.rho, densityTolerance));
        } catch (const Error& error) {
            ADD_FAILURE() << error.what();
        }
    }
}

/// On a grid that closes in on the critical point from every side.
inline void expectInversesAroundCriticalPoint(const EquationOfState& eos) {
    const CriticalPoint critical = eos.criticalPoint();
    for (const double distance : {1e-2, 1e-4, 1e-6}) {
        for (const auto& [byT, byP] : {std::pair(-1, -10), {-1, 1}, {0, 1}, {1, 10}}) {
            const State state = flash(eos, Pair::pT, critical.p * (1 + byP * distance),
                                      critical.T * (1 + byT * distance));
            expectInversesLeadBack(eos, state, 1e-7);
        }
    }
}

/// (p, h) and (p, s) between the saturated phases must be refused with their quality.
inline void expectQuality(const EquationOfState& eos, const Saturation& dome, double tolerance) {
    for (const double quality : {0.01, 0.99}) {
        const double h = dome.liquid.h() + quality * (dome.vapour.h() - dome.liquid.h());
        const double s = dome.liquid.s + quality * (dome.vapour.s - dome.liquid.s);
        for (const auto& [pair, value] : {std::pair(Pair::ph, h), std::pair(Pair::ps, s)}) {
            SCOPED_TRACE(testing::Message()
                         << eos.facts().fluid << " at " << dome.vapour.T << " K");
            try {
                flash(eos, pair, dome.vapour.p, value);
                ADD_FAILURE() << "one phase at a quality of " << quality;
            } catch (const TwoPhaseError& error) {
                EXPECT_NEAR(error.quality, quality, tolerance);
                EXPECT_TRUE(near(error.T, dome.vapour.T, 1e-9));
            } catch (const Error& error) {
                ADD_FAILURE() << error.what();
            }
        }
    }
}

} // namespace realGas::test
