#include "tools/props/Calculator.hpp"

namespace realGas::tools {

const std::vector<Extension>& extensions() {
    static const std::vector<Extension> all{};
    return all;
}

} // namespace realGas::tools
