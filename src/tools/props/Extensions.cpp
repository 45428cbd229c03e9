#include "tools/props/Calculator.hpp"

#include "tools/humidAir/HumidAirCalculator.hpp"

namespace realGas::tools {

const std::vector<Extension>& extensions() {
    static const std::vector<Extension> all{humidAirExtension()};
    return all;
}

} // namespace realGas::tools
