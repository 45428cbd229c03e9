#include "ReferencePath.hpp"

std::string realGas::test::referencePath(const std::string& name) {
    return REFERENCE_DIR "/" + name;
}
