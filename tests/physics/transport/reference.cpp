// The reference correlations, Kadoya and the simple models.
#include "transport/Helpers.hpp"

#include "physics/core/Text.hpp"

#include <algorithm>
#include <cmath>

namespace realGas::test {
namespace {

const Model& referenceModel(std::string_view fluid, std::string_view equation = "Helmholtz") {
    static std::map<std::string, std::shared_ptr<const Model>> models;
    std::shared_ptr<const Model>& model = models[concat(fluid, equation)];
    if (!model) {
        model = makeModel(specOf(concat(fluid), concat(equation), "reference"));
    }
    return *model;
}

/// Through the block path, which also serves the check values of metastable states.
Answer atDensity(const Model& model, double rho, double T) {
    Answer answer{};
    Cells cells;
    cells.size = 1;
    cells.rho = &rho;
    cells.T = &T;
    cells.mu = &answer.mu;
    cells.kappa = &answer.kappa;
    model.solve(CellPair::rhoT, cells);
    return answer;
}

/// A unit in the last printed digit, relative to the value.
double lastDigit(const std::string& printed) {
    const auto decimals = static_cast<double>(printed.size() - printed.find('.') - 1);
    return std::pow(10, -decimals) / std::stod(printed);
}

TEST(Reference, MatchesThePublishedCheckValues) {
    for (const Row& row : readReference("transport/checkValues.csv")) {
        SCOPED_TRACE(row.text("fluid") + " " + row.text("T") + " K " + row.text("rho"));
        const Model& model = referenceModel(row.text("fluid"), row.text("equation"));
        const Answer answer = atDensity(model, std::max(row["rho"], 1e-9), row["T"]);
        if (!row.text("mu").empty()) {
            EXPECT_TRUE(
                near(1e6 * answer.mu, row["mu"], std::max(lastDigit(row.text("mu")), 1e-7)));
        }
        if (!row.text("kappa").empty()) {
            // 0.02 K from oxygen's critical point, CoolProp too is 1e-5 above the printed value.
            const double least = row.text("T") == "154.6" ? 2e-5 : 1e-6;
            EXPECT_TRUE(near(1e3 * answer.kappa, row["kappa"],
                             std::max(lastDigit(row.text("kappa")), least)));
        }
    }
}

TEST(Reference, MatchesCoolProp) {
    for (const Row& row : readReference("transport/coolprop.csv")) {
        SCOPED_TRACE(row.text("fluid") + " " + row.text("T") + " K " + row.text("rho"));
        const Answer answer = atDensity(referenceModel(row.text("fluid")), row["rho"], row["T"]);
        // CoolProp steps from one form of helium's viscosity to the other, where ours fades.
        const bool fading = row.text("fluid") == "helium" && std::abs(row["T"] - 100) < 10;
        EXPECT_TRUE(near(answer.mu, row["mu"], fading ? 1e-2 : 1e-4));
        if (!row.text("kappa").empty()) {
            EXPECT_TRUE(near(answer.kappa, row["kappa"], 2e-3));
        }
    }
}

TEST(Reference, HeliumTakesTheScaledEquationNearItsCriticalPoint) {
    for (const Row& row : readReference("transport/heliumCritical.csv")) {
        EXPECT_TRUE(near(atDensity(referenceModel("helium"), row["rho"], row["T"]).kappa,
                         row["kappa"], 1e-5))
            << row["T"] << " K " << row["rho"];
    }
}

TEST(Reference, ConductivityHasNoCuspWhereTheEnhancementStarts) {
    const Model& air = referenceModel("air");
    const auto kappa = [&](double T) { return atDensity(air, 150, T).kappa; };
    for (int step = 0; step < 400; ++step) {
        const double T = 255 + 0.05 * step;
        // As published, the square root at 265.262 K makes this 1e-4.
        EXPECT_LT(std::abs(kappa(T - 0.05) + kappa(T + 0.05) - 2 * kappa(T)), 2e-6 * kappa(T)) << T;
    }
}

TEST(Reference, HeliumViscosityHasNoStepAt100K) {
    const Model& helium = referenceModel("helium");
    EXPECT_TRUE(near(atDensity(helium, 1, 100.001).mu, atDensity(helium, 1, 99.999).mu, 1e-4));
}

TEST(Reference, IsSoundWithEveryEquationOverItsWholeRange) {
    for (const char* fluid : {"air", "nitrogen", "oxygen", "argon", "water", "hydrogen", "helium",
                              "methane", "carbonDioxide"}) {
        for (const char* equation : {"Helmholtz", "PengRobinson", "LeeKesler", "perfectGas"}) {
            const Model& model = referenceModel(fluid, equation);
            const Range range = model.range();
            int served = 0;
            for (int i = 0; i <= 12; ++i) {
                // The colder gas is in edges/ranges.cpp.
                const double coldest = referenceModel(fluid).equationOfState().domain().Tfreeze;
                const double T = coldest * std::pow(range.Tmax / coldest, (i + 0.01) / 12.02);
                for (const double p : {1.0, 1e4, 3e5, 3e6, 3e7, 8e7, range.pMax}) {
                    try {
                        const Properties at = model.properties(Pair::pT, p, T);
                        EXPECT_TRUE(at.mu > 1e-7 && at.mu < 0.1 && at.kappa > 1e-3 && at.kappa < 20)
                            << fluid << " " << equation << " " << p << " Pa " << T
                            << " K: " << at.mu << " " << at.kappa;
                        ++served;
                    } catch (const StateError& error) {
                        // The equation of state may find a solid; transport refuses only dense
                        // states.
                        const bool byTransport =
                            std::string(error.what()).find("transport model") != std::string::npos;
                        EXPECT_FALSE(byTransport && p <= 1e4) << error.what();
                    }
                }
            }
            EXPECT_GT(served, 50) << fluid << " " << equation;
        }
    }
}

TEST(Reference, RefusesWhatItDoesNotServe) {
    EXPECT_TRUE(refuses([] { propertiesOf("nitrogen", "perfectGas", "reference", 1e8, 100); },
                        {"1500 kg/m3", "Helmholtz"}));
    EXPECT_TRUE(refuses([] { propertiesOf("hydrogen", "PengRobinson", "reference", 2.1e8, 300); },
                        {"transport model reference", "2e+08"}));
}

TEST(Kadoya, MatchesItsCheckValue) {
    const Answer answer =
        evaluateAt(*makeTransport(specOf("air", "perfectGas", "Kadoya")), {1e5, 300, 1.16186});
    EXPECT_TRUE(near(answer.mu, 1.85687e-5, 5e-6));
    EXPECT_TRUE(near(answer.kappa, 0.0262318, 5e-6));
}

TEST(Kadoya, FollowsTheReferenceCorrelationInDenseAir) {
    const Properties kadoya = propertiesOf("air", "Helmholtz", "Kadoya", 3e7, 300);
    const Properties reference = propertiesOf("air", "Helmholtz", "reference", 3e7, 300);
    EXPECT_TRUE(near(kadoya.mu, reference.mu, 0.02));
    EXPECT_TRUE(near(kadoya.kappa, reference.kappa, 0.02));
}

TEST(Kadoya, IsForAirOnly) {
    for (const char* air :
         {"air", "airMixture", "nitrogen:0.79,oxygen:0.21", "air:0.9,water:0.1"}) {
        EXPECT_NO_THROW(makeModel(specOf(air, "PengRobinson", "Kadoya"))) << air;
    }
    for (const char* other : {"nitrogen", "carbonMonoxide", "water", "nitrogen:0.5,oxygen:0.5",
                              "air:0.9,methane:0.1", "nitrogen:0.99,water:0.01"}) {
        EXPECT_TRUE(refuses([&] { makeModel(specOf(other, "PengRobinson", "Kadoya")); },
                            {"Kadoya", "air only", "Chung"}))
            << other;
    }
}

TEST(SimpleModels, FollowOpenFoamsFormulas) {
    ModelSpec spec = specOf("argon", "perfectGas", "sutherland");
    Fluid& argon = spec.composition.fluids[0];
    argon.sutherland = {2e-6, 100};
    argon.constantTransport = {3e-5, 0.75};
    argon.viscosity = {{1e-5, 2e-8}};
    argon.conductivity = {{0.01, 0, 1e-7}};
    const double R = 8.314462618 / argon.molarMass;
    const auto with = [&](const char* transport) {
        spec.transport = transport;
        return makeModel(spec)->properties(Pair::pT, 1e5, 400);
    };
    EXPECT_TRUE(near(with("sutherland").mu, 3.2e-5, 1e-12));
    EXPECT_TRUE(near(with("sutherland").kappa, 3.2e-5 * 3.75 * R, 1e-9));
    EXPECT_TRUE(near(with("const").kappa, 1e-4 * R, 1e-9));
    EXPECT_TRUE(near(with("polynomial").mu, 1.8e-5, 1e-12));
    EXPECT_TRUE(near(with("polynomial").kappa, 0.026, 1e-12));

    argon.viscosity = {{1e-5, -1e-7}};
    EXPECT_TRUE(refuses([&] { with("polynomial"); }, {"negative", "argon"}));
    argon.viscosity = {{1e-5}, 100, 350};
    // Past its range it goes on from its own slope, here none, to that of kinetic theory.
    EXPECT_GT(with("polynomial").mu, 1e-5);
    EXPECT_LT(with("polynomial").mu, 1.01e-5);
    argon.sutherland.reset();
    EXPECT_TRUE(refuses([&] { with("sutherland"); }, {"As and Ts", "argon"}));
}

TEST(Registry, ChoosesTheMostAccurateModel) {
    const std::map<std::string, std::string> expected{
        {"nitrogen", "reference"},         {"airMixture", "reference"},
        {"propane", "reference"},          {"acetone", "Chung"},
        {"air:0.99,water:0.01", "Kadoya"}, {"methane:0.9,ethane:0.1", "Wilke"}};
    for (const auto& [fluid, transport] : expected) {
        EXPECT_EQ(makeModel(specOf(fluid, "PengRobinson"))->spec().transport, transport);
    }
    EXPECT_TRUE(refuses([] { makeModel(specOf("air", "PengRobinson", "Chang")); }, {"Chung"}));
}

} // namespace
} // namespace realGas::test
