#include "Equations.hpp"

#include "physics/core/Constants.hpp"

namespace realGas::test {
namespace {

const std::vector<std::string> models{"SchreiberPitzer", "LeeKesler"};

std::vector<Subject> subjects() {
    std::vector<Subject> result;
    for (const std::string& model : models) {
        for (const char* fluid : {"air", "argon", "CO2", "hydrogen", "helium", "water"}) {
            result.push_back({fluid, model});
        }
        result.push_back({"methane:0.8,ethane:0.15,hydrogen:0.05", model, true});
    }
    return result;
}

INSTANTIATE_TEST_SUITE_P(CorrespondingStates, Consistency, testing::ValuesIn(subjects()),
                         subjectName);

/// A fluid with these constants, and propane's heat capacity.
std::shared_ptr<const EquationOfState> withConstants(const std::string& model, double Tc, double pc,
                                                     double omega) {
    ModelSpec spec = specOf("propane", model);
    Fluid& fluid = spec.composition.fluids[0];
    fluid.Tc = Tc;
    fluid.pc = pc;
    fluid.omega = omega;
    return makeEquationOfState(spec);
}

double residualEnthalpy(const EquationOfState& eos, const State& state) {
    return (state.h() - flash(eos, Pair::pT, 1e-9, state.T).h()) / (state.R * state.T);
}

TEST(SchreiberPitzer, MatchesTheCheckValuesOfASeparateImplementation) {
    const auto nitrogen = withConstants("SchreiberPitzer", 126.192, 3.3958e6, 0.0372);
    EXPECT_NEAR(flash(*nitrogen, Pair::pT, 1e5, 300).Z(), 0.9998018, 6e-8);
    const State compressed = flash(*nitrogen, Pair::pT, 3e7, 300);
    EXPECT_NEAR(compressed.Z(), 1.1351179, 6e-8);
    EXPECT_NEAR(residualEnthalpy(*nitrogen, compressed), -0.4403504, 6e-8);

    const auto carbonDioxide = withConstants("SchreiberPitzer", 304.1282, 7.3773e6, 0.2239);
    const State dense = flash(*carbonDioxide, Pair::pT, 2e7, 350);
    EXPECT_NEAR(dense.Z(), 0.4925444, 6e-8);
    EXPECT_NEAR(residualEnthalpy(*carbonDioxide, dense), -2.7961815, 6e-8);
}

TEST(CorrespondingStates, MatchQuadratureOfThePublishedZ) {
    for (const Row& row : readReference("equations/corresponding-states.csv")) {
        SCOPED_TRACE(row.text("model") + " " + row.text("Tr") + " " + row.text("pr"));
        const auto eos = withConstants(row.text("model"), 200, 4e6, row["omega"]);
        const State state = flash(*eos, Pair::pT, 4e6 * row["pr"], 200 * row["Tr"]);
        EXPECT_TRUE(near(state.Z(), row["Z"], 1e-10));
        EXPECT_NEAR(residualEnthalpy(*eos, state), row["hResidual"], 1e-8);
        EXPECT_NEAR(eos->logFugacityCoefficients(state).at(0), row["logFugacity"], 1e-9);
    }
}

TEST(SchreiberPitzer, RefusesLiquidsAndNamesAModelForThem) {
    // Nitrogen boils at 0.78 MPa at 100 K.
    const auto eos = equationFor("nitrogen", "SchreiberPitzer");
    EXPECT_LT(flash(*eos, Pair::pT, 0.76e6, 100).rho, 40);
    const State liquid = flash(*equationFor("nitrogen", "Helmholtz"), Pair::pT, 0.8e6, 100);
    for (const auto& input :
         {std::tuple(Pair::pT, liquid.p, liquid.T), std::tuple(Pair::pT, 1e7, 120.0),
          std::tuple(Pair::rhoT, liquid.rho, liquid.T), std::tuple(Pair::ph, liquid.p, liquid.h()),
          std::tuple(Pair::rhoe, liquid.rho, liquid.e)}) {
        const auto action = [&] {
            flash(*eos, std::get<0>(input), std::get<1>(input), std::get<2>(input));
        };
        EXPECT_TRUE(refuses(action, {"liquid", "LeeKesler"}));
    }
    EXPECT_TRUE(refuses([&] { saturationAtTemperature(*eos, 100); }, {"gas model"}));
}

TEST(SchreiberPitzer, FindsAHeavyVapourWhoseIsentropeCondenses) {
    const auto eos = equationFor("decane", "SchreiberPitzer");
    expectInversesLeadBack(*eos, flash(*eos, Pair::pT, 1e4, 450), 1e-8);
}

TEST(LeeKesler, RefusesAColdLiquidAndDoesNotOfferTheGasInItsPlace) {
    const auto octadecane = equationFor("octadecane", "LeeKesler");
    EXPECT_TRUE(refuses([&] { flash(*octadecane, Pair::pT, 1e5, 350); }, {"liquid from"}));
    const auto water = equationFor("water", "LeeKesler");
    EXPECT_TRUE(refuses([&] { flash(*water, Pair::pT, 1e5, 270); }, {"liquid from"}));

    // Here the liquid's cv is negative, and the metastable gas is sound.
    const auto argon = equationFor("argon", "LeeKesler");
    EXPECT_TRUE(argon->onBranch(1.4e5, 65, Branch::gas).has_value());
    EXPECT_TRUE(refuses([&] { flash(*argon, Pair::pT, 1.4e5, 65); }, {"liquid from"}));
}

TEST(SchreiberPitzer, SaysSoOutsideItsRangeOfOmega) {
    EXPECT_TRUE(equationFor("argon", "SchreiberPitzer")->facts().notes.empty());
    EXPECT_TRUE(equationFor("CO2", "SchreiberPitzer")->facts().notes.empty());
    const std::string note = equationFor("water", "SchreiberPitzer")->facts().notes.at(0);
    EXPECT_NE(note.find("0 to 0.25"), std::string::npos);
}

TEST(CorrespondingStates, QuantumGasesTakeEffectiveConstants) {
    for (const std::string& model : models) {
        for (const auto& [fluid, tolerance] : {std::pair("H2", 0.032), std::pair("He", 0.063)}) {
            const auto eos = equationFor(fluid, model);
            EXPECT_NE(eos->facts().notes.at(0).find("effective"), std::string::npos);
            const State reference = flash(*equationFor(fluid, "Helmholtz"), Pair::pT, 3e7, 300);
            EXPECT_TRUE(near(flash(*eos, Pair::pT, 3e7, 300).rho, reference.rho, tolerance));
        }
    }
}

TEST(CorrespondingStates, MixturesFollowThePseudoCriticalRules) {
    for (const auto& [model, ZcSlope] : {std::pair(models[0], 0.0787), {models[1], 0.085}}) {
        ModelSpec spec = specOf("methane:0.7,CO2:0.3", model);
        spec.kij = {{"CO2", "methane", 0.05}};
        const Fluid& a = spec.composition.fluids[0];
        const Fluid& b = spec.composition.fluids[1];
        const double Va = (0.2905 - ZcSlope * a.omega) * a.Tc / a.pc;
        const double Vb = (0.2905 - ZcSlope * b.omega) * b.Tc / b.pc;
        const double Vab = std::pow(std::cbrt(Va) + std::cbrt(Vb), 3) / 8;
        const double V = 0.49 * Va + 0.42 * Vab + 0.09 * Vb;
        const double Tc =
            (0.49 * Va * a.Tc + 0.42 * Vab * 0.95 * std::sqrt(a.Tc * b.Tc) + 0.09 * Vb * b.Tc) / V;
        const double omega = 0.7 * a.omega + 0.3 * b.omega;
        const auto oneFluid = withConstants(model, Tc, (0.2905 - ZcSlope * omega) * Tc / V, omega);
        EXPECT_TRUE(near(flash(*makeEquationOfState(spec), Pair::pT, 1e7, 300).Z(),
                         flash(*oneFluid, Pair::pT, 1e7, 300).Z(), 1e-12));

        spec.kij[0].k1 = 1e-4;
        EXPECT_TRUE(refuses([&] { makeEquationOfState(spec); }, {"constant kij", "methane"}));
        spec.kij.clear();
        spec.mixingRule = "HarstadMillerBellan";
        EXPECT_TRUE(refuses([&] { makeEquationOfState(spec); }, {"pseudo-critical"}));
    }
}

TEST(CorrespondingStates, EachLaneHasItsOwnComposition) {
    for (const std::string& model : models) {
        ModelSpec spec = specOf("hydrogen:0.5,CO2:0.5", model);
        spec.transported = true;
        const auto mixture = makeMixtureEquation(spec);
        Block block;
        block.resize(Block::granule);
        block.p.fill(1e7);
        block.T.fill(400);
        block.rho.fill(50);
        std::vector<State> expected;
        for (std::size_t i = 0; i < block.size; ++i) {
            const double x = static_cast<double>(i) / (Block::granule - 1);
            const auto fixed = mixture->at({x, 1 - x});
            block.moleFraction[0][i] = x;
            block.moleFraction[1][i] = 1 - x;
            block.molarMass[i] = fixed->facts().molarMass;
            expected.push_back(flash(*fixed, Pair::pT, 1e7, 400));
        }
        Unsolved unsolved;
        mixture->solve(CellPair::pT, block, unsolved);
        ASSERT_EQ(unsolved.count, 0U);
        for (std::size_t i = 0; i < block.size; ++i) {
            EXPECT_TRUE(near(block.rho[i], expected[i].rho, 1e-10));
            EXPECT_TRUE(near(block.h[i], expected[i].h(), 1e-10));
        }
    }
}

TEST(LeeKesler, SaturationKeepsTheDefinitionOfOmegaAndTheDomeGivesTheQuality) {
    for (const double omega : {0.0, 0.1, 0.2, 0.3978}) {
        const auto eos = withConstants("LeeKesler", 200, 4e6, omega);
        const double p = saturationAtTemperature(*eos, 140).vapour.p;
        // The equation's own vapour pressure meets the definition only to about 1 %.
        EXPECT_TRUE(near(p, 4e6 * std::pow(10, -1 - omega), 0.015));
        for (const double Tr : {0.5, 0.7, 0.9, 0.96, 0.98, 0.99}) {
            expectQuality(*eos, saturationAtTemperature(*eos, 200 * Tr), 1e-5);
        }
    }
}

TEST(LeeKesler, InversesConvergeNextToTheCriticalPoint) {
    for (const char* fluid : {"nitrogen", "CO2", "water"}) {
        expectInversesAroundCriticalPoint(*equationFor(fluid, "LeeKesler"));
    }
}

TEST(LeeKesler, RefusesTheSliverWhereItsFluidsAreInDifferentPhases) {
    // At Tr = 0.999 one fluid's gas ends at pr = 0.9922 and the other's liquid begins at 0.9935.
    const auto eos = withConstants("LeeKesler", 200, 4e6, 0.2);
    EXPECT_LT(flash(*eos, Pair::pT, 0.992 * 4e6, 199.8).rho, eos->criticalPoint().rho);
    EXPECT_GT(flash(*eos, Pair::pT, 0.994 * 4e6, 199.8).rho, eos->criticalPoint().rho);
    EXPECT_TRUE(refuses([&] { flash(*eos, Pair::pT, 0.993 * 4e6, 199.8); }, {"two-phase"}));
}

TEST(LeeKesler, IsTheDefaultForPermanentGasesWithParametersOfTheirOwn) {
    const auto chosenFor = [](const char* fluid) {
        ModelSpec own = specOf(fluid, "");
        own.statesParameters = true;
        return chooseEquationOfState(own);
    };
    for (const char* fluid : {"airMixture", "methane:0.9,ethane:0.1", "CO"}) {
        EXPECT_EQ(chosenFor(fluid), "LeeKesler") << fluid;
    }
    for (const char* fluid : {"neon", "D2", "hydrogen:0.99,nitrogen:0.01"}) {
        EXPECT_EQ(chosenFor(fluid), "SoaveRedlichKwong") << fluid;
    }
    for (const char* fluid : {"propane", "nitrogen:0.99,water:0.01"}) {
        EXPECT_EQ(chosenFor(fluid), "PengRobinson") << fluid;
    }
    ModelSpec spec = specOf("airMixture", "");
    spec.mixingRule = "HarstadMillerBellan";
    EXPECT_EQ(chooseEquationOfState(spec), "PengRobinson");
}

/// Whatever the constants, a state is refused or stable, and density rises with pressure.
TEST(CorrespondingStates, AreSoundFarOutsideTheirRangeOfOmega) {
    for (const std::string& model : models) {
        for (const double omega : {-0.2, 0.45, 0.55, 0.7, 1.0, 1.5}) {
            const auto eos = withConstants(model, 200, 4e6, omega);
            for (const double Tr : {0.5, 0.8, 0.97, 1.01, 1.05, 1.1, 1.2, 1.5, 2.5}) {
                double lastDensity = 0;
                for (double pr = 1e-12; pr < 40; pr *= pr < 0.1 ? 10 : 1.2) {
                    try {
                        const State state = flash(*eos, Pair::pT, 4e6 * pr, 200 * Tr);
                        EXPECT_GT(state.rho, lastDensity)
                            << model << " " << omega << " " << Tr << " " << pr;
                        EXPECT_TRUE(state.cv > 0 && state.dpdrho > 0);
                        lastDensity = state.rho;
                    } catch (const StateError& error) {
                        EXPECT_GT(pr, 1e-12) << error.what();
                    }
                }
            }
        }
    }
}

} // namespace
} // namespace realGas::test
