#include "Run.hpp"

#include "physics/humidAir/HumidAirSpec.hpp"

namespace realGas::test {

namespace {

TEST(HumidAirTool, GivesThePapersDewPointAndWetBulb) {
    for (const char* model : {"humidAir", "humidAir -eos PengRobinson", "humidAir -eos perfectGas",
                              "humidAirMixture"}) {
        const Outcome outcome = run(std::string("-p 1e5 -T 300 -w 10g/kg -csv -fluid ") + model);
        const Row row = outcome.row();
        EXPECT_NEAR(row["Tdew"] - 273.15, 13.8, 0.1) << model;
        EXPECT_NEAR(row["Twb"] - 273.15, 18.45, 0.1) << model;
        EXPECT_NE(outcome.out.find(",w,xH2O,RH,Tdew,Twb,"), std::string::npos);
    }
}

TEST(HumidAirTool, TakesEveryMeasureAndItsOwnOutput) {
    const std::string air = "-fluid humidAir -csv ";
    const Outcome first = run(air + "-p 200bar -T 27C -RH 50%");
    for (const std::string& name : humidityNames()) {
        const Row row = run(air + "-p 2e7 -T 300.15 -" + name + ' ' + first.row().text(name)).row();
        EXPECT_TRUE(near(row["RH"], 0.5, 1e-6)) << name;
    }
    EXPECT_TRUE(near(run(air + "-states -", first.out).row()["RH"], 0.5, 1e-10));
}

TEST(HumidAirTool, NotesExtrapolationOnceAndGoesOnPastABadRow) {
    const Outcome outcome = run("-fluid humidAir -csv -states -",
                                "p [bar],T,RH [%]\n200,300,50\n1,400,90\n500,300,100\n");
    EXPECT_TRUE(fails(outcome, {"RH = 0.9", "impossible"}));
    EXPECT_EQ(outcome.rows().size(), 2U);
    const std::size_t note = outcome.err.find("validated range");
    EXPECT_NE(note, std::string::npos);
    EXPECT_EQ(outcome.err.rfind("validated range"), note);
    EXPECT_EQ(run("-fluid humidAir -p 1e7 -T 300 -RH 1").err.find("validated"), std::string::npos);
}

TEST(HumidAirTool, DryAirIsAir) {
    const Outcome dry = run("-fluid humidAir -p 101325 -T 273.15 -RH 0 -csv");
    const Row air = run("-fluid air -p 101325 -T 273.15 -csv").row();
    EXPECT_TRUE(near(dry.row()["rho"], air["rho"], 1e-10));
    EXPECT_NEAR(dry.row()["hDryAir"], 0, 1e-6);
    EXPECT_NEAR(dry.row()["sDryAir"], 0, 1e-9);
    EXPECT_NE(dry.err.find("no dew point"), std::string::npos);
}

TEST(HumidAirTool, ServesACaseWithAirAndWater) {
    ModelSpec spec = specOf("water:0.5,air:0.5", "PengRobinson", "Kadoya");
    spec.transported = true;
    const std::string state = " -p 5e6 -T 300 -RH 0.4 -csv";
    EXPECT_TRUE(near(run("-case here" + state, "", makeModel(spec)).row()["w"],
                     run("-fluid humidAir -eos PengRobinson" + state).row()["w"], 1e-12));
}

TEST(HumidAirTool, KeepsFractionsByMassAndByMoleApart) {
    const std::string air = "-fluid humidAir -p 200bar -T 20C -csv ";
    EXPECT_EQ(run(air + "-xH2O 100ppmv").row()["xH2O"], 1e-4);
    EXPECT_EQ(run(air + "-w 100mg/kg").row()["w"], 1e-4);
    EXPECT_TRUE(fails(run(air + "-w 100ppmv"), {"ppmv", "by mass"}));
    EXPECT_TRUE(fails(run(air + "-xH2O 0.1g/kg"), {"g/kg", "by mole"}));
    EXPECT_TRUE(fails(run("-massFractions N2:1,O2:1ppmv -p 1e5 -T 300"), {"ppmv", "by mass"}));
}

TEST(HumidAirTool, NeedsExactlyOneHumidity) {
    EXPECT_TRUE(fails(run("-fluid humidAir -p 1e5 -T 300"), {"RH"}));
    EXPECT_TRUE(fails(run("-fluid humidAir -p 1e5 -T 300 -RH 0.5 -w 0.01"), {"RH", "w"}));
    EXPECT_TRUE(fails(run("-fluid air -p 1e5 -T 300 -RH 0.5"), {"humidAir"}));
}

} // namespace

} // namespace realGas::test
