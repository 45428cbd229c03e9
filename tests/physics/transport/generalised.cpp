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

std::shared_ptr<const Transport> fittedChung(Fluid fluid, double diluteViscosity) {
    fluid.viscosity = {{diluteViscosity}};
    ModelSpec spec;
    spec.composition = {{fluid}, {1.0}};
    spec.transport = "Chung";
    spec.fittedDiluteGas = true;
    return makeTransport(spec);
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
            // The rounding of the quantum factor passes from the dilute viscosity into k.
            EXPECT_TRUE(near(answerOf("Lucas", fluid, point).kappa, row["kappa"],
                             row.text("fluid") == "Deuterium" ? 5e-4 : 1e-6));
            // Chung's own conductivity differs only by its dilute viscosity.
            EXPECT_TRUE(near(evaluateAt(*fittedChung(fluid, row["diluteMu"]), point).kappa,
                             row["kappa"], 1e-6));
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
    EXPECT_NEAR(1e7 * evaluateAt(*fittedChung(ammonia, 182e-7), {6e7, 520, 17031 / 48.2}).mu, 455,
                2); // 9-12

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
    EXPECT_TRUE(
        near(propertiesOf("ethanol", "PengRobinson", "Chung", 4e7, 560).kappa, 0.1481, 0.25));
}

TEST(Chung, DiffersFromChemicalsByThatSignAlone) {
    for (const Row& row : readReference("transport/associating.csv")) {
        Fluid fluid = fluidOf(row);
        fluid.association = row["association"];
        const Point point{row["p"], row["T"], row["rho"], row["cvIdeal"]};
        EXPECT_TRUE(
            near(evaluateAt(*fittedChung(fluid, row["diluteMu"]), point).kappa, row["kappa"], 1e-6))
            << row.text("fluid") << " " << point.T;
    }
}

// With their own acentric factors, the rise is missed by up to 43 % and 112 %.
TEST(Chung, ConductivityOfHydrogenAndHeliumRisesWithPressureAsTheReferenceDoes) {
    for (const char* fluid : {"hydrogen", "helium"}) {
        const auto chung = makeModel(specOf(fluid, "Helmholtz", "Chung"));
        const auto reference = makeModel(specOf(fluid, "Helmholtz", "reference"));
        for (const double T : {233, 300, 400, 600, 1000}) {
            for (const double p : {1e7, 3.5e7, 7e7, 1e8}) {
                const auto rise = [&](const Model& model) {
                    return model.properties(Pair::pT, p, T).kappa /
                           model.properties(Pair::pT, 1, T).kappa;
                };
                EXPECT_TRUE(near(rise(*chung), rise(*reference), 0.15)) << fluid << p << " " << T;
            }
        }
    }
}

TEST(Chung, StaysNearTheReferenceInDenseHydrogen) {
    const Properties chung = propertiesOf("hydrogen", "Helmholtz", "Chung", 7e7, 300);
    const Properties reference = propertiesOf("hydrogen", "Helmholtz", "reference", 7e7, 300);
    EXPECT_TRUE(near(chung.mu, reference.mu, 0.2));
    EXPECT_TRUE(near(chung.kappa, reference.kappa, 0.2));
}

/// Sets cell i to the state at s, from 0 to 1, along a path.
using Path = std::function<void(Block& block, std::size_t i, double s)>;

struct Bend {
    double size;  ///< the largest second difference of the logarithm
    double where; ///< its place on the path
};

/// Infinite if a state is refused.
Bend sharpestBend(const Transport& transport, const Path& path, Block::Column Block::*property,
                  double from, double to) {
    constexpr std::size_t size = 64;
    const auto place = [&](std::size_t i) {
        return from + (to - from) * static_cast<double>(i) / (size - 1);
    };
    static Block block;
    block.resize(size);
    for (std::size_t i = 0; i < size; ++i) {
        path(block, i, place(i));
    }
    Unsolved refused;
    transport.evaluate(block, refused);
    Bend bend{refused.count > 0 ? HUGE_VAL : 0, place(1)};
    const double* v = (block.*property).data();
    for (std::size_t i = 1; i + 1 < size; ++i) {
        const double difference = std::abs(std::log(v[i - 1] * v[i + 1] / (v[i] * v[i])));
        if (difference > bend.size) {
            bend = {difference, place(i)};
        }
    }
    return bend;
}

/// Closes in on the sharpest bend. Each look is 31 times closer, which divides the second
/// difference by 1000 on a smooth curve, by 31 at a kink, and not at all at a step or a pole.
testing::AssertionResult isSmooth(const Transport& transport, const Path& path) {
    for (const auto property : {&Block::mu, &Block::kappa}) {
        double step = 1.0 / 63;
        Bend bend = sharpestBend(transport, path, property, 1e-7, 1 - 1e-7);
        double before = bend.size;
        for (int look = 0; look < 2 && std::isfinite(bend.size); ++look) {
            before = bend.size;
            bend = sharpestBend(transport, path, property, std::max(bend.where - step, 1e-7),
                                std::min(bend.where + step, 1 - 1e-7));
            step /= 31.5;
        }
        if (!std::isfinite(bend.size) || bend.size > before / 200 + 2e-7) {
            return testing::AssertionFailure()
                   << (property == &Block::mu ? "mu" : "kappa") << " bends by " << before
                   << " and then " << bend.size << " at " << bend.where;
        }
    }
    return testing::AssertionSuccess();
}

void setCell(Block& block, std::size_t i, const Point& point) {
    block.p[i] = point.p;
    block.T[i] = point.T;
    block.rho[i] = point.rho;
    block.cvIdeal[i] = point.cvIdeal;
}

/// From the thin gas, or from the liquid at the critical pressure, to `pMax`. Lucas's excess starts
/// as a fractional power of the pressure, so the gas starts just above zero.
Path isotherm(const EquationOfState& eos, double T, double pMax) {
    const CriticalPoint critical = eos.criticalPoint();
    const double low = T < critical.T ? eos.onBranch(critical.p, T, Branch::liquid).value().rho
                                      : 0.01 * critical.rho;
    const double high = eos.onBranch(pMax, T, Branch::liquid).value().rho;
    return [=, &eos](Block& block, std::size_t i, double s) {
        const State state = eos.atDensity(low + (high - low) * s, T).value();
        setCell(block, i, {state.p, T, state.rho, state.cvIdeal});
    };
}

TEST(Generalised, IsPositiveAndSmoothOverTheWholeDatabase) {
    for (const std::string& name : fluidNames()) {
        const auto model = makeModel(specOf(name, "PengRobinson", "Chung"));
        const Fluid& fluid = model->spec().composition.fluids[0];
        const auto chung = transportOf("Chung", {{fluid}, {1.0}});
        const auto lucas = transportOf("Lucas", {{fluid}, {1.0}});
        const Range range = model->range();
        for (const double wanted :
             {0.0, 0.8 * fluid.Tc, 1.05 * fluid.Tc, fluid.idealGas.Tmax(), range.Tmax}) {
            const double coldestLiquid =
                std::max(model->equationOfState().domain().Tfreeze + 0.02, 0.2 * fluid.Tc);
            const double T = std::clamp(wanted, coldestLiquid, range.Tmax);
            // At 6000 K Chung's viscosity of four amines changes sign near 1000 bar, and is
            // refused.
            const double pMax = T < range.Tmax ? range.pMax : 3e7;
            const Path path = isotherm(model->equationOfState(), T, pMax);
            EXPECT_TRUE(isSmooth(*chung, path)) << name << " " << T;
            if (T > fluid.Tc) {
                EXPECT_TRUE(isSmooth(*lucas, path)) << name << " " << T;
            }
        }
        // The heat capacity is held: the joints of its pieces are not the transport model's.
        const Path vapour = [&](Block& block, std::size_t i, double s) {
            const double T = range.Tmin * std::pow(range.Tmax / range.Tmin, s);
            const double R = molarGasConstant / fluid.molarMass;
            setCell(block, i, {1e-3, T, 1e-3 / (R * T), 4 * R});
        };
        EXPECT_TRUE(isSmooth(*chung, vapour)) << name;
        EXPECT_TRUE(isSmooth(*lucas, vapour)) << name;
    }
}

/// From one pure fluid to the other, as a supercritical gas at one reduced density.
Path blend(const Fluid& a, const Fluid& b, double delta) {
    return [=, &a, &b](Block& block, std::size_t i, double x) {
        const double M = x * a.molarMass + (1 - x) * b.molarMass;
        const double V = (x * a.Vc + (1 - x) * b.Vc) / delta;
        const double T = 1.3 * (x * a.Tc + (1 - x) * b.Tc);
        block.moleFraction[0][i] = x;
        block.moleFraction[1][i] = 1 - x;
        setCell(block, i, {molarGasConstant * T / V, T, M / V, 3 * molarGasConstant / M});
    };
}

// Chung's published coefficients pass through poles between a polar fluid and a non-polar one, and
// Lucas's factor for light gases has steps.
TEST(Generalised, IsPositiveAndSmoothInComposition) {
    for (const char* first : {"water", "ammonia", "methanol", "acetone", "acetonitrile",
                              "hydrogenCyanide", "R32", "nitroethane", "triethyleneGlycol"}) {
        for (const char* second : {"nitrogen", "hydrogen", "helium", "decane", "ethanol"}) {
            ModelSpec spec;
            spec.composition = {{findFluid(first), findFluid(second)}, {0.5, 0.5}};
            spec.transported = true;
            const std::vector<Fluid>& fluids = spec.composition.fluids;
            for (const char* name : {"Chung", "Lucas"}) {
                spec.transport = name;
                const auto transport = makeTransport(spec);
                for (const double delta : {1e-3, 0.7, 2.0}) {
                    EXPECT_TRUE(isSmooth(*transport, blend(fluids[0], fluids[1], delta)))
                        << name << " " << first << " " << second << " " << delta;
                }
            }
        }
    }
}

TEST(Lucas, IsSmoothWhereItsPublishedFormsMeet) {
    for (const char* name : {"nitrogen", "water", "helium"}) {
        const Fluid fluid = findFluid(name);
        const auto lucas = transportOf("Lucas", {{fluid}, {1.0}});
        // The critical temperature, and the turn of the quantum factor.
        for (const double Tr : {1, 12}) {
            for (const double pr : {0.01, 0.5, 0.8}) {
                const Path isobar = [&](Block& block, std::size_t i, double s) {
                    setCell(block, i,
                            {pr * fluid.pc, Tr * fluid.Tc * (0.94 + 0.1 * s),
                             0.4 * pr * fluid.molarMass / fluid.Vc,
                             2.5 * molarGasConstant / fluid.molarMass});
                };
                EXPECT_TRUE(isSmooth(*lucas, isobar)) << name << " " << Tr << " " << pr;
            }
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
    EXPECT_THROW(model->solve(CellPair::pT, cells), CellError);
    EXPECT_EQ(model->solve(CellPair::pT, cells, OutOfRange::clamp).clamped, 1U);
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
        EXPECT_NE(makeModel(spec)->validity().note(150).find("starts at 200 K"), std::string::npos);
        EXPECT_TRUE(refuses([&] { at(1200); }, {"polynomials are positive"}));
        nitrogen.viscosity = nitrogen.conductivity = {};
        EXPECT_TRUE(refuses([&] { at(500); }, {"no fitted", "nitrogen"}));
    }
}

} // namespace
} // namespace realGas::test
