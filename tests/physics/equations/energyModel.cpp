// A model that is nothing but its Helmholtz energy: van der Waals's, whose answers are known.
#include "physics/equationOfState/EnergyModel.hpp"
#include "support/Consistency.hpp"

namespace realGas::test {

namespace {

class VanDerWaals {
public:
    static constexpr const char* name = "vanDerWaals";
    static constexpr bool hasLiquid = true;

    explicit VanDerWaals(const ModelSpec& spec) {
        for (const Fluid& fluid : spec.composition.fluids) {
            b_.push_back(molarGasConstant * fluid.Tc / (8 * fluid.pc));
            rootOfA_.push_back(std::sqrt(27.0 / 8 * fluid.Tc * b_.back())); // of a/R
        }
    }

    template <class S, class X>
    S alpha(const S& T, const S& molarDensity, const X& x) const {
        return -log1p(-mixed(b_, x) * molarDensity) - square(mixed(rootOfA_, x)) * molarDensity / T;
    }

    template <class X>
    auto molarDensityLimit(const X& x) const {
        return 0.99 / mixed(b_, x);
    }

private:
    template <class X>
    static auto mixed(const std::vector<double>& values, const X& x) {
        auto sum = x(0) * values[0];
        for (std::size_t i = 1; i < values.size(); ++i) {
            sum += x(i) * values[i];
        }
        return sum;
    }

    std::vector<double> b_;
    std::vector<double> rootOfA_;
};

Subject subjectOf(const char* fluid, bool transported) {
    Subject subject{fluid, VanDerWaals::name, transported};
    subject.makeFixed = makeFromEnergy<VanDerWaals>;
    subject.makeTransported = makeMixtureFromEnergy<VanDerWaals>;
    subject.samples = 60;
    return subject;
}

} // namespace

INSTANTIATE_TEST_SUITE_P(EnergyModel, Consistency,
                         testing::Values(subjectOf("methane:0.7,nitrogen:0.3", true)), subjectName);

TEST(EnergyModel, GivesVanDerWaalsOwnResults) {
    const ModelSpec spec = specOf("argon", "");
    const Fluid& argon = spec.composition.fluids[0];
    const auto eos = makeFromEnergy<VanDerWaals>(spec);
    const CriticalPoint critical = eos->criticalPoint();
    EXPECT_TRUE(near(critical.T, argon.Tc, 1e-9));
    EXPECT_TRUE(near(critical.p, argon.pc, 1e-8));

    // pr = 8 Tr δ/(3 - δ) - 3 δ², and cv is that of the ideal gas.
    const double rhoc = argon.pc * argon.molarMass / (0.375 * molarGasConstant * argon.Tc);
    const State state = eos->atDensity(1.5 * rhoc, 2 * argon.Tc).value();
    EXPECT_TRUE(near(state.p, (16 - 6.75) * argon.pc, 1e-13));
    EXPECT_TRUE(near(state.dpdT, 8 * argon.pc / argon.Tc, 1e-13));
    EXPECT_TRUE(near(state.cv, state.cvIdeal, 1e-13));
}

} // namespace realGas::test
