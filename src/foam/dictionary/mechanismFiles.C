#include "foam/dictionary/mechanismFiles.H"

#include "foam/dictionary/keys.H"
#include "physics/core/Text.hpp"

#include "IFstream.H"
#include "StringStream.H"
#include "foam/dictionary/chemkin.H"

#include <dlfcn.h>
#include <map>

namespace Foam {

using realGas::concat;

namespace {

mechanismSpecies readChemkinSpecies(const dictionary& thermoDict) {
    speciesTable species;
    const auto reader = readChemkin(thermoDict, species);
    OStringStream text;
    text.precision(17);
    for (const word& name : species) {
        if (!reader->speciesThermo().found(name)) {
            throw errorIn(thermoDict,
                          concat("The CHEMKIN files have no thermodynamic data for '", name, "'."));
        }
        reader->speciesThermo()[name]->write(text);
    }
    return {species, dictionary(IStringStream(text.str())())};
}

} // namespace

bool hasMechanism(const dictionary& thermoDict) {
    return thermoDict.found("foamChemistryFile") || thermoDict.found("CHEMKINFile");
}

bool readsChemkin(const dictionary& thermoDict) {
    return thermoDict.found("CHEMKINFile") &&
           (!thermoDict.found("foamChemistryFile") ||
            thermoDict.getOrDefault<word>("chemistryReader", word::null) == "chemkinReader");
}

dictionary readDictionaryFile(fileName file) {
    IFstream stream(file.expand());
    if (!stream.good()) {
        throw realGas::Error(concat("Cannot read ", file.c_str(), ". Check that it exists."));
    }
    dictionary dict(stream);
    dict.name() = file;
    return dict;
}

mechanismSpecies readMechanismSpecies(const dictionary& thermoDict) {
    if (readsChemkin(thermoDict)) {
        static std::map<fileName, mechanismSpecies> known;
        const auto found = known.find(thermoDict.name());
        return found != known.end() ? found->second
                                    : known[thermoDict.name()] = readChemkinSpecies(thermoDict);
    }
    mechanismSpecies species;
    if (thermoDict.found("foamChemistryFile")) {
        readDictionaryFile(thermoDict.get<fileName>("foamChemistryFile"))
            .readEntry("species", species.names);
    }
    if (thermoDict.found("foamChemistryThermoFile")) {
        species.entries = readDictionaryFile(thermoDict.get<fileName>("foamChemistryThermoFile"));
    }
    return species;
}

void loadChemistry() {
    Dl_info own{};
    dladdr(reinterpret_cast<void*>(&loadChemistry), &own);
    const fileName library = fileName(own.dli_fname).path() / "librealGasChemistry.so";
    if (dlopen(library.c_str(), RTLD_LAZY | RTLD_GLOBAL) == nullptr) {
        // NOLINTNEXTLINE(concurrency-mt-unsafe): solvers have one thread
        throw realGas::Error(
            concat("The chemistry cannot be loaded: ", dlerror(), ". Run Allwmake."));
    }
}

} // namespace Foam
