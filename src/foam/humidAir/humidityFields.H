// Writes the humidity of the air as fields, during a run or under the solver's -postProcess.
// The case has `species (air H2O);` or `fluid humidAir;`.
//
// Usage, in the functions of system/controlDict:
//
//     humidity
//     {
//         type            humidityFields;
//         writeControl    writeTime;
//         fields          (RH Tdew Twb condensableWater);     // optional; these by default
//     }
//
// Other fields are w, xH2O, pH2O, degreeOfSaturation and TdewAtm. condensableWater is the kg of
// water beyond saturation in a kg of the mixture. Fields are computed when they are written; set
// executeControl if another function object needs them more often. Places outside the range of
// humid air get zero, with a warning.
#pragma once

#include "fvMeshFunctionObject.H"
#include "foam/humidAir/humidMesh.H"

namespace Foam::functionObjects {

class humidityFields : public fvMeshFunctionObject {
public:
    TypeName("humidityFields");

    humidityFields(const word& name, const Time& runTime, const dictionary& dict);

    bool read(const dictionary& dict) override;
    bool execute() override;
    bool write() override;

private:
    struct Output {
        word name;
        std::optional<realGas::Humidity> measure; ///< none for condensableWater
    };

    volScalarField& storedField(const Output& output);
    void calculate();

    std::vector<Output> outputs_;
    bool calculatesOnExecute_ = false;
    word phase_;
    std::optional<humidMesh> humid_;
};

} // namespace Foam::functionObjects
