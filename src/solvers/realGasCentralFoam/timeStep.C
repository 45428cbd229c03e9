#include "solvers/realGasCentralFoam/timeStep.H"

#include "foam/dictionary/fatalErrors.H"
#include "physics/core/Text.hpp"

#include "extrapolatedCalculatedFvPatchFields.H"
#include "fvcSmooth.H"
#include "localEulerDdtScheme.H"

namespace Foam {

namespace {

constexpr scalar stableCourant = 0.9;

} // namespace

timeStep::timeStep(Time& runTime, const fvMesh& mesh) : runTime_(runTime) {
    if (fv::localEulerDdt::enabled(mesh)) {
        rDeltaT_ = std::make_unique<volScalarField>(
            IOobject(fv::localEulerDdt::rDeltaTName, runTime.timeName(), mesh), mesh,
            dimensionedScalar("one", dimless / dimTime, 1),
            extrapolatedCalculatedFvPatchScalarField::typeName);
    } else if (mesh.steady()) {
        realGasFatal("system/fvSchemes", "This solver marches in time. For a steady flow, give "
                                         "'ddtSchemes { default localEuler; }'.");
    }
}

void timeStep::setLocalSteps(const scalarField& rates, scalar maxCo, scalar maxDeltaT) {
    rDeltaT_->primitiveFieldRef() = max(rates / min(maxCo, stableCourant), 1 / maxDeltaT);
    rDeltaT_->correctBoundaryConditions();
    const scalar smoothing =
        runTime_.controlDict().getOrDefault<scalar>("rDeltaTSmoothingCoeff", 0.02);
    if (smoothing < 1) {
        fvc::smooth(*rDeltaT_, smoothing);
    }
}

void timeStep::begin(const scalarField& rates) {
    const dictionary& controls = runTime_.controlDict();
    const scalar maxCo = controls.getOrDefault<scalar>("maxCo", 0.5);
    const scalar maxDeltaT = controls.getOrDefault<scalar>("maxDeltaT", GREAT);
    if (isLocal()) {
        setLocalSteps(rates, maxCo, maxDeltaT);
    } else {
        highestRate_ = gMax(rates);
        if (controls.getOrDefault("adjustTimeStep", false)) {
            runTime_.setDeltaT(std::min(
                {maxCo / (highestRate_ + SMALL), 1.2 * runTime_.deltaTValue(), maxDeltaT}));
        }
    }
    ++runTime_;
    left_ = runTime_.deltaTValue();
    parts_ = 0;
    Info << "Time = " << runTime_.timeName() << nl;
    if (!isLocal()) {
        Info << "deltaT = " << left_ << ", Courant Number max: " << highestRate_ * left_ << nl;
    }
}

void timeStep::nextPart(const scalarField& rates) {
    constexpr scalar mostParts = 1000;
    const scalar rate = isLocal() ? 0 : parts_ == 0 ? highestRate_ : gMax(rates);
    const scalar count = std::max(std::ceil(rate * left_ / stableCourant), 1.0);
    if (++parts_ + count > mostParts) {
        realGasFatal(
            realGas::concat("At time ", runTime_.timeName()),
            realGas::concat("The Courant number is ", rate * runTime_.deltaTValue(),
                            ". Shorten deltaT, or set 'adjustTimeStep yes;' and 'maxCo 0.5;'."));
    }
    part_ = left_ / count;
    left_ = count > 1 ? left_ - part_ : 0;
    if (isComplete() && parts_ > 1) {
        Info << "The step was taken in " << parts_ << " parts, to be stable" << nl;
    }
}

} // namespace Foam
