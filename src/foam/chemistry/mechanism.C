#include "foam/chemistry/mechanism.H"

#include "foam/dictionary/chemkin.H"
#include "foam/dictionary/keys.H"
#include "foam/dictionary/mechanismFiles.H"
#include "foam/dictionary/thermoDictionary.H"
#include "physics/core/Constants.hpp"
#include "physics/core/Text.hpp"
#include "physics/fluids/MechanismSpecies.hpp"

namespace Foam {

using realGas::concat;

namespace {

const dictionary* thermodynamicsOf(const word& name, const dictionary& entries,
                                   const dictionary& thermoDict) {
    const dictionary* entry = (entries.isDict(name) ? entries : thermoDict).findDict(name);
    return entry != nullptr ? entry->findDict("thermodynamics") : nullptr;
}

bool isJanaf(const dictionary* thermodynamics) {
    return thermodynamics != nullptr && thermodynamics->found("lowCpCoeffs");
}

/// Without NASA polynomials, it has the fluid's enthalpy of formation and cp at 1000 K, and no true
/// entropy.
dictionary idealEntry(const realGas::Fluid& fluid, const dictionary* thermodynamics) {
    const double cp = fluid.idealGas.extended().at(1000.0).cp;
    const double offset = fluid.formationEnthalpy * fluid.molarMass / realGas::molarGasConstant -
                          cp * realGas::standardTemperature;
    const std::string coefficients = concat("CpCoeffs (", cp, " 0 0 0 0 ", offset, " 0);");
    dictionary entry(IStringStream(concat("specie {} transport { As 0; Ts 0; } thermodynamics { "
                                          "Tlow 1; Tcommon 1000; Thigh 6000; low",
                                          coefficients, " high", coefficients, " }"))());
    entry.subDict("specie").add("molWeight", 1000 * fluid.molarMass);
    if (isJanaf(thermodynamics)) {
        entry.set("thermodynamics", *thermodynamics);
    }
    return entry;
}

} // namespace

mechanism::mechanism(const realGasFluid& gas)
    : species(readSpeciesNames(gas.thermo())), gases(species.size()) {
    const dictionary& thermoDict = gas.thermo();
    if (!hasMechanism(thermoDict) || species.empty()) {
        throw errorIn(thermoDict,
                      "A chemistry model needs its reactions. Give 'mixture reactingMixture;' with "
                      "foamChemistryFile or CHEMKINFile, or else 'combustionModel none;'.");
    }
    const dictionary entries = readMechanismSpecies(thermoDict).entries;
    forAll(species, k) {
        const realGas::Fluid& fluid = gas.model().spec().composition.fluids[k];
        table_.set(species[k], new idealGas(idealEntry(
                                   fluid, thermodynamicsOf(species[k], entries, thermoDict))));
        gases.set(k, table_[species[k]]);
    }
    if (readsChemkin(thermoDict)) {
        speciesTable own;
        const auto reader = readChemkin(thermoDict, own);
        for (const reaction& each : reader->reactions()) {
            reactions.append(each.clone(species));
        }
    } else {
        const dictionary file = readDictionaryFile(thermoDict.get<fileName>("foamChemistryFile"));
        for (const entry& each : file.subOrEmptyDict("reactions")) {
            reactions.append(reaction::New(species, table_, each.dict()));
        }
    }
    for (const reaction& each : reactions) {
        reverse.push_back(each.type().starts_with("irreversible") ? Reverse::none
                          : each.type().starts_with("reversible") ? Reverse::byEquilibrium
                                                                  : Reverse::given);
    }
    checkData(gas, entries);
    checkMasses();
}

/// The reader of v1912 drops a name that is not a species.
void mechanism::checkMasses() const {
    const auto massOf = [this](const List<reaction::specieCoeffs>& side) {
        scalar mass = 0;
        for (const reaction::specieCoeffs& term : side) {
            mass += term.stoichCoeff * gases[term.index].W();
        }
        return mass;
    };
    for (const reaction& each : reactions) {
        const scalar before = massOf(each.lhs());
        const scalar after = massOf(each.rhs());
        if (mag(after - before) > 0.01 * before) {
            WarningInFunction << "The reaction " << each.name() << " turns " << before
                              << " kg into " << after
                              << " kg. Check its coefficients, and the spelling of its species."
                              << endl;
        }
    }
}

void mechanism::checkData(const realGasFluid& gas, const dictionary& entries) const {
    const dictionary& thermoDict = gas.thermo();
    forAll(reactions, r) {
        for (const auto* side : {&reactions[r].lhs(), &reactions[r].rhs()}) {
            for (const reaction::specieCoeffs& term : *side) {
                const word& name = species[term.index];
                const realGas::Fluid& fluid = gas.model().spec().composition.fluids[term.index];
                const dictionary* own = thermodynamicsOf(name, entries, thermoDict);
                if (reverse[r] == Reverse::byEquilibrium && !isJanaf(own)) {
                    throw errorIn(thermoDict, concat("The reversible reaction ",
                                                     reactions[r].name(), " needs the entropy of ",
                                                     name, ". Give its janaf coefficients."));
                }
                const bool isGiven =
                    fluid.userIdealGas && own != nullptr && (isJanaf(own) || own->found("Hf"));
                if (!isGiven && !realGas::knowsFormationEnthalpy(fluid.name)) {
                    throw errorIn(
                        thermoDict,
                        concat(name,
                               " reacts, but the database has no enthalpy of formation for it. "
                               "Give its janaf coefficients, and 'thermo janaf;' in thermoType."));
                }
            }
        }
    }
}

} // namespace Foam
