#include "physics/fluids/Database.hpp"

#include "physics/core/DataFile.hpp"
#include "physics/core/Text.hpp"
#include "physics/fluids/MechanismSpecies.hpp"

#include <algorithm>

namespace realGas {

namespace {

/// What a look-up compares: "1,2-Dichloroethane" and "_1_2-dichloroethane" are one name.
std::string searchKey(std::string_view name) {
    std::string key = lowerCase(name);
    const auto ignored = [](char c) {
        return c == '-' || c == '_' || c == ' ' || c == ',' || c == '(' || c == ')';
    };
    key.erase(std::remove_if(key.begin(), key.end(), ignored), key.end());
    return key;
}

bool isMixture(const DataSection& section) {
    return section.has("component");
}

/// The sections of tables/fluids, by everything that they answer to.
class Index {
public:
    struct Entry {
        std::string key;
        std::string_view spelling;
        const DataSection* section;
    };

    static const Index& instance() {
        static const Index index;
        return index;
    }

    /// A name, alias or CAS number wins over a formula, and a formula's own case over any other.
    std::vector<const DataSection*> matches(std::string_view name) const {
        const std::string key = searchKey(name);
        for (const Entry& entry : names_) {
            if (entry.key == key) {
                return {entry.section};
            }
        }
        std::vector<const DataSection*> exact;
        std::vector<const DataSection*> anyCase;
        for (const Entry& entry : formulas_) {
            if (entry.key == key) {
                (entry.spelling == name ? exact : anyCase).push_back(entry.section);
            }
        }
        return exact.empty() ? anyCase : exact;
    }

    /// The names of the fluids that have a name, alias or formula near to this one.
    std::vector<std::string> suggestions(std::string_view name) const {
        std::vector<std::string> keys;
        for (const auto* entries : {&names_, &formulas_}) {
            for (const Entry& entry : *entries) {
                keys.push_back(entry.key);
            }
        }
        std::vector<std::string> result;
        for (const std::string& key : nearMisses(searchKey(name), keys, 5)) {
            const std::string found(matches(key).front()->name());
            if (std::find(result.begin(), result.end(), found) == result.end()) {
                result.push_back(found);
            }
        }
        return result;
    }

    const std::vector<const DataSection*>& sections() const { return sections_; }

private:
    Index() {
        for (const std::string& file : fileNames_) {
            files_.push_back(DataFile::builtIn(file));
        }
        for (const DataFile& file : files_) {
            for (const DataSection& section : file.sections()) {
                if (!section.name().empty()) {
                    add(section);
                }
            }
        }
    }

    void add(const DataSection& section) {
        sections_.push_back(&section);
        names_.push_back({searchKey(section.name()), section.name(), &section});
        for (const auto& [key, entries] :
             {std::pair{"alias", &names_}, {"cas", &names_}, {"formula", &formulas_}}) {
            for (const std::string_view spelling : section.texts(key)) {
                entries->push_back({searchKey(spelling), spelling, &section});
            }
        }
    }

    std::vector<std::string> fileNames_ = DataFile::list("fluids");
    std::vector<DataFile> files_;
    std::vector<const DataSection*> sections_;
    std::vector<Entry> names_;
    std::vector<Entry> formulas_;
};

const DataSection& findSection(std::string_view name) {
    const Index& index = Index::instance();
    const auto matches = index.matches(name);
    if (matches.size() == 1) {
        return *matches.front();
    }
    if (matches.empty()) {
        const auto close = index.suggestions(name);
        throw Error(concat("Unknown fluid '", name, "'. ",
                           close.empty() ? "" : concat("Did you mean ", join(close, " or "), "? "),
                           "Give a name, formula or CAS number; `realGasProps -list` shows them."));
    }
    std::vector<std::string> candidates;
    for (const DataSection* section : matches) {
        candidates.emplace_back(section->name());
    }
    std::sort(candidates.begin(), candidates.end());
    throw Error(concat("The formula '", name,
                       "' is ambiguous. Name one of these fluids: ", join(candidates), "."));
}

IdealGas readIdealGas(const DataSection& section) {
    std::vector<HeatCapacityPiece> pieces;
    for (const auto& row : section.rows("cpPiece")) {
        if (row.size() < 3) {
            throw Error(concat("A cpPiece of fluid '", section.name(),
                               "' needs Tmax, the 1/T^2 term and at least one power."));
        }
        pieces.push_back({row[0], row[1], {row.begin() + 2, row.end()}});
    }
    return {section.number("cpTmin_K"), pieces};
}

TemperaturePolynomial readPolynomial(const DataSection& section, std::string_view key) {
    if (!section.has(key)) {
        return {};
    }
    const auto row = section.numbers(key);
    if (row.size() < 3) {
        throw Error(concat("The ", key, " of fluid '", section.name(),
                           "' needs Tmin, Tmax and at least one coefficient."));
    }
    return {{row.begin() + 2, row.end()}, row[0], row[1]};
}

Fluid readFluid(const DataSection& section) {
    Fluid fluid;
    fluid.name = section.name();
    fluid.formula = section.has("formula") ? section.text("formula") : "";
    fluid.cas = section.has("cas") ? section.text("cas") : "";
    for (const std::string_view alias : section.texts("alias")) {
        fluid.aliases.emplace_back(alias);
    }
    fluid.molarMass = section.number("molarMass_kg_mol");
    fluid.Tc = section.number("Tc_K");
    fluid.pc = section.number("pc_Pa");
    fluid.Vc = section.number("Vc_m3_mol");
    fluid.omega = section.number("omega");
    fluid.dipoleMoment = section.numberOr("dipoleMoment_debye", 0);
    fluid.association = section.numberOr("association", 0);
    fluid.Ttriple = section.numberOr("Ttriple_K", 0);
    fluid.formationEnthalpy = section.numberOr("formationEnthalpy_J_mol", 0) / fluid.molarMass;
    fluid.pseudoPure = section.numberOr("pseudoPure", 0) != 0;
    fluid.idealGas = readIdealGas(section);
    fluid.viscosity = readPolynomial(section, "viscosity_Pa_s");
    fluid.conductivity = readPolynomial(section, "conductivity_W_m_K");
    return fluid;
}

std::vector<std::string> sortedNames(bool ofMixtures) {
    std::vector<std::string> names;
    for (const DataSection* section : Index::instance().sections()) {
        if (isMixture(*section) == ofMixtures) {
            names.emplace_back(section->name());
        }
    }
    std::sort(names.begin(), names.end());
    return names;
}

} // namespace

Fluid findFluid(std::string_view name) {
    const DataSection& section = findSection(name);
    if (isMixture(section)) {
        throw Error(concat("'", name, "' is a mixture, and one fluid is needed here. ",
                           "Name its components, or a pseudo-pure fluid such as air."));
    }
    return readFluid(section);
}

bool isFluid(std::string_view name) {
    const auto matches = Index::instance().matches(name);
    return matches.size() == 1 && !isMixture(*matches.front());
}

std::vector<Fluid> fluidsCalled(std::string_view name) {
    std::vector<Fluid> fluids;
    for (const DataSection* section : Index::instance().matches(name)) {
        if (!isMixture(*section)) {
            fluids.push_back(readFluid(*section));
        }
    }
    return fluids;
}

bool knowsFormationEnthalpy(std::string_view name) {
    return isFluid(name) && findSection(name).has("formationEnthalpy_J_mol");
}

std::vector<std::string> fluidNames() {
    return sortedNames(false);
}

std::vector<std::string> mixtureNames() {
    return sortedNames(true);
}

Composition findComposition(std::string_view name) {
    const DataSection& section = findSection(name);
    if (!isMixture(section)) {
        return {{readFluid(section)}, {1}};
    }
    const auto components = section.texts("component");
    const auto fractions = section.rows("moleFraction", 1);
    std::vector<std::pair<Composition, double>> parts;
    for (std::size_t i = 0; i < components.size(); ++i) {
        parts.emplace_back(Composition{{findFluid(components[i])}, {1}}, fractions.at(i).front());
    }
    return compose(parts, Basis::mole);
}

} // namespace realGas
