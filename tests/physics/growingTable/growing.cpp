// The table without a range, against the direct model.
#include "support/Support.hpp"

#include "physics/core/Text.hpp"
#include "physics/model/HeldCells.hpp"
#include "physics/state/SaturationCurve.hpp"
#include "physics/tabulation/growing/GrowingTable.hpp"

#include <random>
#include <thread>

namespace realGas::test {
namespace {

/// Every array of some cells.
struct States {
    explicit States(std::size_t count) : size(count), values(count * cellArrays.size()) {}

    Cells cells() {
        Cells all;
        all.size = size;
        for (std::size_t k = 0; k < cellArrays.size(); ++k) {
            all.*cellArrays[k].array = &values[k * size];
        }
        return all;
    }

    std::size_t size;
    std::vector<double> values;
};

struct Region {
    const char* fluid;
    std::array<double, 2> p, T;
};

/// Seeded, and solved twice, which makes the derivatives exact.
States statesIn(const Model& direct, const Region& region, std::size_t count) {
    std::mt19937 random(7);
    States states(count);
    const Cells cells = states.cells();
    for (std::size_t i = 0; i < count; ++i) {
        cells.p[i] = std::uniform_real_distribution(region.p[0], region.p[1])(random);
        cells.T[i] = std::uniform_real_distribution(region.T[0], region.T[1])(random);
    }
    direct.solve(CellPair::pT, cells);
    direct.solve(CellPair::pT, cells);
    return states;
}

/// No limit of time, which a test must not depend on.
std::shared_ptr<const Model> tabulated(const std::shared_ptr<const Model>& direct, CellPair pair) {
    return behindGrowingTable(direct, {pair, 1e-5, 1e9});
}

void expectWithinTolerance(States& found, States& exact) {
    const Cells a = found.cells();
    const Cells b = exact.cells();
    for (std::size_t k = 0; k < cellArrays.size(); ++k) {
        const auto array = cellArrays[k].array;
        if (array == &Cells::h || array == &Cells::e || array == &Cells::vapourFraction) {
            continue;
        }
        std::size_t worst = 0;
        const auto error = [&](std::size_t i) {
            return std::abs((a.*array)[i] / (b.*array)[i] - 1);
        };
        for (std::size_t i = 0; i < found.size; ++i) {
            worst = error(i) > error(worst) ? i : worst;
        }
        EXPECT_LT(error(worst), k < 3 ? 1e-5 : 1e-4)
            << "array " << k << " at " << b.p[worst] << " Pa, " << b.T[worst] << " K";
    }
}

const Region ridge{"CO2", {7.5e6, 9e6}, {300, 320}};

TEST(GrowingTable, HoldsItsToleranceByEachPair) {
    for (const Region& region :
         {Region{"air", {1e4, 3.5e7}, {200, 900}}, ridge, Region{"CO2", {4e6, 5e6}, {275, 290}},
          Region{"water", {1e5, 2e6}, {274, 500}}, Region{"hydrogen", {1e5, 1e8}, {40, 450}},
          Region{"R454B", {1e5, 1e6}, {300, 400}}}) {
        const auto direct = makeModel(specOf(region.fluid, ""));
        States exact = statesIn(*direct, region, 400);
        for (const CellPair pair : {CellPair::ph, CellPair::pe, CellPair::rhoe}) {
            SCOPED_TRACE(concat(region.fluid, " from ", region.p[0], " Pa, by pair ",
                                static_cast<int>(pair)));
            States found = exact;
            const Tally tally = tabulated(direct, pair)->solve(pair, found.cells());
            expectWithinTolerance(found, exact);
            // A liquid's pressure is too steep a function of its density.
            const bool steep = pair == CellPair::rhoe && region.fluid == std::string("water");
            EXPECT_LT(tally.untabulated, steep ? 400 : 20);
        }
    }
}

TEST(GrowingTable, AnswersTheSameInAnyOrderAndFromAnyThread) {
    const auto direct = makeModel(specOf("CO2", ""));
    States first = statesIn(*direct, ridge, 300);
    States second = first;
    tabulated(direct, CellPair::ph)->solve(CellPair::ph, first.cells());

    const auto table = tabulated(direct, CellPair::ph);
    const auto backwards = [&](std::size_t from) {
        for (std::size_t i = from; i < second.size; i -= 2) {
            Cells one;
            one.size = 1;
            for (const CellArray& each : cellArrays) {
                one.*each.array = second.cells().*each.array + i;
            }
            table->solve(CellPair::ph, one);
        }
    };
    std::thread other(backwards, 299);
    backwards(298);
    other.join();
    for (std::size_t i = 0; i < first.size; ++i) {
        EXPECT_TRUE(near(second.cells().rho[i], first.cells().rho[i], 1e-13));
        EXPECT_TRUE(near(second.cells().cp[i], first.cells().cp[i], 1e-9));
    }
}

TEST(GrowingTable, BoundariesAgreeWithCellsToRoundOff) {
    const auto direct = makeModel(specOf("CO2", ""));
    for (const CellPair pair : {CellPair::ph, CellPair::pe, CellPair::rhoe}) {
        const auto table = tabulated(direct, pair);
        for (const bool guessed : {false, true}) {
            States faces = statesIn(*direct, {"CO2", {1e6, 1.2e7}, {310, 330}}, 200);
            Cells given = faces.cells();
            given.lastEnergy = !guessed ? nullptr : pair == CellPair::ph ? given.h : given.e;
            table->solve(CellPair::pT, given);
            States cells = faces;
            table->solve(pair, cells.cells());
            for (std::size_t i = 0; i < faces.size; ++i) {
                EXPECT_TRUE(near(cells.cells().T[i], given.T[i], 1e-13));
                EXPECT_TRUE(near(cells.cells().rhoByP[i], given.rhoByP[i], 1e-12));
            }
        }
    }
}

// Tiles meet where p has a short binary fraction.
TEST(GrowingTable, HasNoStepBetweenTiles) {
    const auto direct = makeModel(specOf("CO2", ""));
    const auto table = tabulated(direct, CellPair::ph);
    States below = statesIn(*direct, {"CO2", {8e6, 1e7}, {300, 320}}, 400);
    States above = below;
    for (std::size_t i = 0; i < below.size; ++i) {
        above.cells().p[i] = std::round(below.cells().p[i] / 262144) * 262144;
        below.cells().p[i] = std::nextafter(above.cells().p[i], 0);
    }
    // Where the direct model takes over, there may be one.
    const std::size_t left = table->solve(CellPair::ph, below.cells()).untabulated +
                             table->solve(CellPair::ph, above.cells()).untabulated;
    std::size_t steps = 0;
    for (std::size_t i = 0; i < below.size; ++i) {
        steps += near(below.cells().rho[i], above.cells().rho[i], 1e-13) ? 0 : 1;
    }
    EXPECT_LE(steps, left);
    EXPECT_LT(left, 5);
}

TEST(GrowingTable, KeepsAMetastableFaceOnItsBranch) {
    const auto direct = makeModel(specOf("water", ""));
    States steam = statesIn(*direct, {"water", {1e5, 1.01e5}, {380, 381}}, 1);
    Cells cell = steam.cells();
    cell.lastEnergy = cell.h;
    *cell.T = 370;
    tabulated(direct, CellPair::ph)->solve(CellPair::pT, cell);
    EXPECT_LT(*cell.rho, 1);
}

TEST(GrowingTable, ServesBothSidesOfTheDomeInEquilibrium) {
    ModelSpec spec = specOf("CO2", "");
    spec.phase = Phase::equilibrium;
    const auto direct = makeModel(spec);
    States exact(300);
    for (std::size_t i = 0; i < exact.size; ++i) {
        const double p = 1e6 + 2e4 * static_cast<double>(i);
        const double quality = std::array{-1e-4, 1e-4, 0.9999, 1.0001}[i % 4];
        exact.cells().p[i] = p;
        exact.cells().h[i] =
            TwoPhase{direct->saturationCurve()->atPressure(p).value(), quality}.h();
    }
    direct->solve(CellPair::ph, exact.cells());
    direct->solve(CellPair::ph, exact.cells());
    States found = exact;
    const auto table = tabulated(direct, CellPair::ph);
    table->solve(CellPair::ph, found.cells());
    expectWithinTolerance(found, exact);
    EXPECT_GT(growthOf(*table).value().tiles, 0);
}

TEST(GrowingTable, LeavesTheRestToTheDirectModel) {
    const auto direct = makeModel(specOf("CO2", ""));
    States exact = statesIn(*direct, ridge, 300);
    States found = exact;
    const auto small = behindGrowingTable(direct, {CellPair::ph, 1e-5, 1e9, 3e5});
    EXPECT_GT(small->solve(CellPair::ph, found.cells()).untabulated, 100);
    expectWithinTolerance(found, exact);
    EXPECT_TRUE(growthOf(*small).value().isFull);
    EXPECT_LT(growthOf(*small).value().bytes, 3.3e5);

    const auto table = tabulated(direct, CellPair::ph);
    Cells cells = found.cells();
    cells.h[200] = 1e300;
    cells.p[201] = -1e5;
    try {
        table->solve(CellPair::ph, cells);
        ADD_FAILURE();
    } catch (const CellError& error) {
        EXPECT_EQ(error.cell, 200);
    }
    HeldCells held;
    cells.held = &held;
    for (int call = 0; call < 2; ++call) {
        EXPECT_EQ(table->solve(CellPair::ph, cells, OutOfRange::recover).clamped, 2);
        EXPECT_TRUE(near(cells.T[200], 6000, 1e-5));
    }
}

} // namespace
} // namespace realGas::test
