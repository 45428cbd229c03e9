// A transported mixture at one composition, and with any number of species.
#include "support/OneCell.hpp"

#include <atomic>
#include <cstdlib>

namespace {
std::atomic<std::size_t> allocations{0};

void* counted(std::size_t size, std::size_t alignment) {
    ++allocations;
    return std::aligned_alloc(alignment, (size / alignment + 1) * alignment);
}
} // namespace

void* operator new(std::size_t size) {
    return counted(size, alignof(std::max_align_t));
}
void* operator new(std::size_t size, std::align_val_t alignment) {
    return counted(size, static_cast<std::size_t>(alignment));
}
void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
    return operator new(size);
}
void operator delete(void* memory) noexcept {
    std::free(memory);
}
void operator delete(void* memory, std::size_t /*size*/) noexcept {
    std::free(memory);
}
void operator delete(void* memory, std::align_val_t /*alignment*/) noexcept {
    std::free(memory);
}
void operator delete(void* memory, std::size_t /*size*/, std::align_val_t /*alignment*/) noexcept {
    std::free(memory);
}

namespace realGas::test {

namespace {

std::vector<ModelSpec> mixtures() {
    std::vector<ModelSpec> specs{specOf("air:0.999,water:0.001", "Helmholtz", "Kadoya")};
    for (const char* equation :
         {"PengRobinson", "SoaveRedlichKwong", "SchreiberPitzer", "LeeKesler", "perfectGas"}) {
        for (const char* transport : {"Wilke", "Lucas"}) {
            specs.push_back(specOf("methane:0.7,CO2:0.1,hydrogen:0.2", equation, transport));
        }
    }
    return specs;
}

} // namespace

TEST(View, IsTheFixedMixture) {
    for (const ModelSpec& spec : mixtures()) {
        SCOPED_TRACE(spec.equationOfState + " " + spec.transport);
        const auto fixed = makeModel(spec);
        // It outlives the model that made it.
        const auto view = transported(spec)->at(massFractions(spec.composition));
        EXPECT_FALSE(view->spec().transported);
        EXPECT_TRUE(near(view->spec().composition.moleFractions[0],
                         spec.composition.moleFractions[0], 1e-14));
        EXPECT_EQ(view->equationOfState().facts().fluid, fixed->equationOfState().facts().fluid);

        const Properties expected = fixed->properties(Pair::pT, 2e7, 330);
        const Properties found = view->properties(Pair::ps, 2e7, expected.s);
        EXPECT_TRUE(near(found.rho, expected.rho, 1e-9));
        EXPECT_TRUE(near(found.kappa, expected.kappa, 1e-8));
        const OneCell byView(*view, 2e7, 330);
        const OneCell byFixed(*fixed, 2e7, 330);
        for (std::size_t k = 0; k < cellArrays.size(); ++k) {
            EXPECT_TRUE(near(byView.values[k], byFixed.values[k], 1e-8)) << k;
        }
    }
}

TEST(View, AllocatesNothing) {
    for (const ModelSpec& spec : mixtures()) {
        const std::size_t atStart = allocations;
        const auto model = transported(spec);
        ASSERT_GT(allocations, atStart);
        std::vector<double> Y = massFractions(spec.composition);
        model->at(Y);
        const std::size_t before = allocations;
        for (int i = 0; i < 100; ++i) {
            Y[1] *= 0.99;
            model->at(Y)->equationOfState().atDensity(100, 350).value();
        }
        EXPECT_EQ(allocations, before) << spec.equationOfState;
    }
}

TEST(View, RefusesWhatIsNoComposition) {
    const auto model = transported(specOf("methane:0.5,CO2:0.5", "PengRobinson"));
    EXPECT_TRUE(refuses([&] { model->at({1}); }, {"1 fractions for 2 fluids"}));
    EXPECT_TRUE(refuses([&] { model->at({0, 0}); }, {"sum to 0"}));
    EXPECT_TRUE(refuses([&] { model->at({1, std::nan("")}); }, {"carbonDioxide", "finite"}));
}

// Splitting a species into many of the same changes nothing but the entropy.
TEST(Species, MayBeAnyNumber) {
    for (const char* transport : {"Wilke", "Chung", "Lucas"}) {
        const ModelSpec few = specOf("propane:0.1,hydrogen:0.9", "PengRobinson", transport);
        ModelSpec many = few;
        many.composition.fluids.resize(150, few.composition.fluids[1]);
        std::vector<double> Y(150, 0.5 / 149);
        Y[0] = 0.5;
        const OneCell expected(*transported(few), 1e7, 400, {0.5, 0.5});
        const OneCell found(*transported(many), 1e7, 400, Y);
        for (const auto array : {&Cells::rho, &Cells::h, &Cells::c}) {
            EXPECT_TRUE(near(found[array], expected[array], 1e-9));
        }
        EXPECT_TRUE(near(found.logPhi.back(), expected.logPhi.back(), 1e-9));
        if (transport != std::string("Lucas")) { // his factor for light gases counts each species
            EXPECT_TRUE(near(found[&Cells::mu], expected[&Cells::mu], 1e-8)) << transport;
        }
    }
}

} // namespace realGas::test
