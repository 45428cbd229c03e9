// Fugacities and partial enthalpies on the block path.
#include "support/OneCell.hpp"

#include <cmath>

namespace realGas::test {

TEST(Partials, MatchCantera) {
    ModelSpec spec = specOf("methane:0.5,CO2:0.5", "PengRobinson");
    spec.kij = {{"methane", "CO2", 0}};
    std::vector<Fluid>& fluids = spec.composition.fluids;
    std::tie(fluids[0].Tc, fluids[0].pc, fluids[0].omega) = std::tuple(190.564, 4.5992e6, 0.0114);
    std::tie(fluids[1].Tc, fluids[1].pc, fluids[1].omega) = std::tuple(304.128, 7.3773e6, 0.2239);
    const auto model = transported(spec);
    for (const Row& row : readReference("slopes/partials.csv")) {
        const auto Y = massFractions({fluids, {row["xMethane"], 1 - row["xMethane"]}});
        const OneCell dense(*model, row["p"], row["T"], Y);
        const OneCell dilute(*model, 1e-3, row["T"], Y);
        for (std::size_t k = 0; k < 2; ++k) {
            const double residual = (dense.partialH[k] - dilute.partialH[k]) * fluids[k].molarMass;
            EXPECT_TRUE(near(dense.logPhi[k], row["logPhi" + std::to_string(k)], 1e-6, 1));
            EXPECT_TRUE(near(residual, row["h" + std::to_string(k)], 1e-6, 8.3 * row["T"]));
        }
    }
}

// By definition, each is the change of the whole as a little of one species is added.
TEST(Partials, MatchDifferencesOfTheMixture) {
    const char* gas = "methane:0.6,propane:0.15,nitrogen:0.25";
    const std::vector<std::tuple<ModelSpec, double, double>> states{
        {specOf(gas, "PengRobinson"), 1.5e7, 300},
        {specOf("air:0.9,water:0.1", "PengRobinson"), 5e6, 480},
        {specOf(gas, "SoaveRedlichKwong", "Chung"), 1e7, 150},
        {specOf(gas, "SchreiberPitzer"), 1.5e7, 330},
        {specOf(gas, "LeeKesler"), 1.5e7, 300},
        {specOf(gas, "LeeKesler", "Chung"), 1e7, 160},
        {specOf(gas, "perfectGas"), 1e7, 300},
        {specOf("air:0.6,CO2:0.3,hydrogen:0.1", "Helmholtz"), 1.5e7, 300},
        {specOf(gas, "Helmholtz"), 1e7, 150},
        {specOf("air:0.9,water:0.1", "Helmholtz"), 5e6, 480}};
    for (const auto& [spec, pressure, temperature] : states) {
        const double p = pressure;
        const double T = temperature + 0.5;
        SCOPED_TRACE(testing::Message() << spec.equationOfState << " at " << T << " K");
        const auto model = transported(spec);
        const std::vector<double> Y = massFractions(spec.composition);
        const OneCell cell(*model, p, T, Y);
        const OneCell fixed(*makeModel(spec), p, T);
        for (std::size_t k = 0; k < Y.size(); ++k) {
            constexpr double step = 1e-5;
            // The enthalpy and the residual Gibbs energy of 1 + added kilograms.
            const auto whole = [&](double added) {
                std::vector<double> masses = Y;
                masses[k] += added;
                const auto view = model->at(masses);
                const State dense = flash(view->equationOfState(), Pair::pT, p, T);
                const State dilute = flash(view->equationOfState(), Pair::pT, 1e-4, T);
                const double residual = dense.g() - dilute.g() - dense.R * T * std::log(p / 1e-4);
                return std::pair((1 + added) * dense.h(), (1 + added) * residual);
            };
            const auto [more, moreResidual] = whole(step);
            const auto [less, lessResidual] = whole(-step);
            std::vector<double> pure(Y.size());
            pure[k] = 1;
            const double RT = flash(model->at(pure)->equationOfState(), Pair::pT, 1, 600).R * T;
            EXPECT_TRUE(near(cell.partialH[k], (more - less) / (2 * step), 1e-7, RT)) << k;
            EXPECT_TRUE(
                near(cell.logPhi[k], (moreResidual - lessResidual) / (2 * step * RT), 1e-7, 1));
            EXPECT_TRUE(near(fixed.partialH[k], cell.partialH[k], 1e-9, RT));
        }
    }
}

TEST(Partials, AreThoseOfInfiniteDilutionWhereASpeciesIsAbsent) {
    for (const char* equation : {"PengRobinson", "LeeKesler", "Helmholtz"}) {
        const auto model = transported(specOf("air:0.5,water:0.5", equation, "Wilke"));
        for (const double water : {0.0, 1.0}) {
            const double nearly = std::abs(water - 1e-9);
            const OneCell absent(*model, 2e6, 600, {1 - water, water});
            const OneCell trace(*model, 2e6, 600, {1 - nearly, nearly});
            for (std::size_t k = 0; k < 2; ++k) {
                EXPECT_TRUE(near(absent.logPhi[k], trace.logPhi[k], 1e-7, 1)) << equation;
                EXPECT_TRUE(near(absent.partialH[k], trace.partialH[k], 1e-7)) << equation;
            }
        }
    }
}

TEST(Partials, OfAPureFluidAreItsOwn) {
    const auto model = makeModel(specOf("CO2", "Helmholtz"));
    const OneCell cell(*model, 1e7, 290);
    const State state = flash(model->equationOfState(), Pair::pT, 1e7, 290);
    EXPECT_TRUE(near(cell.partialH[0], state.h(), 1e-9));
    EXPECT_TRUE(
        near(cell.logPhi[0], model->equationOfState().logFugacityCoefficients(state)[0], 1e-9));
}

} // namespace realGas::test
