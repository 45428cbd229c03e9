#include "support/Support.hpp"

#include "physics/core/Constants.hpp"
#include "physics/equationOfState/Registry.hpp"

namespace realGas::test {

TEST(Cubic, MatchesAnIndependentImplementation) {
    for (const Row& row : readReference("cubic/states.csv")) {
        SCOPED_TRACE(row.text("eos") + " " + row.text("fluid") + " " + row.text("p"));
        ModelSpec spec = specOf(row.text("fluid"), row.text("eos"));
        spec.mixingRule = row.text("rule");
        if (row["kij"] != 0) {
            spec.kij = {{"CO2", "methane", row["kij"]}};
        }
        const auto eos = makeEquationOfState(spec);
        const State state = flash(*eos, Pair::pT, row["p"], row["T"]);
        const std::vector<double> logPhi = eos->logFugacityCoefficients(state);
        // The database keeps its constants to seven digits.
        EXPECT_TRUE(near(state.Z(), row["Z"], 2e-6));
        EXPECT_TRUE(near(logPhi.front(), row["lnPhiFirst"], 2e-6, 1));
        EXPECT_TRUE(near(logPhi.back(), row["lnPhiLast"], 2e-6, 1));
        if (!row.text("h").empty()) {
            spec.equationOfState = "perfectGas";
            const State ideal = flash(*makeEquationOfState(spec), Pair::pT, row["p"], row["T"]);
            EXPECT_TRUE(near((state.h() - ideal.h()) / (state.R * state.T), row["h"], 2e-6, 1));
            EXPECT_TRUE(near((state.s - ideal.s) / state.R, row["s"], 2e-6, 1));
            EXPECT_TRUE(near((state.cp() - ideal.cp()) / state.R, row["cp"], 1e-5, 1));
            EXPECT_TRUE(near((state.cv - ideal.cv) / state.R, row["cv"], 2e-6, 1));
        }
    }
}

// Çoban and Kavas (2020), "Thermodynamic and thermophysical properties of dry air by using cubic
// Peng-Robinson EoS for gas mixtures", Table 7, rows air_PR. They round the cubic's constants.
TEST(Cubic, AirHasThePublishedVolumes) {
    const std::vector<std::array<double, 3>> table{
        {1e5, 300, 0.86068}, {5e5, 300, 0.17178}, {1e6, 300, 0.08568}, {3e6, 300, 0.02832},
        {1e5, 500, 1.43560}, {5e5, 500, 0.28741}, {1e6, 500, 0.14389}, {3e6, 500, 0.04822}};
    for (const char* fluid : {"air", "airMixture"}) {
        ModelSpec spec = specOf(fluid, "PengRobinson");
        spec.mixingRule = "HarstadMillerBellan";
        const auto eos = makeEquationOfState(spec);
        for (const auto& [p, T, v] : table) {
            EXPECT_TRUE(near(1 / flash(*eos, Pair::pT, p, T).rho, v, 1e-3)) << fluid << p << T;
        }
    }
}

TEST(Cubic, TheTripleRootIsTheFluidsCriticalPoint) {
    for (const auto& [name, Zc] :
         {std::pair{"PengRobinson", 0.3074013087}, {"SoaveRedlichKwong", 1.0 / 3}}) {
        const Fluid fluid = findFluid("CO2");
        const auto eos = makeEquationOfState(specOf("CO2", name));
        EXPECT_TRUE(near(eos->criticalPoint().T, fluid.Tc, 1e-12));
        EXPECT_TRUE(near(eos->criticalPoint().p, fluid.pc, 1e-12));
        for (const double offset : {0.0, 1e-14, -1e-14, 1e-10, -1e-10, 1e-7, -1e-7}) {
            const State state = flash(*eos, Pair::pT, fluid.pc, fluid.Tc * (1 + offset));
            EXPECT_TRUE(near(state.Z(), Zc, 3 * std::cbrt(std::abs(offset) + 1e-14))) << offset;
            EXPECT_TRUE(std::isfinite(state.cp()) && state.cp() > 0 && state.c() > 0);
            EXPECT_TRUE(near(flash(*eos, Pair::ph, state.p, state.h()).rho, state.rho, 1e-8));
            EXPECT_TRUE(near(flash(*eos, Pair::ps, state.p, state.s).rho, state.rho, 1e-8));
            EXPECT_TRUE(near(flash(*eos, Pair::rhoe, state.rho, state.e).T, state.T, 1e-9));
        }
    }
}

TEST(Cubic, ABranchEndsAtItsDoubleRoot) {
    const auto eos = makeEquationOfState(specOf("CO2", "PengRobinson"));
    for (const auto& [branch, step] : {std::pair{Branch::gas, 1e6}, {Branch::liquid, -1e6}}) {
        double p = saturationAtTemperature(*eos, 295).vapour.p;
        for (int halvings = 0; halvings < 45; ++halvings) {
            const double next = p + std::ldexp(step, 1 - halvings);
            p = eos->onBranch(next, 295, branch) ? next : p;
        }
        const State end = eos->onBranch(p, 295, branch).value();
        EXPECT_TRUE(near(end.dpdrho, 0, 1e-5, end.R * end.T));
        EXPECT_TRUE(std::isfinite(end.cp()));
    }
}

// Where 1 + κ(1 - √Tr) is zero, a(T) and its slope vanish for a pure fluid: p = RT/(v - b).
TEST(Cubic, IsSmoothWhereTheAttractionVanishes) {
    const Fluid nitrogen = findFluid("N2");
    const double kappa = 0.37464 + (1.54226 - 0.26992 * nitrogen.omega) * nitrogen.omega;
    const double T = nitrogen.Tc * std::pow(1 + 1 / kappa, 2);
    const double B = 0.0777960739 * (5e7 / nitrogen.pc) * (nitrogen.Tc / T);
    const auto pure = makeEquationOfState(specOf("N2", "PengRobinson"));
    EXPECT_TRUE(near(flash(*pure, Pair::pT, 5e7, T).Z(), 1 + B, 1e-10));

    const auto mixture = makeEquationOfState(specOf("N2:0.5,CO2:0.5", "PengRobinson"));
    const State below = flash(*mixture, Pair::pT, 5e7, T - 1e-3);
    const State above = flash(*mixture, Pair::pT, 5e7, T + 1e-3);
    EXPECT_TRUE(near(above.cp(), below.cp(), 1e-6));
    EXPECT_TRUE(near((above.h() - below.h()) / 2e-3, below.cp(), 1e-6));
}

TEST(Cubic, AVariableKijKeepsItsDerivatives) {
    ModelSpec spec = specOf("N2:0.5,CO2:0.5", "PengRobinson");
    spec.kij = {{"N2", "CO2", 0.1, 4e-4, -60}};
    const auto variable = makeEquationOfState(spec);
    spec.kij = {{"N2", "CO2", 0.1 + 4e-4 * 400 - 60.0 / 400}};
    const State state = flash(*variable, Pair::rhoT, 300, 400);
    EXPECT_TRUE(near(state.p, flash(*makeEquationOfState(spec), Pair::rhoT, 300, 400).p, 1e-13));

    const State hotter = flash(*variable, Pair::rhoT, 300, 400.01);
    const State colder = flash(*variable, Pair::rhoT, 300, 399.99);
    EXPECT_TRUE(near((hotter.p - colder.p) / 0.02, state.dpdT, 1e-8));
    EXPECT_TRUE(near((colder.a() - hotter.a()) / 0.02, state.s, 1e-8));
    EXPECT_TRUE(near((hotter.e - colder.e) / 0.02, state.cv, 1e-8));
}

TEST(Cubic, SaturationHasEqualFugacityAndTheDomeItsQuality) {
    const auto eos = makeEquationOfState(specOf("propane", "PengRobinson"));
    const Fluid fluid = findFluid("propane");
    // The acentric factor is defined here, and κ was fitted to it.
    const Saturation dome = saturationAtTemperature(*eos, 0.7 * fluid.Tc);
    EXPECT_TRUE(near(dome.vapour.p, fluid.pc * std::pow(10, -1 - fluid.omega), 5e-3));
    EXPECT_TRUE(near(eos->logFugacityCoefficients(dome.liquid)[0],
                     eos->logFugacityCoefficients(dome.vapour)[0], 1e-10, 1));
    EXPECT_TRUE(near(saturationAtPressure(*eos, dome.vapour.p).vapour.T, dome.vapour.T, 1e-11));

    const auto mixed = [](double liquid, double vapour) { return 0.7 * liquid + 0.3 * vapour; };
    const double h = mixed(dome.liquid.h(), dome.vapour.h());
    const double s = mixed(dome.liquid.s, dome.vapour.s);
    const double rho = 1 / mixed(1 / dome.liquid.rho, 1 / dome.vapour.rho);
    const double p = dome.vapour.p;
    const std::vector<std::tuple<Pair, double, double>> inputs{
        {Pair::ph, p, h},     {Pair::ps, p, s},
        {Pair::pRho, p, rho}, {Pair::rhoT, rho, dome.vapour.T},
        {Pair::hs, h, s},     {Pair::rhoe, rho, h - p / rho}};
    for (const auto& [pair, first, second] : inputs) {
        try {
            flash(*eos, pair, first, second);
            ADD_FAILURE() << "pair " << static_cast<int>(pair) << " gave one phase";
        } catch (const TwoPhaseError& error) {
            EXPECT_TRUE(near(error.quality, 0.3, 1e-7)) << static_cast<int>(pair);
        }
    }
}

TEST(Cubic, BadInteractionsAreRefused) {
    const auto with = [](const std::vector<BinaryInteraction>& kij) {
        return [kij] {
            ModelSpec spec = specOf("N2:0.5,CO2:0.5", "PengRobinson");
            spec.kij = kij;
            makeEquationOfState(spec);
        };
    };
    EXPECT_TRUE(refuses(with({{"N2", "argon", 0.1}}), {"argon", "carbonDioxide"}));
    EXPECT_TRUE(refuses(with({{"N2", "nitrogen", 0.1}}), {"two different"}));
    EXPECT_TRUE(refuses(with({{"N2", "CO2", 0.1}, {"CO2", "N2", 0.2}}), {"twice"}));
    EXPECT_TRUE(refuses(with({{"N2", "CO2", 12}}), {"12", "between -1 and 1"}));
}

} // namespace realGas::test
