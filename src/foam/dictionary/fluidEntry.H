// One fluid's entry: OpenFOAM's specie, equationOfState, thermodynamics and transport
// sub-dictionaries, laid over the database.
#pragma once

#include "dictionary.H"
#include "physics/fluids/Fluid.hpp"

namespace Foam {

class fluidEntryReader {
public:
    /// Takes the form of the heat capacity from the key `thermo`.
    explicit fluidEntryReader(const dictionary& thermoType, bool ofPhase = false);

    /// The keys of an entry.
    static std::vector<std::string> keys();

    /// The fluid that `entry` names under `fluid`, or else the one called `name`, with the entry's
    /// values in place of the database's. With a molar mass, the name need not be in the database.
    /// `entry` may be null. Throws realGas::Error.
    realGas::Composition read(const std::string& name, const dictionary* entry);

    /// What the user should be told about entries that have no effect.
    const std::vector<std::string>& notes() const { return notes_; }

    /// Whether an entry has set a molar mass, a critical constant or a heat capacity.
    bool changedConstants() const { return changedConstants_; }

private:
    void readThermodynamics(const dictionary& entry, realGas::Fluid& fluid);

    std::string form_;
    bool ofPhase_;
    std::vector<std::string> notes_;
    bool changedConstants_ = false;
};

/// A word, or quoted text such as a CAS number.
std::string readName(const dictionary& dict, const word& key);

} // namespace Foam
