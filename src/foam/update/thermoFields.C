#include "foam/update/thermoFields.H"

#include "foam/compat/foamVersionCompat.H"
#include "physics/core/Text.hpp"

#include "gradientEnergyFvPatchScalarField.H"
#include "mixedEnergyFvPatchScalarField.H"

namespace Foam {

thermoFields::thermoFields(fluidThermo& thermo, const stockFields& stock, const wordList& heTypes,
                           const wordList& heActualTypes)
    : stockFields(stock), phase(psi.group()), p(thermo.p()), T(thermo.T()),
      isEnthalpy(asksForEnthalpy(thermo)),
      he(ownField(isEnthalpy ? "h" : "e"), mesh(), dimEnergy / dimMass, heTypes, heActualTypes),
      Cp(ownField("thermo:Cp"), mesh(), he.dimensions() / dimTemperature),
      Cv(ownField("thermo:Cv"), mesh(), Cp.dimensions()),
      density(ownField("thermo:density"), mesh(), dimensionedScalar(dimDensity, Zero)) {
    if (!isEnthalpy) {
        dedT = std::make_unique<volScalarField>(ownField("thermo:dedT"), mesh(), Cp.dimensions());
    }
    forAll(he.boundaryField(), patchi) {
        fvPatchScalarField& patch = he.boundaryFieldRef()[patchi];
        if (patch.type().rfind("energyJump", 0) == 0) {
            realGasFatal(realGas::concat("Patch ", patch.patch().name(), " of T"),
                         "OpenFOAM turns a jump in T into one in energy as if the jump were a "
                         "temperature, which has no meaning for a real gas. Use a cyclic patch, "
                         "and add the heat with an fvOption.");
        }
        compat::copyImplicitCoupling(T.boundaryField()[patchi], patch);
    }
}

IOobject thermoFields::ownField(const word& name) const {
    return IOobject(IOobject::groupName(name, phase), mesh().time().timeName(), mesh());
}

bool thermoFields::isPresent(const Where& where, label i) const {
    constexpr scalar trace = 1e-3;
    const auto* share =
        phase.empty() ? nullptr
                      : mesh().findObject<volScalarField>(IOobject::groupName("alpha", phase));
    return share == nullptr ||
           (where.patchi < 0 ? (*share)[i] : share->boundaryField()[where.patchi][i]) > trace;
}

scalarField& thermoFields::values(volScalarField& field, const Where& where) {
    return where.patchi < 0 ? field.primitiveFieldRef() : field.boundaryFieldRef()[where.patchi];
}

bool asksForEnthalpy(const dictionary& thermoDict) {
    return thermoDict.subDict("thermoType").get<word>("energy") == "sensibleEnthalpy";
}

void matchGradients(volScalarField& he) {
    for (fvPatchScalarField& patch : he.boundaryFieldRef()) {
        if (auto* gradient = dynamic_cast<gradientEnergyFvPatchScalarField*>(&patch)) {
            gradient->gradient() = patch.fvPatchScalarField::snGrad();
        } else if (auto* mixed = dynamic_cast<mixedEnergyFvPatchScalarField*>(&patch)) {
            mixed->refGrad() = patch.fvPatchScalarField::snGrad();
        }
    }
}

} // namespace Foam
