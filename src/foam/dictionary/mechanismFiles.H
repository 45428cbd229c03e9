// The species of a reacting case, from OpenFOAM's or CHEMKIN's files. A mistake throws
// realGas::Error.
#pragma once

#include "dictionary.H"
#include "wordList.H"

namespace Foam {

/// Whether the case names the files of a mechanism.
bool hasMechanism(const dictionary& thermoDict);

bool readsChemkin(const dictionary& thermoDict);

dictionary readDictionaryFile(fileName file);

struct mechanismSpecies {
    wordList names;
    /// By name, as in a foamChemistryThermoFile.
    dictionary entries;
};

/// CHEMKIN files are read once in a run.
mechanismSpecies readMechanismSpecies(const dictionary& thermoDict);

/// Enters our chemistry model in OpenFOAM's tables. It has a library of its own, because
/// OpenFOAM's chemistry takes long to load.
void loadChemistry();

} // namespace Foam
