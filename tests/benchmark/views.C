#include "benchmark/views.H"

#include "benchmark/contender.H"
#include "physics/humidAir/HumidAirSpec.hpp"
#include "physics/model/Model.hpp"

double benchmark::nanosecondsPerView(const std::string& equationOfState, const std::string& fluid) {
    realGas::ModelSpec choices;
    choices.equationOfState = equationOfState;
    const realGas::ModelSpec spec = realGas::humidAirSpec(choices, fluid);
    const auto model = realGas::makeModel(spec);
    std::vector<double> Y = realGas::massFractions(spec.composition);
    constexpr int views = 1000;
    std::vector<double> samples;
    for (int round = 0; round < 45; ++round) {
        const double start = threadNanoseconds();
        for (int i = 0; i < views; ++i) {
            Y.back() = 1e-5 * i;
            model->at(Y);
        }
        samples.push_back((threadNanoseconds() - start) / views);
    }
    return median(samples);
}
