#include "foam/dictionary/keys.H"

#include "physics/core/Text.hpp"

#include <algorithm>
#include <set>

namespace {

using realGas::concat;

bool contains(const std::vector<std::string>& words, const std::string& wanted) {
    return std::find(words.begin(), words.end(), wanted) != words.end();
}

/// Short keys such as p0 and T0 are all near each other, so only their letter case counts.
bool isSlip(const std::string& typed, const std::string& valid) {
    const bool comparable = typed.size() >= 4 && typed.size() + 2 >= valid.size();
    return realGas::lowerCase(typed) == realGas::lowerCase(valid) ||
           (comparable && !realGas::nearMisses(typed, {valid}).empty());
}

} // namespace

realGas::Error Foam::errorIn(const dictionary& dict, const std::string& message) {
    return realGas::Error(concat("In ", dict.name().c_str(), ": ", message));
}

void Foam::checkKeys(const dictionary& dict, const std::vector<std::string>& valid) {
    for (const entry& item : dict) {
        if (!contains(valid, item.keyword())) {
            throw errorIn(dict, realGas::unknownChoice("key", item.keyword(), valid).what());
        }
    }
}

void Foam::checkLeftOverKeys(const dictionary& dict, const std::vector<std::string>& valid) {
    checkSharedKeys(dict, valid);
    std::vector<std::string> unused;
    for (const entry& item : dict) {
        const std::string& key = item.keyword();
        if (contains(valid, key)) {
            continue;
        }
        // A long key with its letters mixed up is no variable, even beside the right one.
        for (const std::string& near : realGas::nearMisses(key, valid)) {
            if (near.size() >= 5 && near.size() == key.size() && isSlip(key, near)) {
                throw errorIn(dict, realGas::unknownChoice("key", key, valid).what());
            }
        }
        unused.push_back(key);
    }
    if (!unused.empty()) {
        noteOnce(concat("In ", dict.name().name(), ", these are not used: ", realGas::join(unused),
                        "."));
    }
}

void Foam::noteOnce(const std::string& text) {
    static std::set<std::string> written;
    if (written.insert(text).second) {
        Info << "Note: " << text.c_str() << endl;
    }
}

void Foam::checkSharedKeys(const dictionary& dict, const std::vector<std::string>& ours,
                           const std::vector<std::string>& theirs) {
    static const std::vector<std::string> standard{"type",
                                                   "libs",
                                                   "value",
                                                   "patchType",
                                                   "useImplicit",
                                                   "region",
                                                   "enabled",
                                                   "active",
                                                   "log",
                                                   "timeStart",
                                                   "timeEnd",
                                                   "duration",
                                                   "executeControl",
                                                   "executeInterval",
                                                   "writeControl",
                                                   "writeInterval",
                                                   "controlMode",
                                                   "triggerStart",
                                                   "triggerEnd",
                                                   "errors",
                                                   "writeToFile",
                                                   "writePrecision",
                                                   "selectionMode",
                                                   "cellZone",
                                                   "cellSet",
                                                   "points",
                                                   "FoamFile"};
    for (const entry& item : dict) {
        const std::string& key = item.keyword();
        if (contains(ours, key) || contains(theirs, key) || contains(standard, key)) {
            continue;
        }
        for (const std::string& valid : realGas::nearMisses(key, ours)) {
            // Beside the right key, a similar one is the user's own variable.
            if (isSlip(key, valid) && !dict.found(word(valid), keyType::LITERAL)) {
                throw errorIn(dict, concat("Unknown key '", key, "'. Did you mean '", valid,
                                           "'? Valid choices: ", realGas::join(ours), "."));
            }
        }
    }
}

std::string Foam::readChoice(const dictionary& dict, const word& key,
                             const std::vector<std::string>& choices) {
    if (!dict.found(key)) {
        return choices.front();
    }
    std::string choice = dict.get<word>(key);
    if (!contains(choices, choice)) {
        throw errorIn(dict, realGas::unknownChoice(key, choice, choices).what());
    }
    return choice;
}

double Foam::readPositive(const dictionary& dict, const word& key) {
    if (!dict.found(key)) {
        throw errorIn(dict, concat("The key '", key, "' is missing. Give it a positive number."));
    }
    const double value = dict.get<scalar>(key);
    if (!(value > 0)) {
        throw errorIn(dict, concat(key, " is ", value, ", but must be positive, in SI units."));
    }
    return value;
}
