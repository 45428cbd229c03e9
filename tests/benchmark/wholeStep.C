#include "benchmark/wholeStep.H"

#include "physics/core/Text.hpp"

#include "OSspecific.H"

#include <fstream>

using namespace Foam;
using realGas::concat;

namespace benchmark {
namespace {

/// Fixes the energy in a slab of a tenth of the cells.
void writeConstraint(const scratchCase& box, double energy) {
    const label count = box.mesh().nCells() / 10;
    std::string cells;
    for (label cell = 0; cell < count; ++cell) {
        cells += concat(cell, ' ');
    }
    box.write("constant/polyMesh/sets/slab", concat(count, " (", cells, ")"), "cellSet");
    box.write(
        "constant/fvOptions",
        concat("slab { type scalarFixedValueConstraint; selectionMode cellSet; cellSet slab;\n"
               "fieldValues { h ",
               energy, "; e ", energy, "; } }"));
}

template <class Profile>
void writeProfile(const scratchCase& box, const word& name, const std::string& dimensions,
                  const Profile& valueAt) {
    std::string values;
    for (const point& centre : box.mesh().cellCentres()) {
        values += concat(valueAt(centre), ' ');
    }
    box.write("0" / name,
              concat("dimensions [", dimensions, " 0 0]; internalField nonuniform List<scalar> ",
                     box.mesh().nCells(), " (", values,
                     "); boundaryField { wall { type zeroGradient; } }"),
              volScalarField::typeName);
}

void writeCase(const scratchCase& box, const Pulse& pulse, int steps, double deltaT) {
    if (!isDir(box.path() / "constant/polyMesh")) {
        box.mesh().write();
    }
    writeProfile(box, "p", "1 -1 -2 0 0", [&](const point& centre) {
        return pulse.p * (1 + 0.1 * std::exp(-20 * magSqr(centre - point::one / 2)));
    });
    if (pulse.slabEnergy) {
        writeConstraint(box, *pulse.slabEnergy);
    }
    box.writeUniform("T", "0 0 0 1 0", pulse.T);
    box.write("0/U",
              "dimensions [0 1 -1 0 0 0 0]; internalField uniform (0 0 0);\n"
              "boundaryField { wall { type noSlip; } }",
              volVectorField::typeName);
    box.write("constant/turbulenceProperties", "simulationType laminar;");
    box.write("system/controlDict",
              concat("libs (\"librealGasThermo.so\"); startFrom startTime; startTime 0;\n"
                     "stopAt endTime; deltaT ",
                     deltaT, "; endTime ", deltaT * (steps + 2),
                     "; writeControl timeStep; writeInterval ",
                     pulse.slabEnergy ? steps + 2 : 100000, ";"));
    // Fixed numbers of sweeps, so that the two gases cost the linear solvers the same.
    box.write("system/fvSolution",
              "solvers {\n"
              "\".*\" { solver smoothSolver; smoother symGaussSeidel; tolerance 0; maxIter 2; }\n"
              "\"p.*\" { solver PCG; preconditioner DIC; tolerance 0; maxIter 3; }\n"
              "\"rho.*\" { solver diagonal; } }\n"
              "PIMPLE { nOuterCorrectors 1; nCorrectors 2; }");
}

struct Timing {
    double secondsPerStep;
    bool held;
};

/// Runs a shell command in the case, whose output goes to its log.
Timing runSolver(const scratchCase& box, const std::string& command) {
    const int status =
        Foam::system(concat("cd '", box.path().c_str(), "' && { ", command, "; } > log 2>&1"));
    const std::string key = "ExecutionTime = ";
    std::vector<double> seconds;
    std::string tail;
    bool held = false;
    std::ifstream lines(box.path() / "log");
    for (std::string line; std::getline(lines, line);) {
        tail += line + '\n';
        held = held || line.find("were out of range") != std::string::npos;
        if (line.rfind(key, 0) == 0) {
            seconds.push_back(std::stod(line.substr(key.size())));
            tail.clear();
        }
    }
    if (status != 0 || seconds.size() < 3) {
        throw realGas::Error(command + " failed:\n" + tail);
    }
    seconds.pop_back(); // the step that writes
    return {(seconds.back() - seconds.front()) / double(seconds.size() - 1), held};
}

} // namespace

double millisecondsPerStep(const scratchCase& box, const Package& package,
                           const std::string& energy, int steps, const Pulse& pulse) {
    writeCase(box, pulse, steps, 2e-5);
    box.write("constant/thermophysicalProperties", package.text(energy));
    const Timing log = runSolver(box, "rhoPimpleFoam");
    if (log.held != pulse.holdsCells) {
        throw realGas::Error(log.held ? "Cells were held by accident." : "No cell was held.");
    }
    return 1e3 * log.secondsPerStep;
}

double millisecondsPerFlameStep(const scratchCase& box, const std::string& models, int steps) {
    writeCase(box, {}, steps, 2e-7);
    box.mesh().write();
    const auto across = [&](const word& name, const char* dimensions, double fresh, double burnt) {
        writeProfile(box, name, dimensions, [&](const point& centre) {
            return fresh + (burnt - fresh) / (1 + std::exp(24 * (0.5 - cmptAv(centre))));
        });
    };
    const char* const fraction = "0 0 0 0 0";
    across("T", "0 0 0 1 0", 600, 2450);
    across("CH4", fraction, 0.055, 0);
    across("O2", fraction, 0.22, 0);
    across("CO2", fraction, 0, 0.151);
    across("H2O", fraction, 0, 0.124);
    box.writeUniform("N2", fraction, 0.725);
    box.writeUniform("Ydefault", fraction, 0);
    box.writeUniform("p", "1 -1 -2 0 0", 1e7);
    std::ofstream(box.path() / "system/fvSchemes", std::ios::app)
        << "divSchemes { div(phi,Yi_h) Gauss limitedLinear 1; }\n";
    box.write("constant/transport", "\".*\" { transport { As 1.5e-6; Ts 120; } }");
    box.write("constant/combustionProperties", "combustionModel laminar;");
    box.write("constant/chemistryProperties",
              "chemistryType { solver ode; } chemistry on; initialChemicalTimeStep 1e-8;\n"
              "odeCoeffs { solver seulex; absTol 1e-8; relTol 0.1; }");
    const std::string files = "\"$REALGAS_DIR/tests/reference/chemistry/gri/";
    box.write("constant/thermophysicalProperties",
              concat("thermoType { type hePsiThermo; mixture reactingMixture; thermo janaf;\n"
                     "specie specie; energy sensibleEnthalpy; ",
                     models, " }\nchemistryReader chemkinReader; inertSpecie N2; CHEMKINFile ",
                     files, "reactions.inp\"; CHEMKINThermoFile ", files,
                     "species.dat\"; CHEMKINTransportFile \"<constant>/transport\";"));
    return 1e3 * runSolver(box, "transformPoints -scale 1e-4 && reactingFoam").secondsPerStep;
}

SolverCost costOfCentralStep(const scratchCase& box, const Package& package,
                             const std::string& solver, int steps, int ranks) {
    writeCase(box, {}, steps, 2e-6);
    box.write("constant/thermophysicalProperties", package.text("sensibleInternalEnergy"));
    box.write("system/fvSchemes",
              "ddtSchemes { default Euler; } gradSchemes { default Gauss linear; }\n"
              "divSchemes { default Gauss linear; } snGradSchemes { default corrected; }\n"
              "laplacianSchemes { default Gauss linear corrected; }\n"
              "interpolationSchemes { default linear; reconstruct(rho) vanLeer;\n"
              "reconstruct(U) vanLeerV; reconstruct(T) vanLeer; }");
    box.write(
        "system/decomposeParDict",
        concat("numberOfSubdomains ", ranks, "; method simple; coeffs { n (1 1 ", ranks, "); }"));
    const std::string watched =
        solver + " & while grep VmHWM /proc/$!/status >> peak; do sleep 0.2; done; wait $!";
    const Timing log = runSolver(box, ranks == 1 ? "rm -f peak; " + watched
                                                 : concat("decomposePar -force && mpirun -np ",
                                                          ranks, " ", solver, " -parallel"));
    double kilobytes = 0;
    std::ifstream peaks(box.path() / "peak");
    for (std::string line; std::getline(peaks, line);) {
        kilobytes = std::stod(line.substr(line.find(':') + 1));
    }
    return {1e9 * log.secondsPerStep / box.mesh().nCells(), 1024 * kilobytes};
}

} // namespace benchmark
