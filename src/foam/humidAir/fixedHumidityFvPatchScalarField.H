// Sets the mass fraction of water from a humidity, at the pressure and temperature of each face.
//
// Usage, in 0/H2O:
//
//     inlet
//     {
//         type    fixedHumidity;
//         RH      0.6;                // or Tdew 280; a number or any function of time
//         value   uniform 0;          // optional
//     }
//
// Give exactly one of RH, Tdew, TdewAtm, Twb, w, xH2O, YH2O, pH2O and degreeOfSaturation.
// Make the same patch `calculated` for the inert species, so that it takes the rest.
#pragma once

#include "Function1.H"
#include "fixedValueFvPatchFields.H"
#include "foam/humidAir/humidMesh.H"

namespace Foam {

class fixedHumidityFvPatchScalarField : public fixedValueFvPatchScalarField {
public:
    TypeName("fixedHumidity");

    using Cells = DimensionedField<scalar, volMesh>;

    fixedHumidityFvPatchScalarField(const fvPatch& p, const Cells& cells);
    fixedHumidityFvPatchScalarField(const fvPatch& p, const Cells& cells, const dictionary& dict);
    fixedHumidityFvPatchScalarField(const fixedHumidityFvPatchScalarField& other, const fvPatch& p,
                                    const Cells& cells, const fvPatchFieldMapper& mapper);
    fixedHumidityFvPatchScalarField(const fixedHumidityFvPatchScalarField& other,
                                    const Cells& cells);

    tmp<fvPatchScalarField> clone() const override { return clone(internalField()); }
    tmp<fvPatchScalarField> clone(const Cells& cells) const override {
        return tmp<fvPatchScalarField>(new fixedHumidityFvPatchScalarField(*this, cells));
    }

    void updateCoeffs() override;
    void write(Ostream& os) const override;

private:
    /// Named after its measure.
    std::shared_ptr<const Function1<scalar>> humidity_;
    word phase_;
    std::optional<humidMesh> humid_;
    bool warned_ = false;
};

} // namespace Foam
