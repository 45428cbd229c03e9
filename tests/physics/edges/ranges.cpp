// Past the ranges for which the models were validated.
#include "support/OneCell.hpp"

namespace realGas::test {
namespace {

const std::array defaults{
    "air",    "nitrogen", "oxygen",     "argon",   "CO2",     "methane",  "hydrogen",
    "helium", "water",    "airMixture", "propane", "ammonia", "dodecane", "air:0.99,water:0.01"};

std::shared_ptr<const Model> asGas(const std::string& fluid) {
    ModelSpec spec = specOf(fluid, "");
    spec.phase = Phase::gas;
    return makeModel(spec);
}

bool holds(const std::string& text, const std::string& phrase) {
    return text.find(phrase) != std::string::npos;
}

TEST(Ranges, AHotGasKeepsToSpectroscopyAndKineticTheory) {
    for (const Row& row : readReference("edges/hotGases.csv")) {
        SCOPED_TRACE(row.text("fluid") + " at " + row.text("T"));
        const Properties hot = asGas(row.text("fluid"))->properties(Pair::pT, 1e5, row["T"]);
        // The accuracy that docs/equations.md and docs/transport.md state.
        EXPECT_TRUE(near(hot.cp(), row["cp"], row["T"] <= 3000 ? 0.035 : 0.075));
        if (row["mu"] > 0) {
            const bool isHydrogen = row.text("fluid") == "hydrogen";
            EXPECT_TRUE(near(hot.mu, row["mu"], isHydrogen ? 0.13 : 0.05));
            EXPECT_TRUE(near(hot.kappa, row["kappa"], isHydrogen ? 0.21 : 0.13));
        }
    }
}

TEST(Ranges, EveryDefaultIsASoundGasFromEndToEnd) {
    for (const char* fluid : defaults) {
        const auto model = asGas(fluid);
        ASSERT_LE(model->range().Tmin, 2) << fluid;
        ASSERT_GE(model->range().Tmax, 6000) << fluid;
        std::optional<Properties> last;
        constexpr int steps = 800;
        for (int i = 0; i <= steps; ++i) {
            const double T = 2.5 * std::pow(5999 / 2.5, double(i) / steps);
            SCOPED_TRACE(std::string(fluid) + " at " + std::to_string(T));
            const Properties now = model->properties(Pair::pT, 1e-6, T);
            ASSERT_TRUE(near(now.Z(), 1, 1e-3));
            // No gas has less than the energy of translation.
            ASSERT_GT(now.cv, 1.499 * now.p / (now.rho * T));
            ASSERT_TRUE(now.Pr() > 0.2 && now.Pr() < 2) << now.Pr();
            if (last) {
                // T has grown by 1 %.
                ASSERT_TRUE(near(now.h() - last->h(), now.cp() * (T - last->T), 0.02));
                ASSERT_TRUE(now.mu > last->mu && now.mu < 1.02 * last->mu) << now.mu / last->mu;
                ASSERT_TRUE(near(now.kappa, last->kappa, 0.03));
            }
            last = now;
        }
    }
}

TEST(Ranges, AGasEndsWhereItIsNoLongerStable) {
    const auto nitrogen = asGas("nitrogen");
    EXPECT_LT(nitrogen->properties(Pair::pT, 1e3, 20).Z(), 1);
    EXPECT_TRUE(refuses([&] { nitrogen->properties(Pair::pT, 1e6, 20); }, {"T = 20 K"}));
}

TEST(Ranges, TheNoteNamesThePartThatIsContinued) {
    const Validity methane = asGas("methane")->validity();
    EXPECT_EQ(methane.note(600), "");
    EXPECT_TRUE(holds(methane.note(700), "625 K")) << methane.note(700);
    const Validity mixture =
        makeModel(specOf("methane:0.9,butane:0.1", "PengRobinson"))->validity();
    EXPECT_TRUE(holds(mixture.note(100), "butane")) << mixture.note(100);
    EXPECT_TRUE(holds(mixture.note(100), "heat capacity")) << mixture.note(100);
}

TEST(Ranges, ATraceSetsNeitherARangeNorANote) {
    for (const auto& [base, trace, p, T] : {std::tuple("methane", "pentane", 2e5, 112.0),
                                            {"nitrogen", "hexadecane", 5e6, 1900.0},
                                            {"hydrogen", "air", 1e5, 40.0},
                                            {"hydrogen", "water", 1e5, 25.0}}) {
        SCOPED_TRACE(trace);
        const auto pure = makeModel(specOf(base, "PengRobinson", "Chung"));
        const double rho = pure->properties(Pair::pT, p, T).rho;
        const std::string both = std::string(base) + ":1," + trace + ":0";
        const auto absent = makeModel(specOf(both, "PengRobinson", "Chung"));
        EXPECT_TRUE(near(absent->properties(Pair::pT, p, T).rho, rho, 1e-9));
        EXPECT_FALSE(holds(absent->validity().note(T), trace));
        const auto carried = transported(specOf(both, "PengRobinson", "Chung"));
        EXPECT_TRUE(near(OneCell(*carried, p, T, {1, 1e-8})[&Cells::rho], rho, 1e-7));
        EXPECT_FALSE(holds(carried->at({1, 1e-8})->validity().note(T), trace));
    }
}

} // namespace
} // namespace realGas::test
