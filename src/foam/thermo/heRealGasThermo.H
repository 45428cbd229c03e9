// The thermo that `properties realGas;` selects, for heRhoThermo and hePsiThermo.
//
// Usage, in constant/thermophysicalProperties (docs/dictionary.md has every key):
//
//     thermoType
//     {
//         type            heRhoThermo;        // or hePsiThermo
//         mixture         pureMixture;        // or multiComponentMixture
//         properties      realGas;
//         equationOfState PengRobinson;
//         transport       Kadoya;
//         energy          sensibleEnthalpy;   // or sensibleInternalEnergy
//     }
//     mixture { fluid air; }
//
// and in system/controlDict: libs ("librealGasThermo.so");
#pragma once

#include "foam/thermo/realGasSpecies.H"
#include "foam/update/realGasState.H"

#include "psiReactionThermo.H"
#include "rhoReactionThermo.H"

namespace Foam {

/// Base is rhoReactionThermo or psiReactionThermo, which every solver's choice of thermo accepts.
/// The model, the energy and the kind of mixture are chosen at run time.
template <class Base>
class heRealGasThermo final : public Base, public realGasSpecies {
    using Where = realGasFluid::Where;
    using Cells = realGas::Cells;
    using Values = tmp<scalarField>;
    using WholeField = tmp<volScalarField>;

public:
    static inline const word typeName{"realGasThermo"};

    template <class... DictionaryName>
    heRealGasThermo(const fvMesh& mesh, const word& phase, const DictionaryName&... dictionaryName)
        : Base(mesh, phase, dictionaryName...), realGasSpecies(*this, mesh, phase),
          state_(*this, {this->psi_, densityField(), this->mu_, this->alpha_, Y()},
                 this->heBoundaryTypes(), this->heBoundaryBaseTypes()) {}

    ~heRealGasThermo() override {
        if (this->updateT()) {
            compat::releaseTemperature(this->T_);
        }
    }

    using Base::mu;
    using Base::rho;
    using realGasSpecies::Cp;
    using realGasSpecies::Cv;
    using realGasSpecies::kappa;
    using realGasSpecies::mu;
    using realGasSpecies::rho;
    using realGasSpecies::W;

    const word& type() const override { return typeName; }
    word thermoName() const override { return "realGas"; }
    bool incompressible() const override { return false; }
    bool isochoric() const override { return false; }

    const realGasFluid& gas() const override { return state_; }
    basicSpecieMixture& composition() override { return *this; }
    const basicSpecieMixture& composition() const override { return *this; }

    void correct() override { state_.correct(); }

    void correctRho(const volScalarField& deltaRho) override {
        Base::correctRho(state_.levelled(deltaRho));
        state_.boundCorrection();
    }
    void correctRho(const volScalarField& deltaRho, const dimensionedScalar& rhoMin,
                    const dimensionedScalar& rhoMax) override {
        Base::correctRho(state_.levelled(deltaRho), rhoMin, rhoMax);
        state_.boundCorrection();
    }

    bool read() override {
        if (!Base::read()) {
            return false;
        }
        state_.reread();
        forgetPureModels();
        return true;
    }

    // Energy

    volScalarField& he() override { return state_.he(); }
    const volScalarField& he() const override { return state_.he(); }
    WholeField he(const volScalarField& p, const volScalarField& T) const override {
        return state_.energyField(p, T);
    }
    Values he(const scalarField& p, const scalarField& T, const labelList& cells) const override {
        return state_.energyOfCells(p, T, cells);
    }
    Values he(const scalarField& p, const scalarField& T, label patchi) const override {
        return state_.energyOfPatch(p, T, patchi);
    }

    // The search starts from the thermo's own last state, which knows its branch, not from T0.
    Values THE(const scalarField& he, const scalarField& p, const scalarField& /*T0*/,
               const labelList& cells) const override {
        return state_.temperature(he, p, Where::cells(cells));
    }
    Values THE(const scalarField& he, const scalarField& p, const scalarField& /*T0*/,
               label patchi) const override {
        return state_.temperature(he, p, Where::patch(patchi));
    }

    WholeField hc() const override {
        return state_.field("hc", he().dimensions(), [this](const Where& where) {
            return state_.massWeighted([](const realGas::Fluid& f) { return f.formationEnthalpy; },
                                       where);
        });
    }
    WholeField W() const override {
        return state_.field("W", dimMass / dimMoles, [this](const Where& where) {
            return 1000.0 / state_.massWeighted(
                                [](const realGas::Fluid& f) { return 1 / f.molarMass; }, where);
        });
    }

    // Heat capacities as of the last correct()

    WholeField Cp() const override { return copy("Cp", state_.Cp()); }
    WholeField Cv() const override { return copy("Cv", state_.Cv()); }
    WholeField gamma() const override { return named("gamma", state_.Cp() / state_.Cv()); }
    WholeField Cpv() const override { return copy("Cpv", state_.Cpv()); }
    WholeField CpByCpv() const override { return named("CpByCpv", state_.Cp() / state_.Cpv()); }

    // Properties at a caller's p and T

    Values Cp(const scalarField& p, const scalarField& T, label patchi) const override {
        return state_.at(&Cells::cp, p, T, Where::patch(patchi));
    }
    Values Cv(const scalarField& p, const scalarField& T, label patchi) const override {
        return state_.at(&Cells::cv, p, T, Where::patch(patchi));
    }
    Values gamma(const scalarField& p, const scalarField& T, label patchi) const override {
        return Cp(p, T, patchi) / Cv(p, T, patchi);
    }
    Values Cpv(const scalarField& p, const scalarField& T, label patchi) const override {
        // The energy's conditions ask at the patch's own T, and need the slope that kappa has.
        return &T == &this->T_.boundaryField()[patchi]
                   ? state_.patchSlope(patchi)
                   : state_.at(state_.energySlope(), p, T, Where::patch(patchi));
    }
    Values CpByCpv(const scalarField& p, const scalarField& T, label patchi) const override {
        return Cp(p, T, patchi) / state_.at(state_.energySlope(), p, T, Where::patch(patchi));
    }

    // These two override in the releases that have them.
    // NOLINTBEGIN(modernize-use-override)
    Values Cp(const scalarField& p, const scalarField& T, const labelList& cells) const {
        return state_.at(&Cells::cp, p, T, Where::cells(cells));
    }
    Values rhoEoS(const scalarField& p, const scalarField& T, const labelList& cells) const {
        return state_.at(&Cells::rho, p, T, Where::cells(cells));
    }
    // NOLINTEND(modernize-use-override)

    // Conduction. alpha is kappa/cp, and alphat the turbulent counterpart.

    WholeField kappa() const override { return named("kappa", state_.Cp() * this->alpha_); }
    Values kappa(label patchi) const override {
        return state_.patchSlope(patchi) * alphahe(patchi);
    }
    WholeField kappaEff(const volScalarField& alphat) const override {
        return named("kappaEff", state_.Cp() * (this->alpha_ + alphat));
    }
    Values kappaEff(const scalarField& alphat, label patchi) const override {
        return state_.patchSlope(patchi) * alphaEff(alphat, patchi);
    }
    WholeField alphahe() const override { return named("alphahe", forEnergy(conduction())); }
    Values alphahe(label patchi) const override {
        return forEnergy(state_.conduction(Where::patch(patchi)), patchi);
    }
    WholeField alphaEff(const volScalarField& alphat) const override {
        return named("alphaEff", forEnergy(conduction() + alphat));
    }
    Values alphaEff(const scalarField& alphat, label patchi) const override {
        return forEnergy(state_.conduction(Where::patch(patchi)) + alphat, patchi);
    }

private:
    volScalarField* densityField() {
        if constexpr (std::is_base_of_v<rhoThermo, Base>) {
            return &this->rho_;
        } else {
            return nullptr;
        }
    }

    /// fvSchemes finds a scheme by the names of the fields.
    static WholeField named(const word& name, WholeField field) {
        field.ref().rename(name);
        return field;
    }

    /// Callers may change or keep what they get, so they cannot be lent our own field.
    WholeField copy(const word& name, const volScalarField& field) const {
        return state_.field(name, field.dimensions(),
                            [&](const Where& where) { return realGasState::gather(field, where); });
    }

    WholeField conduction() const {
        return state_.field("alpha", this->alpha_.dimensions(),
                            [this](const Where& where) { return state_.conduction(where); });
    }

    /// Turns a diffusivity of enthalpy into one of the energy that is solved for.
    WholeField forEnergy(WholeField alpha) const {
        return state_.isEnthalpy() ? std::move(alpha) : alpha * CpByCpv();
    }
    Values forEnergy(Values alpha, label patchi) const {
        return state_.isEnthalpy() ? std::move(alpha)
                                   : alpha * state_.Cp().boundaryField()[patchi] /
                                         state_.Cpv().boundaryField()[patchi];
    }

    realGasState state_;
};

} // namespace Foam
