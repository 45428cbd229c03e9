// Wilke's rule, and every model in transported mixtures.
#include "transport/Helpers.hpp"

#include <cmath>

namespace realGas::test {
namespace {

/// The spec's composition, given cell by cell to its transported model.
Answer transported(ModelSpec spec, double p, double T) {
    const std::vector<double> fractions = massFractions(spec.composition);
    std::vector<const double*> columns;
    columns.reserve(fractions.size());
    for (const double& fraction : fractions) {
        columns.push_back(&fraction);
    }
    spec.transported = true;
    Answer answer{};
    Cells cells;
    cells.size = 1;
    cells.p = &p;
    cells.T = &T;
    cells.mu = &answer.mu;
    cells.kappa = &answer.kappa;
    cells.massFractions = columns.data();
    makeModel(spec)->solve(CellPair::pT, cells);
    return answer;
}

template <class First, class Second>
testing::AssertionResult agree(const First& a, const Second& b, double tolerance) {
    const testing::AssertionResult mu = near(a.mu, b.mu, tolerance);
    return mu ? near(a.kappa, b.kappa, tolerance) << " in kappa" : mu;
}

TEST(Wilke, MatchesChemicalsInTheDiluteGas) {
    for (const Row& row : readReference("transport/wilke.csv")) {
        EXPECT_TRUE(near(propertiesOf(row.text("fluid"), "PengRobinson", "Wilke", 1, row["T"]).mu,
                         row["mu"], 1e-5));
    }
}

TEST(Wilke, MixesConductivityByMasonAndSaxena) {
    // With M1/M2 = 1/16 and mu1/mu2 = 1/4, phi12 = 4/sqrt(8.5) and phi21 = 4/sqrt(136).
    ModelSpec spec = specOf("helium:0.25,argon:0.75", "perfectGas", "const");
    spec.composition.fluids[1].molarMass = 16 * spec.composition.fluids[0].molarMass;
    spec.composition.fluids[0].constantTransport = {1e-5, 0, 0.2};
    spec.composition.fluids[1].constantTransport = {4e-5, 0, 0.02};
    const double first = 0.25 / (0.25 + 0.75 * 4 / std::sqrt(8.5));
    const double second = 0.75 / (0.75 + 0.25 * 4 / std::sqrt(136.0));
    const Answer expected{first * 1e-5 + second * 4e-5, first * 0.2 + second * 0.02, false};
    EXPECT_TRUE(agree(makeModel(spec)->properties(Pair::pT, 1e5, 300), expected, 1e-12));

    for (Fluid& fluid : spec.composition.fluids) {
        fluid.constantTransport = {0, 1};
    }
    EXPECT_EQ(makeModel(spec)->properties(Pair::pT, 1e5, 300).mu, 0);
}

// At 50 MPa the correlations for the gases are themselves 3.5 % above the one for air.
TEST(Wilke, RebuildsDenseAirFromItsGases) {
    for (const double p : {1e5, 1e7, 2e7}) {
        EXPECT_TRUE(agree(propertiesOf("airMixture", "PengRobinson", "Wilke", p, 300),
                          propertiesOf("air", "PengRobinson", "reference", p, 300), 0.03))
            << p;
    }
}

TEST(Wilke, TendsToEachPureComponent) {
    struct Limit {
        const char* mixture;
        const char* pure;
        double p;
        double T;
    };
    // Next to the critical point, in a liquid, and in dense gases.
    for (const Limit& limit :
         {Limit{"carbonDioxide:0.99999999,hydrogen:1e-8", "carbonDioxide", 8e6, 308},
          Limit{"water:0.99999999,methane:1e-8", "water", 1e6, 300},
          Limit{"hydrogen:0.99999999,water:1e-8", "hydrogen", 7e7, 300},
          Limit{"propane:0.99999999,nitrogen:1e-8", "propane", 2e7, 400}}) {
        EXPECT_TRUE(agree(propertiesOf(limit.mixture, "PengRobinson", "Wilke", limit.p, limit.T),
                          propertiesOf(limit.pure, "PengRobinson", "", limit.p, limit.T), 1e-5))
            << limit.mixture;
    }
}

TEST(Wilke, TakesEachComponentsOwnModel) {
    ModelSpec spec = specOf("nitrogen:1,propane:0", "PengRobinson");
    spec.composition.fluids[0].transport = "Lucas";
    EXPECT_TRUE(agree(makeModel(spec)->properties(Pair::pT, 3e7, 300),
                      propertiesOf("nitrogen", "PengRobinson", "Lucas", 3e7, 300), 1e-10));
    spec.composition.fluids[1].transport = "Kadoya";
    EXPECT_TRUE(refuses([&] { makeModel(spec); }, {"air only", "propane"}));
}

TEST(Wilke, RefusesWhatAMainComponentRefuses) {
    ModelSpec spec = specOf("propane:0.9,butane:0.1", "PengRobinson");
    spec.composition.fluids[0].transport = "Lucas";
    EXPECT_TRUE(refuses([&] { makeModel(spec)->properties(Pair::pT, 3e6, 300); }, {"liquid"}));
}

TEST(HumidAir, HasTheKnownViscosity) {
    // A humidity ratio of 0.01.
    EXPECT_NEAR(propertiesOf("air:0.984176,water:0.015824", "PengRobinson", "Kadoya", 1e5, 300).mu,
                1.84e-5, 0.005e-5);
}

TEST(HumidAir, ATraceOfWaterLeavesDenseAirAlmostUnchanged) {
    const auto humid = makeTransport(specOf("air:0.999,water:0.001", "PengRobinson", "Kadoya"));
    const auto dry = makeTransport(specOf("air", "PengRobinson", "Kadoya"));
    // Through the pole of the IAPWS dilute viscosity, at 134 K, and at densities in water's dome.
    for (int T = 120; T <= 2000; T += T < 300 ? 1 : 50) {
        for (const double rho : {1e-2, 100.0, 400.0, 650.0}) {
            if (rho * T > 3e5) { // past Kadoya's 100 MPa
                continue;
            }
            const Point point{rho * 400 * T, static_cast<double>(T), rho, 720};
            const Answer answer = evaluateAt(*humid, point);
            EXPECT_FALSE(answer.refused);
            EXPECT_TRUE(agree(answer, evaluateAt(*dry, point), 3e-3)) << T << " K " << rho;
        }
    }
}

TEST(Transported, EqualsTheFixedMixtureInAnyOrderAndWithAbsentSpecies) {
    for (const char* equation : {"PengRobinson", "SoaveRedlichKwong", "perfectGas"}) {
        for (const char* transport : {"Chung", "Lucas", "reference", "Wilke", "polynomial"}) {
            SCOPED_TRACE(std::string(equation) + " " + transport);
            const char* const mixture = "hydrogen:0.5,carbonDioxide:0.3,water:0.2";
            const char* const padded = "helium:0,water:0.2,hydrogen:0.5,argon:0,carbonDioxide:0.3";
            const Properties fixed = propertiesOf(mixture, equation, transport, 3e7, 600);
            EXPECT_TRUE(
                agree(transported(specOf(mixture, equation, transport), 3e7, 600), fixed, 1e-8));
            EXPECT_TRUE(
                agree(transported(specOf(padded, equation, transport), 3e7, 600), fixed, 1e-8));
            EXPECT_TRUE(agree(propertiesOf(padded, equation, transport, 3e7, 600), fixed, 1e-10));
        }
    }
}

TEST(Transported, ServesAirAsOneFluidOrAsItsGases) {
    for (const char* air : {"water:0.01,air:0.99", "airMixture:0.99,water:0.01", "airMixture"}) {
        for (const char* transport : {"Kadoya", "reference"}) {
            EXPECT_TRUE(agree(transported(specOf(air, "PengRobinson", transport), 2e7, 450),
                              propertiesOf(air, "PengRobinson", transport, 2e7, 450), 1e-8))
                << air << " " << transport;
        }
    }
    EXPECT_TRUE(agree(transported(specOf("air:1,water:0", "PengRobinson", "Kadoya"), 5e7, 200),
                      propertiesOf("air", "PengRobinson", "Kadoya", 5e7, 200), 1e-8));
    EXPECT_TRUE(agree(transported(specOf("air:0,water:1", "PengRobinson", "Kadoya"), 1e7, 700),
                      propertiesOf("water", "PengRobinson", "reference", 1e7, 700), 1e-8));
    EXPECT_TRUE(refuses(
        [] { transported(specOf("nitrogen:0.5,oxygen:0.5", "PengRobinson", "Kadoya"), 1e5, 300); },
        {"proportions", "Wilke"}));
}

} // namespace
} // namespace realGas::test
