// Which models a spec gets if it names none, and what it is told.
#include "support/OneCell.hpp"

#include "physics/core/Text.hpp"

#include <set>

namespace realGas::test {
namespace {

std::string chosenFor(const ModelSpec& spec) {
    const auto model = makeModel(spec);
    return model->spec().equationOfState + " " + model->spec().transport;
}

bool says(const ModelSpec& spec, const std::string& phrase) {
    return join(makeModel(spec)->notes()).find(phrase) != std::string::npos;
}

TEST(Defaults, AreTheReferenceModelsWhereThereAreAny) {
    EXPECT_EQ(chosenFor(specOf("ammonia", "")), "Helmholtz reference");
    EXPECT_EQ(chosenFor(specOf("R454B", "")), "Helmholtz Wilke");
    EXPECT_EQ(chosenFor(specOf("acetone", "")), "Helmholtz Chung");
    EXPECT_TRUE(makeModel(specOf("amarillo", ""))->notes().empty());

    ModelSpec spec = specOf("amarillo", "");
    spec.transported = true;
    spec.composition.fluids.resize(9);
    EXPECT_EQ(chosenFor(spec), "PengRobinson Wilke");
    EXPECT_TRUE(says(spec, "more than 8 species"));
    spec.composition.fluids.pop_back();
    EXPECT_EQ(chosenFor(spec), "Helmholtz Wilke");
}

TEST(Defaults, StayWithAUsersOwnParameters) {
    const std::vector<std::function<void(ModelSpec&)>> changes{
        [](ModelSpec& spec) { spec.statesParameters = true; },
        [](ModelSpec& spec) { spec.composition.fluids[0].Tc *= 1.001; },
        [](ModelSpec& spec) { spec.composition.fluids[0].omega += 1e-3; }};
    const std::map<std::string, std::string> expected{{"ammonia", "PengRobinson Chung"},
                                                      {"neon", "SoaveRedlichKwong Chung"},
                                                      {"methane:0.9,ethane:0.1", "LeeKesler Wilke"},
                                                      {"nitrogen", "Helmholtz reference"}};
    for (const auto& change : changes) {
        for (const auto& [fluid, models] : expected) {
            ModelSpec spec = specOf(fluid, "");
            change(spec);
            EXPECT_EQ(chosenFor(spec), models) << fluid;
        }
    }
    ModelSpec spec = specOf("methane:0.9,ethane:0.1", "");
    spec.kij = {{"methane", "ethane", 0.01}};
    EXPECT_EQ(chosenFor(spec), "PengRobinson Wilke");
    EXPECT_TRUE(says(spec, "Helmholtz would not use"));

    // Wilke's rule keeps its components' models too.
    ModelSpec named = spec;
    named.composition.fluids[1].transport = "Chung";
    EXPECT_EQ(makeModel(spec)->properties(Pair::pT, 1e7, 300).mu,
              makeModel(named)->properties(Pair::pT, 1e7, 300).mu);
}

TEST(Defaults, SayWhatErrorAGeneralModelHas) {
    EXPECT_TRUE(says(specOf("nitricOxide", ""), "SoaveRedlichKwong is used: expect"));
    EXPECT_FALSE(says(specOf("nitricOxide", "SoaveRedlichKwong", "Chung"), "expect"));
    EXPECT_TRUE(says(specOf("acetone", ""), "Chung is used for acetone"));
    EXPECT_TRUE(says(specOf("acetone", "", "reference"), "Chung is used for acetone"));
    EXPECT_TRUE(says(specOf("krypton", ""), "the conductivity of krypton"));
}

// Neither would condense alone: both boil near 372 K at 1 atm. The gas is nearly ideal.
TEST(Defaults, DoNotDissolveAnOilInWater) {
    for (const char* equation : {"", "GERG2008"}) {
        const ModelSpec spec = specOf("water:0.5,heptane:0.5", equation);
        const auto model = makeModel(spec);
        EXPECT_NEAR(model->properties(Pair::pT, 101325, 378).Z(), 1, 0.05);
        EXPECT_NEAR(OneCell(*model, 101325, 378)[&Cells::rho], 1.95, 0.05);
        EXPECT_GT(model->properties(Pair::pT, 101325, 300).rho, 600);
        EXPECT_TRUE(says(spec, "no fitted parameters for"));
    }
}

// A monatomic gas has a Prandtl number of 2/3 at any temperature.
TEST(Defaults, ContinueAGeneralConductivityOnce) {
    EXPECT_NEAR(makeModel(specOf("krypton", ""))->properties(Pair::pT, 1e5, 1500).Pr(), 0.667,
                0.05);
}

// R410A has a correlation of its own, by Geller et al. (2001).
TEST(Defaults, MixTheConductivityOfLiquidsByMass) {
    const auto kappaOf = [](const char* fluid) {
        return makeModel(specOf(fluid, ""))->properties(Pair::pT, 2e6, 270).kappa;
    };
    EXPECT_TRUE(near(kappaOf("R32:0.697615,R125:0.302385"), kappaOf("R410A"), 0.06));
}

// The quickest real liquids, such as hydrazine and glycerol, carry sound at about 2000 m/s.
TEST(Defaults, GivePhysicalLiquidsThatInvert) {
    for (const std::string& name : fluidNames()) {
        const auto model = makeModel(specOf(name, ""));
        const EquationOfState& eos = model->equationOfState();
        const CriticalPoint critical = eos.criticalPoint();
        // Where the triple point is not known, Chung's model ends the liquid.
        const double coldest =
            std::max({eos.rangeAt(critical.p).Tmin, eos.domain().Tfreeze, 0.2 * critical.T});
        for (const double share : {0.02, 0.35, 0.7}) {
            const double T = coldest + share * (critical.T - coldest);
            SCOPED_TRACE(concat(name, " at ", T));
            const State state = flash(eos, Pair::pT, critical.p, T);
            const bool cautioned = !eos.caution(state.rho, T).empty();
            EXPECT_TRUE(state.c() > 100 && state.c() < (cautioned ? 4000 : 3000)) << state.c();
            EXPECT_GT(state.cp(), name == "helium" ? 0 : 0.7 * state.cvIdeal);
            EXPECT_TRUE(near(flash(eos, Pair::ph, state.p, state.h()).T, T, 1e-9));
        }
    }
}

/// Past 100 MPa the equations of these liquids turn over. All but fluorine are solid there.
const std::set<std::string> unsoundWhenDense{"R123",         "fluorine",       "orthoHydrogen",
                                             "paraHydrogen", "H2:0.5,air:0.5", "helium:0.8,O2:0.2"};

/// What the models that own parameters keep have answered, the reference ones must.
void expectNoStateLost(const std::string& fluid) {
    ModelSpec spec = specOf(fluid, "");
    const auto reference = makeModel(spec);
    spec.statesParameters = true;
    const auto general = makeModel(spec);
    const CriticalPoint critical = general->equationOfState().criticalPoint();
    const auto refusal = [](const Model& model, double p, double T) -> std::string {
        try {
            const Properties state = model.properties(Pair::pT, p, T);
            return state.mu > 0 && state.kappa > 0 && state.c() > 0 ? "" : "unphysical";
        } catch (const StateError& error) {
            return error.what();
        }
    };
    // The general models do not know that a mixture this cold is solid.
    const double frozen = spec.composition.fluids.size() > 1 ? 0.35 * critical.T : 0;
    const double cold = std::max(1.01 * general->equationOfState().domain().Tfreeze, frozen);
    for (const double T : {cold, 0.5 * critical.T, 0.8 * critical.T, 1.01 * critical.T, 1500.0}) {
        for (const double p : {1e2, 0.5 * critical.p, 3e7, 1e8, 2.9e8}) {
            if (p > 1e8 && T < critical.T && unsoundWhenDense.count(fluid) > 0) {
                continue;
            }
            const std::string why = refusal(*reference, p, T);
            EXPECT_TRUE(why.empty() || !refusal(*general, p, T).empty()) << fluid << ": " << why;
        }
    }
}

TEST(Defaults, AnswerEveryStateThatTheGeneralModelsDo) {
    for (const std::string& name : fluidNames()) {
        expectNoStateLost(name);
    }
    for (const char* mixture : {"airMixture", "amarillo", "R454B", "R448A", "CO2:0.95,N2:0.05",
                                "H2:0.5,air:0.5", "CO2:0.5,water:0.5", "helium:0.8,O2:0.2",
                                "dodecane:0.3,N2:0.7", "water:0.9,methane:0.1"}) {
        expectNoStateLost(mixture);
    }
}

} // namespace
} // namespace realGas::test
