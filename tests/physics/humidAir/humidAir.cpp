#include "physics/humidAir/Psychrometrics.hpp"
#include "support/Consistency.hpp"

namespace realGas::test {

INSTANTIATE_TEST_SUITE_P(HumidAir, Consistency,
                         testing::Values(Subject{"air:0.999,water:0.001", "Helmholtz", true},
                                         Subject{"water:0.03,air:0.97", "Helmholtz", true}),
                         subjectName);

namespace {

struct Choice {
    const char* fluid;
    const char* equationOfState;
    const char* rule = "vanDerWaals";
};

HumidGas humid(const Choice& choice) {
    ModelSpec options;
    options.equationOfState = choice.equationOfState;
    options.mixingRule = choice.rule;
    return HumidGas(humidAirSpec(options, choice.fluid));
}

std::string nameOf(const Choice& choice, double p, double T) {
    return testing::PrintToString(std::make_tuple(
        std::string(choice.fluid) + ' ' + choice.equationOfState + ' ' + choice.rule, p, T));
}

const Choice guideline{"humidAir", "Helmholtz"};
const Choice pengRobinson{"humidAir", "PengRobinson"};
const Choice perfect{"humidAir", "perfectGas"};
const Choice tenGases{"humidAirMixture", "PengRobinson", "HarstadMillerBellan"};
const std::vector<Choice> ladder{guideline, pengRobinson, perfect, tenGases};

double saturatedRatio(const HumidGas& air, double p, double T) {
    return HumidityOf(air, p, T, saturation(air, p, T)->x)[Humidity::w];
}

/// h and s on the datum of G8-10, which is that of perDryAir().
void expectGuidelineState(const HumidGas& air, const State& gas, double Y, const Row& row,
                          double tolerance) {
    const PerDryAir dry = perDryAir(air, gas, air.moleFraction(Y));
    EXPECT_TRUE(near(gas.rho, row["rho"], tolerance));
    EXPECT_TRUE(near(dry.h * (1 - Y), row["h"], tolerance, 3e5));
    EXPECT_TRUE(near(dry.s * (1 - Y), row["s"], tolerance, 1e3));
    EXPECT_TRUE(near(gas.cp(), row["cp"], tolerance));
    EXPECT_TRUE(near(gas.c(), row["c"], tolerance));
}

TEST(Condensate, MatchesIapws) {
    for (const Row& row : readReference("humidAir/condensate.csv")) {
        const double T = row["T"];
        const Condensate water(T, surfaceAt(T));
        SCOPED_TRACE(T);
        // R14-08 is itself a fit to the equilibrium of ice and vapour.
        EXPECT_TRUE(near(water.vapourPressure(), row["vapourPressure"], T < 273.16 ? 1e-4 : 1e-9));
        EXPECT_NEAR(water.enthalpy(row["p"]) + Condensate::enthalpyOffset(), row["h"],
                    T > 473.15 ? 100 : 1);
    }
}

TEST(Guideline, MatchesItsCheckValues) {
    const HumidGas air = humid(guideline);
    for (const Row& row : readReference("humidAir/guideline.csv")) {
        SCOPED_TRACE(row["T"]);
        const double Y = 1 - row["A"];
        const State gas = air.state(row["p"], row["T"], air.moleFraction(Y));
        expectGuidelineState(air, gas, Y, row, 1e-8);
        EXPECT_NEAR(air.massFraction(saturation(air, row["p"], row["T"])->x), Y, 1e-9);
    }
}

TEST(Guideline, MatchesAnotherImplementationTo500Bar) {
    const HumidGas air = humid(guideline);
    for (const Row& row : readReference("humidAir/dense.csv")) {
        SCOPED_TRACE(nameOf(guideline, row["p"], row["T"]));
        const SaturatedAir saturated = *saturation(air, row["p"], row["T"]);
        EXPECT_TRUE(near(air.massFraction(saturated.x), row["Y"], 1e-6));
        expectGuidelineState(air, *saturated.gas, row["Y"], row, 1e-7);
    }
}

TEST(Guideline, IsTheDefaultForAirAndWater) {
    EXPECT_EQ(makeModel(specOf("air:0.99,water:0.01", ""))->spec().equationOfState, "Helmholtz");
    EXPECT_EQ(humid({"humidAir", ""}).model().spec().equationOfState, "Helmholtz");
    EXPECT_EQ(humid({"humidAirMixture", ""}).model().spec().equationOfState, "PengRobinson");
}

TEST(Saturation, IsWithinTwoPerCentOfAshraeWhereverThereIsNoNote) {
    std::vector<Choice> choices{guideline, perfect};
    for (const char* fluid : {"humidAir", "humidAirMixture"}) {
        for (const char* cubic : {"PengRobinson", "SoaveRedlichKwong"}) {
            choices.push_back({fluid, cubic, "vanDerWaals"});
            choices.push_back({fluid, cubic, "HarstadMillerBellan"});
        }
    }
    const std::vector<Row> rows = readReference("humidAir/saturation.csv");
    for (const Choice& choice : choices) {
        const HumidGas air = humid(choice);
        double worst = 0;
        for (const Row& row : rows) {
            const bool noted = air.extrapolationNote(row["p"], row["T"]).has_value();
            EXPECT_TRUE(!noted || row["T"] > 370 ||
                        choice.equationOfState == perfect.equationOfState);
            const double error = std::abs(saturatedRatio(air, row["p"], row["T"]) / row["w"] - 1);
            EXPECT_TRUE(noted || error < 0.02) << nameOf(choice, row["p"], row["T"]) << error;
            worst = std::max(worst, noted ? 0 : error);
        }
        RecordProperty(std::string(choice.fluid) + choice.equationOfState + choice.rule,
                       std::to_string(worst));
    }
}

TEST(Saturation, InAnotherGasComesWithANote) {
    const HumidGas methane(specOf("methane:0.999,water:0.001", "PengRobinson"));
    EXPECT_NE(methane.extrapolationNote(1e5, 300).value_or("").find("not air"), std::string::npos);
}

TEST(Saturation, GoesOnSmoothlyTo500Bar) {
    for (const Choice& choice : ladder) {
        const HumidGas air = humid(choice);
        EXPECT_TRUE(air.extrapolationNote(1.1e7, 300));
        for (const double T : {250.0, 300.0, 370.0}) {
            const auto logFactor = [&](double p) {
                return std::log(saturation(air, p, T)->enhancement);
            };
            for (double p = 2e6; p <= 5e7; p += 1e6) {
                const double before = logFactor(p) - logFactor(p - 1e6);
                const double after = logFactor(p + 1e6) - logFactor(p);
                EXPECT_GT(after, 0) << nameOf(choice, p, T);
                EXPECT_TRUE(near(after, before, 0.06)) << nameOf(choice, p, T);
            }
        }
    }
}

TEST(Saturation, RisesWithTemperatureThroughEveryJointAndBoiling) {
    for (const Choice& choice : ladder) {
        const HumidGas air = humid(choice);
        for (const double p : {1.0, 101325.0, 2e7, 1e8}) {
            double last = 0;
            for (double T = 174; T < 623; T += 3) {
                const double x = saturation(air, p, T)->x;
                EXPECT_GT(x, last) << nameOf(choice, p, T);
                last = x;
            }
            for (const double joint : {HumidGas::Tmin, 373.1243, 473.15}) {
                EXPECT_TRUE(near(saturation(air, p, joint + 1e-4)->x,
                                 saturation(air, p, joint - 1e-4)->x, 1e-4))
                    << nameOf(choice, p, joint);
            }
        }
    }
}

TEST(Psychrometrics, MatchesAshrae) {
    struct Allowed {
        Choice choice;
        double pMax, ratio, kelvin, h, s, v;
    };
    // RP-1485 cuts the virial series of air after its third term, which shows in v at 3 MPa.
    for (const Allowed& allowed : {Allowed{guideline, 3e6, 2e-3, 0.02, 300, 1, 5e-4},
                                   Allowed{pengRobinson, 3e6, 0.015, 0.1, 2000, 6, 0.01},
                                   Allowed{tenGases, 3e6, 0.015, 0.1, 2000, 6, 0.01},
                                   Allowed{perfect, 101325, 0.01, 0.05, 3000, 10, 2e-3}}) {
        const HumidGas air = humid(allowed.choice);
        for (const Row& row : readReference("humidAir/psychrometrics.csv")) {
            const double p = row["p"];
            const double T = row["T"];
            if (p > allowed.pMax) {
                continue;
            }
            SCOPED_TRACE(nameOf(allowed.choice, p, T));
            const double x = waterMoleFraction(air, p, T, Humidity::RH, row["RH"]);
            const HumidityOf humidity(air, p, T, x);
            EXPECT_TRUE(near(humidity[Humidity::w], row["w"], allowed.ratio));
            EXPECT_NEAR(humidity[Humidity::Tdew], row["Tdew"], allowed.kelvin);
            EXPECT_NEAR(humidity[Humidity::Twb], row["Twb"], allowed.kelvin);

            const double sameX = waterMoleFraction(air, p, T, Humidity::w, row["w"]);
            const PerDryAir dry = perDryAir(air, air.state(p, T, sameX), sameX);
            EXPECT_NEAR(dry.h, row["h"], allowed.h);
            EXPECT_NEAR(dry.s, row["s"], allowed.s);
            EXPECT_TRUE(near(dry.v, row["v"], allowed.v));
        }
    }
}

TEST(Psychrometrics, EveryMeasureServesAsInput) {
    for (const Choice& choice : ladder) {
        const HumidGas air = humid(choice);
        for (const double p : {2e4, 101325.0, 2e7, 5e7}) {
            for (const double T : {200.0, 273.0, 273.16, 276.0, 320.0}) {
                for (const double RH : {0.01, 0.6, 1.0, 1.3}) {
                    const double x = waterMoleFraction(air, p, T, Humidity::RH, RH);
                    const HumidityOf humidity(air, p, T, x);
                    for (const std::string& name : humidityNames()) {
                        const Humidity measure = findHumidity(name);
                        const double value = humidity[measure];
                        // Partly frozen water holds the bulb at the triple point over a range of x.
                        if (value == waterTriplePoint && RH > 1) {
                            continue;
                        }
                        // Very cold air holds too little water to move the wet bulb much.
                        const double scale = measure == Humidity::Twb ? 1e-3 : 0;
                        EXPECT_TRUE(
                            near(waterMoleFraction(air, p, T, measure, value), x, 1e-7, scale))
                            << nameOf(choice, p, T) << " RH " << RH << ' ' << name;
                    }
                    if (RH == 1) {
                        EXPECT_NEAR(humidity[Humidity::Tdew], T, 1e-6) << nameOf(choice, p, T);
                        EXPECT_NEAR(humidity[Humidity::Twb], T, 1e-6) << nameOf(choice, p, T);
                    }
                }
            }
        }
    }
}

TEST(Psychrometrics, UnsaturatedAirHasItsWetBulbBetweenDewPointAndTemperature) {
    for (const Choice& choice : ladder) {
        const HumidGas air = humid(choice);
        for (const double p : {100.0, 1e5, 3e6, 5e7}) {
            for (const double T : {HumidGas::Tmin, 260.0, 380.0, 500.0, 700.0, 1500.0}) {
                const std::optional<SaturatedAir> saturated = saturation(air, p, T);
                for (const double share : {0.0, 1e-40, 1e-6, 0.3}) {
                    const double x = share * std::min(saturated ? saturated->x : 1, 0.3);
                    const HumidityOf humidity(air, p, T, x);
                    SCOPED_TRACE(nameOf(choice, p, T) + std::to_string(share));
                    EXPECT_GE(humidity[Humidity::Tdew], Condensate::Tmin);
                    EXPECT_LT(humidity[Humidity::Tdew], humidity[Humidity::Twb]);
                    EXPECT_LT(humidity[Humidity::Twb], T);
                    EXPECT_EQ(humidity.condensableWater(), 0);
                }
            }
        }
    }
}

TEST(Psychrometrics, SupersaturatedAirBelowFreezingIsSound) {
    for (const Choice& choice : ladder) {
        const HumidGas air = humid(choice);
        const double x = waterMoleFraction(air, 1e5, 300, Humidity::w, 0.01);
        for (double T = 175; T < 285; T += 2.5) {
            SCOPED_TRACE(nameOf(choice, 1e5, T));
            const Properties gas = air.properties(1e5, T, x);
            EXPECT_TRUE(near(gas.Z(), 1, 0.006));
            EXPECT_TRUE(near(gas.cp(), 1014, 0.03));
            EXPECT_TRUE(near(gas.Pr(), 0.73, 0.06));
            const HumidityOf humidity(air, 1e5, T, x);
            EXPECT_GT(humidity[Humidity::RH], 1);
            EXPECT_NEAR(humidity[Humidity::Tdew], 273.15 + 13.8, 0.1);
            EXPECT_GT(humidity[Humidity::Twb], T);
            EXPECT_LT(humidity[Humidity::Twb], humidity[Humidity::Tdew]);
        }
        EXPECT_TRUE(near(HumidityOf(air, 1e5, 200, x).condensableWater(), 0.01 / 1.01, 2e-4));
    }
}

TEST(Psychrometrics, HumidAirIsLighterThanDryAirAndHasItsViscosity) {
    for (const Choice& choice : ladder) {
        const HumidGas air = humid(choice);
        for (const double p : {1e5, 1e7, 2e7}) {
            const double x = saturation(air, p, 320)->x;
            EXPECT_LT(air.state(p, 320, x).rho, air.state(p, 320, 0).rho) << nameOf(choice, p, 320);
        }
        const double x = waterMoleFraction(air, 1e5, 300, Humidity::w, 0.01);
        EXPECT_TRUE(near(air.properties(1e5, 300, x).mu, 1.84e-5, 0.005));
    }
}

TEST(Psychrometrics, CondensingStopsJustShortOfSaturation) {
    const HumidGas air = humid(pengRobinson);
    for (const auto& [p, T] : {std::pair{1e5, 300.0}, {1e5, 250.0}, {2e7, 320.0}}) {
        EXPECT_EQ(condensingWater(air, p, T, 0.999 * saturation(air, p, T)->x), 0);
        for (const double RH : {1.01, 3.0}) {
            const double x = RH * saturation(air, p, T)->x;
            const double condensed = condensingWater(air, p, T, x);
            const double left =
                air.moleFraction((air.massFraction(x) - condensed) / (1 - condensed));
            const double h =
                air.state(p, T, x).h() - condensed * Condensate(T, surfaceAt(T)).enthalpy(p);
            const State cold = air.state(p, T, left);
            const double warmed = T + (h / (1 - condensed) - cold.h()) / cold.cp();
            const double after = HumidityOf(air, p, warmed, left)[Humidity::RH];
            EXPECT_GT(after, 1) << p << ' ' << T << ' ' << RH;
            EXPECT_LT(after - 1, 0.35 * (RH - 1)) << p << ' ' << T << ' ' << RH;
        }
    }
}

TEST(Psychrometrics, ImpossibleStatesAreRefusedWithTheReason) {
    const HumidGas air = humid(pengRobinson);
    const auto given = [&](double p, double T, Humidity measure, double value) {
        return [=] { air.state(p, T, waterMoleFraction(air, p, T, measure, value)); };
    };
    EXPECT_TRUE(refuses(given(1e5, 300, Humidity::RH, 50), {"RH = 50", "fraction"}));
    EXPECT_TRUE(refuses(given(1e5, 400, Humidity::RH, 0.9), {"partial pressure", "below 0.4"}));
    EXPECT_TRUE(refuses(given(1e5, 700, Humidity::RH, 0.1), {"never saturated"}));
    EXPECT_TRUE(refuses(given(1e5, 400, Humidity::degreeOfSaturation, 0.1), {"never saturated"}));
    EXPECT_TRUE(refuses(given(1e5, 300, Humidity::w, -0.01), {"w = -0.01", "negative"}));
    EXPECT_TRUE(refuses(given(1e5, 300, Humidity::xH2O, 1.2), {"xH2O = 1.2", "no air"}));
    EXPECT_TRUE(refuses(given(1e5, 300, Humidity::YH2O, 1.2), {"YH2O = 1.2", "no air"}));
    EXPECT_TRUE(refuses(given(1e5, 400, Humidity::Tdew, 380), {"Tdew = 380", "boils"}));
    EXPECT_TRUE(refuses(given(1e5, 300, Humidity::Tdew, 10), {"Tdew = 10", "Celsius"}));
    EXPECT_TRUE(refuses(given(1e5, 300, Humidity::Twb, 275), {"Twb = 275", "even dry air"}));
    EXPECT_TRUE(refuses(given(1e5, 25, Humidity::RH, 0.5), {"T = 25", "Celsius"}));
    EXPECT_TRUE(refuses(given(0, 300, Humidity::RH, 0.5), {"p = 0", "gauge"}));
    EXPECT_TRUE(refuses(given(2e7, 300, Humidity::xH2O, 0.9), {"cannot be a gas"}));
    EXPECT_TRUE(refuses([] { humid({"humidAir", "LeeKesler"}); }, {"LeeKesler", "PengRobinson"}));
    EXPECT_TRUE(refuses([] { HumidGas(specOf("air", "PengRobinson")); }, {"needs water"}));
}

TEST(Psychrometrics, TheGuidelineRefusesWaterThatCouldOnlyBeLiquid) {
    const HumidGas air = humid(guideline);
    EXPECT_TRUE(refuses([&] { air.properties(2e7, 300, 0.9); }, {"cannot be a gas"}));
    const auto wet = makeModel(specOf("air:0.5,water:0.5", "Helmholtz"));
    EXPECT_TRUE(refuses([&] { wet->properties(Pair::pT, 1e5, 300); }, {"would condense"}));
    const Properties hot = wet->properties(Pair::pT, 1e5, 360);
    EXPECT_TRUE(near(wet->properties(Pair::ph, 1e5, hot.h()).T, 360, 1e-10));
}

TEST(Saturation, OfAirAsItsGasesIsTheCubics) {
    const auto saturated = [](const char* equation) {
        return HumidGas(specOf("N2:0.78,O2:0.21,water:0.01", equation))
            .saturated(1e7, 300, CondensedPhase::liquid)
            .x;
    };
    EXPECT_EQ(saturated(""), saturated("PengRobinson"));
    EXPECT_EQ(saturated("Helmholtz"), saturated("PengRobinson"));
}

TEST(FixedComposition, HasTheHumidityThatItWasGiven) {
    for (const Choice& choice : ladder) {
        const HumidGas air = humid(choice);
        std::vector<std::string> notes;
        const ModelSpec spec =
            humidAirSpec(air.model().spec(), choice.fluid, "RH", 0.5, 2e7, 330, &notes);
        EXPECT_EQ(notes.size(), 1U);
        const double x = spec.composition.moleFractions.back();
        EXPECT_TRUE(near(HumidityOf(HumidGas(spec), 2e7, 330, x)[Humidity::RH], 0.5, 1e-10));

        const Properties fixed = makeModel(spec)->properties(Pair::pT, 2e7, 330);
        const Properties transported = air.properties(2e7, 330, x);
        EXPECT_TRUE(near(fixed.rho, transported.rho, 1e-10));
        EXPECT_TRUE(near(fixed.s, transported.s, 1e-10));
        EXPECT_TRUE(near(fixed.kappa, transported.kappa, 1e-8));
    }
    EXPECT_TRUE(refuses([] { humidAirSpec({}, "humidAir", "RH", 0.5, 1e5, {}); }, {"p and T"}));
    EXPECT_TRUE(refuses([] { humidAirSpec({}, "humidAir", "rh", 0.5, 1e5, 300); }, {"RH"}));
}

} // namespace

} // namespace realGas::test
