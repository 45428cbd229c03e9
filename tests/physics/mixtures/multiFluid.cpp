// Mixtures by Helmholtz and GERG2008.
#include "support/Consistency.hpp"
#include "support/OneCell.hpp"

#include "physics/core/Text.hpp"

namespace realGas::test {
namespace {

std::vector<Subject> subjects() {
    std::vector<Subject> all{{"CO2:0.95,N2:0.05", "Helmholtz", true},
                             {"hydrogen:0.3,air:0.7", "Helmholtz", true},
                             {"R454B", "Helmholtz", true},
                             {"methane:0.85,ethane:0.1,CO2:0.05", "GERG2008", true},
                             {"ekofisk", "Helmholtz"},
                             {"propane", "GERG2008"}};
    for (Subject& subject : all) {
        subject.samples = 50;
    }
    // Inside its true phase envelope, this mixture has a second loop.
    all[0].onSeam = [](double p, double T) { return T > 285 && T < 294 && p > 6e6 && p < 7.5e6; };
    return all;
}

INSTANTIATE_TEST_SUITE_P(MultiFluid, Consistency, testing::ValuesIn(subjects()), subjectName);

void expectFixedAndTransported(const std::string& file, const std::string& equation,
                               double tolerance) {
    for (const Row& row : readReference(file)) {
        SCOPED_TRACE(row.text("fluid") + " " + row.text("p") + " " + row.text("T"));
        ModelSpec spec = specOf(row.text("fluid"), equation, "const");
        for (Fluid& fluid : spec.composition.fluids) {
            fluid.constantTransport = {1e-5, 1};
        }
        for (const OneCell& cell :
             {OneCell(*makeModel(spec), row["p"], row["T"]),
              OneCell(*transported(spec), row["p"], row["T"], massFractions(spec.composition))}) {
            EXPECT_TRUE(near(cell[&Cells::rho], row["rho"], tolerance));
            EXPECT_TRUE(near(cell[&Cells::cp], row["cp"], tolerance));
            EXPECT_TRUE(near(cell[&Cells::c], row["c"], tolerance));
        }
    }
}

TEST(MultiFluid, MatchesCoolProp) {
    expectFixedAndTransported("referenceFluids/mixtures.csv", "Helmholtz", 1e-7);
}

TEST(MultiFluid, HasEveryPairThatCoolPropHas) {
    for (const Row& row : readReference("referenceFluids/pairs.csv")) {
        const std::string fluid = concat(row.text("first"), ":0.3,", row.text("second"), ":0.7");
        const ModelSpec spec = specOf(fluid, "Helmholtz");
        const auto [state, logPhi] = makeMixtureEquation(spec)->component(
            0, spec.composition.moleFractions.data(), row["rho"], row["T"]);
        EXPECT_TRUE(near(state.p, row["p"], 1e-7)) << fluid;
        EXPECT_TRUE(near((state.cv - state.cvIdeal) / state.R, row["residualCv"], 1e-7, 1))
            << fluid;
        EXPECT_TRUE(near(logPhi, row["logPhi"], 1e-7, 1)) << fluid;
    }
}

TEST(Gerg2008, MatchesPyaga8) {
    expectFixedAndTransported("referenceFluids/gerg2008.csv", "GERG2008", 1e-7);
}

// The check values in NIST's AGA 8 code, GERG2008_test_01.cpp. The file has the same mixture.
TEST(Gerg2008, MatchesItsCheckValues) {
    const std::string fluid = readReference("referenceFluids/gerg2008.csv")[0].text("fluid");
    const auto eos = makeEquationOfState(specOf(fluid, "GERG2008"));
    const State state = flash(*eos, Pair::pT, 5e7, 400);
    const double M = eos->facts().molarMass;
    EXPECT_TRUE(near(M, 20.5427445016e-3, 1e-10));
    EXPECT_TRUE(near(state.rho / M, 12798.28626082062, 1e-9));
    EXPECT_TRUE(near(state.Z(), 1.174690666383717, 1e-9));
    EXPECT_TRUE(near(state.cv * M, 39.02948218156372, 1e-9));
    EXPECT_TRUE(near(state.cp() * M, 58.45522051000366, 1e-9));
    EXPECT_TRUE(near(state.c(), 714.4248840596024, 1e-9));
}

TEST(MultiFluid, AnswersInsideThatLoop) {
    const auto eos = makeEquationOfState(specOf("CO2:0.95,N2:0.05", "Helmholtz"));
    for (int i = 0; i < 400; ++i) {
        const State state = flash(*eos, Pair::pT, 6.5e6 + 3e4 * (i % 20), 289 + 0.0125 * i);
        EXPECT_TRUE(state.rho > 200 && state.rho < 750) << state.p << " " << state.T;
    }
}

TEST(MultiFluid, TakesNoFalseLoopForALiquid) {
    const auto eos = makeEquationOfState(specOf("CO2:0.95,N2:0.05", "Helmholtz"));
    for (int T = 270; T < 300; ++T) {
        EXPECT_LT(flash(*eos, Pair::pT, 1.5e6, T).rho, 40) << T;
    }
}

TEST(MultiFluid, RefusesWhatItHasNoDataFor) {
    EXPECT_TRUE(refuses([] { makeModel(specOf("methane:0.9,ammonia:0.1", "GERG2008")); },
                        {"'ammonia'", "decane", "Helmholtz"}));
    EXPECT_TRUE(refuses([] { makeModel(specOf("N2:0.9,nitricOxide:0.1", "Helmholtz")); },
                        {"'nitricOxide'", "PengRobinson"}));
}

TEST(MultiFluid, NamesAPairThatItEstimates) {
    const auto notes = [](const char* fluid) {
        return join(makeModel(specOf(fluid, ""))->notes());
    };
    EXPECT_NE(notes("R32:0.5,hydrogen:0.5").find("R32 with hydrogen"), std::string::npos);
    EXPECT_EQ(notes("R32:0.9999,hydrogen:0.0001"), "");
}

TEST(MultiFluid, TakesAirAsItsGases) {
    const auto stateOf = [](const char* fluid) {
        return makeModel(specOf(fluid, ""))->properties(Pair::pT, 3e7, 250);
    };
    const Properties air = stateOf("air:0.5,H2:0.5");
    const Properties gases = stateOf("N2:0.3906,Ar:0.0046,O2:0.1048,H2:0.5");
    EXPECT_TRUE(near(air.Z(), gases.Z(), 1e-12));
    EXPECT_TRUE(near(air.cp() / air.R, gases.cp() / gases.R, 1e-12));
}

// The gas constants of the pure equations differ from the mixture's in the fifth digit.
TEST(MultiFluid, TendsToEachPureFluid) {
    for (const auto& [main, trace, p, T] : {std::tuple("CO2", "N2", 1e7, 308.0),
                                            {"ammonia", "water", 2e6, 280.0},
                                            {"R125", "R32", 4.5e6, 350.0},
                                            {"paraHydrogen", "helium", 1e5, 20.0},
                                            {"acetone", "N2", 1e6, 300.0},
                                            {"water", "decane", 1e5, 300.0}}) {
        SCOPED_TRACE(main);
        const OneCell pure(*makeModel(specOf(main, "")), p, T);
        const ModelSpec spec = specOf(concat(main, ":0.99999999,", trace, ":1e-8"), "");
        for (const OneCell& cell :
             {OneCell(*makeModel(spec), p, T), OneCell(*transported(spec), p, T, {1, 1e-8})}) {
            for (const auto property : {&Cells::rho, &Cells::cp, &Cells::mu, &Cells::kappa}) {
                EXPECT_TRUE(near(cell[property], pure[property], 2e-4));
            }
        }
    }
}

// The example that Poling, Prausnitz and O'Connell work through.
TEST(Reichenberg, MatchesItsExample) {
    ModelSpec spec = specOf("nitrogen:0.286,R22:0.714", "perfectGas", "Reichenberg");
    std::vector<Fluid>& fluids = spec.composition.fluids;
    fluids[0].transport = fluids[1].transport = "const";
    fluids[0].constantTransport = {18.8e-6, 0.7};
    fluids[1].constantTransport = {13.4e-6, 0.7};
    fluids[1].dipoleMoment = 1.4;
    EXPECT_NEAR(makeModel(spec)->properties(Pair::pT, 1e5, 323.15).mu, 14.62e-6, 0.005e-6);
    const auto carried = transported(spec);
    const OneCell mixed(*carried, 1e5, 323.15, massFractions(spec.composition));
    EXPECT_NEAR(mixed[&Cells::mu], 14.62e-6, 0.005e-6);
    EXPECT_TRUE(near(OneCell(*carried, 1e5, 323.15, {1, 0})[&Cells::mu], 18.8e-6, 1e-9));

    spec.transport = "Wilke";
    EXPECT_TRUE(
        near(mixed[&Cells::kappa], makeModel(spec)->properties(Pair::pT, 1e5, 323.15).kappa, 1e-9));
}

} // namespace
} // namespace realGas::test
