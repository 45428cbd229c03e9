// A pure fluid in equilibrium, on the block path.
#include "support/Support.hpp"

#include "physics/core/Text.hpp"
#include "physics/model/EquilibriumModel.hpp"
#include "physics/model/HeldCells.hpp"
#include "physics/process/Process.hpp"
#include "physics/tabulation/Table.hpp"

#include <random>

namespace realGas::test {
namespace {

std::shared_ptr<const Model> boiling(const std::string& fluid, const std::string& equation = "") {
    ModelSpec spec = specOf(fluid, equation);
    spec.phase = Phase::equilibrium;
    return makeModel(spec);
}

/// Every array of some cells, which keep their last states.
class Fields {
public:
    explicit Fields(std::size_t size) : values_(size * cellArrays.size()) {
        cells.size = size;
        for (std::size_t k = 0; k < cellArrays.size(); ++k) {
            cells.*cellArrays[k].array = &values_[k * size];
        }
    }

    Cells cells;

private:
    std::vector<double> values_;
};

TEST(Dome, MatchesCoolPropFromEachPair) {
    std::shared_ptr<const Model> model;
    std::string fluid;
    for (const Row& row : readReference("twoPhase/dome.csv")) {
        SCOPED_TRACE(row.text("fluid") + " " + row.text("T"));
        if (std::exchange(fluid, row.text("fluid")) != fluid) {
            model = boiling(fluid);
        }
        const Saturation dome = saturationAtTemperature(model->equationOfState(), row["T"]);
        const Properties liquid = equilibrium(*model, dome, 0).phase.value();
        const Properties vapour = equilibrium(*model, dome, 1).phase.value();
        const double x = row["quality"];
        // Each library has its own datum of energy.
        const double h = liquid.h() + x * row["latentHeat"];
        for (const CellPair given : {CellPair::ph, CellPair::pe, CellPair::rhoe}) {
            const Fields one(1);
            const Cells& cell = one.cells;
            *(givesDensity(given) ? cell.rho : cell.p) = row[givesDensity(given) ? "rho" : "p"];
            *(given == CellPair::ph ? cell.h : cell.e) =
                given == CellPair::ph ? h : h - row["p"] / row["rho"];
            model->solve(given, cell);
            EXPECT_TRUE(near(*cell.T, row["T"], 1e-8));
            EXPECT_TRUE(near(*cell.p, row["p"], 1e-7));
            EXPECT_TRUE(near(*cell.rho, row["rho"], 1e-6));
            EXPECT_NEAR(*cell.vapourFraction, row["quality"], 1e-6);
            EXPECT_TRUE(near(*cell.drhodpAtH, row["drhodpAtH"], 1e-6));
            EXPECT_TRUE(near(*cell.c, row["c"], 1e-6));
            EXPECT_TRUE(near(*cell.mu, 1 / (x / vapour.mu + (1 - x) / liquid.mu), 1e-6));
            const double share = x * row["rho"] / vapour.rho;
            EXPECT_TRUE(near(*cell.kappa, share * vapour.kappa + (1 - share) * liquid.kappa, 1e-6));
            // As near as the phases' own correlations are. CoolProp has a later one for nitrogen.
            if (fluid != "nitrogen") {
                EXPECT_TRUE(near(*cell.mu, row["mu"], 1e-4));
                EXPECT_TRUE(near(*cell.kappa, row["kappa"], 1e-4));
            }
        }
    }
}

void expectSeriesMatchSearch(const std::string& fluid, const std::string& equation) {
    const auto eos = makeEquationOfState(specOf(fluid, equation));
    const SaturationCurve* curve = eos->saturationCurve();
    ASSERT_NE(curve, nullptr) << fluid;
    const double Tc = eos->criticalPoint().T;
    const double coldest = std::max(eos->domain().Tfreeze, 0.35 * Tc);
    for (const double depth : {0.999, 0.61, 0.27, 0.03, 2e-3}) {
        const double T = Tc - depth * (Tc - coldest);
        SCOPED_TRACE(concat(fluid, " by ", equation, " at ", T));
        const Saturation exact = saturationAtTemperature(*eos, T);
        const TieLine tie = curve->atTemperature(T).value();
        EXPECT_TRUE(near(tie.p, exact.vapour.p, 1e-9));
        EXPECT_TRUE(near(1 / tie.vDense, exact.liquid.rho, 1e-9));
        EXPECT_TRUE(near(1 / tie.vVapour, exact.vapour.rho, 1e-9));
        EXPECT_TRUE(
            near(tie.latentHeat(), exact.vapour.h() - exact.liquid.h(), 1e-9, exact.vapour.R * T));
        EXPECT_TRUE(near(curve->atPressure(tie.p).value().T, T, 1e-9));
    }
    const TieLine top = curve->atTemperature(Tc * (1 - 1e-13)).value();
    EXPECT_TRUE(near(top.p, eos->criticalPoint().p, 1e-5)) << fluid;
    EXPECT_GT(top.expansion(), 0) << fluid;
}

TEST(SaturationCurve, MatchesTheEquationsOwnSaturation) {
    for (const char* fluid :
         {"CO2", "water", "helium", "hydrogen", "methanol", "MDM", "R1234yf", "dodecane"}) {
        expectSeriesMatchSearch(fluid, "Helmholtz");
    }
    for (const char* equation : {"PengRobinson", "SoaveRedlichKwong", "GERG2008"}) {
        expectSeriesMatchSearch("propane", equation);
    }
    expectSeriesMatchSearch("water", "KeenanKeyes");
}

/// Cells jump at random between liquid, dome, vapour and supercritical states.
void expectPairsAgree(const Model& model, double tolerance, bool nearCritical = true) {
    const SaturationCurve& curve = *model.saturationCurve();
    const double pc = curve.criticalPressure();
    const double lowest = std::max(3 * curve.triplePressure(), 0.01 * pc);
    std::mt19937 random(1);
    const auto uniform = [&](double low, double high) {
        return std::uniform_real_distribution(low, high)(random);
    };
    constexpr std::size_t count = 150;
    const Fields byH(count);
    const Fields byE(count);
    const Fields byRho(count);
    for (int round = 0; round < 3; ++round) {
        for (std::size_t i = 0; i < count; ++i) {
            const double p =
                nearCritical && i % 5 == 0
                    ? uniform(0.97, 1.03) * pc
                    : lowest * std::pow((nearCritical ? 1.2 : 0.7) * pc / lowest, uniform(0, 1));
            const TieLine tie = curve.atPressure(std::min(p, 0.9 * pc)).value();
            byH.cells.p[i] = byE.cells.p[i] = p;
            byH.cells.h[i] = TwoPhase{tie, uniform(-0.03, 1.2)}.h();
        }
        model.solve(CellPair::ph, byH.cells);
        std::copy_n(byH.cells.e, count, byE.cells.e);
        std::copy_n(byH.cells.e, count, byRho.cells.e);
        std::copy_n(byH.cells.rho, count, byRho.cells.rho);
        model.solve(CellPair::pe, byE.cells);
        model.solve(CellPair::rhoe, byRho.cells);
        for (std::size_t i = 0; i < count; ++i) {
            SCOPED_TRACE(concat("p ", byH.cells.p[i], ", h ", byH.cells.h[i]));
            EXPECT_TRUE(near(byE.cells.rho[i], byH.cells.rho[i], tolerance));
            EXPECT_TRUE(near(byRho.cells.p[i], byH.cells.p[i], 100 * tolerance));
            EXPECT_TRUE(near(byRho.cells.T[i], byH.cells.T[i], tolerance));
            EXPECT_GT(
                std::min({byH.cells.c[i], byH.cells.cp[i], byH.cells.mu[i], byH.cells.kappa[i],
                          byH.cells.drhodpAtH[i], byE.cells.drhodpAtE[i]}),
                0);
        }
    }
}

TEST(Dome, EveryEquationWithALiquidAgreesWithItself) {
    for (const auto& [fluid, equation] : {std::pair{"CO2", "Helmholtz"},
                                          {"water", "Helmholtz"},
                                          {"parahydrogen", "Helmholtz"},
                                          {"MDM", "Helmholtz"},
                                          {"propane", "PengRobinson"},
                                          {"ammonia", "SoaveRedlichKwong"},
                                          {"methane", "GERG2008"},
                                          {"water", "KeenanKeyes"}}) {
        SCOPED_TRACE(concat(fluid, " by ", equation));
        expectPairsAgree(*boiling(fluid, equation), 1e-8);
    }
    // These two have seams, and a saturation line that is not quite Maxwell's. LeeKesler has a gap
    // next to the critical point.
    for (const auto& [fluid, equation] : {std::pair{"water", "IF97"}, {"methane", "LeeKesler"}}) {
        SCOPED_TRACE(equation);
        expectPairsAgree(*boiling(fluid, equation), 1e-3, equation == std::string("IF97"));
    }
}

TEST(Dome, SlopesAreThoseOfItsOwnStates) {
    const auto model = boiling("CO2");
    for (const double p : {1.5e5, 5.1765e5, 1e6, 7e6}) {
        const TwoPhase wet{model->saturationCurve()->atPressure(p).value(), 0.6};
        const auto slope = [&](Pair pair, double value) {
            const double step = 1e-5 * p;
            return (equilibrium(*model, pair, p + step, value).rho -
                    equilibrium(*model, pair, p - step, value).rho) /
                   (2 * step);
        };
        EXPECT_TRUE(near(wet.drhodpAtH(), slope(Pair::ph, wet.h()), 2e-3)) << p;
        EXPECT_TRUE(near(wet.drhodpAtE(), slope(Pair::pe, wet.e()), 2e-3)) << p;
        EXPECT_TRUE(near(1 / (wet.c() * wet.c()), slope(Pair::ps, wet.s()), 2e-3)) << p;
    }
}

// Span and Wagner (1996) give the temperature, and Giauque and Egan (1937) 25.23 kJ/mol.
TEST(DryIce, FormsAtTheSublimationPoint) {
    const auto model = boiling("CO2");
    const Equilibrium exit =
        throttleTo(*model, equilibrium(*model, Pair::pT, 2e7, 313.15), 101325).exit;
    EXPECT_NEAR(exit.T, 194.6855, 2e-3);
    EXPECT_NEAR(exit.quality.value(), 0.74, 0.01);
    EXPECT_TRUE(near(exit.mixture.value().tie.latentHeat(), 25230 / 0.0440098, 0.005));
    const Equilibrium again = equilibrium(*model, Pair::rhoe, exit.rho, exit.e());
    EXPECT_TRUE(near(again.p, 101325, 1e-8));
}

TEST(Dome, HoldsOrNamesTheCellThatHasNoState) {
    const auto model = boiling("nitrogen");
    const Fields fields(3);
    Cells cells = fields.cells;
    const TwoPhase wet{model->saturationCurve()->atPressure(1e5).value(), 0.5};
    std::fill_n(cells.p, 3, 1e5);
    std::fill_n(cells.h, 3, wet.h());
    cells.h[1] = 1e9;
    try {
        model->solve(CellPair::ph, cells);
        ADD_FAILURE();
    } catch (const CellError& error) {
        EXPECT_EQ(error.cell, 1);
    }
    HeldCells held;
    cells.held = &held;
    for (int call = 0; call < 2; ++call) {
        EXPECT_EQ(model->solve(CellPair::ph, cells, OutOfRange::recover).clamped, 1);
        EXPECT_EQ(held.cells().at(0).index, 1);
        EXPECT_TRUE(near(cells.rho[2], 1 / wet.v(), 1e-9));
    }
    EXPECT_TRUE(refuses([] { boiling("nitrogen", "perfectGas"); }, {"needs a liquid"}));
}

TEST(Dome, StandsInFrontOfATable) {
    const auto direct = boiling("CO2");
    TableSpec spec;
    spec.p = {2e6, 6e6};
    spec.T = {240, 320};
    spec.pair = CellPair::ph;
    const auto tabulated = makeTabulatedModel(direct, buildTable(*direct, spec));
    const Fields exact(100);
    const Fields looked(100);
    for (std::size_t i = 0; i < 100; ++i) {
        const TwoPhase wet{direct->saturationCurve()->atPressure(4e6).value(),
                           -0.2 + 0.014 * static_cast<double>(i)};
        exact.cells.p[i] = looked.cells.p[i] = 4e6;
        exact.cells.h[i] = looked.cells.h[i] = wet.h();
    }
    direct->solve(CellPair::ph, exact.cells);
    EXPECT_LT(tabulated->solve(CellPair::ph, looked.cells).untabulated, 15);
    for (std::size_t i = 0; i < 100; ++i) {
        EXPECT_TRUE(near(looked.cells.rho[i], exact.cells.rho[i], 1e-5));
        EXPECT_EQ(looked.cells.vapourFraction[i], exact.cells.vapourFraction[i]);
    }
}

} // namespace
} // namespace realGas::test
