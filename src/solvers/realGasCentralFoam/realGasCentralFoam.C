// A density-based solver for shocks, jets and flashing in real fluids. It runs a rhoCentralFoam
// case that has `properties realGas;`. In system/fvSchemes:
//
//     fluxScheme HLLC;    // or doubleFlux, Kurganov, Tadmor
//
// See docs/solver.md.
#include "solvers/realGasCentralFoam/convection.H"
#include "solvers/realGasCentralFoam/diffusion.H"
#include "solvers/realGasCentralFoam/reactions.H"

#include "argList.H"
#include "functionObjectList.H"
#include "timeSelector.H"

namespace Foam {
namespace {

void postProcess(const argList& args, Time& runTime, const fvMesh& mesh) {
    functionObject::postProcess = true;
    const instantList times = timeSelector::select0(runTime, args);
    dictionary controls;
    HashSet<wordRe> selected;
    autoPtr<functionObjectList> functions =
        functionObjectList::New(args, runTime, controls, selected);
    forAll(times, i) {
        runTime.setTime(times[i], i);
        Info << "Time = " << runTime.timeName() << endl;
        const flowFields flow(mesh);
        functions->execute();
        if (i == times.size() - 1) {
            functions->end();
        }
    }
}

void solve(Time& runTime, const fvMesh& mesh) {
    timeStep clock(runTime, mesh);
    flowFields flow(mesh);
    convection inviscid(flow);
    diffusion viscous(flow);
    reactions chemistry(flow);
    Info << "\nStarting time loop\n" << endl;
    while (runTime.run()) {
        inviscid.prepare();
        clock.begin(inviscid.waveRates());
        chemistry.prepare();
        while (true) {
            clock.nextPart(inviscid.waveRates());
            viscous.prepare();
            inviscid.advance(clock);
            chemistry.advance(clock);
            viscous.advance(clock);
            flow.correct();
            if (clock.isComplete()) {
                break;
            }
            inviscid.prepare();
        }
        inviscid.report(clock);
        viscous.correctTurbulence();
        runTime.write();
        runTime.printExecutionTime(Info);
    }
}

} // namespace
} // namespace Foam

int main(int argc, char* argv[]) {
    using namespace Foam;
    argList::addNote("Density-based solver for shocks, jets and flashing in real fluids.");
    argList::addBoolOption(argList::postProcessOptionName, "Execute functionObjects only");
    if (argList::postProcess(argc, argv)) {
        timeSelector::addOptions();
        argList::addOption("func", "name", "The functionObject to execute");
        argList::addOption("funcs", "list", "The functionObjects to execute");
        argList::addOption("dict", "file", "Read the functionObjects from this file");
    }
    const argList args(argc, argv);
    if (!args.checkRootCase()) {
        return 1;
    }
    Time runTime(Time::controlDictName, args);
    // It has the slip and jump conditions that a case of rhoCentralFoam may use.
    runTime.libs().open("librhoCentralFoam.so", false);
    const fvMesh mesh(
        IOobject(fvMesh::defaultRegion, runTime.timeName(), runTime, IOobject::MUST_READ));
    if (args.found(argList::postProcessOptionName)) {
        postProcess(args, runTime, mesh);
    } else {
        solve(runTime, mesh);
    }
    Info << "End\n" << endl;
    return 0;
}
