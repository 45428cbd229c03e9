// Writes the real gas's properties as fields, during a run or under `<solver> -postProcess`.
//
//     functions
//     {
//         properties
//         {
//             type           realGasFields;
//             fields         (Z Ma p0 T0);    // optional: all of them by default
//             prefix         real;            // optional: realZ, realMa ...
//             phase          air;             // in a multiphase solver: Z.air, Ma.air ...
//             executeControl writeTime;
//             writeControl   writeTime;
//         }
//     }
//
// The fields are Z, c, Ma, cp, cv, s, mu, kappa, Pr, muJT (the Joule-Thomson coefficient), and the
// total state p0, T0 and h0.
#pragma once

#include "fvMeshFunctionObject.H"
#include "volFieldsFwd.H"

#include <vector>

namespace Foam::functionObjects {

class realGasFields : public fvMeshFunctionObject {
public:
    TypeName("realGasFields");

    realGasFields(const word& name, const Time& runTime, const dictionary& dict);

    bool read(const dictionary& dict) override;
    bool execute() override;
    bool write() override;

private:
    /// Registers the field on first use, so that other function objects can sample it.
    volScalarField& result(std::size_t property);

    /// Indices into the table of properties.
    std::vector<std::size_t> selected_;
    word prefix_;
    word UName_;
    word phase_;

    label executedAt_ = -1;
    /// The places of the last execution that had no state, and why the first had none.
    label failures_ = 0;
    std::string firstFailure_;
};

} // namespace Foam::functionObjects
