// The branch that a user asks for, and how far it is past saturation.
#include "physics/process/Metastability.hpp"
#include "support/OneCell.hpp"

namespace realGas::test {
namespace {

std::shared_ptr<const Model> inPhase(const std::string& fluid, const std::string& phase) {
    ModelSpec spec = specOf(fluid, "");
    spec.phase = findPhase(phase);
    return makeModel(spec);
}

TEST(Phases, MatchCoolPropPastSaturationAndPastTheValidatedRange) {
    for (const Row& row : readReference("edges/states.csv")) {
        SCOPED_TRACE(row.text("fluid") + " at " + row.text("T"));
        const double p = row["p"];
        const double T = row["T"];
        const auto model = inPhase(row.text("fluid"), row.text("phase"));
        const Properties state = model->properties(Pair::pT, p, T);
        EXPECT_TRUE(near(state.rho, row["rho"], 1e-7));
        EXPECT_TRUE(near(state.cp(), row["cp"], 1e-6));
        EXPECT_TRUE(near(OneCell(*model, p, T)[&Cells::rho], state.rho, 1e-9));
        EXPECT_TRUE(near(model->properties(Pair::ph, p, state.h()).T, T, 1e-9));
        if (row["psat"] > 0) {
            const auto past = metastability(model->equationOfState(), p, T, state.rho);
            ASSERT_TRUE(past);
            EXPECT_TRUE(near(past->pressureRatio, p / row["psat"], 1e-6));
        }
    }
}

TEST(Phases, AStableStateIsNotCalledMetastable) {
    const auto water = inPhase("water", "stable");
    SaturationLine line(water->equationOfState());
    for (const double T : {280.0, 373.0, 373.3, 600.0, 700.0}) {
        const double rho = water->properties(Pair::pT, 101325, T).rho;
        EXPECT_FALSE(metastability(water->equationOfState(), 101325, T, rho)) << T;
        EXPECT_EQ(line.overshoot(101325, T, rho), 0) << T;
    }
    // Below the triple point too. At one atmosphere CO2 is a stable vapour down to 194.7 K.
    const auto co2 = inPhase("CO2", "gas");
    const auto at = [&](double T) {
        const double rho = co2->properties(Pair::pT, 101325, T).rho;
        return metastability(co2->equationOfState(), 101325, T, rho);
    };
    EXPECT_FALSE(at(196));
    EXPECT_TRUE(at(175));
}

TEST(Phases, ABranchThatDoesNotExistIsRefused) {
    EXPECT_TRUE(refuses([] { inPhase("water", "gas")->properties(Pair::pT, 1e7, 300); }, {"gas"}));
    EXPECT_TRUE(refuses([] { findPhase("vapor"); }, {"vapor", "gas", "liquid"}));
}

TEST(Phases, AboveTheCriticalTemperatureThereIsOneFluid) {
    EXPECT_EQ(inPhase("CO2", "liquid")->properties(Pair::pT, 5e6, 350).rho,
              inPhase("CO2", "gas")->properties(Pair::pT, 5e6, 350).rho);
}

} // namespace
} // namespace realGas::test
