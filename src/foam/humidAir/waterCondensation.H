// Condenses the water vapour beyond saturation and takes it out of the domain, as liquid or ice.
// Its latent heat stays in the gas. Nothing evaporates again.
//
// Usage, in constant/fvOptions, for a transient or local-time-stepping solver that transports H2O:
//
//     condensation
//     {
//         type            waterCondensation;
//         selectionMode   all;        // or cellZone, cellSet, as in any fvOption
//         relaxationTime  0.1;        // optional, in s; by default, and at least, one time step
//     }
//
// Each step's rate, and the water and energy removed so far, go to the log and to
// postProcessing/<name>/<start time>/waterCondensation.dat. The totals carry over a restart.
// The field <name>Rate is the rate in kg/(m³ s).
#pragma once

#include "IOdictionary.H"
#include "OFstream.H"
#include "cellSetOption.H"
#include "foam/humidAir/humidMesh.H"

namespace Foam::fv {

class waterCondensation : public cellSetOption {
public:
    TypeName("waterCondensation");

    waterCondensation(const word& name, const word& modelType, const dictionary& dict,
                      const fvMesh& mesh);

    using cellSetOption::addSup;
    /// Continuity.
    void addSup(fvMatrix<scalar>& eqn, const label fieldi) override;
    /// Pressure, water and energy.
    void addSup(const volScalarField& rho, fvMatrix<scalar>& eqn, const label fieldi) override;
    /// Momentum.
    void addSup(const volScalarField& rho, fvMatrix<vector>& eqn, const label fieldi) override;

    bool isActive() override;
    bool read(const dictionary& dict) override;

private:
    /// The order of fieldNames_.
    enum Equation { mass, water, energy, momentum };

    std::string context() const { return type() + ' ' + name_; }
    void readCoefficients();
    /// Sets the sinks once a step, from the state at its start: every equation and every outer
    /// corrector must take out the same water, or the balances would not close.
    void update();
    void report();
    void openTable();

    scalar relaxationTime_ = 0;
    std::optional<humidMesh> humid_;
    volScalarField rate_;
    /// What the condensate carries off, in W/m³. It is negative by about the latent heat.
    volScalarField::Internal energyRate_;
    scalar water_ = 0;
    scalar energy_ = 0;
    /// Keeps those two for a restart.
    IOdictionary totals_;
    word startName_;
    autoPtr<OFstream> table_;
    bool inPressureEquation_ = false;
    label timeIndex_ = -1;
};

} // namespace Foam::fv
