#include "foam/update/restart.H"

namespace Foam {
namespace {

using Where = realGasFluid::Where;

/// A multiphase solver's rho is that of the mixture.
word densityName(const thermoFields& fields) {
    return fields.phase.empty() ? word("rho") : fields.density.name();
}

void restoreLevel(const realGasFluid& gas, const thermoFields& fields, const volScalarField& p,
                  const volScalarField& T, volScalarField& he, volScalarField* psi) {
    if (p.nOldTimes() == 0) {
        return;
    }
    fields.forEachPart([&](const Where& where) {
        const tmp<scalarField> pOld = gas.gather(p.oldTime(), where);
        const tmp<scalarField> TOld = gas.gather(T.oldTime(), where);
        realGas::Cells cells;
        cells.p = gas.given(pOld());
        cells.T = gas.given(TOld());
        cells.*fields.energy() = fields.values(he.oldTime(), where).data();
        if (psi != nullptr) {
            cells.rhoByP = fields.values(psi->oldTime(), where).data();
        }
        gas.solve(realGas::CellPair::pT, cells, where);
    });
    matchGradients(he.oldTime());
    restoreLevel(gas, fields, p.oldTime(), T.oldTime(), he.oldTime(),
                 psi != nullptr ? &psi->oldTime() : nullptr);
}

} // namespace

void startFromWrittenDensity(thermoFields& fields) {
    const fvMesh& mesh = fields.mesh();
    IOobject file(densityName(fields), mesh.time().timeName(), mesh, IOobject::MUST_READ,
                  IOobject::NO_WRITE, false);
    if (mesh.time().timeIndex() > 0 && file.typeHeaderOk<volScalarField>(true)) {
        const volScalarField written(file, mesh);
        fields.forEachPart([&](const Where& where) {
            fields.values(fields.density, where) = realGasFluid::gather(written, where);
        });
    }
}

void restoreOldTimes(const realGasFluid& gas, thermoFields& fields) {
    const bool isPsiThermo = fields.rho == nullptr;
    restoreLevel(gas, fields, fields.p, fields.T, fields.he, isPsiThermo ? &fields.psi : nullptr);
    if (isPsiThermo) {
        // Else ddt(psi, p) takes its first old psi from after the first correct(), and loses mass.
        fields.psi.oldTime();
    }
}

void writeForRestart(thermoFields& fields) {
    // Some solvers do not write their density.
    if (auto* rho = fields.mesh().getObjectPtr<volScalarField>(densityName(fields))) {
        rho->writeOpt() = IOobject::AUTO_WRITE;
    }
    if (fields.he.nOldTimes() > 1) {
        // Makes OpenFOAM write the old T, from which a second-order restart gets the old energy.
        fields.T.oldTime().oldTime();
    }
}

} // namespace Foam
