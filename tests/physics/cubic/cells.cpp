// What a solver sees: Model::solve on whole arrays.
#include "support/Support.hpp"

#include <limits>

namespace realGas::test {

namespace {

std::shared_ptr<const Model> modelOf(const std::string& fluid, bool transported = false) {
    ModelSpec spec = specOf(fluid, "PengRobinson", "const");
    spec.transported = transported;
    for (Fluid& each : spec.composition.fluids) {
        each.constantTransport = ConstantTransportCoefficients{2e-5, 0.8};
    }
    return makeModel(spec);
}

/// Uniform fields without a last density.
struct Fields {
    Fields(std::size_t size, double pressure, double temperature)
        : p(size, pressure), T(size, temperature), rho(size), h(size), c(size), psi(size),
          alpha(size) {}

    Tally solve(const Model& model, CellPair given, OutOfRange outOfRange = OutOfRange::error) {
        std::vector<const double*> fractions;
        fractions.reserve(Y.size());
        for (const std::vector<double>& each : Y) {
            fractions.push_back(each.data());
        }
        Cells cells;
        cells.size = p.size();
        cells.p = p.data();
        cells.T = T.data();
        cells.rho = rho.data();
        cells.h = h.data();
        cells.c = c.data();
        cells.drhodp = psi.data();
        cells.kappaByCp = alpha.data();
        cells.massFractions = fractions.data();
        return model.solve(given, cells, outOfRange);
    }

    testing::AssertionResult refusesCell(const Model& model, CellPair given, std::size_t cell,
                                         const std::vector<std::string>& phrases) {
        std::size_t named = p.size();
        const auto action = [&] {
            try {
                solve(model, given);
            } catch (const CellError& error) {
                named = error.cell;
                throw;
            }
        };
        const testing::AssertionResult result = refuses(action, phrases);
        return result && named != cell ? testing::AssertionFailure() << "cell " << named : result;
    }

    std::vector<double> p, T, rho, h, c, psi, alpha;
    std::vector<std::vector<double>> Y;
};

} // namespace

// One cell at a time, so that no slower neighbour lends it another iteration.
TEST(Cells, DerivativesAfterAJumpNeedNoNeighbours) {
    const auto model = modelOf("nitrogen");
    for (double p = 1e5; p < 6e7; p *= 1.5) {
        for (const double T : {200.0, 250.0, 400.0, 900.0, 1200.0}) {
            Fields cell(1, p, 600);
            cell.solve(*model, CellPair::pT);
            const State exact = flash(model->equationOfState(), Pair::pT, p, T);
            cell.h[0] = exact.h();
            cell.solve(*model, CellPair::ph);
            EXPECT_TRUE(near(cell.psi[0], 1 / exact.dpdrho, 5e-8)) << p << " Pa, " << T << " K";
        }
    }
}

TEST(Cells, AnyCountIsSolvedOnTheLanes) {
    const auto model = modelOf("air");
    for (const std::size_t size : {0, 1, 15, 16, 17, 128, 129, 300}) {
        Fields fields(size, 0, 0);
        for (std::size_t i = 0; i < size; ++i) {
            fields.p[i] = 1e5 * static_cast<double>(1 + i);
            // Off the joints of the heat capacity, where round-off picks one of two values.
            fields.T[i] = 200.5 + 3 * static_cast<double>(i);
        }
        const std::vector<double> T = fields.T;
        EXPECT_EQ(fields.solve(*model, CellPair::pT).scalar, 0U);
        fields.T.assign(size, 300);
        EXPECT_EQ(fields.solve(*model, CellPair::ph).scalar, 0U);
        for (std::size_t i = 0; i < size; ++i) {
            const Properties expected = model->properties(Pair::pT, fields.p[i], T[i]);
            ASSERT_TRUE(near(fields.T[i], T[i], 1e-9));
            ASSERT_TRUE(near(fields.c[i], expected.c(), 1e-5));
            ASSERT_TRUE(near(fields.psi[i], 1 / expected.dpdrho, 1e-5));
            ASSERT_TRUE(near(fields.alpha[i], 2e-5 / 0.8, 1e-12));
        }
    }
}

TEST(Cells, SlopesMatchDifferences) {
    const auto model = modelOf("CO2");
    const auto at = [&](Pair pair, double first, double second) {
        return model->properties(pair, first, second);
    };
    // Not 500 K: a difference there would straddle a step of the published cp.
    for (double T : {290.0, 320.0, 520.0}) {
        double p = 1e7;
        std::array<double, 3> slopes{};
        Cells cells;
        cells.size = 1;
        cells.p = &p;
        cells.T = &T;
        cells.drhodpAtH = &slopes[0];
        cells.drhodpAtE = &slopes[1];
        cells.dedT = &slopes[2];
        model->solve(CellPair::pT, cells);
        const Properties state = at(Pair::pT, p, T);
        EXPECT_TRUE(near(
            slopes[0],
            (at(Pair::ph, p + 500, state.h()).rho - at(Pair::ph, p - 500, state.h()).rho) / 1000,
            1e-5));
        EXPECT_TRUE(
            near(slopes[1],
                 (at(Pair::pe, p + 500, state.e).rho - at(Pair::pe, p - 500, state.e).rho) / 1000,
                 1e-5));
        EXPECT_TRUE(near(slopes[2],
                         (at(Pair::pT, p, T + 1e-3).e - at(Pair::pT, p, T - 1e-3).e) / 2e-3, 1e-5));
    }
}

TEST(Cells, AnInverseConvergesOnAJointOfTheHeatCapacity) {
    for (const char* fluid : {"air", "CH4", "CO2"}) {
        const auto model = modelOf(fluid);
        for (const double joint : {350.0, 500.0, 700.0, 1000.0, 1200.0}) {
            const double h = model->properties(Pair::pT, 1e7, joint).h();
            EXPECT_TRUE(near(model->properties(Pair::ph, 1e7, h).T, joint, 1e-12));
            for (const double offset : {-5.0, -1e-4, 1e-4, 5.0}) {
                Fields fields(1, 1e7, joint + offset);
                fields.solve(*model, CellPair::pT);
                fields.h[0] = h;
                fields.solve(*model, CellPair::ph);
                EXPECT_TRUE(near(fields.T[0], joint, 1e-9)) << fluid << " " << joint + offset;
            }
        }
    }
}

TEST(Cells, FollowTheirBranchToTheSpinodal) {
    const auto model = modelOf("CO2");
    const Saturation dome = saturationAtTemperature(model->equationOfState(), 280);
    Fields warm(1, 0.99 * dome.vapour.p, 280);
    warm.solve(*model, CellPair::pT);
    warm.p[0] = 1.05 * dome.vapour.p;
    warm.solve(*model, CellPair::pT);
    EXPECT_LT(warm.rho[0], 1.2 * dome.vapour.rho);
    const double metastable = warm.rho[0];
    warm.solve(*model, CellPair::ph);
    EXPECT_TRUE(near(warm.rho[0], metastable, 1e-9));

    Fields cold(1, warm.p[0], 280);
    cold.solve(*model, CellPair::pT);
    EXPECT_GT(cold.rho[0], dome.liquid.rho);

    warm.p[0] = 1.6 * dome.vapour.p;
    EXPECT_TRUE(warm.refusesCell(*model, CellPair::pT, 0, {"spinodal", "condense"}));
    warm.p[0] = dome.vapour.p;
    warm.h[0] = 0.5 * (dome.liquid.h() + dome.vapour.h());
    EXPECT_TRUE(warm.refusesCell(*model, CellPair::ph, 0, {"two-phase", "quality 0.5"}));
    EXPECT_EQ(warm.solve(*model, CellPair::ph, OutOfRange::clamp).clamped, 1U);
    EXPECT_TRUE(near(warm.rho[0], dome.vapour.rho, 1e-8));
}

TEST(Cells, MistakesNameTheCauseAndTheCell) {
    const auto model = modelOf("air");
    const auto spoilt = [](double p, double T) {
        Fields fields(200, 1e5, 300);
        fields.p[150] = p;
        fields.T[150] = T;
        return fields;
    };
    EXPECT_TRUE(spoilt(0, 300).refusesCell(*model, CellPair::pT, 150, {"gauge", "101325"}));
    EXPECT_TRUE(spoilt(1e5, 20).refusesCell(*model, CellPair::pT, 150, {"Celsius", "293.15"}));
    EXPECT_TRUE(spoilt(1e5, -10).refusesCell(*model, CellPair::pT, 150, {"Celsius", "263.15"}));
    EXPECT_TRUE(spoilt(1e5, 7000).refusesCell(*model, CellPair::pT, 150, {"above", "6000"}));
    EXPECT_TRUE(spoilt(1e10, 300).refusesCell(*model, CellPair::pT, 150, {"above", "1e+09"}));
    EXPECT_TRUE(spoilt(std::numeric_limits<double>::quiet_NaN(), 300)
                    .refusesCell(*model, CellPair::pT, 150, {"p is nan"}));
    EXPECT_TRUE(refuses([] { makeModel(specOf("air", "PengRobinsen")); },
                        {"Did you mean 'PengRobinson'", "SoaveRedlichKwong"}));
}

TEST(Cells, ClampingCountsAndStaysInRange) {
    const auto model = modelOf("air");
    Fields fields(200, 1e5, 300);
    fields.solve(*model, CellPair::pT);
    fields.h[3] = 1e9;
    fields.h[130] = -1e9;
    fields.p[199] = -5;
    EXPECT_EQ(fields.solve(*model, CellPair::ph, OutOfRange::clamp).clamped, 3U);
    EXPECT_TRUE(near(fields.T[3], model->range().Tmax, 1e-9));
    EXPECT_LT(fields.T[130], 90);
    EXPECT_GE(fields.T[130], model->range().Tmin);
    EXPECT_GT(fields.rho[199], 0);
    EXPECT_TRUE(near(fields.T[4], 300, 1e-9));
}

TEST(Cells, EachHasItsOwnComposition) {
    const auto model = modelOf("CH4:0.5,CO2:0.5", true);
    const auto swapped = modelOf("CO2:0.5,CH4:0.5", true);
    Fields fields(21, 1.2e7, 330);
    fields.Y.assign(2, std::vector<double>(21));
    for (std::size_t i = 0; i < 21; ++i) {
        fields.Y[0][i] = static_cast<double>(i) / 20;
        fields.Y[1][i] = 1 - fields.Y[0][i];
    }
    fields.Y[0][0] = -1e-12;
    Fields other = fields;
    std::swap(other.Y[0], other.Y[1]);
    fields.solve(*model, CellPair::pT);
    other.solve(*swapped, CellPair::pT);
    for (std::size_t i = 0; i < 21; ++i) {
        const Properties fixed = model->at({std::max(fields.Y[0][i], 0.0), fields.Y[1][i]})
                                     ->properties(Pair::pT, 1.2e7, 330);
        EXPECT_TRUE(near(fields.rho[i], fixed.rho, 1e-10));
        EXPECT_TRUE(near(fields.h[i], fixed.h(), 1e-10));
        EXPECT_TRUE(near(fields.rho[i], other.rho[i], 1e-10));
    }
    EXPECT_TRUE(near(fields.rho[0], modelOf("CO2")->properties(Pair::pT, 1.2e7, 330).rho, 1e-10));

    fields.Y[0][7] = fields.Y[1][7] = 0;
    EXPECT_TRUE(fields.refusesCell(*model, CellPair::pT, 7, {"sum to 0"}));
    fields.Y[0][7] = fields.Y[1][7] = 0.7;
    EXPECT_TRUE(fields.refusesCell(*model, CellPair::pT, 7, {"sum to 1.4", "methane 0.7"}));
}

} // namespace realGas::test
