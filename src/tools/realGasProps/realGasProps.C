// realGasProps: thermodynamic and transport properties from the command line.
//
//     realGasProps -fluid air -p 200bar -T 25C
//     realGasProps -case DIR -states in.csv -csv
//
// See docs/tools.md. Only -case needs OpenFOAM; all else is in tools/props.
#include "foam/dictionary/caseModel.H"
#include "tools/props/RealGasProps.hpp"

#include <iostream>
#include <unistd.h>

int main(int argc, char* argv[]) {
    std::ios::sync_with_stdio(false);
    // Rows that scroll by on the same terminal show their own progress.
    const bool showProgress = isatty(STDERR_FILENO) != 0 && isatty(STDOUT_FILENO) == 0;
    return realGas::tools::realGasProps(
        {argv + 1, argv + argc},
        {std::cin, std::cout, std::cerr, showProgress, realGas::readCaseModel});
}
