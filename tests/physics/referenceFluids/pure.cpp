// Every fluid that has a reference equation or correlation. A new data file joins by itself.
#include "equations/Equations.hpp"

#include "physics/core/DataFile.hpp"
#include "physics/fluids/OwnParameters.hpp"

#include <set>

namespace realGas::test {
namespace {

/// The core fluids get more samples, in equations/helmholtz.cpp.
std::vector<Subject> subjects() {
    std::vector<Subject> all;
    for (const std::string& file : DataFile::list("helmholtz")) {
        Fluid fluid;
        fluid.name = file.substr(file.find('/') + 1);
        if (!isCoreFluid(fluid)) {
            all.push_back({fluid.name, "Helmholtz"});
            all.back().samples = 20;
        }
    }
    all.push_back({"water", "KeenanKeyes"});
    return all;
}

INSTANTIATE_TEST_SUITE_P(Reference, Consistency, testing::ValuesIn(subjects()), subjectName);

const Model& defaultModel(const std::string& fluid) {
    static std::map<std::string, std::shared_ptr<const Model>> made;
    auto& model = made[fluid];
    if (!model) {
        model = makeModel(specOf(fluid, ""));
    }
    return *model;
}

TEST(ReferenceFluids, MatchCoolPropByDefault) {
    std::set<std::string> fluids;
    for (const Row& row : readReference("referenceFluids/states.csv")) {
        SCOPED_TRACE(row.text("fluid") + " " + row.text("p") + " " + row.text("T"));
        const Properties state =
            defaultModel(row.text("fluid")).properties(Pair::pT, row["p"], row["T"]);
        EXPECT_TRUE(near(state.rho, row["rho"], 1e-7));
        EXPECT_TRUE(near(state.cp(), row["cp"], 1e-7));
        EXPECT_TRUE(near(state.c(), row["c"], 1e-7));
        fluids.insert(row.text("fluid"));
    }
    EXPECT_EQ(fluids.size(), DataFile::list("helmholtz").size());
}

TEST(ReferenceFluids, HaveCoolPropsTransportWithinTwoPerCent) {
    for (const Row& row : readReference("referenceFluids/transport.csv")) {
        const std::string& fluid = row.text("fluid");
        SCOPED_TRACE(fluid + " " + row.text("p") + " " + row.text("T"));
        const Properties state = defaultModel(fluid).properties(Pair::pT, row["p"], row["T"]);
        // CoolProp prefers a later correlation of nitrogen's. transport/reference.cpp has ours.
        EXPECT_TRUE(near(state.mu, row["mu"], fluid == "nitrogen" ? 0.05 : 0.02));
        if (!row.text("kappa").empty()) {
            EXPECT_TRUE(near(state.kappa, row["kappa"], 0.02));
        }
    }
}

TEST(KeenanKeyes, MatchesCanterasWater) {
    const auto eos = equationFor("water", "KeenanKeyes");
    for (const Row& row : readReference("referenceFluids/keenanKeyes.csv")) {
        EXPECT_TRUE(near(flash(*eos, Pair::pT, row["p"], row["T"]).rho, row["rho"], 1e-4))
            << row["p"] << " " << row["T"];
    }
}

// The accuracy that docs/equations.md states.
TEST(KeenanKeyes, IsCloseToIapws95) {
    const auto eos = equationFor("water", "KeenanKeyes");
    int compared = 0;
    for (const Row& row : readReference("equations/helmholtz-states.csv")) {
        if (row.text("fluid") == "water" && row["p"] < 1e8 && row["T"] < 1573 &&
            std::abs(row["T"] - 647) > 20) {
            SCOPED_TRACE(row.text("p") + " " + row.text("T"));
            const State state = flash(*eos, Pair::pT, row["p"], row["T"]);
            EXPECT_TRUE(near(state.rho, row["rho"], 0.005));
            EXPECT_TRUE(near(state.cp(), row["cp"], 0.03));
            EXPECT_NEAR(state.h(), row["h"], 1e4);
            ++compared;
        }
    }
    EXPECT_GT(compared, 20);
    EXPECT_TRUE(refuses([] { equationFor("CO2", "KeenanKeyes"); }, {"water", "carbonDioxide"}));
}

} // namespace
} // namespace realGas::test
