#include "foam/update/restart.H"

#include "foam/dictionary/thermoDictionary.H"

namespace Foam {
namespace {

using Where = realGasFluid::Where;

/// A multiphase solver's rho is that of the mixture.
word densityName(const thermoFields& fields) {
    return fields.phase.empty() ? word("rho") : fields.density.name();
}

/// How far the model's density at each cell's p and T is from the cell's last one.
scalarField densityMisses(const realGas::Model& model, const thermoFields& fields) {
    scalarField rho(fields.density.primitiveField());
    std::vector<const double*> columns;
    for (const volScalarField& Y : fields.Y) {
        columns.push_back(Y.primitiveField().cdata());
    }
    realGas::Cells cells;
    cells.size = rho.size();
    cells.p = realGasFluid::given(fields.p.primitiveField());
    cells.T = realGasFluid::given(fields.T.primitiveField());
    cells.rho = rho.data();
    cells.massFractions = columns.data();
    cells.anyFractions = true;
    try {
        model.solve(realGas::CellPair::pT, cells, realGas::OutOfRange::recover);
    } catch (const realGas::Error&) {
        rho = GREAT; // this model has not written them
    }
    return scalarField(mag(rho - fields.density.primitiveField()));
}

void restoreLevel(const realGasFluid& gas, const thermoFields& fields, const volScalarField& p,
                  const volScalarField& T, volScalarField& he, volScalarField* psi,
                  const qualityFields* wet, const volScalarField* quality) {
    if (p.nOldTimes() == 0) {
        return;
    }
    fields.forEachPart([&](const Where& where) {
        const tmp<scalarField> pOld = gas.gather(p.oldTime(), where);
        scalarField TOld(gas.gather(T.oldTime(), where)());
        qualityFields::Saturated saturated;
        if (wet != nullptr) {
            saturated = wet->saturate(where, pOld(), gas.gather(quality->oldTime(), where), TOld);
        }
        realGas::Cells cells;
        cells.p = gas.given(pOld());
        cells.T = TOld.data();
        cells.*fields.energy() = fields.values(he.oldTime(), where).data();
        if (psi != nullptr) {
            cells.rhoByP = fields.values(psi->oldTime(), where).data();
        }
        gas.solve(realGas::CellPair::pT, cells, where);
        if (!saturated.empty()) {
            for (const auto& [i, energy] : saturated) {
                (cells.*fields.energy())[i] = energy;
            }
            gas.solve(fields.isEnthalpy ? realGas::CellPair::ph : realGas::CellPair::pe, cells,
                      where);
        }
    });
    matchGradients(he.oldTime());
    restoreLevel(gas, fields, p.oldTime(), T.oldTime(), he.oldTime(),
                 psi != nullptr ? &psi->oldTime() : nullptr, wet,
                 wet != nullptr ? &quality->oldTime() : nullptr);
}

} // namespace

bool startFromWrittenDensity(thermoFields& fields) {
    const fvMesh& mesh = fields.mesh();
    IOobject file(densityName(fields), mesh.time().timeName(), mesh, IOobject::MUST_READ,
                  IOobject::NO_WRITE, false);
    if (mesh.time().timeIndex() == 0 || !file.typeHeaderOk<volScalarField>(true)) {
        return false;
    }
    const volScalarField written(file, mesh);
    fields.forEachPart([&](const Where& where) {
        fields.values(fields.density, where) = realGasFluid::gather(written, where);
    });
    return true;
}

bool wasWrittenByGeneralDefault(const realGasQueries& gas) {
    if (gas.thermo().subDict("thermoType").found("equationOfState")) {
        return false;
    }
    realGas::ModelSpec spec = readModelSpec(gas.thermo());
    spec.statesParameters = true;
    const std::string general = realGas::chooseEquationOfState(spec);
    if (general == gas.model().spec().equationOfState || spec.phase != realGas::Phase::stable) {
        return false;
    }
    const scalarField ofGeneral(densityMisses(*realGas::makeModel(spec), gas.fields()));
    const scalarField ofPresent(densityMisses(gas.model(), gas.fields()));
    if (gAverage(pos(ofPresent - 5 * ofGeneral)) <= 0.5) {
        return false;
    }
    Info << "Note: This time was written with " << general.c_str()
         << ", so the run goes on with it. For the reference equation, which changes the density, "
            "add 'equationOfState Helmholtz;' to thermoType."
         << endl;
    return true;
}

void noteChangeOfMass(const thermoFields& fields, const scalarField& written) {
    const scalarField& V = fields.mesh().V();
    const scalar ratio = gSum(fields.density.primitiveField() * V) / max(gSum(written * V), VSMALL);
    if (mag(ratio - 1) > 0.01) {
        Info << "Note: The written p and T give " << ratio
             << " times the mass of the written density. Another model wrote them, or they were "
                "edited, or cells were held. Unless the solver reads its density, they count."
             << endl;
    }
}

void restoreOldTimes(const realGasFluid& gas, thermoFields& fields, const qualityFields* wet) {
    const bool isPsiThermo = fields.rho == nullptr;
    restoreLevel(gas, fields, fields.p, fields.T, fields.he, isPsiThermo ? &fields.psi : nullptr,
                 wet, wet != nullptr ? &wet->quality() : nullptr);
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
