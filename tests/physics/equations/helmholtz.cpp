#include "Equations.hpp"

#include "physics/equationOfState/helmholtz/HelmholtzKernel.hpp"

namespace realGas::test {
namespace {

/// Those that end at their melting line. The folder referenceFluids has the rest.
std::vector<Subject> referenceFluids() {
    std::vector<Subject> subjects;
    for (const std::string& file : DataFile::list("helmholtz")) {
        if (!DataFile::builtIn(file).section().has("extrapolatedTo_Pa")) {
            subjects.push_back({file.substr(file.find('/') + 1), "Helmholtz"});
            subjects.back().samples = 80;
        }
    }
    return subjects;
}

const EquationOfState& reference(std::string_view name) {
    static std::map<std::string, std::shared_ptr<const EquationOfState>> made;
    const std::string fluid(name);
    auto& eos = made[fluid];
    if (!eos) {
        eos = equationFor(fluid, "Helmholtz");
    }
    return *eos;
}

INSTANTIATE_TEST_SUITE_P(Helmholtz, Consistency, testing::ValuesIn(referenceFluids()), subjectName);

TEST(Helmholtz, MatchesCoolPropForGasLiquidAndSupercriticalStates) {
    for (const Row& row : readReference("equations/helmholtz-states.csv")) {
        SCOPED_TRACE(row.text("fluid") + " " + row.text("p") + " " + row.text("T"));
        const State state = flash(reference(row.text("fluid")), Pair::pT, row["p"], row["T"]);
        EXPECT_TRUE(near(state.rho, row["rho"], 1e-8));
        EXPECT_TRUE(near(state.cp(), row["cp"], 1e-8));
        EXPECT_TRUE(near(state.c(), row["c"], 1e-8));
        EXPECT_TRUE(near(state.h(), row["h"], 1e-8, state.R * state.T));
        EXPECT_TRUE(near(state.s, row["s"], 1e-8, state.R));
    }
}

TEST(Helmholtz, MatchesTheIapws95TablesToTheirPrintedDigits) {
    const HelmholtzKernel kernel(DataFile::builtIn("helmholtz/water"));
    const double h0 = kernel.enthalpyOffset();
    const double s0 = kernel.entropyOffset();
    for (const Row& row : readReference("equations/iapws95-single-phase.csv")) {
        const State state = flash(reference("water"), Pair::rhoT, row["rho"], row["T"]);
        EXPECT_TRUE(matchesPrinted(state.p, row["p"]));
        EXPECT_TRUE(matchesPrinted(state.cv, row["cv"]));
        EXPECT_TRUE(matchesPrinted(state.c(), row["c"]));
        EXPECT_TRUE(matchesPrinted(state.s + s0, row["s"]));
    }
    for (const Row& row : readReference("equations/iapws95-saturation.csv")) {
        const auto [liquid, vapour] = saturationAtTemperature(reference("water"), row["T"]);
        EXPECT_TRUE(matchesPrinted(vapour.p, row["p"]));
        EXPECT_TRUE(matchesPrinted(liquid.rho, row["rhoLiquid"]));
        EXPECT_TRUE(matchesPrinted(vapour.rho, row["rhoVapour"]));
        EXPECT_TRUE(matchesPrinted(liquid.h() + h0, row["hLiquid"]));
        EXPECT_TRUE(matchesPrinted(vapour.h() + h0, row["hVapour"]));
        EXPECT_TRUE(matchesPrinted(liquid.s + s0, row["sLiquid"]));
        EXPECT_TRUE(matchesPrinted(vapour.s + s0, row["sVapour"]));
    }
}

TEST(Helmholtz, AirsOffsetsGiveTheDatumOfTheHumidAirGuideline) {
    const HelmholtzKernel kernel(DataFile::builtIn("helmholtz/air"));
    const State state = flash(reference("air"), Pair::pT, 101325, 273.15);
    EXPECT_NEAR(state.h() + kernel.enthalpyOffset(), 0, 1e-6);
    EXPECT_NEAR(state.s + kernel.entropyOffset(), 0, 1e-8);
}

TEST(Helmholtz, SaturationMatchesCoolPropAndTheDomeGivesTheQuality) {
    for (const Row& row : readReference("equations/helmholtz-saturation.csv")) {
        SCOPED_TRACE(row.text("fluid") + " " + row.text("T"));
        const EquationOfState& eos = reference(row.text("fluid"));
        const Saturation dome = saturationAtTemperature(eos, row["T"]);
        EXPECT_TRUE(near(dome.vapour.p, row["p"], 1e-8));
        EXPECT_TRUE(near(dome.liquid.rho, row["rhoLiquid"], 1e-7));
        EXPECT_TRUE(near(dome.vapour.rho, row["rhoVapour"], 1e-7));
        EXPECT_TRUE(near(saturationAtPressure(eos, row["p"]).vapour.T, row["T"], 1e-9));
        expectQuality(eos, dome, 1e-6);
    }
}

TEST(Helmholtz, InversesConvergeNextToTheCriticalPoint) {
    for (const Subject& subject : referenceFluids()) {
        expectInversesAroundCriticalPoint(reference(subject.fluid));
    }
}

TEST(Helmholtz, IsFiniteAtTheCriticalPointItself) {
    const State water = flash(reference("water"), Pair::rhoT, 322, 647.096);
    EXPECT_TRUE(near(water.p, 22.064e6, 1e-9));
    for (const Subject& subject : referenceFluids()) {
        const EquationOfState& eos = reference(subject.fluid);
        const CriticalPoint critical = eos.criticalPoint();
        for (const State& state : {flash(eos, Pair::rhoT, critical.rho, critical.T),
                                   flash(eos, Pair::pT, critical.p, critical.T)}) {
            EXPECT_TRUE(near(state.rho, critical.rho, 1e-2)) << subject.fluid;
            EXPECT_TRUE(std::isfinite(state.cp()) && state.cp() > 0 && state.c() > 0);
        }
    }
}

TEST(Helmholtz, TheCriticalIsochoreHasNoGapAtTheTopOfTheDome) {
    EXPECT_TRUE(near(flash(reference("CO2"), Pair::rhoT, 467.6, 304.1282).p, 7.3773e6, 1e-5));
    for (const Subject& subject : referenceFluids()) {
        const EquationOfState& eos = reference(subject.fluid);
        const CriticalPoint critical = eos.criticalPoint();
        for (double below = 1e-4; below > 1e-14; below /= 5) {
            double p = 0;
            try {
                p = flash(eos, Pair::rhoT, critical.rho, critical.T * (1 - below)).p;
            } catch (const TwoPhaseError& error) {
                p = error.p;
            } catch (const StateError&) {
                // Reported below.
            }
            EXPECT_TRUE(near(p, critical.p, 10 * below + 1e-12)) << subject.fluid << " " << below;
        }
    }
}

/// Inside the dome an isotherm has stretches that look stable, with any pressure.
TEST(Helmholtz, NeitherPathAcceptsAFalseLoop) {
    Block block;
    block.resize(Block::capacity);
    for (const Subject& subject : referenceFluids()) {
        const EquationOfState& eos = reference(subject.fluid);
        const CriticalPoint critical = eos.criticalPoint();
        for (double T = eos.domain().Tfreeze * 1.01; T < 0.99 * critical.T;
             T += 0.02 * critical.T) {
            const auto [liquid, vapour] = eos.saturation(T).value();
            block.T.fill(T);
            for (std::size_t i = 0; i < block.size; ++i) {
                block.rho[i] = vapour.rho + (liquid.rho - vapour.rho) * (i + 0.5) / block.size;
            }
            Unsolved unsolved;
            eos.solve(CellPair::rhoT, block, unsolved);
            std::vector<bool> solved(block.size, true);
            for (std::size_t k = 0; k < unsolved.count; ++k) {
                solved[unsolved.cells[k]] = false;
            }
            for (std::size_t i = 0; i < block.size; i += 2) {
                const std::optional<State> state = eos.atDensity(block.rho[i], T);
                SCOPED_TRACE(testing::Message()
                             << subject.fluid << " " << T << " " << block.rho[i]);
                ASSERT_TRUE(state || !solved[i]);
                // A true metastable state is softer than its saturated phase, and lies beside it.
                if (state) {
                    const State& parent = state->rho < critical.rho ? vapour : liquid;
                    ASSERT_LT(state->dpdrho, parent.dpdrho);
                    ASSERT_LT(state->p, critical.p);
                    ASSERT_GT(std::abs(state->rho / critical.rho - 1), 0.15);
                }
            }
        }
    }
}

TEST(Helmholtz, RefusesTheSolid) {
    // Span and Wagner's melting line passes 100 MPa at 236.0 K.
    const EquationOfState& eos = reference("CO2");
    EXPECT_NEAR(eos.rangeAt(1e8).Tmin, 236.0, 0.05);
    EXPECT_TRUE(refuses([&] { flash(eos, Pair::pT, 1e8, 235); }, {"solid", "235"}));
    const State liquid = flash(eos, Pair::pT, 1e8, 236.5);
    EXPECT_TRUE(refuses([&] { flash(eos, Pair::ph, 1e8, liquid.h() - 5e3); }, {"below"}));

    Block block;
    block.resize(1);
    block.p.fill(1e8);
    block.T.fill(235);
    block.rho.fill(liquid.rho);
    Unsolved unsolved;
    eos.solve(CellPair::pT, block, unsolved);
    EXPECT_EQ(unsolved.count, 1U);
}

TEST(Helmholtz, ServesTheWholeMeltingLineAndTheHighestPressure) {
    for (const Subject& subject : referenceFluids()) {
        const EquationOfState& eos = reference(subject.fluid);
        for (double p = eos.range().pMax * 0.999; p > eos.criticalPoint().p; p /= 3) {
            const double T = eos.rangeAt(p).Tmin * 1.001;
            const State state = flash(eos, Pair::pT, p, T);
            EXPECT_TRUE(near(flash(eos, Pair::ph, p, state.h()).T, T, 1e-9));
            EXPECT_TRUE(near(flash(eos, Pair::rhoe, state.rho, state.e).T, T, 1e-9));
        }
    }
}

TEST(Helmholtz, FindsALiquidNextToTheTriplePointFromEnthalpyAndEntropy) {
    const auto eos = makeEquationOfState(specOf("argon", "Helmholtz"));
    const State state = flash(*eos, Pair::pT, 1e5, 83.82);
    EXPECT_TRUE(near(flash(*eos, Pair::hs, state.h(), state.s).p, 1e5, 1e-6));
}

TEST(Helmholtz, RefusesWhatItWouldIgnore) {
    EXPECT_TRUE(refuses([] { equationFor("nitricOxide", "Helmholtz"); }, {"nitricOxide", "-list"}));
    ModelSpec humid = specOf("air:0.99,water:0.01", "Helmholtz");
    humid.kij = {{"air", "water", 0.5}};
    EXPECT_TRUE(refuses([&] { makeEquationOfState(humid); }, {"kij"}));
    for (const char* name : {"Helmholtz", "IF97"}) {
        ModelSpec spec = specOf("water", name);
        spec.composition.fluids[0].userIdealGas = true;
        EXPECT_TRUE(refuses([&] { makeEquationOfState(spec); }, {name, "heat capacity"}));
        spec = specOf("water", name);
        spec.composition.fluids[0].Tc = 600;
        EXPECT_TRUE(refuses([&] { makeEquationOfState(spec); }, {name, "critical point"}));
    }
}

TEST(Helmholtz, IsTheDefaultUnlessTheUserHasChangedTheFluid) {
    ModelSpec spec = specOf("nitrogen", "");
    EXPECT_EQ(chooseEquationOfState(spec), "Helmholtz");
    spec.composition.fluids[0].userIdealGas = true;
    EXPECT_NE(chooseEquationOfState(spec), "Helmholtz");
}

} // namespace
} // namespace realGas::test
