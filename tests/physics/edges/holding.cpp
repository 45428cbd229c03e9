// Cells that have no state, under outOfRange recover and clamp.
#include "physics/model/HeldCells.hpp"
#include "physics/tabulation/Table.hpp"
#include "support/OneCell.hpp"

#include <random>

namespace realGas::test {
namespace {

/// Cells that all start at one state, and keep their last states from call to call.
struct Field {
    Field(const Model& of, std::size_t size, double p, double T, double firstFraction = 1)
        : model(of), fractions{std::vector(size, firstFraction),
                               std::vector(size, 1 - firstFraction)} {
        for (std::vector<double>& values : arrays) {
            values.resize(size);
        }
        (*this)[&Cells::p].assign(size, p);
        (*this)[&Cells::T].assign(size, T);
        solve(CellPair::pT, OutOfRange::error);
    }

    std::vector<double>& operator[](double* Cells::*array) {
        std::size_t k = 0;
        while (cellArrays.at(k).array != array) {
            ++k;
        }
        return arrays[k];
    }

    Tally solve(CellPair given, OutOfRange outOfRange) {
        Cells cells;
        cells.size = arrays[0].size();
        for (std::size_t k = 0; k < arrays.size(); ++k) {
            cells.*cellArrays[k].array = arrays[k].data();
        }
        const std::array<const double*, 2> columns{fractions[0].data(), fractions[1].data()};
        cells.massFractions = model.spec().transported ? columns.data() : nullptr;
        cells.held = &held;
        return model.solve(given, cells, outOfRange);
    }

    const Model& model;
    std::array<std::vector<double>, cellArrays.size()> arrays;
    std::array<std::vector<double>, 2> fractions;
    HeldCells held;
};

std::shared_ptr<const Model> tabulatedAir() {
    TableSpec table;
    table.p = {1e5, 1e7};
    table.T = {250, 400};
    table.tolerance = 1e-4;
    const auto direct = makeModel(specOf("air", "PengRobinson"));
    return makeTabulatedModel(direct, buildTable(*direct, table));
}

TEST(Holding, ACellIsHeldAtTheEndOfTheRangeAndLetGoAgain) {
    for (const auto& model : {makeModel(specOf("air", "")), tabulatedAir()}) {
        Field field(*model, 300, 1e6, 300);
        const double usual = field[&Cells::h][0];
        field[&Cells::h][7] = field[&Cells::h][299] = 5e7;
        for (int call = 0; call < 3; ++call) {
            const Tally tally = field.solve(CellPair::ph, OutOfRange::recover);
            EXPECT_EQ(tally.clamped, 2U);
            ASSERT_EQ(field.held.cells().size(), 2U);
            EXPECT_EQ(field.held.cells()[1].index, 299U);
            EXPECT_EQ(field[&Cells::h][7], 5e7);
            EXPECT_TRUE(near(field[&Cells::T][7], 6000, 1e-8));
            EXPECT_TRUE(near(field[&Cells::rho][7], 1e6 / (287.1 * 6000), 2e-3));
            EXPECT_TRUE(near(field[&Cells::T][8], 300, 1e-3));
            // What makes holding cheap: the second call needs no search.
            EXPECT_TRUE(call < 2 || tally.scalar == 0) << tally.scalar;
        }
        field[&Cells::h][7] = field[&Cells::h][299] = usual;
        EXPECT_EQ(field.solve(CellPair::ph, OutOfRange::recover).clamped, 0U);
        EXPECT_TRUE(field.held.empty());
        EXPECT_TRUE(near(field[&Cells::T][7], 300, 1e-3));
    }
}

TEST(Holding, TheMiddleOfTheDomeIsHeldAtSaturationOrNearTheSpinodal) {
    int seen = 0;
    for (const Row& row : readReference("twoPhase/dome.csv")) {
        if (row.text("fluid") != "CO2" || row["p"] > 6e6) {
            continue;
        }
        const auto model = makeModel(specOf("CO2", ""));
        const EquationOfState& eos = model->equationOfState();
        const double middle = 0.5 * (stateAt(eos, row["p"], row["T"], Branch::gas).value().h() +
                                     stateAt(eos, row["p"], row["T"], Branch::liquid).value().h());
        for (const OutOfRange mode : {OutOfRange::clamp, OutOfRange::recover}) {
            Field field(*model, 1, row["p"], 320);
            field[&Cells::h][0] = middle;
            EXPECT_EQ(field.solve(CellPair::ph, mode).clamped, 1U);
            const double T = field[&Cells::T][0];
            if (mode == OutOfRange::clamp) {
                EXPECT_TRUE(near(T, row["T"], 1e-6));
            } else {
                EXPECT_TRUE(stateAt(eos, row["p"], T, Branch::gas).has_value());
                EXPECT_FALSE(stateAt(eos, row["p"], 0.985 * T, Branch::gas).has_value());
            }
        }
        ++seen;
    }
    EXPECT_GT(seen, 0);
}

TEST(Holding, RecoverStaysOnTheBranchWhereClampGoesBackToSaturation) {
    const auto model = makeModel(specOf("water", ""));
    for (const OutOfRange mode : {OutOfRange::recover, OutOfRange::clamp}) {
        Field steam(*model, 1, 1e6, 460);
        steam[&Cells::h][0] -= 8e5;
        EXPECT_EQ(steam.solve(CellPair::ph, mode).clamped, 1U);
        EXPECT_LT(steam[&Cells::rho][0], 10);
        if (mode == OutOfRange::clamp) {
            EXPECT_TRUE(
                near(model->equationOfState().saturation(steam[&Cells::T][0]).value().vapour.p, 1e6,
                     1e-5));
        } else {
            EXPECT_LT(steam[&Cells::T][0], 440);
        }
    }
}

TEST(Holding, WildPairsLeaveEveryFieldFitForASolver) {
    const std::vector<std::tuple<std::shared_ptr<const Model>, double, double>> subjects{
        {makeModel(specOf("air", "")), 1e6, 300},
        {makeModel(specOf("CO2", "")), 8e6, 290},
        {makeModel(specOf("water", "")), 1e5, 300},
        {makeModel(specOf("water", "IF97")), 1e5, 400},
        {makeModel(specOf("hydrogen", "")), 7e7, 300},
        {makeModel(specOf("nitrogen", "LeeKesler", "Lucas")), 5e6, 140},
        {makeModel(specOf("air", "SchreiberPitzer", "Kadoya")), 5e6, 300},
        {transported(specOf("dodecane:1,nitrogen:0", "")), 6e6, 400},
        {transported(specOf("air:1,water:0", "")), 1e5, 300},
        {tabulatedAir(), 1e6, 300}};
    std::mt19937 random(13);
    std::uniform_real_distribution<double> between(-1, 1);
    for (const auto& [model, p, T] : subjects) {
        for (const CellPair given : {CellPair::pT, CellPair::ph, CellPair::pe, CellPair::rhoe}) {
            SCOPED_TRACE(model->spec().composition.fluids[0].name + " " +
                         std::to_string(int(given)));
            Field field(*model, 40, p, T, 0.995);
            const auto first = given == CellPair::rhoe ? &Cells::rho : &Cells::p;
            const auto second = given == CellPair::pT   ? &Cells::T
                                : given == CellPair::ph ? &Cells::h
                                                        : &Cells::e;
            const double usualFirst = field[first][0];
            const double usualSecond = field[second][0];
            const double scale = given == CellPair::pT ? T : field[&Cells::cv][0] * T;
            for (int call = 0; call < 4; ++call) {
                for (std::size_t i = 0; i < 40; ++i) {
                    field[first][i] = usualFirst * (1 + between(random) * std::pow(10, i % 4));
                    field[second][i] = usualSecond + scale * between(random) * std::pow(4, i % 5);
                }
                field.solve(given, call % 2 == 0 ? OutOfRange::recover : OutOfRange::clamp);
                for (const auto array :
                     {&Cells::T, &Cells::rho, &Cells::p, &Cells::cp, &Cells::cv, &Cells::c,
                      &Cells::drhodp, &Cells::drhodpAtH, &Cells::drhodpAtE, &Cells::rhoByP,
                      &Cells::mu, &Cells::kappaByCp}) {
                    for (std::size_t i = 0; array != first && array != second && i < 40; ++i) {
                        ASSERT_TRUE(field[array][i] > 0 && field[array][i] < 1e15)
                            << field[array][i] << " at " << field[first][i] << ", "
                            << field[second][i] << " in array "
                            << &field[array] - field.arrays.data();
                    }
                }
            }
        }
    }
}

} // namespace
} // namespace realGas::test
