// Reading dictionaries strictly. Every function throws realGas::Error, which names the dictionary.
#pragma once

#include "dictionary.H"
#include "physics/core/Error.hpp"

#include <string>
#include <vector>

namespace Foam {

/// Refuses any key that is not in `valid`, and names the nearest valid one.
void checkKeys(const dictionary& dict, const std::vector<std::string>& valid);

/// For a dictionary of which stock OpenFOAM ignores what it does not need. Refuses a slip of the
/// pen as checkSharedKeys() does, and notes any other key that is not in `valid`.
void checkLeftOverKeys(const dictionary& dict, const std::vector<std::string>& valid);

/// Writes "Note: <text>" to the log, unless that has been done.
void noteOnce(const std::string& text);

/// For a dictionary that we share with OpenFOAM or with the user's own variables, such as that of
/// a boundary condition: refuses only a key that is a slip of the pen away from one in `ours`.
/// Keys in `theirs` always pass, as do those that OpenFOAM reads in any patch field, function
/// object or fvOption.
void checkSharedKeys(const dictionary& dict, const std::vector<std::string>& ours,
                     const std::vector<std::string>& theirs = {});

/// The word under `key`, which must be one of `choices`; the first of them if the key is absent.
std::string readChoice(const dictionary& dict, const word& key,
                       const std::vector<std::string>& choices);

/// A number that must be present and above zero.
double readPositive(const dictionary& dict, const word& key);

/// "In <dictionary>: <message>"
realGas::Error errorIn(const dictionary& dict, const std::string& message);

} // namespace Foam
