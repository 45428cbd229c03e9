// Answers that could mislead come with a note, and limits are served up to their very edge.
#include "Run.hpp"

#include "physics/tabulation/Table.hpp"

namespace realGas::test {
namespace {

bool notes(const Outcome& outcome, const std::string& phrase) {
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return outcome.err.find(phrase) != std::string::npos;
}

TEST(Doubts, LeeKeslersColdLiquid) {
    const std::string gas = "-fluid methane:0.95,ethane:0.05 -p 10bar -T ";
    EXPECT_TRUE(notes(run(gas + "111 -eos LeeKesler"), "speed of sound"));
    EXPECT_FALSE(notes(run(gas + "300 -eos LeeKesler"), "speed of sound"));
    EXPECT_FALSE(notes(run(gas + "111 -eos SoaveRedlichKwong"), "speed of sound"));
}

// Dry ice sublimes at 194.69 K and 1 atm.
TEST(Doubts, AVapourBelowItsFrostPoint) {
    EXPECT_TRUE(notes(run("-fluid CO2 -p 1atm -T 190"), "4.69 K below its frost point"));
    EXPECT_FALSE(notes(run("-fluid CO2 -p 1atm -T 196"), "frost point"));
}

TEST(Doubts, AMixtureThatWouldFlashInANozzle) {
    EXPECT_TRUE(fails(run("-fluid R410A -p 30bar -T 300 -chokedTo 1bar"), {"two-phase region"}));
}

TEST(Doubts, PAndTOnTheSaturationLine) {
    const Outcome wet = run("-fluid CO2 -p 20bar -quality 0.4 -csv -columns p,T,rho");
    EXPECT_TRUE(notes(run("-fluid CO2 -states -", wet.out), "saturation line"));
    EXPECT_TRUE(notes(run("-fluid CO2 -states - -isentropicTo 21bar", wet.out), "saturation line"));
    EXPECT_FALSE(notes(run("-fluid CO2 -states - -use p,rho", wet.out), "saturation line"));
    EXPECT_FALSE(notes(run("-fluid CO2 -p 20bar -T 260"), "saturation line"));
}

TEST(Doubts, AnUnknownColumnBesideAPairWithoutT) {
    const std::string air = "-fluid air -csv -states -";
    EXPECT_TRUE(notes(run(air, "p,T1,h\n1e5,350,14\n"), "h from 'h'"));
    EXPECT_FALSE(notes(run(air, "p,h\n1e5,14\n"), "h from 'h'"));
    EXPECT_NEAR(run(air + " -use p,h", "p,T_wall [C],h\n1e5,80,14\n").row()["h"], 14, 1e-3);
    EXPECT_NEAR(run(air, "p,T_wall [C],h [J/kg]\n1e5,80,14\n").row()["h"], 14, 1e-3);
}

TEST(Doubts, ALoggersQualityIsNotAVapourFraction) {
    const std::vector<Row> rows =
        run("-fluid N2 -csv -states -", "p [bar],T [C],Quality\n1,20,good\n1,20,192\n").rows();
    ASSERT_EQ(rows.size(), 2U);
    EXPECT_EQ(rows[0]["T"], 293.15);
    EXPECT_EQ(rows[1]["rho"], rows[0]["rho"]);
}

TEST(Doubts, ATableDoesNotBlurTheWorkOfASmallCompression) {
    const auto direct = makeModel(specOf("air", "PengRobinson"));
    TableSpec range;
    range.p = {1e7, 3e7};
    range.T = {250, 300};
    range.tolerance = 1e-3;
    const auto table = makeTabulatedModel(direct, buildTable(*direct, range));
    const Row row = run("-case DIR -p 200bar -T 260 -isentropicTo 200.1bar -csv", "", table).row();
    EXPECT_TRUE(near(row["work"], 2e4 / (row["rho"] + row["rhoInlet"]), 1e-5));
}

TEST(Doubts, TheTriplePointIsOnTheSaturationLine) {
    for (const std::string state : {"CO2 -T 216.592", "Ar -T 83.806", "CH4 -T 90.6941",
                                    "He -T 2.1768", "N2 -T 63.151", "H2 -T 13.957"}) {
        for (const std::string quality : {"0", "0.5", "1"}) {
            SCOPED_TRACE(state + ", quality " + quality);
            const Outcome first = run("-csv -fluid " + state + " -quality " + quality);
            for (const char* pair : {"p,h", "p,s", "p,rho"}) {
                const std::string fluid = state.substr(0, state.find(' '));
                const Row row =
                    run("-csv -states - -fluid " + fluid + " -use " + pair, first.out).row();
                EXPECT_TRUE(near(row["rho"], first.row()["rho"], 1e-6)) << pair;
            }
        }
    }
}

} // namespace
} // namespace realGas::test
