// thermophysicalProperties -> ModelSpec -> Model. Needs libOpenFOAM, but no mesh and no Time.
// The keys are described in docs/dictionary.md. A mistake throws realGas::Error.
#pragma once

#include "dictionary.H"
#include "fileName.H"
#include "wordList.H"
#include "foam/dictionary/solverNeeds.H"
#include "physics/model/Model.hpp"

namespace Foam {

/// The species of a transported mixture as the case spells them, which names their fields.
/// Empty for a fixed composition.
wordList readSpeciesNames(const dictionary& thermoDict);

/// What defines the direct model.
realGas::ModelSpec readModelSpec(const dictionary& thermoDict);

/// The model, behind its table if the dictionary asks for one. Tables are kept in the case whose
/// root is `caseDir`. In a parallel run every rank must call this. Without `needs`, the table
/// follows expectSolverNeeds(). `generalDefault` chooses as for a case with parameters of its own.
std::shared_ptr<const realGas::Model> readModel(const dictionary& thermoDict,
                                                const fileName& caseDir,
                                                const std::optional<solverNeeds>& needs = {},
                                                bool generalDefault = false);

realGas::OutOfRange readOutOfRange(const dictionary& thermoDict);

/// constant/thermophysicalProperties of a case, or of one of its regions, with $FOAM_CASE set so
/// that its includes are found. For programs that have no Time.
dictionary readThermoDictionary(const fileName& caseDir, const word& region = word::null);

} // namespace Foam
