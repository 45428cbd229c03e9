// The suite that every equation of state passes. A model joins it with one line:
//
//     INSTANTIATE_TEST_SUITE_P(Cubic, Consistency,
//                              testing::Values(Subject{"nitrogen", "PengRobinson"}), subjectName);
#pragma once

#include "Support.hpp"

namespace realGas::test {

struct Subject {
    std::string fluid; ///< as specOf() takes it
    std::string equationOfState;
    /// A mixture that is also served with a composition for each cell.
    bool transported = false;
    std::string mixingRule = "vanDerWaals";
    /// States that the suite leaves out because the model's own definition is not smooth or not
    /// one-to-one there, such as the seams between IF97's regions.
    std::function<bool(double p, double T)> onSeam = nullptr;
    /// Random states. A fifth as many again surround the critical point.
    std::size_t samples = 150;
    /// For a model that is not in the registry.
    decltype(&makeEquationOfState) makeFixed = makeEquationOfState;
    decltype(&makeMixtureEquation) makeTransported = makeMixtureEquation;
};

class Consistency : public testing::TestWithParam<Subject> {
protected:
    void SetUp() override;

    std::shared_ptr<const EquationOfState> eos;
    /// Below it only the gas is served.
    double coldest = 0;
    /// Seeded stable states from 1 Pa to 100 MPa and across the critical region, and cold gas.
    std::vector<State> states;
};

std::string subjectName(const testing::TestParamInfo<Subject>& info);
void PrintTo(const Subject& subject, std::ostream* stream);

} // namespace realGas::test
