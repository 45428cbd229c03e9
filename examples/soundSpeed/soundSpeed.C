// Prints the range of the real speed of sound in a case, at its start time.
#include "Time.H"
#include "argList.H"
#include "foam/update/realGasFluid.H"

using namespace Foam;

int main(int argc, char* argv[]) {
    const argList arguments(argc, argv);
    const Time time(Time::controlDictName, arguments);
    const fvMesh mesh(IOobject(fvMesh::defaultRegion, time.timeName(), time, IOobject::MUST_READ));
    const autoPtr<fluidThermo> thermo = fluidThermo::New(mesh);

    const realGasFluid& gas = realGasFluid::lookup(mesh, "soundSpeed");
    scalarField c(mesh.nCells());
    realGas::Cells cells;
    cells.c = c.data();
    gas.solveCurrent(cells, realGasFluid::Where::allCells());

    Info << "The speed of sound is " << gMin(c) << " to " << gMax(c) << " m/s" << endl;
    return 0;
}
