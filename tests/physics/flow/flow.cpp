#include "physics/flow/Isentrope.hpp"
#include "physics/flow/Orifice.hpp"
#include "support/Support.hpp"

#include <cmath>

namespace realGas::test {
namespace {

/// Keeps a model alive beside its equation.
struct Gas {
    Gas(const std::string& fluid, const std::string& equation)
        : model(makeModel(specOf(fluid, equation))), eos(model->equationOfState()) {}

    State at(double p, double T) const { return flash(eos, Pair::pT, p, T); }

    std::shared_ptr<const Model> model;
    const EquationOfState& eos;
};

TEST(TotalState, MatchesCoolPropInBothDirections) {
    for (const Row& row : readReference("flow/streams.csv")) {
        SCOPED_TRACE(row.text("fluid") + " at " + row.text("speed") + " m/s");
        const Gas gas(row.text("fluid"), "Helmholtz");
        const double speed = row["speed"];
        const State total = totalState(gas.eos, gas.at(row["p"], row["T"]), speed);
        EXPECT_TRUE(near(total.p, row["p0"], 1e-6));
        EXPECT_TRUE(near(total.T, row["T0"], 1e-6));

        const State poorP = gas.at(row["p0"], row["T"]);
        EXPECT_TRUE(
            near(streamWithTotalPressure(gas.eos, poorP, speed, total.p).p, row["p"], 1e-8));
        const State poorT = gas.at(row["p"], row["T0"]);
        EXPECT_TRUE(
            near(streamWithTotalTemperature(gas.eos, poorT, speed, total.T).T, row["T"], 1e-8));
    }
}

TEST(TotalState, KeepsEntropyAndAddsKineticEnergyInEveryModel) {
    for (const std::string& equation : equationOfStateNames()) {
        SCOPED_TRACE(equation);
        const Gas gas(equation == "IF97" || equation == "KeenanKeyes" ? "water" : "nitrogen",
                      equation);
        const State stream = gas.at(5e6, 700);
        const State total = totalState(gas.eos, stream, 400);
        EXPECT_TRUE(near(total.s, stream.s, 1e-10, stream.cv));
        EXPECT_TRUE(near(total.h() - stream.h(), 0.5 * 400 * 400, 1e-9));
        EXPECT_TRUE(near(isentropeAtPressure(gas.eos, total, stream.p).T, stream.T, 1e-9));
    }
}

TEST(TotalState, RefusesWhatCannotBe) {
    const Gas air("air", "Helmholtz");
    const State stream = air.at(2e7, 300);
    EXPECT_TRUE(refuses([&] { totalState(air.eos, stream, 5000); }, {"isentrope", "range"}));
    EXPECT_TRUE(refuses([&] { streamWithTotalPressure(air.eos, stream, 10, -1); }, {"absolute"}));
    EXPECT_TRUE(refuses([&] { streamWithTotalTemperature(air.eos, stream, 10, -5); }, {"kelvin"}));
    EXPECT_THROW(streamWithTotalTemperature(air.eos, air.at(1e5, 300), 900, 300), StateError);
}

TEST(StateNear, KeepsTheBranchOfItsGuess) {
    // CO2 boils at 41.6 bar at 280 K.
    const Gas gas("CO2", "Helmholtz");
    EXPECT_GT(stateNear(gas.eos, 4.1e6, 280, 900).rho, 800);
    EXPECT_LT(stateNear(gas.eos, 4.2e6, 280, 100).rho, 150);
    for (const double guess : {0.0, 100.0, 450.0, 1100.0}) {
        EXPECT_TRUE(near(stateNear(gas.eos, 1e7, 280, guess).rho, gas.at(1e7, 280).rho, 1e-11));
    }
}

TEST(Throat, MatchesCoolProp) {
    for (const Row& row : readReference("flow/orifices.csv")) {
        SCOPED_TRACE(row.text("fluid") + " into " + row.text("back") + " Pa");
        const Gas gas(row.text("fluid"), "Helmholtz");
        const Throat throat = throatFlow(gas.eos, gas.at(row["p0"], row["T0"]), row["back"]);
        EXPECT_TRUE(near(throat.massFlux, row["massFlux"], 2e-6));
        // The reference finds a flat maximum, so its position is less sharp than its height.
        EXPECT_TRUE(near(throat.state.p, row["p"], 3e-4));
        EXPECT_EQ(throat.choked, row["choked"] == 1);
    }
}

TEST(Throat, OfAMonatomicPerfectGasIsTheClosedForm) {
    const Gas argon("argon", "perfectGas");
    const State total = argon.at(1e6, 400);
    const Throat throat = throatFlow(argon.eos, total, 1e5);
    EXPECT_TRUE(near(throat.state.T, 0.75 * total.T, 1e-5));
    EXPECT_TRUE(near(throat.massFlux, std::sqrt(5.0 / 3 * total.p * total.rho) * 0.5625, 1e-5));
}

TEST(Throat, TendsToBernoulliAndStopsAtEqualPressures) {
    const Gas air("air", "PengRobinson");
    const State total = air.at(2e7, 300);
    for (const double drop : {1e-2, 1.0, 100.0}) {
        EXPECT_TRUE(near(throatFlow(air.eos, total, total.p - drop).massFlux,
                         std::sqrt(2 * total.rho * drop), 1e-5));
    }
    EXPECT_EQ(throatFlow(air.eos, total, total.p).massFlux, 0);
    EXPECT_EQ(throatFlow(air.eos, total, 2 * total.p).massFlux, 0);
}

TEST(Throat, IsFoundJustBeforeTheEndOfTheModel) {
    // IF97 ends 5 K inside the dome, 2 % in pressure past this throat. IAPWS-95 goes on.
    const Gas industrial("water", "IF97");
    const Gas scientific("water", "Helmholtz");
    const Throat throat = throatFlow(industrial.eos, industrial.at(1e6, 488), 1e5);
    EXPECT_TRUE(throat.choked);
    EXPECT_TRUE(near(throat.massFlux,
                     throatFlow(scientific.eos, scientific.at(1e6, 488), 1e5).massFlux, 5e-4));
}

TEST(Throat, RefusesAFlashingLiquid) {
    const Gas gas("CO2", "Helmholtz");
    EXPECT_TRUE(refuses([&] { throatFlow(gas.eos, gas.at(8e6, 305), 1e5); },
                        {"from 8e+06 Pa and 305 K", "changes phase", "phase equilibrium"}));
}

TEST(ImplicitOrificeFlow, SolvesItsEquationInBothDirections) {
    const double conductance = 0.02;
    for (const double drop : {-4e6, -1.0, 0.0, 3.0, 1e7}) {
        for (const double impedance : {0.0, 1e3, 1e8}) {
            const double flow = implicitOrificeFlow(conductance, drop, 0.5, impedance);
            EXPECT_TRUE(near(flow * std::abs(flow) / (conductance * conductance),
                             drop - impedance * (flow - 0.5), 1e-12, impedance + 1e-9));
        }
    }
    EXPECT_EQ(implicitOrificeFlow(0, 1e5, 0, 1e3), 0);
}

} // namespace
} // namespace realGas::test
