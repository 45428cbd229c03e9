#include "benchmark/wholeStep.H"

#include "physics/core/Text.hpp"

#include "OSspecific.H"

#include <fstream>

using namespace Foam;
using realGas::concat;

namespace benchmark {
namespace {

void writeCase(const scratchCase& box, int steps) {
    const fvMesh& mesh = box.mesh();
    if (!isDir(box.path() / "constant/polyMesh")) {
        mesh.write();
    }
    std::string pressures;
    for (const point& centre : mesh.cellCentres()) {
        pressures += concat(2e7 + 2e6 * std::exp(-20 * magSqr(centre - point::one / 2)), ' ');
    }
    box.write("0/p",
              concat("dimensions [1 -1 -2 0 0 0 0]; internalField nonuniform List<scalar> ",
                     mesh.nCells(), " (", pressures,
                     "); boundaryField { wall { type zeroGradient; } }"),
              volScalarField::typeName);
    box.writeUniform("T", "0 0 0 1 0", 300);
    box.write("0/U",
              "dimensions [0 1 -1 0 0 0 0]; internalField uniform (0 0 0);\n"
              "boundaryField { wall { type noSlip; } }",
              volVectorField::typeName);
    box.write("constant/turbulenceProperties", "simulationType laminar;");
    box.write("system/controlDict",
              concat("libs (\"librealGasThermo.so\"); startFrom startTime; startTime 0;\n"
                     "stopAt endTime; deltaT 2e-5; endTime ",
                     2e-5 * (steps + 1), "; writeControl timeStep; writeInterval 100000;"));
    // Fixed numbers of sweeps, so that the two gases cost the linear solvers the same.
    box.write("system/fvSolution",
              "solvers {\n"
              "\".*\" { solver smoothSolver; smoother symGaussSeidel; tolerance 0; maxIter 2; }\n"
              "\"p.*\" { solver PCG; preconditioner DIC; tolerance 0; maxIter 3; }\n"
              "\"rho.*\" { solver diagonal; } }\n"
              "PIMPLE { nOuterCorrectors 1; nCorrectors 2; }");
}

} // namespace

double millisecondsPerStep(const scratchCase& box, const Package& package,
                           const std::string& energy, int steps) {
    writeCase(box, steps);
    box.write("constant/thermophysicalProperties", package.text(energy));
    const std::string log = box.path() / "log";
    const int status =
        Foam::system(concat("rhoPimpleFoam -case '", box.path().c_str(), "' > '", log, "' 2>&1"));

    const std::string key = "ExecutionTime = ";
    std::vector<double> seconds;
    std::string tail;
    std::ifstream lines(log);
    for (std::string line; std::getline(lines, line);) {
        tail += line + '\n';
        if (line.rfind(key, 0) == 0) {
            seconds.push_back(std::stod(line.substr(key.size())));
            tail.clear();
        }
    }
    if (status != 0 || seconds.size() < 2) {
        throw realGas::Error("rhoPimpleFoam failed:\n" + tail);
    }
    return 1e3 * (seconds.back() - seconds.front()) / double(seconds.size() - 1);
}

} // namespace benchmark
