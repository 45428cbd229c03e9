// An inlet fed without loss from a reservoir, along the isentrope of the real gas.
//
//     inlet { type realGasTotalPressure;    p0 2e7; }      // in p
//     inlet { type realGasTotalTemperature; T0 300; }      // in T
//
// p0 and T0 are numbers or functions of time. Each condition also works without the other.
// Where the flow leaves, the pressure is p0 and the temperature has zero gradient.
#pragma once

#include "fixedValueFvPatchFields.H"
#include "foam/boundaryConditions/configuredPatchField.H"
#include "foam/update/twoPhaseEnergy.H"

namespace Foam {

/// `Symbol` is p or T.
template <char Symbol>
struct totalSettings {
    static std::string key() { return {Symbol, '0'}; }
    static std::vector<std::string> keys() { return {key(), "U", "phi", "rho"}; }

    totalSettings() = default;
    explicit totalSettings(const dictionary& dict, const objectRegistry* registry = nullptr)
        : total(word(key()), dict, registry), names(dict) {}

    scalar initialValue(const Time& time) const { return total(time); }

    void write(Ostream& os) const {
        total.write(os);
        names.write(os);
    }

    timeFunction total;
    flowFieldNames names;
};

class realGasTotalPressure
    : public configuredPatchField<realGasTotalPressure, fixedValueFvPatchScalarField,
                                  totalSettings<'p'>> {
public:
    TypeName("realGasTotalPressure");
    using configuredPatchField::configuredPatchField;

    void updateCoeffs() override;
};

class realGasTotalTemperature
    : public configuredPatchField<realGasTotalTemperature, mixedFvPatchScalarField,
                                  totalSettings<'T'>>,
      public givesEnthalpy {
public:
    TypeName("realGasTotalTemperature");
    using configuredPatchField::configuredPatchField;

    void updateCoeffs() override;

private:
    void enterInEquilibrium(scalar T0);
};

} // namespace Foam
