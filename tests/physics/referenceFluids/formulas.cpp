#include "support/Support.hpp"

#include "physics/transport/reference/Formula.hpp"

namespace realGas::test {
namespace {

double valueOf(const std::string& expression, double x, double y) {
    Formulas formulas({"x", "y"});
    formulas.define("twice = 2*x");
    formulas.define("result = " + expression);
    Block block;
    block.T.fill(x);
    block.rho.fill(y);
    formulas.program({"result"}).run({block.T.data(), block.rho.data()}, {block.mu.data()}, 32);
    return block.mu[31];
}

TEST(Formulas, FollowTheUsualNotation) {
    const double x = 1.7;
    const double y = -0.4;
    const std::map<std::string, double> expected{
        {"3", 3},
        {"y", y},
        {"1 - x - y", 1 - x - y},
        {"x/y/2*twice", x / y * x},
        {"-x^2 + y^3 + y^-2", -x * x + y * y * y + 1 / (y * y)},
        {"(x + 1)*(y - 2e-1)*0 + (x + 1)*(2*y)", (x + 1) * 2 * y},
        {"x^-5.5 + x^0.75 + x^(2/3) + x^y + 2^3^2 + x^0",
         std::pow(x, -5.5) + std::pow(x, 0.75) + std::cbrt(x * x) + std::pow(x, y) + 513},
        {"exp(-x)*ln(twice) + sqrt(x)*sin(y)",
         std::exp(-x) * std::log(2 * x) + std::sqrt(x) * std::sin(y)},
        {"max(y, 0.1) + min(x, y) + (x - x)", 0.1 + y}};
    for (const auto& [expression, value] : expected) {
        EXPECT_TRUE(near(valueOf(expression, x, y), value, 1e-9)) << expression;
    }
}

TEST(Formulas, NameAMistake) {
    EXPECT_TRUE(refuses([] { valueOf("2*z", 1, 1); }, {"2*z", "'z'"}));
    EXPECT_TRUE(refuses([] { valueOf("tan(x)", 1, 1); }, {"function", "tan"}));
    EXPECT_TRUE(refuses([] { valueOf("(x + 1", 1, 1); }, {"needs )"}));
    EXPECT_TRUE(refuses([] { valueOf("x y", 1, 1); }, {"at 'y'"}));
}

} // namespace
} // namespace realGas::test
