#include "physics/core/Constants.hpp"
#include "physics/process/Miscibility.hpp"
#include "physics/process/Process.hpp"
#include "support/Support.hpp"

namespace realGas::test {
namespace {

Process follow(const Model& model, const Row& row) {
    const Equilibrium inlet = equilibrium(model, Pair::pT, row["p1"], row["T1"]);
    const std::string& path = row.text("path");
    return path == "isentropic"   ? isentropicTo(model, inlet, row["p2"], row["efficiency"])
           : path == "isothermal" ? isothermalTo(model, inlet, row["p2"])
                                  : throttleTo(model, inlet, row["p2"]);
}

TEST(Process, ReferenceEquationsMatchCoolProp) {
    for (const Row& row : readReference("compression/paths.csv")) {
        SCOPED_TRACE(row.text("fluid") + " " + row.text("path") + " from " + row.text("p1"));
        const Process process = follow(*makeModel(specOf(row.text("fluid"), "Helmholtz")), row);
        EXPECT_TRUE(near(process.exit.T, row["T2"], 1e-6));
        EXPECT_TRUE(near(process.exit.rho, row["rho2"], 1e-6));
        EXPECT_TRUE(near(process.work, row["work"], 1e-6, 1));
        EXPECT_TRUE(near(process.heat, row["heat"], 1e-6, 1));
        EXPECT_TRUE(near(process.exit.quality.value_or(-1), row["quality"], 1e-6));
        EXPECT_TRUE(near(process.work + process.heat, process.exit.h - process.inlet.h, 1e-9, 1e5));
    }
}

// The reference has CoolProp's ideal-gas cp. Ours is within 0.05 % of it, but methane's published
// fit is up to 0.7 % lower.
TEST(Process, PengRobinsonMatchesASeparateOneOnThePapersGases) {
    for (const Row& row : readReference("compression/paperGases.csv")) {
        SCOPED_TRACE(row.text("fluid") + " from " + row.text("p1") + " to " + row.text("p2"));
        const auto model = makeModel(specOf(row.text("fluid"), "PengRobinson"));
        const Process process =
            isentropicTo(*model, equilibrium(*model, Pair::pT, row["p1"], row["T1"]), row["p2"]);
        const double tolerance = row.text("fluid").rfind("methane", 0) == 0 ? 3e-3 : 2e-4;
        EXPECT_TRUE(near(process.exit.T, row["T2PengRobinson"], tolerance));
        EXPECT_TRUE(near(process.work, row["workPengRobinson"], tolerance));
    }
}

TEST(Miscibility, FindsCoolPropsDewAndBubbleLines) {
    for (const Row& row : readReference("compression/envelope.csv")) {
        SCOPED_TRACE(row.text("fluid") + " " + row.text("T") + " K");
        const Miscibility mixture(*makeModel(specOf(row.text("fluid"), "")));
        // CoolProp's cubic has critical constants of its own.
        EXPECT_FALSE(mixture.splits(0.97 * row["pDew"], row["T"]));
        EXPECT_TRUE(mixture.splits(1.03 * row["pDew"], row["T"]));
        EXPECT_TRUE(mixture.splits(0.97 * row["pBubble"], row["T"]));
        EXPECT_FALSE(mixture.splits(1.03 * row["pBubble"], row["T"]));
    }
}

TEST(Miscibility, FindsCondensingWaterButNothingInCompressedAirOrAPureFluid) {
    // Saturated air at 100 bar and 300 K holds 0.05 % of water.
    EXPECT_TRUE(Miscibility(*makeModel(specOf("air:0.999,water:0.001", ""))).splits(1e7, 300));
    EXPECT_FALSE(Miscibility(*makeModel(specOf("air:0.9998,water:0.0002", ""))).splits(1e7, 300));
    for (const char* fluid : {"airMixture", "air", "propane"}) {
        const Miscibility miscibility(*makeModel(specOf(fluid, "PengRobinson")));
        for (const double p : {1e5, 3e6, 3e7, 1e8}) {
            EXPECT_FALSE(miscibility.splits(p, 200)) << fluid << " " << p;
        }
    }
}

TEST(Process, MonatomicPerfectGasHasTheTextbookPaths) {
    const auto model = makeModel(specOf("argon", "perfectGas"));
    const double R = molarGasConstant / model->equationOfState().facts().molarMass;
    const Equilibrium inlet = equilibrium(*model, Pair::pT, 1e5, 300);

    const Process isentropic = isentropicTo(*model, inlet, 32e5);
    EXPECT_TRUE(near(isentropic.exit.T, 1200, 1e-10));
    EXPECT_TRUE(near(isentropic.exponent().value(), 0.4, 1e-10));
    EXPECT_TRUE(near(isentropic.work, 2.5 * R * 900, 1e-10));
    EXPECT_TRUE(near(isentropicTo(*model, inlet, 32e5, 0.75).exit.T, 1500, 1e-10));
    EXPECT_TRUE(near(isentropicTo(*model, isentropic.exit, 1e5, 0.5).exit.T, 750, 1e-10));

    const Process isothermal = isothermalTo(*model, inlet, 32e5);
    EXPECT_TRUE(near(isothermal.work, R * 300 * std::log(32), 1e-10));
    EXPECT_TRUE(near(isothermal.heat, -isothermal.work, 1e-10));
    EXPECT_TRUE(near(throttleTo(*model, inlet, 1e3).exit.T, 300, 1e-10));
}

TEST(Process, NoChangeOfPressureChangesNothing) {
    const auto model = makeModel(specOf("CO2", "PengRobinson"));
    const Equilibrium wet =
        equilibrium(*model, saturationAtTemperature(model->equationOfState(), 270), 0.3);
    const Process process = isothermalTo(*model, wet, wet.p);
    EXPECT_EQ(process.work, 0);
    EXPECT_EQ(process.exit.quality, 0.3);
    EXPECT_FALSE(process.exponent());
}

TEST(Process, ImpossiblePathsAreRefused) {
    const auto model = makeModel(specOf("nitrogen", "PengRobinson"));
    const Equilibrium inlet = equilibrium(*model, Pair::pT, 1e6, 300);
    EXPECT_TRUE(refuses([&] { throttleTo(*model, inlet, 2e6); }, {"throttle", "2e+06"}));
    EXPECT_TRUE(refuses([&] { isentropicTo(*model, inlet, 2e6, 80); }, {"efficiency", "80"}));
    EXPECT_TRUE(refuses([&] { isentropicTo(*model, inlet, 2e6, 0); }, {"efficiency"}));
    EXPECT_TRUE(refuses([&] { isentropicTo(*model, inlet, 1e-3); }, {"cannot end at 0.001 Pa"}));
}

} // namespace
} // namespace realGas::test
