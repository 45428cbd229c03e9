#include "Run.hpp"

namespace realGas::test {
namespace {

TEST(ShockSpeed, GivesCoolPropsHugoniotStates) {
    for (const Row& known : readReference("flow/shocks.csv")) {
        const Row found =
            run("-csv -fluid " + known.text("fluid") + " -p " + known.text("p1") + " -T " +
                known.text("T1") + " -shockSpeed " + known.text("shockSpeed"))
                .row();
        for (const char* column : {"p", "T", "rho", "speed", "pReflected", "TReflected",
                                   "rhoReflected", "reflectedShockSpeed"}) {
            EXPECT_TRUE(near(found[column], known[column], 1e-6))
                << known.text("fluid") << " " << column;
        }
    }
    EXPECT_TRUE(
        fails(run("-fluid N2 -p 1bar -T 300 -shockSpeed 300"), {"faster than sound", "353"}));
    EXPECT_TRUE(
        fails(run("-fluid N2 -p 1bar -T 300 -shockSpeed 20km/s"), {"No state behind", "6000"}));
}

} // namespace
} // namespace realGas::test
