#include "foam/dictionary/thermoDictionary.H"

#include "foam/dictionary/fluidEntry.H"
#include "foam/dictionary/keys.H"
#include "foam/dictionary/mechanismFiles.H"
#include "foam/dictionary/tableEntry.H"
#include "physics/fluids/MechanismSpecies.hpp"
#include "physics/core/Text.hpp"
#include "physics/humidAir/HumidAirSpec.hpp"
#include "physics/model/EquilibriumModel.hpp"

#include "OSspecific.H"
#include "Switch.H"

#include <algorithm>

namespace Foam {
namespace {

using realGas::Composition;
using realGas::concat;
using realGas::ModelSpec;
using Names = std::vector<std::string>;

const Names mixingKeys{"mixingRule", "kij", "fittedDiluteGas"};

const Names unservedEquations{"icoPolynomial",
                              "icoTabulated",
                              "rhoConst",
                              "Boussinesq",
                              "incompressiblePerfectGas",
                              "perfectFluid",
                              "adiabaticPerfectFluid",
                              "rPolynomial",
                              "linear"};

Names joined(Names first, const Names& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

template <class List>
Names namesOf(const List& words) {
    return {words.begin(), words.end()};
}

const dictionary& thermoTypeOf(const dictionary& thermoDict) {
    const dictionary* thermoType = thermoDict.findDict("thermoType");
    if (thermoType == nullptr || !thermoType->found("properties")) {
        throw errorIn(thermoDict, "This is not a real-gas case. Add 'properties realGas;' to the "
                                  "sub-dictionary thermoType.");
    }
    readChoice(*thermoType, "properties", {"realGas"});
    return *thermoType;
}

bool isTransported(const dictionary& thermoDict) {
    if (thermoTypeOf(thermoDict).getOrDefault<word>("mixture", word::null) ==
        "singleStepReactingMixture") {
        throw errorIn(thermoDict, "singleStepReactingMixture and its combustion models cannot work "
                                  "with a real gas: they are compiled for OpenFOAM's own thermo "
                                  "types. Use reactingMixture with laminar, PaSR or EDC.");
    }
    const std::string kind = readChoice(
        thermoTypeOf(thermoDict), "mixture",
        {"pureMixture", "singleComponentMixture", "multiComponentMixture", "reactingMixture"});
    return kind == "multiComponentMixture" || kind == "reactingMixture";
}

/// One entry of `kij ((first second k0 k1 kInverse) ...)`, after its opening bracket.
realGas::BinaryInteraction readInteraction(const dictionary& dict, const ITstream& tokens,
                                           label& next) {
    Names names;
    std::vector<double> numbers;
    for (; next < tokens.size() && (tokens[next].isWord() || tokens[next].isString()); ++next) {
        names.push_back(tokens[next].stringToken());
    }
    for (; next < tokens.size() && tokens[next].isNumber(); ++next) {
        numbers.push_back(tokens[next].number());
    }
    if (names.size() != 2 || numbers.empty() || numbers.size() > 3 || next == tokens.size() ||
        tokens[next++] != token::END_LIST) {
        throw errorIn(dict, "Each entry of kij is two names and one to three numbers, as in "
                            "'kij ((methane ethane 0.003) (methane CO2 0.09));'.");
    }
    numbers.resize(3);
    return {names[0], names[1], numbers[0], numbers[1], numbers[2]};
}

std::vector<realGas::BinaryInteraction> readInteractions(const dictionary& dict) {
    std::vector<realGas::BinaryInteraction> pairs;
    if (!dict.isDict("kij")) {
        const ITstream& tokens = dict.lookup("kij");
        label next = 1;
        while (next < tokens.size() && tokens[next] == token::BEGIN_LIST) {
            pairs.push_back(readInteraction(dict, tokens, ++next));
        }
        if (next == tokens.size() - 1 && tokens[0] == token::BEGIN_LIST) {
            return pairs;
        }
    }
    throw errorIn(dict, "kij is a list of lists, as in 'kij ((methane ethane 0.003));'.");
}

class specReader {
public:
    explicit specReader(const dictionary& thermoDict)
        : dict_(thermoDict), thermoType_(thermoTypeOf(thermoDict)),
          entries_(thermoType_, thermoDict.name().hasExt()) {
        checkLeftOverKeys(thermoType_, joined({"type", "mixture", "properties", "equationOfState",
                                               "transport", "thermo", "specie", "energy"},
                                              mixingKeys));
        checkTopLevel();
        readModelNames();
        readMixing();
        if (isTransported(dict_)) {
            readSpecies();
        } else {
            readFixedComposition();
        }
        resolveInteractions();
        spec_.statesParameters = entries_.changedConstants() || holderOf("mixingRule") != nullptr ||
                                 holderOf("kij") != nullptr;
    }

    const ModelSpec& spec() const { return spec_; }

    Names notes(const realGas::Model& model) const {
        Names all = joined(entries_.notes(), notes_);
        const std::string& equation = model.spec().equationOfState;
        if (entries_.changedConstants() && realGas::abilitiesOf(equation).ownConstants) {
            all.push_back(equation + " has its own molar mass, critical point and heat capacity: "
                                     "those in the dictionary do not change it.");
        }
        if (spec_.phase == realGas::Phase::equilibrium && !realGas::hasTwoPhases(model)) {
            all.emplace_back(
                "In a solver a mixture stays one phase, with 'phase equilibrium;' too.");
        }
        return all;
    }

private:
    void checkTopLevel() const {
        checkSharedKeys(dict_,
                        joined({"mixture", "species", "inertSpecie", "limits", "tabulation", "psi",
                                "solveFrom", "phase"},
                               mixingKeys),
                        joined(namesOf(readSpeciesNames(dict_)), {"phases"}));
        if (thermoType_.found("phase") ||
            (dict_.isDict("mixture") && dict_.subDict("mixture").found("phase"))) {
            throw errorIn(dict_, "phase belongs at the top, beside thermoType and mixture.");
        }
        if (dict_.found("outOfRange")) {
            throw errorIn(dict_, "outOfRange belongs in the sub-dictionary 'limits'.");
        }
    }

    void readModelNames() {
        if (thermoType_.found("equationOfState")) {
            const word name = thermoType_.get<word>("equationOfState");
            if (std::count(unservedEquations.begin(), unservedEquations.end(), name) > 0) {
                throw errorIn(thermoType_,
                              concat("OpenFOAM's equation of state ", name,
                                     " is not available. Name the ",
                                     "fluid, as in 'mixture { fluid CO2; }', and drop the keys "
                                     "equationOfState, thermo and transport with their entries. Or "
                                     "remove 'properties realGas;' to keep it."));
            }
            spec_.equationOfState = realGas::canonicalEquationName(name);
        }
        spec_.phase = realGas::findPhase(
            readChoice(dict_, "phase", {"stable", "gas", "liquid", "equilibrium"}));
        spec_.transport = thermoType_.lookupOrDefault<word>("transport", word::null);
    }

    /// The one dictionary that has `key`, of those where a user may look for it; null if none.
    const dictionary* holderOf(const word& key) const {
        const dictionary* holder = nullptr;
        for (const dictionary* place : {dict_.findDict("mixture"), &dict_, &thermoType_}) {
            if (place != nullptr && place->found(key, keyType::LITERAL)) {
                if (holder != nullptr) {
                    throw errorIn(*place, concat(key, " also stands in ", holder->name().c_str(),
                                                 ". Keep one of the two."));
                }
                holder = place;
            }
        }
        return holder;
    }

    void readMixing() {
        if (const dictionary* holder = holderOf("mixingRule")) {
            spec_.mixingRule =
                readChoice(*holder, "mixingRule", {"vanDerWaals", "HarstadMillerBellan"});
        }
        if (const dictionary* holder = holderOf("kij")) {
            spec_.kij = readInteractions(*holder);
        }
        if (const dictionary* holder = holderOf("fittedDiluteGas")) {
            spec_.fittedDiluteGas = holder->get<bool>("fittedDiluteGas");
        }
    }

    /// A species or a component, whose optional entry stands in `beside` under its name.
    Composition readPart(const std::string& name, const dictionary& beside) {
        const dictionary* entry = beside.findDict(word(name, false));
        if (entry != nullptr) {
            checkLeftOverKeys(*entry, fluidEntryReader::keys());
        }
        Composition part = entries_.read(name, entry);
        if (part.fluids.size() == 1) {
            localNames_.emplace_back(name, part.fluids.front().name);
        }
        return part;
    }

    /// Lets kij use the case's own name for a species that is a fluid of the database.
    void resolveInteractions() {
        for (realGas::BinaryInteraction& pair : spec_.kij) {
            for (const auto& [local, fluid] : localNames_) {
                pair.first = pair.first == local ? fluid : pair.first;
                pair.second = pair.second == local ? fluid : pair.second;
            }
        }
    }

    void readSpecies() {
        if (const dictionary* mixture = dict_.findDict("mixture")) {
            checkLeftOverKeys(*mixture, mixingKeys);
        }
        dictionary entries = readMechanismSpecies(dict_).entries;
        const bool needsConstants =
            hasMechanism(dict_) &&
            (spec_.equationOfState.empty() || !realGas::abilitiesOf(spec_.equationOfState).ideal);
        const wordList names = readSpeciesNames(dict_);
        for (const word& name : names) {
            if (hasMechanism(dict_) && entries.isDict(name)) {
                identify(name, entries.subDict(name), needsConstants);
            }
            Composition part = readPart(name, entries.isDict(name) ? entries : dict_);
            if (part.fluids.size() > 1) {
                throw errorIn(dict_, concat("The species '", name,
                                            "' is itself a mixture. List "
                                            "its gases as species, or use one fluid such as air."));
            }
            spec_.composition.fluids.push_back(std::move(part.fluids.front()));
            spec_.composition.moleFractions.push_back(1.0 / names.size());
        }
        spec_.transported = true;
        if (needsConstants) {
            estimateMissingConstants();
        }
    }

    /// A mechanism's entry says which fluid it is only by a formula and a molar mass. The case may
    /// say more, in a sub-dictionary of that name.
    void identify(const word& name, dictionary& entry, bool needsConstants) {
        if (const dictionary* own = dict_.findDict(name, keyType::LITERAL)) {
            entry.merge(*own);
        }
        if (entry.found("fluid") || !entry.isDict("specie") || realGas::isFluid(name) ||
            !needsConstants) {
            return;
        }
        const double molarMass = readPositive(entry.subDict("specie"), "molWeight") / 1000;
        if (auto fluid = realGas::fluidOfSpecies(name, molarMass)) {
            entry.set("fluid", string(fluid->name));
            const Composition own = fluidEntryReader(entries_).read(name, &entry);
            fluid = realGas::fluidOfSpecies(name, molarMass, own.fluids.front().formationEnthalpy)
                        .value_or(*fluid);
            entry.set("fluid", string(fluid->name));
            notes_.push_back(concat(name, " fits several fluids, and is taken as ", fluid->name,
                                    ". For another, add '", name, " { fluid NAME; }'."));
        }
    }

    void estimateMissingConstants() {
        Names estimated;
        for (realGas::Fluid& fluid : spec_.composition.fluids) {
            if (fluid.Tc == 0) {
                realGas::estimateCriticalConstants(fluid);
                estimated.push_back(fluid.name);
            }
        }
        if (!estimated.empty()) {
            notes_.push_back(
                concat("These species are not in the database, and take the critical constants of "
                       "an alkane of their molar mass, which does for traces: ",
                       realGas::join(estimated), "."));
        }
    }

    void readFractions(const dictionary& mixture, const word& key, realGas::Basis basis) {
        const dictionary& fractions = mixture.subDict(key);
        checkLeftOverKeys(mixture, joined(joined({key}, mixingKeys), namesOf(fractions.toc())));
        std::vector<std::pair<Composition, double>> parts;
        for (const entry& item : fractions) {
            parts.emplace_back(readPart(item.keyword(), mixture), item.get<scalar>());
        }
        try {
            spec_.composition = realGas::compose(parts, basis);
        } catch (const realGas::Error& mistake) {
            throw errorIn(fractions, mistake.what());
        }
    }

    void readFixedComposition() {
        const dictionary* mixture = dict_.findDict("mixture");
        if (mixture == nullptr) {
            throw errorIn(dict_, "The sub-dictionary 'mixture' is missing. Add, for instance, "
                                 "'mixture { fluid air; }'.");
        }
        const bool byMole = mixture->found("moleFractions");
        const bool byMass = mixture->found("massFractions");
        if (int(byMole) + int(byMass) + int(mixture->found("fluid")) > 1) {
            throw errorIn(*mixture, "Give only one of fluid, moleFractions and massFractions.");
        }
        if (byMole) {
            readFractions(*mixture, "moleFractions", realGas::Basis::mole);
        } else if (byMass) {
            readFractions(*mixture, "massFractions", realGas::Basis::mass);
        } else if (mixture->found("fluid") && realGas::isHumidAir(readName(*mixture, "fluid"))) {
            readHumidAir(*mixture);
        } else {
            readOneFluid(*mixture);
        }
    }

    void readHumidAir(const dictionary& mixture) {
        checkLeftOverKeys(mixture, joined({"fluid", "humidity"}, mixingKeys));
        const dictionary& humidity = mixture.subOrEmptyDict("humidity");
        checkKeys(humidity, joined(realGas::humidityNames(), {"p", "T"}));
        Names measures;
        std::copy_if(realGas::humidityNames().begin(), realGas::humidityNames().end(),
                     std::back_inserter(measures),
                     [&humidity](const std::string& name) { return humidity.found(name); });
        if (measures.size() != 1) {
            throw errorIn(mixture, concat("Humid air needs exactly one of ",
                                          realGas::join(realGas::humidityNames()),
                                          ", as in 'humidity { RH 0.5; p 2e7; T 300; }'."));
        }
        const auto optional = [&humidity](const word& key) {
            return humidity.found(key) ? std::optional(readPositive(humidity, key)) : std::nullopt;
        };
        spec_ = realGas::humidAirSpec(spec_, readName(mixture, "fluid"), measures[0],
                                      humidity.get<scalar>(measures[0]), optional("p"),
                                      optional("T"), &notes_);
    }

    void readOneFluid(const dictionary& mixture) {
        checkLeftOverKeys(mixture, joined(joined(fluidEntryReader::keys(), mixingKeys),
                                          {"moleFractions", "massFractions"}));
        if (!mixture.found("fluid") && !mixture.found("specie")) {
            throw errorIn(mixture, "No fluid is given. Add 'fluid air;', moleFractions, "
                                   "massFractions, or the sub-dictionaries of your own fluid.");
        }
        spec_.composition = entries_.read("mixture", &mixture);
    }

    const dictionary& dict_;
    const dictionary& thermoType_;
    fluidEntryReader entries_;
    ModelSpec spec_;
    Names notes_;
    std::vector<std::pair<std::string, std::string>> localNames_;
};

} // namespace

wordList readSpeciesNames(const dictionary& thermoDict) {
    if (!isTransported(thermoDict)) {
        return {};
    }
    wordList names;
    if (hasMechanism(thermoDict)) {
        names = readMechanismSpecies(thermoDict).names;
    } else if (!thermoDict.readIfPresent("species", names)) {
        checkSharedKeys(thermoDict, {"species"});
    }
    if (names.empty()) {
        throw errorIn(thermoDict, "A transported mixture needs its species, as in "
                                  "'species (air H2O);'.");
    }
    for (const word& name : names) {
        if (std::count(names.begin(), names.end(), name) > 1) {
            throw errorIn(thermoDict, concat("The species '", name, "' is listed twice."));
        }
    }
    return names;
}

realGas::ModelSpec readModelSpec(const dictionary& thermoDict) {
    return specReader(thermoDict).spec();
}

std::shared_ptr<const realGas::Model> readModel(const dictionary& thermoDict,
                                                const fileName& caseDir,
                                                const std::optional<solverNeeds>& needs,
                                                bool generalDefault) {
    const specReader reader(thermoDict);
    readOutOfRange(thermoDict);
    ModelSpec spec = reader.spec();
    if (generalDefault && spec.equationOfState.empty()) {
        spec.statesParameters = true;
        spec.equationOfState = realGas::chooseEquationOfState(spec);
    }
    std::shared_ptr<const realGas::Model> model = realGas::makeModel(spec);
    for (const std::string& note : reader.notes(*model)) {
        Info << "Note: " << note.c_str() << endl;
    }
    return behindTable(model, thermoDict, caseDir, needs);
}

realGas::OutOfRange readOutOfRange(const dictionary& thermoDict) {
    if (!thermoDict.found("limits")) {
        return realGas::OutOfRange::recover;
    }
    const dictionary& limits = thermoDict.subDict("limits");
    checkKeys(limits, {"outOfRange"});
    const std::string choice = readChoice(limits, "outOfRange", {"recover", "error", "clamp"});
    return choice == "recover" ? realGas::OutOfRange::recover
           : choice == "error" ? realGas::OutOfRange::error
                               : realGas::OutOfRange::clamp;
}

dictionary readThermoDictionary(const fileName& caseDir, const word& region) {
    fileName root(caseDir);
    root.toAbsolute();
    setEnv("FOAM_CASE", root, true);
    setEnv("FOAM_CASENAME", root.name(), true);
    return readDictionaryFile(root / "constant" / region / "thermophysicalProperties");
}

} // namespace Foam
