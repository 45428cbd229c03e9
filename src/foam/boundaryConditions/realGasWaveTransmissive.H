// An outlet that lets waves pass, carrying the field out at the flow's speed plus the true speed
// of sound. For scalar and vector fields.
//
//     outlet
//     {
//         type     realGasWaveTransmissive;
//         fieldInf 3e7;    // optional, with lInf: the value that the field relaxes to ...
//         lInf     10;     // ... as if it were held this far downstream [m]
//         value    $internalField;
//     }
#pragma once

#include "advectiveFvPatchFields.H"
#include "foam/dictionary/keys.H"
#include "foam/update/realGasFluid.H"

namespace Foam {

template <class Type>
class realGasWaveTransmissive : public advectiveFvPatchField<Type> {
    using Base = advectiveFvPatchField<Type>;
    using Internal = DimensionedField<Type, volMesh>;

public:
    TypeName("realGasWaveTransmissive");

    realGasWaveTransmissive(const fvPatch& patch, const Internal& internal)
        : Base(patch, internal) {}

    realGasWaveTransmissive(const realGasWaveTransmissive& other, const fvPatch& patch,
                            const Internal& internal, const fvPatchFieldMapper& mapper)
        : Base(other, patch, internal, mapper), phase_(other.phase_) {}

    realGasWaveTransmissive(const realGasWaveTransmissive& other, const Internal& internal)
        : Base(other, internal), phase_(other.phase_) {}

    realGasWaveTransmissive(const fvPatch& patch, const Internal& internal, const dictionary& dict)
        : Base(patch, internal, dict), phase_(dict.getOrDefault<word>("phase", word::null)) {
        // The keys of the stock waveTransmissive may stay, unused.
        orFatal(typeName, [&] {
            checkSharedKeys(dict, {"fieldInf", "lInf", "phi", "rho", "phase"},
                            {"field", "gamma", "psi"});
            if (dict.found("fieldInf") && !dict.found("lInf")) {
                throw errorIn(dict, "fieldInf has no effect without lInf. Add the distance at "
                                    "which the field is held, in metres.");
            }
        });
    }

    tmp<fvPatchField<Type>> clone() const override { return clone(this->internalField()); }

    tmp<fvPatchField<Type>> clone(const Internal& internal) const override {
        return tmp<fvPatchField<Type>>(new realGasWaveTransmissive(*this, internal));
    }

    tmp<scalarField> advectionSpeed() const override {
        scalarField c(this->size());
        realGas::Cells faces;
        faces.c = c.data();
        realGasFluid::lookup(this->db(), typeName, phaseOfCondition(phase_, this->internalField()))
            .solveCurrent(faces, realGasFluid::Where::patch(this->patch().index()));
        return Base::advectionSpeed() + c;
    }

    void write(Ostream& os) const override {
        Base::write(os);
        os.writeEntryIfDifferent<word>("phase", word::null, phase_);
    }

private:
    word phase_;
};

} // namespace Foam
