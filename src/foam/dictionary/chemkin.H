// OpenFOAM's reader of CHEMKIN files. It is taken from its table, as its own header needs flex's.
#pragma once

#include "chemistryReader.H"
#include "thermoPhysicsTypes.H"

namespace Foam {

/// Fills `species`, which the reader's reactions refer to.
inline autoPtr<chemistryReader<gasHThermoPhysics>> readChemkin(dictionary thermoDict,
                                                               speciesTable& species) {
    thermoDict.set("chemistryReader", word("chemkinReader"));
    return chemistryReader<gasHThermoPhysics>::New(thermoDict, species);
}

} // namespace Foam
