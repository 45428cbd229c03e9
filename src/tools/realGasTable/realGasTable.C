// realGasTable: builds, inspects, verifies and exports tables.
//
//     realGasTable build -recipe compressedAir -out air.rgt
//     realGasTable verify -case DIR
//
// See docs/tables.md. Only -case needs OpenFOAM; all else is in tools/table.
#include "foam/dictionary/caseModel.H"
#include "tools/table/RealGasTable.hpp"

#include <iostream>

int main(int argc, char* argv[]) {
    return realGas::tools::realGasTable(
        {argv + 1, argv + argc}, {std::cin, std::cout, std::cerr, false, realGas::readCaseModel});
}
