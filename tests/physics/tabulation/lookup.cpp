// A table's oracle is its direct model, asked here through the bracketed flash, which the builder
// does not use.
#include "support/Support.hpp"
#include "physics/core/Text.hpp"
#include "physics/tabulation/Table.hpp"

#include <random>

namespace realGas::test {
namespace {

using namespace tabulation;

struct Tabulated {
    Tabulated(const ModelSpec& model, const TableSpec& spec)
        : direct(makeModel(model)), table(buildTable(*direct, spec)),
          fast(makeTabulatedModel(direct, table)) {}

    std::shared_ptr<const Model> direct;
    std::shared_ptr<const Table> table;
    std::shared_ptr<const Model> fast;
};

const Tabulated& air() {
    static const Tabulated result(specOf("air", "Helmholtz", "reference"),
                                  findRecipe("compressedAir").table);
    return result;
}

/// With the saturation line and the critical point inside its range.
const Tabulated& wetCarbonDioxide() {
    static const Tabulated result(specOf("CO2", "PengRobinson", "Chung"),
                                  {{2e6, 1e7}, {250, 350}, 1e-3});
    return result;
}

/// The arrays of a solver.
struct Fields {
    void add(const State& state) {
        p.push_back(state.p);
        T.push_back(state.T);
        rho.push_back(state.rho);
        h.push_back(state.h());
        e.push_back(state.e);
    }

    Tally solve(const Model& model, CellPair given, OutOfRange outOfRange = OutOfRange::error) {
        Cells cells;
        cells.size = p.size();
        for (const auto& [array, field] : {std::pair{&cells.p, &p},
                                           {&cells.T, &T},
                                           {&cells.rho, &rho},
                                           {&cells.h, &h},
                                           {&cells.e, &e},
                                           {&cells.cp, &cp},
                                           {&cells.cv, &cv},
                                           {&cells.c, &c},
                                           {&cells.drhodp, &psi},
                                           {&cells.drhodpAtH, &psiAtH},
                                           {&cells.drhodpAtE, &psiAtE},
                                           {&cells.rhoByP, &rhoByP},
                                           {&cells.mu, &mu},
                                           {&cells.kappa, &kappa}}) {
            field->resize(cells.size);
            *array = field->data();
        }
        return model.solve(given, cells, outOfRange);
    }

    std::vector<double> p, T, rho, h, e, cp, cv, c, psi, psiAtH, psiAtE, rhoByP, mu, kappa;
};

Fields fieldsAt(const Model& direct, const std::vector<std::array<double, 2>>& states) {
    Fields fields;
    for (const auto& [p, T] : states) {
        fields.add(direct.properties(Pair::pT, p, T));
    }
    return fields;
}

struct Request {
    std::string name;
    std::array<std::string, 3> model;
    TableSpec spec;
    /// Half of the states are drawn from here.
    Interval hardP;
    Interval hardT;
    std::size_t mostMissed = 0;
};

void PrintTo(const Request& request, std::ostream* stream) {
    *stream << request.name;
}

class Accuracy : public testing::TestWithParam<Request> {};

TEST_P(Accuracy, HoldsInEveryDirectionAndTheDirectionsAgree) {
    const Request& request = GetParam();
    const TableSpec& spec = request.spec;
    const Tabulated subject(specOf(request.model[0], request.model[1], request.model[2]), spec);
    EXPECT_LE(subject.table->errors.tolerance(), spec.tolerance);

    std::mt19937 random(5);
    std::uniform_real_distribution<double> share;
    std::vector<Properties> exact;
    Fields start;
    for (int i = 0; i < 1000; ++i) {
        const double p = (i % 2 == 0 ? spec.p : request.hardP).at(share(random));
        const double T = (i % 2 == 0 ? spec.T : request.hardT).at(share(random));
        exact.push_back(subject.direct->properties(Pair::pT, p, T));
        start.add(exact.back());
    }
    start.solve(*subject.direct, CellPair::pT);
    std::vector<CellPair> pairs{spec.pair, CellPair::pT};
    if (spec.pair == CellPair::rhoe) {
        pairs.push_back(CellPair::pe);
    }
    for (const CellPair given : pairs) {
        SCOPED_TRACE(pairName(given));
        Fields found = start;
        EXPECT_LE(found.solve(*subject.fast, given).untabulated, request.mostMissed);
        for (std::size_t i = 0; i < exact.size(); ++i) {
            const Properties& state = exact[i];
            ASSERT_TRUE(near(found.T[i], state.T, spec.tolerance));
            ASSERT_TRUE(near(found.p[i], state.p, spec.tolerance));
            ASSERT_TRUE(near(found.rho[i], state.rho, spec.tolerance));
            ASSERT_TRUE(near(found.h[i] - found.e[i], found.p[i] / found.rho[i], 1e-10));
            ASSERT_TRUE(near(found.cp[i], state.cp(), 10 * spec.tolerance));
            ASSERT_TRUE(near(found.cv[i], state.cv, 10 * spec.tolerance));
            ASSERT_TRUE(near(found.psi[i], 1 / state.dpdrho, 10 * spec.tolerance));
            ASSERT_TRUE(near(found.psiAtH[i], start.psiAtH[i], 10 * spec.tolerance));
            ASSERT_TRUE(near(found.psiAtE[i], start.psiAtE[i], 10 * spec.tolerance));
            ASSERT_TRUE(near(found.c[i], state.c(), 10 * spec.tolerance));
            ASSERT_TRUE(near(found.mu[i], state.mu, 10 * spec.tolerance));
            ASSERT_TRUE(near(found.kappa[i], state.kappa, 10 * spec.tolerance));
        }
        Fields back = found;
        back.solve(*subject.fast, spec.pair);
        for (std::size_t i = 0; i < exact.size(); ++i) {
            ASSERT_TRUE(near(back.T[i], found.T[i], 1e-11));
            ASSERT_TRUE(near(back.p[i], found.p[i], 1e-10));
            ASSERT_TRUE(near(back.rho[i], found.rho[i], 1e-10));
        }
    }
}

Request airBy(const std::string& name, CellPair pair) {
    return {name,
            {"air", "Helmholtz", "reference"},
            {{1e5, 3.5e7}, {200, 600}, 1e-5, pair},
            {1e5, 1e7},
            {200, 280}};
}

INSTANTIATE_TEST_SUITE_P(Tables, Accuracy,
                         testing::Values(airBy("airByEnthalpy", CellPair::ph),
                                         airBy("airByEnergy", CellPair::pe),
                                         airBy("airByDensity", CellPair::rhoe),
                                         Request{"carbonDioxideRidge",
                                                 {"CO2", "Helmholtz", "reference"},
                                                 findRecipe("supercriticalCO2").table,
                                                 {7.6e6, 7.8e6},
                                                 {304.5, 307.5}},
                                         Request{"nitrogenRidge",
                                                 {"N2", "Helmholtz", "reference"},
                                                 {{3.5e6, 1e7}, {100, 300}, 1e-5, CellPair::pe},
                                                 {3.5e6, 3.6e6},
                                                 {126, 128.5}},
                                         Request{"hydrogen",
                                                 {"H2", "Helmholtz", "reference"},
                                                 findRecipe("hydrogen700bar").table,
                                                 {1e5, 1e6},
                                                 {200, 250}},
                                         Request{"mixtureWithJumpsInCp",
                                                 {"airMixture", "PengRobinson", "Kadoya"},
                                                 {{1e5, 3e7}, {200, 700}, 1e-5},
                                                 {1e5, 3e7},
                                                 {250, 500},
                                                 20}),
                         [](const auto& instance) { return instance.param.name; });

TEST(Table, OfCompressedAirIsSmallAndWhole) {
    EXPECT_LT(air().table->surface.bytes(), 4'000'000U);
    EXPECT_EQ(air().table->coverage, 1);
    Fields corners = fieldsAt(*air().direct, {{1e5, 200}, {1e5, 600}, {3.5e7, 200}, {3.5e7, 600}});
    EXPECT_EQ(corners.solve(*air().fast, CellPair::pT).untabulated, 0U);
    EXPECT_EQ(corners.solve(*air().fast, CellPair::ph).untabulated, 0U);
}

TEST(Table, HasContinuousValuesAndSlopesBetweenPatchesOfAnySize) {
    const Surface& surface = air().table->surface;
    const std::vector<Tile>& tiles = surface.tiles();
    int unequalNeighbours = 0;
    for (const bool acrossX : {true, false}) {
        const auto across = acrossX ? &Tile::x : &Tile::y;
        const auto along = acrossX ? &Tile::y : &Tile::x;
        for (std::size_t pair = 0; pair < tiles.size() * tiles.size(); ++pair) {
            const std::array both{pair / tiles.size(), pair % tiles.size()};
            const Tile& before = tiles[both[0]];
            const Tile& after = tiles[both[1]];
            const double low = std::max((before.*along).start(), (after.*along).start());
            const double high = std::min((before.*along).end(), (after.*along).end());
            if ((before.*across).end() != (after.*across).start() || low >= high) {
                continue;
            }
            unequalNeighbours += (before.*along).level != (after.*along).level ? 1 : 0;
            const double step = 1e-3 * std::min((before.*across).width(), (after.*across).width());
            for (std::size_t k = 0; k < quantity::count; ++k) {
                const auto value = [&](std::size_t side, double offset) {
                    const Tile& tile = tiles[both[side]];
                    const double normal = (side == 0 ? 1 : 0) + offset / (tile.*across).width();
                    const double tangent =
                        (0.7 * low + 0.3 * high - (tile.*along).start()) / (tile.*along).length();
                    return surface.patch(both[side])
                        .value(k, acrossX ? normal : tangent, acrossX ? tangent : normal);
                };
                const double precision = k < quantity::precise ? 1e-13 : 3e-7;
                ASSERT_TRUE(near(value(0, 0), value(1, 0), precision));
                ASSERT_TRUE(near(value(0, step) - value(0, -step), value(1, step) - value(1, -step),
                                 1e-10, value(0, 0)));
            }
        }
    }
    EXPECT_GT(unequalNeighbours, 50);
}

TEST(Table, LeavesStatesOutsideItsRangeToTheModelAndCountsThem) {
    const Fields few =
        fieldsAt(*air().direct, {{1e7, 300}, {9e4, 300}, {4e7, 300}, {1e7, 195}, {1e7, 610}});
    Fields start;
    // More cells than go through the table in one pass, and a ragged end.
    for (std::size_t i = 0; i < 33'003; ++i) {
        const std::size_t which = i % 1000 < 5 ? i % 1000 : 0;
        start.add({few.p[which], few.T[which], few.rho[which], few.e[which], 0, 0, 0, 0, 0, 0});
    }
    Fields expected = few;
    expected.solve(*air().direct, CellPair::pT);
    for (const CellPair given : {CellPair::ph, CellPair::pT}) {
        Fields found = start;
        found.rho[1] = found.rho[33'002] = 0; // no last state
        EXPECT_EQ(found.solve(*air().fast, given).untabulated, 33U * 4 + 2);
        for (const std::size_t cell : {1, 2, 3, 4, 32'004, 33'002}) {
            EXPECT_TRUE(near(found.T[cell], expected.T[cell % 1000], 1e-10));
            EXPECT_TRUE(near(found.rho[cell], expected.rho[cell % 1000], 1e-10));
            EXPECT_TRUE(near(found.psiAtE[cell], expected.psiAtE[cell % 1000], 1e-5));
            EXPECT_TRUE(near(found.kappa[cell], expected.kappa[cell % 1000], 1e-5));
        }
    }
    Fields otherPair = few;
    EXPECT_EQ(otherPair.solve(*air().fast, CellPair::rhoT).untabulated, 5U);

    for (const double p : {0.0, -1e5, 1e300}) {
        Fields broken = start;
        broken.p[33'002] = p;
        try {
            Fields(broken).solve(*air().fast, CellPair::ph);
            ADD_FAILURE() << "p = " << p << " was served";
        } catch (const CellError& error) {
            EXPECT_EQ(error.cell, 33'002U);
        }
        if (p <= 0) {
            EXPECT_EQ(broken.solve(*air().fast, CellPair::ph, OutOfRange::clamp).clamped, 1U);
        }
    }
}

TEST(Table, HoldsNoStateInsideTheDome) {
    const Tabulated& subject = wetCarbonDioxide();
    EXPECT_GT(subject.table->coverage, 0.97);
    Fields metastable;
    for (double T = 255; T < 300; T += 1.7) {
        const EquationOfState& eos = subject.direct->equationOfState();
        const double p = saturationAtTemperature(eos, T).vapour.p;
        metastable.add(eos.onBranch(1.001 * p, T, Branch::gas).value());
        metastable.add(eos.onBranch(0.999 * p, T, Branch::liquid).value());
    }
    // By (p, T) the table does hold a state there, but on the other branch.
    for (const CellPair given : {CellPair::ph, CellPair::pT}) {
        Fields found = metastable;
        EXPECT_EQ(found.solve(*subject.fast, given).untabulated, found.p.size());
        for (std::size_t i = 0; i < found.p.size(); ++i) {
            EXPECT_TRUE(near(found.rho[i], metastable.rho[i], 1e-9));
        }
    }
    const Saturation dome = saturationAtTemperature(subject.direct->equationOfState(), 280);
    const double wet = 0.5 * (dome.liquid.h() + dome.vapour.h());
    EXPECT_THROW(subject.fast->properties(Pair::ph, dome.vapour.p, wet), TwoPhaseError);
}

TEST(Table, TakesTheStablePhaseForACellWithoutAPast) {
    const Tabulated& subject = wetCarbonDioxide();
    std::vector<std::array<double, 2>> states;
    for (double T = 255; T < 295; T += 1.7) {
        const double p = saturationAtTemperature(subject.direct->equationOfState(), T).vapour.p;
        states.push_back({p, T - 2});
        states.push_back({p, T + 2});
    }
    const Fields exact = fieldsAt(*subject.direct, states);
    Fields found = exact;
    found.rho.assign(states.size(), 0);
    found.solve(*subject.fast, CellPair::pT);
    Fields back = found;
    back.solve(*subject.fast, CellPair::ph);
    for (std::size_t i = 0; i < states.size(); ++i) {
        EXPECT_TRUE(near(found.rho[i], exact.rho[i], 1e-3));
        EXPECT_TRUE(near(back.T[i], exact.T[i], 1e-11));
    }
}

TEST(Table, KeepsPsiRightAroundTheDensityMaximumOfWater) {
    const Tabulated water(specOf("water", "IF97", "reference"), {{1e5, 2e5}, {274, 330}, 1e-5});
    std::vector<std::array<double, 2>> states;
    for (double T = 274; T < 330; T += 0.1) {
        states.push_back({1.5e5, T});
    }
    Fields exact = fieldsAt(*water.direct, states);
    exact.solve(*water.direct, CellPair::pT);
    Fields found = exact;
    EXPECT_LT(found.solve(*water.fast, CellPair::ph).untabulated, states.size() / 4);
    for (std::size_t i = 0; i < states.size(); ++i) {
        ASSERT_TRUE(near(found.psiAtH[i], exact.psiAtH[i], 1e-4));
    }
}

TEST(Table, AnswersSingleStatesAsItDoesCells) {
    Fields cells = fieldsAt(*air().direct, {{1.234e7, 321}});
    const double exact = cells.rho[0];
    cells.solve(*air().fast, CellPair::pT);
    const Properties state = air().fast->properties(Pair::pT, 1.234e7, 321);
    EXPECT_GT(std::abs(state.rho / exact - 1), 1e-10);
    EXPECT_TRUE(near(state.rho, cells.rho[0], 1e-13));
    EXPECT_TRUE(near(state.h(), cells.h[0], 1e-10));
    EXPECT_TRUE(near(state.cp(), cells.cp[0], 1e-6));
    EXPECT_TRUE(near(state.mu, cells.mu[0], 1e-6));
    EXPECT_TRUE(near(air().fast->properties(Pair::ph, state.p, state.h()).T, 321, 1e-13));
    EXPECT_EQ(air().fast->properties(Pair::pT, 1e7, 700).rho,
              air().direct->properties(Pair::pT, 1e7, 700).rho);
}

TEST(Table, PastItsMemoryLimitIsRefusedWithAToleranceThatFits) {
    for (const double tolerance : {1e-7, 1e-12}) {
        TableSpec spec = air().table->spec;
        spec.tolerance = tolerance;
        spec.memoryLimit = 4e5;
        try {
            buildTable(*air().direct, spec);
            ADD_FAILURE() << "it was built";
        } catch (const Error& error) {
            const std::string message = error.what();
            EXPECT_NE(message.find("0.4 MB"), std::string::npos) << message;
            const std::string lead = "A tolerance of ";
            spec.tolerance = std::stod(message.substr(message.rfind(lead) + lead.size()));
        }
        const std::size_t bytes = buildTable(*air().direct, spec)->surface.bytes();
        EXPECT_LE(bytes, 400'000U);
        EXPECT_GT(bytes, 100'000U);
    }
}

TEST(Table, RefusesARequestThatMakesNoSense) {
    const auto build = [](const TableSpec& spec) {
        return [spec] { buildTable(*air().direct, spec); };
    };
    EXPECT_TRUE(refuses(build({{3e7, 1e5}, {200, 600}}), {"range of p", "3e+07", "lowest"}));
    EXPECT_TRUE(refuses(build({{0, 3e7}, {200, 600}}), {"range of p", "absolute"}));
    EXPECT_TRUE(refuses(build({{1e5, 3e7}, {-20, 80}}), {"range of T", "-20", "in K"}));
    EXPECT_TRUE(refuses(build({{1e5, 3e7}, {300, 300.001}}), {"too narrow"}));
    EXPECT_TRUE(refuses(build({{1e5, 3e7}, {200, 600}, 0.5}), {"tolerance", "0.5"}));
    EXPECT_TRUE(refuses([] { findRecipe("compresedAir"); }, {"compressedAir"}));

    ModelSpec transported = specOf("nitrogen:0.5,oxygen:0.5", "PengRobinson");
    transported.transported = true;
    EXPECT_TRUE(refuses([&] { buildTable(*makeModel(transported), air().table->spec); },
                        {"fixed composition", "pureMixture"}));
}

} // namespace
} // namespace realGas::test
