#include "support/Consistency.hpp"

namespace realGas::test {

INSTANTIATE_TEST_SUITE_P(
    Cubic, Consistency,
    testing::Values(Subject{"air", "PengRobinson"}, Subject{"nitrogen", "PengRobinson"},
                    Subject{"carbonDioxide", "PengRobinson"}, Subject{"hydrogen", "PengRobinson"},
                    Subject{"helium", "PengRobinson"}, Subject{"water", "PengRobinson"},
                    Subject{"methane", "SoaveRedlichKwong"},
                    Subject{"airMixture", "PengRobinson", true, "HarstadMillerBellan"},
                    Subject{"air:0.97,water:0.03", "PengRobinson", true},
                    Subject{"methane:0.8,propane:0.2", "SoaveRedlichKwong", true},
                    Subject{"air", "perfectGas"},
                    Subject{"hydrogen:0.3,carbonDioxide:0.7", "perfectGas", true}),
    subjectName);

} // namespace realGas::test
