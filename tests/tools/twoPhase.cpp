// Nozzles, dry ice, the phases of mixtures and the paths of humid air, as users ask for them.
#include "Run.hpp"

namespace realGas::test {
namespace {

TEST(ChokedTo, GivesTheThroatAndHeedsThePhase) {
    const Row known = readReference("twoPhase/nozzles.csv").front();
    const std::string nozzle = "-fluid N2 -p 20bar -T 100 -chokedTo 1bar -csv";
    for (const char* phase : {"", " -phase equilibrium"}) {
        const Row throat = run(nozzle + phase).row();
        EXPECT_TRUE(near(throat["massFlux"], known["massFlux"], 1e-6));
        EXPECT_EQ(throat["choked"], 1);
    }
    EXPECT_NEAR(run(nozzle + " -phase liquid").row()["p"], 1e5, 1e-3);
    EXPECT_TRUE(fails(run("-fluid N2 -p 1bar -T 300 -chokedTo 2bar"), {"back pressure"}));
    EXPECT_TRUE(fails(run(nozzle + " -throttleTo 1bar"), {"-throttleTo", "-chokedTo"}));
}

TEST(TwoPhaseRows, HaveASpeedOfSoundAndReadBack) {
    const Row known = readReference("twoPhase/dome.csv").front();
    const Row row =
        run("-fluid CO2 -csv -T " + known.text("T") + " -quality " + known.text("quality")).row();
    EXPECT_TRUE(near(row["c"], known["c"], 1e-6));
    EXPECT_EQ(row.text("cp"), "");

    const Outcome frost = run("-fluid CO2 -p 200bar -T 40C -throttleTo 1atm -csv");
    EXPECT_NEAR(frost.row()["T"], 194.69, 0.01);
    EXPECT_TRUE(
        near(run("-fluid CO2 -states - -csv", frost.out).row()["h"], frost.row()["h"], 1e-9));
}

TEST(MixturePhases, ComeFromEachOption) {
    const Row known = readReference("twoPhase/mixtures.csv").front();
    const std::string gas = "-csv -fluid " + known.text("fluid");
    const Row points = run(gas + " -saturation -T " + known.text("T")).row();
    EXPECT_TRUE(near(points["pBubble"], known["pBubble"], 1e-5));
    EXPECT_TRUE(near(points["pDew"], known["pDew"], 1e-5));
    const Row split =
        run(gas + " -phase equilibrium -T " + known.text("T") + " -p " + known.text("p")).row();
    EXPECT_NEAR(split["x_carbonDioxide"], known["x"], 1e-5);
    EXPECT_NEAR(split["y_carbonDioxide"], known["y"], 1e-5);
    const std::vector<Row> envelope = run(gas + " -envelope").rows();
    EXPECT_EQ(envelope.front()["molarQuality"] - envelope.back()["molarQuality"], 1);
    EXPECT_TRUE(fails(run(gas + " -saturation -T 400"), {"no bubble or dew point"}));
    EXPECT_TRUE(fails(run(gas + " -envelope -T 400"), {"takes no state"}));
}

// Squeezed at one temperature, air at half of saturation is saturated at twice the pressure.
TEST(HumidPaths, SayWhereWaterWouldCondense) {
    const std::string air = "-fluid humidAir -csv -p 1bar -T 300 -RH 0.5 ";
    const Row squeezed = run(air + "-isothermalTo 5bar").row();
    EXPECT_TRUE(near(squeezed["pCondense"], 2e5, 0.005));
    EXPECT_EQ(run(air + "-isentropicTo 5bar -columns T,pCondense").row().text("pCondense"), "");
    const Row expanded = run(air + "-isentropicTo 0.6bar").row();
    const std::string onset =
        " -p " + expanded.text("pCondense") + " -T " + expanded.text("TCondense");
    EXPECT_NEAR(run("-fluid humidAir -csv -w " + expanded.text("w") + onset).row()["RH"], 1, 1e-6);
}

} // namespace
} // namespace realGas::test
