#include <gtest/gtest.h>

#include <cfenv>

// Every suite runs with the traps that OpenFOAM's solvers set.
int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    feenableexcept(FE_DIVBYZERO | FE_INVALID | FE_OVERFLOW);
    return RUN_ALL_TESTS();
}
