#include "support/Support.hpp"

#include "physics/core/DataFile.hpp"
#include "physics/core/LaneMath.hpp"
#include "physics/core/Roots.hpp"
#include "physics/core/Text.hpp"

namespace realGas::test {

TEST(Lanes, FunctionsMatchTheStandardLibrary) {
    for (int i = -2000; i <= 2000; ++i) {
        const double power = 0.1371 * i;
        const double x = std::exp(power);
        const std::size_t lane = static_cast<std::size_t>(i + 2000) % Lanes::size;
        ASSERT_TRUE(near(exp(Lanes(power))[lane], x, 1e-15));
        ASSERT_TRUE(near(log(Lanes(x))[lane], std::log(x), 1e-15));
        ASSERT_TRUE(near(log1p(Lanes(x))[lane], std::log1p(x), 1e-15));
        ASSERT_TRUE(near(sqrt(Lanes(x))[lane], std::sqrt(x), 5e-16));
        ASSERT_TRUE(near(inverseSqrt(Lanes(x))[lane], 1 / std::sqrt(x), 5e-16));
        ASSERT_TRUE(near(roughReciprocal(Lanes(x))[lane], 1 / x, 4e-9));
        ASSERT_TRUE(near(reciprocal(Lanes(-x))[lane], -1 / x, 5e-16));
    }
    EXPECT_EQ(sqrt(Lanes(0.0))[0], 0);
    EXPECT_LT(exp(Lanes(-1e9))[0], 1e-100);
}

TEST(Lanes, MasksKeepTheOrderOfLanes) {
    std::array<double, Lanes::size> values{};
    values[1] = values[Lanes::size - 1] = 1;
    const Mask mask = load(values.data()) > 0.5;
    EXPECT_EQ(bits(mask), 2U + (1U << (Lanes::size - 1)));
    EXPECT_TRUE(any(mask) && !all(mask) && all(mask || !mask) && !any(mask && !mask));
    EXPECT_EQ(select(mask, 3.0, 4.0)[1], 3);
    EXPECT_EQ(select(mask, 3.0, 4.0)[2], 4);
}

TEST(Roots, EndWhereNewtonWouldCircleOrDiverge) {
    const auto cubeRoot = [](double x) {
        const double value = std::cbrt(x - 2);
        return ValueAndSlope{value, 1 / (3 * value * value + 1e-300)};
    };
    EXPECT_TRUE(near(risingRoot(cubeRoot, 0, 10, 3), 2, 1e-12));
    const auto falling = [](double x) { return std::cos(x); };
    EXPECT_TRUE(near(bracketedRoot(falling, 3, 0, std::cos(3), 1), std::acos(0), 1e-13));
}

TEST(IdealGas, IntegratesItsPiecesContinuously) {
    const IdealGas gas(100, {{400, 2e4, {3, 1e-3}}, {900, 0, {4, 0, 0, 0, 0, 0, 0, 1e-20}}});
    const double T0 = 298.15;
    const double h = 3 * (400 - T0) + 5e-4 * (400 * 400 - T0 * T0) + 2e4 * (1 / T0 - 1.0 / 400) +
                     4 * 400 + 1e-20 / 8 * (std::pow(800, 8) - std::pow(400, 8));
    const double s = 3 * std::log(400 / T0) + 1e-3 * (400 - T0) + 1e4 * (1 / (T0 * T0) - 1 / 16e4) +
                     4 * std::log(2) + 1e-20 / 7 * (std::pow(800, 7) - std::pow(400, 7));
    EXPECT_TRUE(near(gas.at(800).h, h, 1e-13));
    EXPECT_TRUE(near(gas.at(800).s, s, 1e-13));
    EXPECT_TRUE(refuses([] { IdealGas(300, {{200, 0, {3}}}); }, {"300", "200"}));
}

TEST(DataFile, ReadsSectionsAndNamesItsFaults) {
    const DataFile file("x", "top 1\r\n# note\n\n[a b]\nrow 1 2\nrow\t3 4e1\nbad 1x");
    EXPECT_EQ(file.section().number("top"), 1);
    const DataSection& section = file.section("a b");
    EXPECT_EQ(section.rows("row", 2), (std::vector<std::vector<double>>{{1, 2}, {3, 40}}));
    EXPECT_TRUE(refuses([&] { section.number("bad"); }, {"x.dat [a b] bad", "'1x'"}));
    EXPECT_TRUE(refuses([&] { section.number("row"); }, {"expected 1", "found 2"}));
    EXPECT_TRUE(refuses([&] { section.text("none"); }, {"'none'"}));
}

TEST(Text, SuggestsNearMissesOnly) {
    const std::vector<std::string> choices{"transport", "thermo", "tolerance"};
    EXPECT_EQ(nearMisses("Trasnport", choices), std::vector<std::string>{"transport"});
    EXPECT_TRUE(nearMisses("energy", choices).empty());
}

} // namespace realGas::test
