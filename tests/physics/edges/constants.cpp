// Constants that a user has given in another unit, or for another fluid.
#include "physics/fluids/Plausibility.hpp"
#include "support/Support.hpp"

namespace realGas::test {
namespace {

TEST(Constants, NoFluidOfTheDatabaseIsDoubtedUnderAnotherName) {
    for (const std::string& name : fluidNames()) {
        Fluid fluid = findFluid(name);
        EXPECT_TRUE(reviewConstants(fluid).empty()) << name;
        fluid.cas.clear();
        const std::vector<std::string> doubts = reviewConstants(fluid);
        EXPECT_TRUE(doubts.empty()) << doubts[0];
    }
}

TEST(Constants, EachMistakeIsNamed) {
    for (const auto& [member, value, phrase] :
         {std::tuple(&Fluid::pc, 33.958, "Pc of 'nitrogen' is 33.958 Pa, which no real fluid"),
          {&Fluid::molarMass, 2.8e-5, "molWeight of 'nitrogen' is 0.028"},
          {&Fluid::Tc, 304.1, "Tc of 'nitrogen' is 304.1 K, but the database has 126.19"},
          {&Fluid::omega, 0.372, "omega of 'nitrogen' is 0.372"}}) {
        Fluid fluid = findFluid("nitrogen");
        fluid.*member = value;
        const std::vector<std::string> doubts = reviewConstants(fluid);
        ASSERT_FALSE(doubts.empty()) << phrase;
        EXPECT_EQ(doubts[0].rfind(phrase, 0), 0U) << doubts[0];
    }
}

TEST(Constants, AVolumeForEachKilogramIsReplaced) {
    Fluid fluid = findFluid("nitrogen");
    const double right = fluid.Vc;
    fluid.Vc = 1e-3 * right / fluid.molarMass;
    EXPECT_EQ(reviewConstants(fluid).size(), 1U);
    EXPECT_TRUE(near(fluid.Vc, right, 0.01));
}

} // namespace
} // namespace realGas::test
