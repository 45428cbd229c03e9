// Chung and Lucas.
#include "transport/Helpers.hpp"

#include "physics/core/Constants.hpp"

#include <algorithm>
#include <cmath>

namespace realGas::test {
namespace {

Fluid fluidOf(double molarMass, double Tc, double pc, double Vc, double omega, double dipole) {
    Fluid fluid;
    fluid.molarMass = molarMass;
    fluid.Tc = Tc;
    fluid.pc = pc;
    fluid.Vc = Vc;
    fluid.omega = omega;
    fluid.dipoleMoment = dipole;
    return fluid;
}

Fluid fluidOf(const Row& row) {
    return fluidOf(row["molarMass"], row["Tc"], row["pc"], row["Vc"], row["omega"], row["dipole"]);
}

std::shared_ptr<const Transport> transportOf(const char* name, Composition composition) {
    ModelSpec spec;
    spec.composition = std::move(composition);
    spec.transport = name;
    return makeTransport(spec);
}

Answer answerOf(const char* name, const Fluid& fluid, const Point& point) {
    return evaluateAt(*transportOf(name, {{fluid}, {1.0}}), point);
}

TEST(Generalised, MatchesChemicals) {
    for (const Row& row : readReference("transport/chemicals.csv")) {
        SCOPED_TRACE(row.text("fluid") + " " + row.text("T") + " K");
        const Fluid fluid = fluidOf(row);
        const Point point{row["p"], row["T"], row["rho"], row["cvIdeal"]};
        const Point dilute{1e-3, point.T, 1e-8, point.cvIdeal};
        EXPECT_TRUE(near(answerOf("Lucas", fluid, dilute).mu, row["diluteMu"], 5e-4));
        if (!row.text("mu").empty()) {
            EXPECT_TRUE(near(answerOf("Lucas", fluid, point).mu, row["mu"], 1e-6));
        }
        if (!row.text("kappa").empty()) {
            EXPECT_TRUE(near(answerOf("Lucas", fluid, point).kappa, row["kappa"], 1e-6));
            // Chung's own conductivity differs only by its dilute viscosity.
            ModelSpec spec;
            spec.composition = {{fluid}, {1.0}};
            spec.composition.fluids[0].viscosity = {{row["diluteMu"]}};
            spec.transport = "Chung";
            spec.fittedDiluteGas = true;
            EXPECT_TRUE(near(evaluateAt(*makeTransport(spec), point).kappa, row["kappa"], 1e-6));
        }
    }
}

TEST(Chung, ViscosityMatchesCoolProp) {
    for (const Row& row : readReference("transport/chungViscosity.csv")) {
        // CoolProp keeps the sine term of Neufeld's collision integral, which Poling drops.
        EXPECT_TRUE(near(answerOf("Chung", fluidOf(row), {row["p"], row["T"], row["rho"]}).mu,
                         row["mu"], 1e-3));
    }
}

// Examples of Poling, Prausnitz and O'Connell, as pychemqt works them; in micropoise.
TEST(Generalised, MatchesTheWorkedExamples) {
    const Fluid sulfurDioxide = fluidOf(0.064065, 430.8, 78.84e5, 122e-6, 0.257, 1.6);
    EXPECT_NEAR(1e7 * answerOf("Chung", sulfurDioxide, {1, 573.15, 1e-5}).mu, 245.5, 0.2); // 9-1

    const double Vc = 0.244 * molarGasConstant * 405.5 / 113.53e5;
    const Fluid ammonia = fluidOf(0.017031, 405.5, 113.53e5, Vc, 0.256, 1.47);
    EXPECT_NEAR(1e7 * answerOf("Lucas", ammonia, {3e7, 420, 400}).mu, 603, 1); // 9-10
    EXPECT_NEAR(1e7 * answerOf("Chung", ammonia, {6e7, 520, 17031 / 48.2}).mu, 455, 2); // 9-12

    const Fluid hydrogen = fluidOf(0.0020158, 33.2, 13e5, 64.3e-6, -0.216, 0);
    const auto lucas = transportOf("Lucas", {{ammonia, hydrogen}, {0.677, 0.323}});
    EXPECT_NEAR(1e7 * evaluateAt(*lucas, {1, 306.15, 1e-5}).mu, 116.3, 0.4); // 9-7

    const Fluid hydrogenSulfide = fluidOf(0.034082, 373.4, 89.63e5, 98e-6, 0.09, 0.9);
    const Fluid ether = fluidOf(0.074123, 466.7, 36.4e5, 280e-6, 0.281, 1.3);
    const auto chung = transportOf("Chung", {{hydrogenSulfide, ether}, {0.204, 0.796}});
    EXPECT_NEAR(1e7 * evaluateAt(*chung, {1, 331, 1e-5}).mu, 87.6, 0.1); // 9-8
}

TEST(Chung, AssociationTermHasThePapersSign) {
    // The value is CoolProp's.
    EXPECT_TRUE(near(propertiesOf("ethanol", "PengRobinson", "Chung", 4e7, 560).kappa, 0.1481, 0.25));
}

TEST(Chung, DenseHydrogenFollowsTheReference) {
    const Properties chung = propertiesOf("hydrogen", "Helmholtz", "Chung", 7e7, 300);
    const Properties reference = propertiesOf("hydrogen", "Helmholtz", "reference", 7e7, 300);
    EXPECT_TRUE(near(chung.mu, reference.mu, 0.1));
    EXPECT_TRUE(near(chung.kappa, reference.kappa, 0.2));
}

/// A path of states, with the shares of two species if the mixture is transported.
struct Path {
    static constexpr std::size_t size = Block::capacity;

    /// The largest second difference of ln mu and ln kappa: a pole or a step makes it large.
    /// Every state must be served.
    double roughness(const Transport& transport) {
        block.resize(size);
        Unsolved refused;
        transport.evaluate(block, refused);
        double worst = refused.count > 0 ? 1e30 : 0;
        for (const Block::Column* values : {&block.mu, &block.kappa}) {
            const double* v = values->data();
            for (std::size_t i = 1; i + 1 < size; ++i) {
                worst = std::max(worst, std::abs(std::log(v[i - 1] * v[i + 1] / (v[i] * v[i]))));
            }
        }
        return worst;
    }

    void set(std::size_t i, const State& state) {
        block.p[i] = state.p;
        block.T[i] = state.T;
        block.rho[i] = state.rho;
        block.cvIdeal[i] = state.cvIdeal;
    }

    Block block{};
};

double along(std::size_t i) {
    return (static_cast<double>(i) + 1e-6) / (Path::size - 1 + 2e-6);
}

/// From zero density, or from the liquid at low pressure, to the highest pressure.
double isothermRoughness(const EquationOfState& eos, const Transport& transport, double T) {
    const bool liquid = T < eos.criticalPoint().T;
    const double pMax = std::min(eos.range().pMax, transport.range().pMax);
    const double low = liquid ? eos.onBranch(eos.criticalPoint().p, T, Branch::liquid)->rho : 0;
    const double high = eos.onBranch(pMax, T, Branch::liquid)->rho;
    Path path;
    for (std::size_t i = 0; i < Path::size; ++i) {
        path.set(i, eos.atDensity(low + (high - low) * along(i), T).value());
    }
    return path.roughness(transport);
}

TEST(Generalised, IsPositiveAndSmoothOverTheWholeDatabase) {
    for (const std::string& name : fluidNames()) {
        const auto model = makeModel(specOf(name, "PengRobinson", "Chung"));
        const EquationOfState& eos = model->equationOfState();
        const Composition& fluid = model->spec().composition;
        const auto chung = transportOf("Chung", fluid);
        const auto lucas = transportOf("Lucas", fluid);
        const double Tc = fluid.fluids[0].Tc;
        const Range range = model->range();
        const double coldest = std::max({range.Tmin, fluid.fluids[0].Ttriple, 0.3 * Tc});
        for (const double T : {coldest, 0.8 * Tc, 1.05 * Tc, 2 * Tc, range.Tmax}) {
            if (T >= coldest && T <= range.Tmax) {
                EXPECT_LT(isothermRoughness(eos, *chung, T), 0.02) << name << " " << T;
            }
            if (T > Tc && T <= range.Tmax) {
                EXPECT_LT(isothermRoughness(eos, *lucas, T), 0.02) << name << " " << T;
            }
        }
        Path isobar;
        for (std::size_t i = 0; i < Path::size; ++i) {
            const double T = coldest * std::pow(range.Tmax / coldest, along(i));
            isobar.set(i, eos.onBranch(1e-3, T, Branch::gas).value());
        }
        EXPECT_LT(isobar.roughness(*chung), 0.005) << name;
        EXPECT_LT(isobar.roughness(*lucas), 0.005) << name;
    }
}

// Chung's published coefficients pass through poles between a polar fluid and a non-polar one, and
// Lucas's factor for light gases has steps.
TEST(Generalised, IsPositiveAndSmoothInComposition) {
    for (const char* first : {"water", "ammonia", "methanol", "acetone", "acetonitrile",
                              "hydrogenCyanide", "R32", "nitroethane", "triethyleneGlycol"}) {
        for (const char* second : {"nitrogen", "hydrogen", "helium", "decane", "ethanol"}) {
            ModelSpec spec;
            const Fluid a = findFluid(first);
            const Fluid b = findFluid(second);
            spec.composition = {{a, b}, {0.5, 0.5}};
            spec.transported = true;
            for (const char* name : {"Chung", "Lucas"}) {
                spec.transport = name;
                const auto transport = makeTransport(spec);
                for (const double delta : {1e-3, 0.5, 1.5}) {
                    Path path;
                    for (std::size_t i = 0; i < Path::size; ++i) {
                        const double x = along(i);
                        const double M = x * a.molarMass + (1 - x) * b.molarMass;
                        const double V = std::pow(x * std::sqrt(a.Vc) + (1 - x) * std::sqrt(b.Vc), 2) / delta;
                        path.block.moleFraction[0][i] = x;
                        path.block.moleFraction[1][i] = 1 - x;
                        path.block.T[i] = 1.1 * std::max(a.Tc, b.Tc);
                        path.block.p[i] = molarGasConstant * path.block.T[i] / V;
                        path.block.rho[i] = M / V;
                        path.block.cvIdeal[i] = 4 * molarGasConstant / M;
                    }
                    // The steepest honest curve is that of hydrogen with a trace of a heavy gas.
                    EXPECT_LT(path.roughness(*transport), 0.1)
                        << name << " " << first << " " << second << " " << delta;
                }
            }
        }
    }
}

TEST(Lucas, IsSmoothThroughTheCriticalTemperature) {
    for (const char* name : {"nitrogen", "water", "hydrogen"}) {
        const Fluid fluid = findFluid(name);
        const auto lucas = transportOf("Lucas", {{fluid}, {1.0}});
        for (const double pr : {0.01, 0.5, 0.9}) {
            Path path;
            for (std::size_t i = 0; i < Path::size; ++i) {
                path.block.T[i] = fluid.Tc * (0.999 + 0.002 * along(i));
                path.block.p[i] = pr * fluid.pc;
                path.block.rho[i] = 0.4 * pr * fluid.molarMass / fluid.Vc;
                path.block.cvIdeal[i] = 2.5 * molarGasConstant / fluid.molarMass;
            }
            EXPECT_LT(path.roughness(*lucas), 1e-6) << name << " " << pr;
        }
    }
}

TEST(Lucas, FollowsThePublishedVapourForm) {
    const Fluid nitrogen = findFluid("nitrogen");
    const double T = 0.9 * nitrogen.Tc;
    // Z2 at Tr = 0.9 and pr = 0.5 is 0.63947, and at pr = 0 it is 0.54.
    EXPECT_TRUE(near(answerOf("Lucas", nitrogen, {0.5 * nitrogen.pc, T, 70}).mu /
                         answerOf("Lucas", nitrogen, {1e-3, T, 1e-8}).mu,
                     0.63947 / 0.54, 1e-4));
}

TEST(Lucas, RefusesALiquid) {
    EXPECT_TRUE(refuses([] { propertiesOf("propane", "PengRobinson", "Lucas", 2e6, 300); },
                        {"Lucas", "liquid", "Chung"}));

    std::vector<double> p{1e5, 2e6, 1e5};
    std::vector<double> T(3, 300.0);
    std::vector<double> mu(3);
    Cells cells;
    cells.size = 3;
    cells.p = p.data();
    cells.T = T.data();
    cells.mu = mu.data();
    const auto model = makeModel(specOf("propane", "PengRobinson", "Lucas"));
    EXPECT_THROW(model->solve(Given::pT, cells), CellError);
    EXPECT_EQ(model->solve(Given::pT, cells, OutOfRange::clamp).clamped, 1U);
    EXPECT_GT(mu[1], mu[0]);
}

TEST(Generalised, TakesFittedDiluteGasPolynomials) {
    for (const char* name : {"Chung", "Lucas"}) {
        for (const char* fluid : {"hydrogen", "hydrogen:0.5,carbonDioxide:0.5"}) {
            ModelSpec spec = specOf(fluid, "PengRobinson", name);
            spec.fittedDiluteGas = true;
            const auto model = makeModel(spec);
            const Properties dilute = model->properties(Pair::pT, 1, 400);
            const Properties reference = propertiesOf(fluid, "PengRobinson", "reference", 1, 400);
            EXPECT_TRUE(near(dilute.mu, reference.mu, 5e-3));
            EXPECT_TRUE(near(dilute.kappa, reference.kappa, 5e-3));
            EXPECT_GT(model->properties(Pair::pT, 7e7, 400).mu, 1.1 * dilute.mu);
        }
        ModelSpec spec = specOf("nitrogen", "PengRobinson", name);
        spec.fittedDiluteGas = true;
        Fluid& nitrogen = spec.composition.fluids[0];
        const auto at = [&](double T) { return makeModel(spec)->properties(Pair::pT, 1, T); };
        nitrogen.viscosity = {{2e-5, -2e-8}, 200, 1500};
        EXPECT_TRUE(near(at(500).mu, 1e-5, 1e-6));
        EXPECT_TRUE(refuses([&] { at(150); }, {"150", "200"}));
        EXPECT_TRUE(refuses([&] { at(1200); }, {"polynomials are positive"}));
        nitrogen.viscosity = nitrogen.conductivity = {};
        EXPECT_TRUE(refuses([&] { at(500); }, {"no fitted", "nitrogen"}));
    }
}

} // namespace
} // namespace realGas::test
