// Puts a table in front of the model. In constant/thermophysicalProperties:
//
//     tabulation
//     {
//         p           (1e5 3.5e7);    // Pa
//         T           (200 600);      // K
//         tolerance   1e-5;           // optional
//         memoryLimit 64;             // optional, in MB
//         recipe      compressedAir;  // optional: gives p, T and tolerance where they are absent
//     }
//
// or `tabulation automatic;` for one that grows with the run, or `tabulation none;`.
// See docs/tables.md.
#pragma once

#include "dictionary.H"
#include "fileName.H"
#include "foam/dictionary/solverNeeds.H"
#include "physics/model/Model.hpp"

namespace Foam {

/// `direct` itself if the dictionary has no tabulation. In a parallel run every rank must call
/// this: the master reads or builds the table, and sends it to the others. Throws realGas::Error.
std::shared_ptr<const realGas::Model> behindTable(std::shared_ptr<const realGas::Model> direct,
                                                  const dictionary& thermoDict,
                                                  const fileName& caseDir,
                                                  const std::optional<solverNeeds>& needs = {});

/// For a solver's mesh of this many cells on all ranks: a table that grows, if the dictionary asks
/// for one or leaves both that and a costly model to the library. Otherwise `model` itself.
std::shared_ptr<const realGas::Model>
behindAutomaticTable(std::shared_ptr<const realGas::Model> model, const dictionary& thermoDict,
                     const solverNeeds& needs, scalar cells);

} // namespace Foam
