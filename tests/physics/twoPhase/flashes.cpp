// Nozzles, and the two phases of mixtures.
#include "support/Support.hpp"

#include "physics/process/PhaseEnvelope.hpp"
#include "physics/process/Process.hpp"

namespace realGas::test {
namespace {

std::shared_ptr<const Model> modelOf(const std::string& fluid, Phase phase,
                                     const std::string& equation = "") {
    ModelSpec spec = specOf(fluid, equation);
    spec.phase = phase;
    return makeModel(spec);
}

Process nozzle(const Model& model, double p0, double T0, double back) {
    return chokedTo(model, equilibrium(model, Pair::pT, p0, T0), back);
}

TEST(Nozzle, PassesTheLargestFluxOfCoolPropsIsentrope) {
    for (const Row& row : readReference("twoPhase/nozzles.csv")) {
        SCOPED_TRACE(row.text("fluid") + " " + row.text("p0") + " " + row.text("back"));
        const Process flow = nozzle(*modelOf(row.text("fluid"), Phase::equilibrium), row["p0"],
                                    row["T0"], row["back"]);
        EXPECT_TRUE(near(flow.massFlux, row["massFlux"], 1e-6));
        EXPECT_TRUE(near(flow.exit.p, row["p"], 1e-3));
        EXPECT_EQ(flow.choked, row["p"] > 1.001 * row["back"]);
    }
}

TEST(Nozzle, KeepsALiquidThatIsAskedFor) {
    const Process flow = nozzle(*modelOf("nitrogen", Phase::liquid), 2e6, 100, 1e5);
    // Bernoulli
    EXPECT_TRUE(near(flow.massFlux, std::sqrt(2 * flow.exit.rho * 1.9e6), 0.01));
    EXPECT_FALSE(flow.choked);
}

TEST(Nozzle, OfAMixtureTendsToThatOfItsPureFluid) {
    const Process pure =
        nozzle(*modelOf("propane", Phase::equilibrium, "PengRobinson"), 1.1e6, 300, 1e5);
    const Process mixed =
        nozzle(*modelOf("propane:0.999,butane:0.001", Phase::equilibrium, "PengRobinson"), 1.1e6,
               300, 1e5);
    EXPECT_TRUE(near(mixed.massFlux, pure.massFlux, 0.01));
}

TEST(Mixtures, SplitAsInCoolProp) {
    for (const Row& row : readReference("twoPhase/mixtures.csv")) {
        SCOPED_TRACE(row.text("fluid") + " " + row.text("T"));
        const auto model = modelOf(row.text("fluid"), Phase::equilibrium);
        const PhaseEnvelope envelope(*model);
        const double T = row["T"];
        for (const bool dew : {false, true}) {
            const double p = row[dew ? "pDew" : "pBubble"];
            EXPECT_TRUE(near(envelope.atTemperature(T, dew).value().feed.p, p, 1e-5));
            // With hydrogen the bubble pressure rises again in the cold, so it has a second root.
            const double found = envelope.atPressure(p, dew).value().feed.T;
            if (!dew && row.text("fluid").find("hydrogen") != std::string::npos) {
                EXPECT_TRUE(near(envelope.atTemperature(found, dew).value().feed.p, p, 1e-6));
            } else {
                EXPECT_TRUE(near(found, T, 1e-6));
            }
            EXPECT_FALSE(envelope.encloses(p * (dew ? 0.98 : 1.02), T));
        }
        EXPECT_TRUE(envelope.encloses(row["p"], T));

        const Equilibrium state = equilibrium(*model, Pair::pT, row["p"], T);
        const PhaseSplit& split = state.split.value();
        EXPECT_NEAR(split.molarQuality, row["molarQuality"], 1e-4);
        EXPECT_NEAR(split.liquid.x[0], row["x"], 1e-5);
        EXPECT_NEAR(split.vapour.x[0], row["y"], 1e-5);
        EXPECT_TRUE(near(state.rho, row["rho"], 1e-4));
        EXPECT_TRUE(near(equilibrium(*model, Pair::ph, state.p, state.h).T, T, 1e-7));
        EXPECT_TRUE(near(equilibrium(*model, Pair::ps, state.p, state.s).T, T, 1e-7));
        EXPECT_TRUE(equilibrium(*model, Pair::pT, 0.9 * row["pDew"], T).phase.has_value());
    }
}

// Lemmon et al. (2000): air boils from 78.903 to 81.720 K at 1 atm.
TEST(Mixtures, APseudoPureFluidSplitsAsItsGases) {
    const PhaseEnvelope envelope(*modelOf("air", Phase::stable));
    EXPECT_NEAR(envelope.atPressure(101325, false).value().feed.T, 78.903, 0.1);
    EXPECT_NEAR(envelope.atPressure(101325, true).value().feed.T, 81.720, 0.1);
    EXPECT_TRUE(refuses([] { PhaseEnvelope(*modelOf("CO2", Phase::stable)); }, {"not a mixture"}));
}

} // namespace
} // namespace realGas::test
