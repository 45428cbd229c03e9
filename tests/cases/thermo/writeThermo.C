// Writes what a case's thermo answers, stock or ours, into the folder "1".
//
// If the case has a field Ttarget, the energy is first set from it, and the thermo has to find it.
// If it has constant/edited, that first replaces thermophysicalProperties, as a user's edit would.
#include "argList.H"
#include "basicSpecieMixture.H"
#include "fluidThermo.H"
#include "OSspecific.H"
#include "Time.H"

using namespace Foam;

int main(int argc, char* argv[]) {
    const argList arguments(argc, argv);
    Time time(Time::controlDictName, arguments);
    const fvMesh mesh(IOobject(fvMesh::defaultRegion, time.timeName(), time, IOobject::MUST_READ));
    autoPtr<fluidThermo> owner = fluidThermo::New(mesh);
    fluidThermo& thermo = *owner;

    if (isFile(time.constant() / "edited")) {
        cp(time.constant() / "edited", thermo.objectPath());
        thermo.read();
    }
    const labelList cells(identity(mesh.nCells()));
    volScalarField searched("THE", 1.0 * thermo.T());
    IOobject target("Ttarget", time.timeName(), mesh, IOobject::MUST_READ);
    if (target.typeHeaderOk<volScalarField>(true)) {
        thermo.he() = thermo.he(thermo.p(), volScalarField(target, mesh));
        searched.primitiveFieldRef() = thermo.THE(thermo.he(), thermo.p(), thermo.T(), cells);
    }
    thermo.correct();

    time.setTime(1, 1);
    const auto write = [&](const word& name, const tmp<volScalarField>& field) {
        volScalarField(
            IOobject(name, time.timeName(), mesh, IOobject::NO_READ, IOobject::NO_WRITE, false),
            field)
            .write();
    };
    write("T", thermo.T());
    write("THE", searched);
    write("he", 1.0 * thermo.he());
    write("rho", thermo.rho());
    write("psi", thermo.psi());
    write("Cp", thermo.Cp());
    write("Cv", thermo.Cv());
    write("gamma", thermo.gamma());
    write("mu", thermo.mu());
    write("kappa", thermo.kappa());
    write("alphahe", thermo.alphahe());
    write("W", thermo.W());
    write("hc", thermo.hc());

    const auto* mixture = dynamic_cast<const basicSpecieMixture*>(&thermo);
    if (mixture != nullptr && !mixture->species().empty()) {
        volScalarField first("first", 1.0 * thermo.rho());
        forAll(first, celli) {
            first[celli] = mixture->rho(0, thermo.p()[celli], thermo.T()[celli]);
        }
        write("rhoOfFirstSpecies", first);
    }
    return 0;
}
