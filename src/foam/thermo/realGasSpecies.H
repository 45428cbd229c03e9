// The composition that reacting solvers ask a thermo for. A fixed composition has no species.
#pragma once

#include "basicSpecieMixture.H"
#include "foam/update/realGasFluid.H"

namespace Foam {

/// A property of one species is that of the pure gas at (p, T), or of its ideal gas where the pure
/// fluid would condense. The mixture's own properties come from its equation of state instead.
class realGasSpecies : public basicSpecieMixture, public realGasFluidOwner {
public:
    realGasSpecies(const dictionary& thermoDict, const fvMesh& mesh, const word& phase);

    scalar W(label i) const override;
    scalar Hc(label i) const override;
    scalar Cp(label i, scalar p, scalar T) const override { return pure(i, p, T).cp(); }
    scalar Cv(label i, scalar p, scalar T) const override { return pure(i, p, T).cv; }
    scalar HE(label i, scalar p, scalar T) const override;
    scalar Ha(label i, scalar p, scalar T) const override { return Hs(i, p, T) + Hc(i); }
    scalar Hs(label i, scalar p, scalar T) const override { return pure(i, p, T).h(); }
    scalar S(label i, scalar p, scalar T) const override { return pure(i, p, T).s; }
    scalar Es(label i, scalar p, scalar T) const override { return pure(i, p, T).e; }
    scalar G(label i, scalar p, scalar T) const override { return pure(i, p, T).g() + Hc(i); }
    scalar A(label i, scalar p, scalar T) const override { return pure(i, p, T).a() + Hc(i); }
    scalar mu(label i, scalar p, scalar T) const override { return pure(i, p, T).mu; }
    scalar kappa(label i, scalar p, scalar T) const override { return pure(i, p, T).kappa; }
    scalar alphah(label i, scalar p, scalar T) const override;
    scalar rho(label i, scalar p, scalar T) const override { return pure(i, p, T).rho; }

protected:
    /// Call when the model has been replaced.
    void forgetPureModels() { pureModels_.clear(); }

private:
    realGas::Properties pure(label i, scalar p, scalar T) const;

    mutable std::vector<std::shared_ptr<const realGas::Model>> pureModels_;
};

} // namespace Foam
