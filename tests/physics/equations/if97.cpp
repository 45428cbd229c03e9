#include "Equations.hpp"

#include "physics/equationOfState/if97/If97.hpp"

namespace realGas::test {
namespace {

const EquationOfState& steam() {
    static const auto eos = equationFor("water", "IF97");
    return *eos;
}

/// Equation 6 of the release, for p above 16.53 MPa.
double temperature23(double p) {
    return 572.54459862746 + std::sqrt((p / 1e6 - 13.918839778870) / 0.10192970039326e-2);
}

bool onSeam(double p, double T) {
    return std::abs(T - 1073.4) < 0.3 ||
           (p > 16.5e6 &&
            (std::abs(T - 623.4) < 0.3 || std::abs(T - temperature23(p) + 0.25) < 0.3));
}

INSTANTIATE_TEST_SUITE_P(If97, Consistency,
                         testing::Values(Subject{"water", "IF97", false, "vanDerWaals", onSeam,
                                                 400}),
                         subjectName);

TEST(If97, MatchesTheVerificationTablesToTheirPrintedDigits) {
    for (const Row& row : readReference("equations/if97-single-phase.csv")) {
        SCOPED_TRACE(row.text("T") + " " + row.text("p"));
        const State state = row["region"] == 3 ? flash(steam(), Pair::rhoT, 1 / row["v"], row["T"])
                                               : flash(steam(), Pair::pT, row["p"], row["T"]);
        EXPECT_TRUE(matchesPrinted(state.p, row["p"]));
        EXPECT_TRUE(matchesPrinted(1 / state.rho, row["v"]));
        EXPECT_TRUE(matchesPrinted(state.h() + if97EnthalpyOffset(), row["h"]));
        EXPECT_TRUE(matchesPrinted(state.e + if97EnthalpyOffset(), row["e"]));
        EXPECT_TRUE(matchesPrinted(state.s + if97EntropyOffset(), row["s"]));
        EXPECT_TRUE(matchesPrinted(state.cp(), row["cp"]));
        EXPECT_TRUE(matchesPrinted(state.c(), row["c"]));
    }
    for (const Row& row : readReference("equations/if97-saturation.csv")) {
        const Saturation dome = row.text("given") == "T"
                                    ? saturationAtTemperature(steam(), row["T"])
                                    : saturationAtPressure(steam(), row["p"]);
        EXPECT_TRUE(matchesPrinted(dome.vapour.p, row["p"]));
        EXPECT_TRUE(matchesPrinted(dome.vapour.T, row["T"]));
    }
}

TEST(If97, MatchesAnotherImplementationInEveryRegion) {
    for (const Row& row : readReference("equations/if97-states.csv")) {
        SCOPED_TRACE(row.text("T") + " " + row.text("p"));
        const State state = flash(steam(), Pair::pT, row["p"], row["T"]);
        EXPECT_TRUE(near(state.rho, row["rho"], 1e-9));
        EXPECT_TRUE(near(state.cp(), row["cp"], 1e-8));
        EXPECT_TRUE(near(state.cv, row["cv"], 1e-8));
        EXPECT_TRUE(near(state.c(), row["c"], 1e-8));
    }
}

TEST(If97, InversesLeadBackAcrossEverySeam) {
    for (const double p : {1e5, 16.8e6, 20e6, 25e6, 49e6, 99e6}) {
        std::vector<double> seams;
        if (p < 50e6) {
            seams.push_back(1073.15);
        }
        if (p > 16.5e6) {
            seams.insert(seams.end(), {623.15, temperature23(p) - 0.5});
        }
        for (const double seam : seams) {
            for (const double offset : {-1e-6, 1e-6, 0.25, 0.5 - 1e-6, 0.5 + 1e-6}) {
                expectInversesLeadBack(steam(), flash(steam(), Pair::pT, p, seam + offset), 1e-8);
            }
            for (const double T : {seam, seam + 0.5}) {
                const State colder = flash(steam(), Pair::pT, p, T - 1e-7);
                const State hotter = flash(steam(), Pair::pT, p, T + 1e-7);
                EXPECT_TRUE(near(hotter.rho, colder.rho, 1e-7)) << p << " " << T;
                EXPECT_NEAR(hotter.h(), colder.h(), 0.1) << p << " " << T;
            }
        }
    }
}

TEST(If97, TheSaturationLinePicksThePhaseAndTheDomeGivesTheQuality) {
    for (const double T : {273.16, 373.15, 600.0, 623.3, 630.0, 645.0, 647.0, 647.09}) {
        const Saturation dome = saturationAtTemperature(steam(), T);
        EXPECT_GT(flash(steam(), Pair::pT, dome.vapour.p * (1 + 1e-9), T).rho, 322) << T;
        EXPECT_LT(flash(steam(), Pair::pT, dome.vapour.p * (1 - 1e-9), T).rho, 322) << T;
        expectQuality(steam(), dome, 1e-6);
    }
    for (double below = 1; below > 1e-11; below /= 3) {
        const Saturation dome = saturationAtTemperature(steam(), 647.096 - below);
        EXPECT_GE(dome.liquid.rho, dome.vapour.rho);
    }
}

TEST(If97, InversesConvergeNextToTheCriticalPoint) {
    expectInversesAroundCriticalPoint(steam());
}

TEST(If97, RefusesOtherFluidsAndStatesOutsideItsRegions) {
    EXPECT_TRUE(refuses([] { equationFor("nitrogen", "IF97"); }, {"water", "nitrogen"}));
    EXPECT_TRUE(refuses([] { flash(steam(), Pair::pT, 60e6, 1200); }, {"1200", "1073.15"}));
    EXPECT_TRUE(refuses([] { flash(steam(), Pair::pT, 101e6, 500); }, {"range"}));
}

} // namespace
} // namespace realGas::test
