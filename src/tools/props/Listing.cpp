#include "tools/props/Listing.hpp"

#include "physics/core/Text.hpp"
#include "tools/input/Csv.hpp"
#include "tools/props/Output.hpp"

#include <algorithm>
#include <ostream>

namespace realGas::tools {
namespace {

struct Entry {
    explicit Entry(const std::string& given) : name(given) {
        ModelSpec spec;
        spec.composition = findComposition(given);
        equationOfState = chooseEquationOfState(spec);
        transport = chooseTransport(spec);
        const std::vector<Fluid>& fluids = spec.composition.fluids;
        if (fluids.size() == 1) {
            formula = fluids[0].formula;
            cas = fluids[0].cas;
            otherNames = fluids[0].aliases;
            return;
        }
        for (const Fluid& fluid : fluids) {
            otherNames.push_back(fluid.name);
        }
    }

    bool has(const std::string& word) const {
        std::vector<std::string> all{name, formula, cas, equationOfState, transport};
        all.insert(all.end(), otherNames.begin(), otherNames.end());
        return std::any_of(all.begin(), all.end(), [&word](const std::string& text) {
            return lowerCase(text).find(lowerCase(word)) != std::string::npos;
        });
    }

    std::string name, formula, cas, equationOfState, transport;
    std::vector<std::string> otherNames; ///< aliases, or a mixture's fluids
};

std::vector<Entry> entriesWith(const std::vector<std::string>& names, const std::string& word) {
    std::vector<Entry> entries;
    for (const std::string& name : names) {
        if (Entry entry(name); entry.has(word)) {
            entries.push_back(std::move(entry));
        }
    }
    return entries;
}

void writeChoices(std::ostream& out, bool asCsv) {
    const auto writeNames = [&](const char* kind, const char* title,
                                const std::vector<std::string>& names) {
        if (!asCsv) {
            out << padded(title, 30) << join(names, " ") << '\n';
            return;
        }
        for (const std::string& name : names) {
            out << kind << ',' << csvText(name) << ",,,,\n";
        }
    };
    std::vector<std::string> humid;
    for (const Extension& extension : extensions()) {
        humid.push_back(extension.fluid);
        humid.insert(humid.end(), extension.variants.begin(), extension.variants.end());
    }
    writeNames("equationOfState", "Equations of state (-eos):", equationOfStateNames());
    writeNames("transport", "Transport (-transport):", transportNames());
    writeNames("mixingRule", "Mixing rules (-mixingRule):", {"vanDerWaals", "HarstadMillerBellan"});
    writeNames("mixture", "With a humidity (-fluid):", humid);
}

void writeEntries(std::ostream& out, bool asCsv, bool ofMixtures,
                  const std::vector<Entry>& entries) {
    if (!asCsv && !entries.empty()) {
        out << (ofMixtures ? "\nNamed mixtures (-fluid), with their default models and fluids:\n"
                           : "\nFluids (-fluid), by name, formula or CAS number, with their "
                             "default models:\n");
    }
    for (const Entry& entry : entries) {
        const std::string models = padded(entry.equationOfState, 19) + padded(entry.transport, 11);
        if (asCsv) {
            out << (ofMixtures ? "mixture," : "fluid,") << csvText(entry.name) << ','
                << csvText(entry.formula) << ',' << csvText(entry.cas) << ','
                << entry.equationOfState << ',' << entry.transport << '\n';
        } else if (ofMixtures) {
            out << "  " << padded(entry.name, 14) << models << join(entry.otherNames, " ") << '\n';
        } else {
            out << "  " << padded(entry.name, 44) << padded(entry.formula, 14)
                << padded(entry.cas, 14) << trimmed(models) << '\n';
        }
    }
}

} // namespace

void writeListing(std::ostream& out, bool asCsv, const std::string& word) {
    const std::vector<Entry> mixtures = entriesWith(mixtureNames(), word);
    const std::vector<Entry> fluids = entriesWith(fluidNames(), word);
    if (mixtures.empty() && fluids.empty()) {
        throw Error(concat("No fluid or mixture has ", excerpt(word),
                           " in its names, formula, CAS number or default models. -list alone "
                           "shows them all."));
    }
    out << (asCsv ? "kind,name,formula,CAS,equationOfState,transport\n" : "");
    if (word.empty()) {
        writeChoices(out, asCsv);
    }
    writeEntries(out, asCsv, true, mixtures);
    writeEntries(out, asCsv, false, fluids);
}

} // namespace realGas::tools
