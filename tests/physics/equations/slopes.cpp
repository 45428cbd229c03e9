// The slopes that solvers need, also where water shrinks as it warms.
#include "physics/tabulation/Table.hpp"
#include "support/OneCell.hpp"

namespace realGas::test {

namespace {

void expectSlopes(const OneCell& cell, const Row& row, double tolerance) {
    SCOPED_TRACE(row.text("fluid") + " at " + row.text("T"));
    EXPECT_TRUE(near(cell[&Cells::c], row["c"], tolerance));
    EXPECT_TRUE(near(cell[&Cells::drhodp], row["drhodp"], tolerance));
    EXPECT_TRUE(near(cell[&Cells::drhodpAtH], row["drhodpAtH"], tolerance));
    EXPECT_TRUE(near(cell[&Cells::drhodpAtE], row["drhodpAtE"], tolerance));
    EXPECT_TRUE(near(cell[&Cells::dedT], row["dedT"], tolerance));
}

} // namespace

TEST(Slopes, MatchCoolProp) {
    for (const Row& row : readReference("slopes/slopes.csv")) {
        const OneCell cell(*makeModel(specOf(row.text("fluid"), "Helmholtz")), row["p"], row["T"]);
        expectSlopes(cell, row, 1e-7);
        EXPECT_EQ(cell[&Cells::vapourFraction], row.text("fluid") == "water" ? 0 : 1);
    }
}

TEST(Slopes, OfATableKeepTheirSignInColdWater) {
    const auto direct = makeModel(specOf("water", "Helmholtz"));
    for (const CellPair pair : tablePairs) {
        const auto table = buildTable(*direct, {{5e4, 1.1e7}, {273.4, 310}, 1e-5, pair});
        const auto fast = makeTabulatedModel(direct, table);
        for (const Row& row : readReference("slopes/slopes.csv")) {
            if (row.text("fluid") == "water") {
                expectSlopes(OneCell(*fast, row["p"], row["T"]), row, 1e-4);
            }
        }
    }
}

TEST(Slopes, VapourFractionFollowsEachCellsComposition) {
    const auto model = transported(specOf("nitrogen:0.5,propane:0.5", "PengRobinson"));
    EXPECT_EQ(OneCell(*model, 2e6, 300, {0, 1})[&Cells::vapourFraction], 0);
    EXPECT_EQ(OneCell(*model, 2e6, 300, {1, 0})[&Cells::vapourFraction], 1);
}

} // namespace realGas::test
