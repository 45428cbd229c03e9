#include "physics/fluids/Database.hpp"
#include "physics/core/Constants.hpp"
#include "support/Support.hpp"

#include <cmath>
#include <limits>
#include <regex>
#include <set>

namespace realGas::test {

namespace {

const std::vector<Fluid>& allFluids() {
    static const std::vector<Fluid> fluids = [] {
        std::vector<Fluid> result;
        for (const std::string& name : fluidNames()) {
            result.push_back(findFluid(name));
        }
        return result;
    }();
    return fluids;
}

double molarCp(const Fluid& fluid, double T) {
    return molarGasConstant * fluid.idealGas.at(T).cp;
}

double valueOf(const TemperaturePolynomial& polynomial, double T) {
    double sum = 0;
    for (auto c = polynomial.coefficients.rbegin(); c != polynomial.coefficients.rend(); ++c) {
        sum = sum * T + *c;
    }
    return sum;
}

std::vector<double> sweep(double low, double high) {
    std::vector<double> points;
    for (int i = 0; i <= 60; ++i) {
        points.push_back(low * std::pow(high / low, i / 60.0));
    }
    return points;
}

bool hasPublishedCp(const Fluid& fluid) {
    const std::set<std::string> names{"air",      "nitrogen",       "oxygen",       "methane",
                                      "hydrogen", "carbonMonoxide", "carbonDioxide"};
    return names.count(fluid.name) != 0;
}

Composition mixtureOf(const std::vector<std::pair<std::string, double>>& named,
                      Basis basis = Basis::mole) {
    std::vector<std::pair<Composition, double>> parts;
    parts.reserve(named.size());
    for (const auto& [name, fraction] : named) {
        parts.emplace_back(findComposition(name), fraction);
    }
    return compose(parts, basis);
}

} // namespace

TEST(Database, ListsEachNameOnce) {
    for (const std::vector<std::string>& names : {fluidNames(), mixtureNames()}) {
        const auto twice = std::adjacent_find(names.begin(), names.end());
        EXPECT_EQ(twice == names.end() ? "" : *twice, "");
    }
}

TEST(FluidLookup, TakesNamesAliasesFormulasAndCasNumbers) {
    const std::map<std::string, std::vector<std::string>> spellings{
        {"nitrogen", {"N2", "n2", "NITROGEN", "7727-37-9", "R728"}},
        {"carbonDioxide", {"CO2", "carbon dioxide", "Carbon_Dioxide", "R-744"}},
        {"carbonMonoxide", {"CO"}},
        {"hydrogen", {"H2"}},
        {"deuterium", {"D2"}},
        {"water", {"H2O", "steam"}},
        {"methane", {"CH4"}},
        {"ethane", {"C2H6"}},
        {"ethylene", {"C2H4", "ethene"}},
        {"propane", {"C3H8"}},
        {"butane", {"n-butane", "nC4H10"}},
        {"hydrogenSulfide", {"H2S"}},
        {"sulfurDioxide", {"SO2"}},
        {"nitricOxide", {"NO"}},
        {"nitrogenDioxide", {"NO2"}},
        {"ammonia", {"NH3"}},
        {"_1_3-butadiene", {"1,3-butadiene"}},
        {"R1234zeE", {"R1234ze(E)"}}};
    for (const auto& [name, others] : spellings) {
        for (const std::string& other : others) {
            EXPECT_EQ(findFluid(other).name, name);
        }
    }
}

TEST(FluidLookup, EveryNameIsAWordAndEveryAliasLeadsBack) {
    const std::regex word("[A-Za-z_][A-Za-z0-9_-]*");
    for (const Fluid& fluid : allFluids()) {
        EXPECT_TRUE(std::regex_match(fluid.name, word)) << fluid.name;
        for (const std::string& alias : fluid.aliases) {
            EXPECT_EQ(findFluid(alias).name, fluid.name) << alias;
        }
        if (!fluid.cas.empty()) {
            EXPECT_EQ(findFluid(fluid.cas).name, fluid.name);
        }
    }
}

TEST(FluidLookup, ExplainsWhatItCannotFind) {
    EXPECT_TRUE(refuses([] { findFluid("nitrogn"); }, {"'nitrogn'", "Did you mean nitrogen"}));
    EXPECT_TRUE(refuses([] { findFluid("carbon dioxyde"); }, {"Did you mean carbonDioxide"}));
    EXPECT_TRUE(refuses([] { findComposition("airMixtur"); }, {"Did you mean airMixture"}));
    EXPECT_TRUE(refuses([] { findFluid("C4H10"); }, {"ambiguous", "butane, isobutane"}));
    EXPECT_TRUE(refuses([] { findFluid("airMixture"); }, {"is a mixture"}));
    EXPECT_TRUE(refuses([] { findFluid(""); }, {"Unknown fluid", "-list"}));
    EXPECT_TRUE(isFluid("Ar"));
    for (const char* name : {"C4H10", "airMixture", "nitrogn", "", "-"}) {
        EXPECT_FALSE(isFluid(name)) << name;
    }
}

TEST(FluidSweep, ConstantsArePhysical) {
    EXPECT_GE(allFluids().size(), 500U);
    const auto within = [](double value, double low, double high) {
        return value >= low && value <= high;
    };
    for (const Fluid& fluid : allFluids()) {
        SCOPED_TRACE(fluid.name);
        EXPECT_PRED3(within, fluid.molarMass, 2e-3, 0.5);
        EXPECT_PRED3(within, fluid.Tc, 5, 1200);
        EXPECT_PRED3(within, fluid.pc, 2e5, 2.3e7);
        EXPECT_PRED3(within, fluid.pc * fluid.Vc / (molarGasConstant * fluid.Tc), 0.15, 0.35);
        EXPECT_PRED3(within, fluid.omega, -0.4, 1.5);
        EXPECT_PRED3(within, fluid.dipoleMoment, 0, 7);
        EXPECT_PRED3(within, fluid.association, 0, 0.22);
        EXPECT_PRED3(within, fluid.Ttriple, 0, 0.9 * fluid.Tc);
        EXPECT_PRED3(within, fluid.formationEnthalpy, -1.5e7, 1e7);
    }
}

TEST(FluidSweep, HeatCapacitiesArePhysicalAndContinuous) {
    for (const Fluid& fluid : allFluids()) {
        SCOPED_TRACE(fluid.name);
        const IdealGas& gas = fluid.idealGas;
        EXPECT_LE(gas.Tmin(), standardTemperature);
        EXPECT_GT(gas.Tmax(), 350);
        EXPECT_LE(gas.powerCount(), 5U);
        for (const double T : sweep(gas.Tmin(), gas.Tmax())) {
            // Translation at least, and at most 3R for each of the atoms that the mass allows.
            EXPECT_GT(gas.at(T).cp, 2.497) << T;
            EXPECT_LT(gas.at(T).cp, 3 * fluid.molarMass / 1e-3) << T;
        }
        for (std::size_t i = 0; i + 1 < gas.segments().size(); ++i) {
            const double joint = gas.segments()[i].Tmax;
            EXPECT_TRUE(near(gas.at(joint + 1e-7).cp, gas.at(joint - 1e-7).cp,
                             hasPublishedCp(fluid) ? 3e-4 : 1e-6))
                << joint;
        }
    }
}

TEST(FluidSweep, TransportPolynomialsArePositiveAndGasLike) {
    for (const Fluid& fluid : allFluids()) {
        for (const auto& [polynomial, most] :
             {std::pair{&fluid.viscosity, 2e-4}, {&fluid.conductivity, 1.0}}) {
            if (polynomial->coefficients.empty()) {
                continue;
            }
            for (const double T : sweep(polynomial->Tmin, polynomial->Tmax)) {
                EXPECT_GT(valueOf(*polynomial, T), 0) << fluid.name << " at " << T;
                EXPECT_LT(valueOf(*polynomial, T), most) << fluid.name << " at " << T;
            }
        }
    }
}

TEST(FluidValues, ConstantsAreCoolProps) {
    for (const Row& row : readReference("fluids/constants.csv")) {
        const Fluid fluid = findFluid(row.text("fluid"));
        SCOPED_TRACE(fluid.name);
        EXPECT_TRUE(near(fluid.molarMass, row["M"], 1e-7));
        EXPECT_TRUE(near(fluid.Ttriple, row["Ttriple"], 1e-7));
        if (fluid.name != "air") { // whose critical constants are pseudo-critical
            EXPECT_EQ(fluid.cas.empty() ? "none" : fluid.cas, row.text("cas"));
            EXPECT_TRUE(near(fluid.Tc, row["Tc"], 1e-7));
            EXPECT_TRUE(near(fluid.pc, row["pc"], 1e-7));
            EXPECT_TRUE(near(1 / fluid.Vc, row["rhoc"], 1e-7));
            // The stored value of propylene glycol is less than half of what its equation gives.
            const char* omega = fluid.name == "propyleneGlycol" ? "omegaOfCurve" : "omega";
            EXPECT_TRUE(near(fluid.omega, row[omega], 1e-7, 1));
            EXPECT_NEAR(fluid.omega, row["omegaOfCurve"], 0.05);
        }
    }
}

TEST(FluidValues, DiluteGasFollowsCoolProp) {
    // The published fits follow JANAF, which differs from the reference equations by this much.
    const std::map<std::string, double> looser{{"methane", 0.015}, {"carbonDioxide", 1.5e-3}};
    int transportValues = 0;
    for (const Row& row : readReference("fluids/diluteGas.csv")) {
        const Fluid fluid = findFluid(row.text("fluid"));
        const double T = row["T"];
        SCOPED_TRACE(fluid.name + " at " + row.text("T"));
        const double tolerance = looser.count(fluid.name) != 0 ? looser.at(fluid.name)
                                 : hasPublishedCp(fluid)       ? 1.5e-3
                                                               : 6e-4;
        EXPECT_TRUE(near(molarCp(fluid, T), row["cp"], tolerance));
        for (const auto& [polynomial, column] :
             {std::pair{&fluid.viscosity, "mu"}, {&fluid.conductivity, "kappa"}}) {
            if (!polynomial->coefficients.empty() && T >= polynomial->Tmin) {
                EXPECT_TRUE(near(valueOf(*polynomial, T), row[column], 5.5e-3)) << column;
                ++transportValues;
            }
        }
    }
    EXPECT_GT(transportValues, 600);
}

TEST(FluidValues, PublishedPiecesFollowJanaf) {
    for (const Row& row : readReference("fluids/janaf.csv")) {
        EXPECT_TRUE(near(molarCp(findFluid(row.text("fluid")), row["T"]), row["cp"], 3e-3))
            << row.text("fluid") << " at " << row["T"];
    }
}

TEST(FluidValues, WaterFollowsIapws95DownToFrostPoints) {
    const Fluid water = findFluid("water");
    EXPECT_LE(water.idealGas.Tmin(), 130);
    for (const Row& row : readReference("fluids/water.csv")) {
        EXPECT_TRUE(near(molarCp(water, row["T"]), row["cp"], 2e-4)) << row["T"];
    }
    EXPECT_TRUE(near(water.formationEnthalpy * water.molarMass, -241826, 2e-4)); // CODATA
    EXPECT_TRUE(near(water.dipoleMoment, 1.855, 0.01));
    EXPECT_EQ(water.association, 0.076);
}

TEST(Air, IsItsTenGases) {
    const Fluid air = findFluid("air");
    const Composition gases = findComposition("airMixture");
    ASSERT_EQ(gases.fluids.size(), 10U);
    EXPECT_TRUE(air.pseudoPure);
    EXPECT_TRUE(near(molarMass(gases), 28.96546e-3, 5e-6));

    // Peng-Robinson's sqrt(a), without its constant.
    const auto rootA = [](const Fluid& fluid, double T) {
        const double kappa = 0.37464 + (1.54226 - 0.26992 * fluid.omega) * fluid.omega;
        return fluid.Tc / std::sqrt(fluid.pc) * (1 + kappa * (1 - std::sqrt(T / fluid.Tc)));
    };
    for (const double T : sweep(air.idealGas.Tmin(), air.idealGas.Tmax())) {
        double cp = 0;
        double a = 0;
        double b = 0;
        for (std::size_t i = 0; i < gases.fluids.size(); ++i) {
            const Fluid& gas = gases.fluids[i];
            ASSERT_LE(gas.idealGas.Tmin(), air.idealGas.Tmin());
            cp += gases.moleFractions[i] * molarCp(gas, T);
            a += gases.moleFractions[i] * rootA(gas, T);
            b += gases.moleFractions[i] * gas.Tc / gas.pc;
        }
        EXPECT_TRUE(near(molarCp(air, T), cp, 1e-8)) << T;
        EXPECT_TRUE(near(rootA(air, T), a, 1e-7, rootA(air, air.Tc))) << T;
        EXPECT_TRUE(near(air.Tc / air.pc, b, 1e-7));
    }
}

TEST(Compose, SpreadsMergesAndNormalises) {
    const Composition enriched = mixtureOf({{"O2", 10}, {"airMixture", 90}});
    ASSERT_EQ(enriched.fluids.size(), 10U);
    EXPECT_TRUE(near(enriched.moleFractions[0], 0.1 + 0.9 * 0.20939, 1e-5));
    EXPECT_TRUE(near(mixtureOf({{"N2", 0.3333}, {"O2", 0.3333}, {"Ar", 0.3333}}).moleFractions[2],
                     1.0 / 3, 1e-14));
    EXPECT_EQ(describe(mixtureOf({{"CH4", 0.9}, {"C2H6", 0.1}})), "methane:0.9,ethane:0.1");
    EXPECT_EQ(describe(findComposition("N2")), "nitrogen");
}

TEST(Compose, ConvertsMassFractions) {
    const Composition mixture = mixtureOf({{"H2", 0.2}, {"O2", 0.8}}, Basis::mass);
    const double hydrogen = 0.2 / 2.01588 / (0.2 / 2.01588 + 0.8 / 31.9988);
    EXPECT_TRUE(near(mixture.moleFractions[0], hydrogen, 1e-12));
    EXPECT_TRUE(near(massFractions(mixture)[0], 0.2, 1e-12));
    EXPECT_TRUE(near(moleFractionsFromMass(mixture.fluids, {0.2, 0.8})[0], hydrogen, 1e-12));
    EXPECT_TRUE(refuses([&] { moleFractionsFromMass(mixture.fluids, {0, 0}); }, {"sum to 0"}));
    EXPECT_TRUE(refuses([&] { moleFractionsFromMass(mixture.fluids, {1}); }, {"for 2 fluids"}));
}

TEST(Compose, RefusesBadFractions) {
    EXPECT_TRUE(refuses([] { mixtureOf({{"N2", 0.7}, {"O2", 0.2}}); }, {"sum to 0.9"}));
    EXPECT_TRUE(refuses([] { mixtureOf({{"N2", 1.1}, {"O2", -0.1}}); }, {"oxygen", "-0.1"}));
    EXPECT_TRUE(refuses(
        [] {
            mixtureOf({{"N2", std::numeric_limits<double>::quiet_NaN()}});
        },
        {"nitrogen", "finite"}));
    EXPECT_TRUE(refuses([] { mixtureOf({}); }, {"sum to 0"}));
    std::vector<std::pair<std::string, double>> many;
    for (std::size_t i = 0; i <= maxComponents; ++i) {
        many.emplace_back(allFluids()[i].name, 1.0 / (maxComponents + 1));
    }
    EXPECT_TRUE(refuses([&] { mixtureOf(many); }, {"more than 100"}));
}

} // namespace realGas::test
