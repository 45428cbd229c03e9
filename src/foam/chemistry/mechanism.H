// A case's reactions, in OpenFOAM's own classes, on a private table of ideal gases.
#pragma once

#include "foam/update/realGasFluid.H"

#include "Reaction.H"
#include "thermoPhysicsTypes.H"

#include <vector>

namespace Foam {

class mechanism {
public:
    using idealGas = gasHThermoPhysics;
    using reaction = Reaction<idealGas>;

    enum class Reverse { none, byEquilibrium, given };

    /// Throws realGas::Error, also for a reacting species whose enthalpy of formation is unknown.
    explicit mechanism(const realGasFluid& gas);

    speciesTable species;
    /// By species. They give the standard Gibbs energies, and the ideal part of h and cp.
    UPtrList<const idealGas> gases;
    PtrList<reaction> reactions;
    std::vector<Reverse> reverse; ///< by reaction

private:
    void checkMasses() const;
    void checkData(const realGasFluid& gas, const dictionary& entries) const;

    HashPtrTable<idealGas> table_;
};

} // namespace Foam
