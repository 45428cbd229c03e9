#include "solvers/realGasCentralFoam/reactions.H"

#include "CombustionModel.H"
#include "fvMatrices.H"
#include "psiReactionThermo.H"
#include "rhoReactionThermo.H"

namespace Foam {

reactions::reactions(flowFields& fields) : fields_(fields), rates_(fields.Y.size()) {
    const fvMesh& mesh = fields.mesh;
    if (fields.Y.empty() || !IOobject("combustionProperties", mesh.time().constant(), mesh)
                                 .typeHeaderOk<IOdictionary>(false)) {
        return;
    }
    if (auto* thermo = dynamic_cast<psiReactionThermo*>(&*fields.thermo)) {
        model_.reset(CombustionModel<psiReactionThermo>::New(*thermo, *fields.turbulence).ptr());
    } else {
        model_.reset(CombustionModel<rhoReactionThermo>::New(
                         dynamic_cast<rhoReactionThermo&>(*fields.thermo), *fields.turbulence)
                         .ptr());
    }
    Qdot_ = std::make_unique<volScalarField>(
        IOobject("Qdot", mesh.time().timeName(), mesh, IOobject::NO_READ, IOobject::AUTO_WRITE),
        mesh, dimensionedScalar(dimPower / dimVolume, Zero));
}

void reactions::prepare() {
    if (!model_) {
        return;
    }
    model_->correct();
    *Qdot_ = model_->Qdot();
    forAll(fields_.Y, k) {
        rates_[k] = (model_->R(fields_.Y[k]) & fields_.Y[k])().primitiveField();
    }
}

void reactions::advance(const timeStep& clock) {
    if (!model_) {
        return;
    }
    scalarField timeByRho(fields_.rho.size());
    forAll(timeByRho, cell) {
        timeByRho[cell] = clock.length(cell) / fields_.rho[cell];
    }
    fields_.e.primitiveFieldRef() += timeByRho * Qdot_->primitiveField();
    forAll(fields_.Y, k) {
        fields_.Y[k].primitiveFieldRef() += timeByRho * rates_[k];
    }
}

} // namespace Foam
