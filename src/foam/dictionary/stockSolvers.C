#include "foam/dictionary/stockSolvers.H"

#include <vector>

namespace Foam {

const stockSolver* findStockSolver(const std::string& name) {
    using Psi = stockSolver::Psi;
    // Those that take only hePsiThermo get ρ/p from it, whatever stands here.
    static const std::vector<std::pair<std::vector<std::string>, stockSolver>> families{
        {{"rhoPimpleFoam", "overRhoPimpleDyMFoam", "rhoReactingFoam", "rhoReactingBuoyantFoam",
          "thermoFoam", "sonicFoam", "sonicDyMFoam", "reactingFoam", "coldEngineFoam",
          "uncoupledKinematicParcelFoam", "uncoupledKinematicParcelDyMFoam", "twoPhaseEulerFoam",
          "reactingTwoPhaseEulerFoam", "reactingMultiphaseEulerFoam",
          "chtMultiRegionTwoPhaseEulerFoam"},
         {Psi::ofEnergy}},
        {{"reactingParcelFoam", "reactingHeterogenousParcelFoam", "simpleReactingParcelFoam",
          "sprayFoam", "sprayDyMFoam", "simpleSprayFoam", "engineFoam", "coalChemistryFoam",
          "simpleCoalParcelFoam", "fireFoam"},
         {Psi::ofEnergy, true}},
        {{"rhoSimpleFoam", "overRhoSimpleFoam", "rhoPorousSimpleFoam"}, {Psi::sumsOverP}},
        {{"buoyantSimpleFoam", "buoyantPimpleFoam", "overBuoyantPimpleDyMFoam",
          "chtMultiRegionFoam", "chtMultiRegionSimpleFoam"},
         {Psi::sumsOverP_rgh}},
        {{"compressibleInterFoam", "compressibleInterDyMFoam", "compressibleInterFilmFoam",
          "compressibleInterIsoFoam", "overCompressibleInterDyMFoam",
          "compressibleMultiphaseInterFoam"},
         {Psi::ofTemperature}},
        {{"rhoCentralFoam", "rhoCentralDyMFoam"}, {Psi::ofDensity}},
        {{"rhoPimpleAdiabaticFoam"},
         {Psi::ofEnergy, false,
          "it follows the isentrope of an ideal gas with a constant gamma. Use rhoPimpleFoam"}},
        {{"chemFoam"},
         {Psi::ofEnergy, false,
          "it is compiled for OpenFOAM's own thermo types. Use one cell in reactingFoam"}},
        {{"icoReactingMultiphaseInterFoam"},
         {Psi::ofEnergy, false, "its phases are incompressible. Use compressibleInterFoam"}},
    };
    for (const auto& [names, solver] : families) {
        for (const std::string& each : names) {
            if (each == name) {
                return &solver;
            }
        }
    }
    return nullptr;
}

} // namespace Foam
