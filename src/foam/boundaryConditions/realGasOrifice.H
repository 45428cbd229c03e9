// An orifice between a patch and a reservoir. It passes the real gas's choked or subsonic mass
// flow in either direction, spread over the patch, so that a tank needs no meshed nozzle.
//
//     valve                                              // in U
//     {
//         type                 realGasOrifice;
//         area                 3.2e-5;                   // m², this patch's share of the throat
//         dischargeCoefficient 0.8;
//         externalPressure     1e5;                      // the back or the supply pressure
//         externalTemperature  288;                      // of the gas that may come in
//     }
//     valve { type realGasOrificeTemperature; value $internalField; }    // in T
//     valve { type zeroGradient; }                                       // in p, or else
//     valve { type realGasOrificePressure; value $internalField; }       // in p_rgh
//
// Each of the four numbers may be a function of time; an area of zero shuts the valve.
#pragma once

#include "fixedFluxPressureFvPatchScalarField.H"
#include "fixedValueFvPatchFields.H"
#include "foam/boundaryConditions/configuredPatchField.H"
#include "foam/update/twoPhaseEnergy.H"

namespace Foam {

struct orificeSettings {
    static std::vector<std::string> keys();

    orificeSettings() = default;
    explicit orificeSettings(const dictionary& dict, const objectRegistry* registry = nullptr);

    static vector initialValue(const Time&) { return Zero; }
    void write(Ostream& os) const;

    timeFunction area;
    timeFunction dischargeCoefficient;
    timeFunction externalPressure;
    timeFunction externalTemperature;
    flowFieldNames names;
};

class realGasOrifice
    : public configuredPatchField<realGasOrifice, fixedValueFvPatchVectorField, orificeSettings> {
public:
    TypeName("realGasOrifice");
    using configuredPatchField::configuredPatchField;

    void updateCoeffs() override;

    /// Also says if the throat is past saturation.
    void write(Ostream& os) const override;

    // Where gas leaves, the value sets only the mass flux, and the momentum equation sees a zero
    // gradient. Carrying the fixed value out would push a false jet back into the tank.
    tmp<vectorField> valueInternalCoeffs(const tmp<scalarField>& weights) const override;
    tmp<vectorField> valueBoundaryCoeffs(const tmp<scalarField>& weights) const override;
    tmp<vectorField> gradientInternalCoeffs() const override;
    tmp<vectorField> gradientBoundaryCoeffs() const override;

private:
    tmp<vectorField> uniform(const vector& value) const;
    tmp<scalarField> density() const;
    void checkCompanions() const;
    /// In kg/s, positive out of the domain. `rho` is the patch's mean density.
    scalar massFlow(scalar patchArea, scalar rho) const;

    /// What drives the flow: the drop of total pressure outwards, the mass flux over the root of
    /// that, and the speed of sound inside.
    struct Drive {
        scalar drop, fluxByRoot, c;
    };
    Drive driveOnOneBranch(scalar rho, scalar speed) const;
    Drive driveInEquilibrium(scalar rho, scalar speed) const;
    /// Over the patch, by area.
    scalar mean(const scalarField& values) const;

    bool companionsChecked_ = false;
    bool leaving_ = false;

    struct Throat {
        std::shared_ptr<const realGas::Model> model;
        realGas::State state;
    };
    /// Of the last flow.
    mutable std::optional<Throat> throat_;
};

struct orificeTemperatureSettings : flowFieldNames {
    static std::vector<std::string> keys() { return {"U", "phi", "alphat"}; }

    orificeTemperatureSettings() = default;
    explicit orificeTemperatureSettings(const dictionary& dict);

    [[noreturn]] static scalar initialValue(const Time&);
    void write(Ostream& os) const;

    word alphat = "alphat";
};

/// Gas comes in with the reservoir's total enthalpy, and leaves as it is.
class realGasOrificeTemperature
    : public configuredPatchField<realGasOrificeTemperature, mixedFvPatchScalarField,
                                  orificeTemperatureSettings>,
      public givesEnthalpy {
public:
    TypeName("realGasOrificeTemperature");
    using configuredPatchField::configuredPatchField;

    void updateCoeffs() override;

private:
    /// Also sets inflowEnthalpy.
    scalarField inflowTemperature(const orificeSettings& orifice);
};

/// fixedFluxPressure that marks the domain as open. Where no patch of p_rgh fixes a value, the
/// buoyant solvers take the domain for closed, and put back the mass that has left.
class realGasOrificePressure : public fixedFluxPressureFvPatchScalarField {
public:
    TypeName("realGasOrificePressure");
    using fixedFluxPressureFvPatchScalarField::fixedFluxPressureFvPatchScalarField;

    tmp<fvPatchScalarField> clone() const override { return clone(internalField()); }

    tmp<fvPatchScalarField>
    clone(const DimensionedField<scalar, volMesh>& internal) const override {
        return tmp<fvPatchScalarField>(new realGasOrificePressure(*this, internal));
    }

    bool fixesValue() const override { return true; }
};

} // namespace Foam
