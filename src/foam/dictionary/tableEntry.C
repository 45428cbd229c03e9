#include "foam/dictionary/tableEntry.H"

#include "foam/dictionary/keys.H"
#include "physics/core/Text.hpp"
#include "physics/tabulation/TableCache.hpp"
#include "physics/tabulation/TableFile.hpp"
#include "physics/tabulation/growing/GrowingTable.hpp"

#include "IPstream.H"
#include "OPstream.H"
#include "scalarList.H"

namespace Foam {
namespace {

using realGas::CellPair;
using realGas::concat;

realGas::Interval readRange(const dictionary& dict, const word& key, const char* example) {
    scalarList ends;
    if (dict.found(key) && !dict.isDict(key) && dict.lookup(key).size() >= 4) {
        dict.readEntry(key, ends);
    }
    if (ends.size() != 2) {
        throw errorIn(dict, concat("The table needs the lowest and the highest ", key, ", as in '",
                                   key, " ", example, ";'."));
    }
    return {ends[0], ends[1]};
}

CellPair heldPair(const dictionary& thermoDict, const solverNeeds& needs) {
    const dictionary& thermoType = thermoDict.subDict("thermoType");
    if (thermoType.lookupOrDefault<word>("energy", "sensibleEnthalpy") == "sensibleEnthalpy") {
        return CellPair::ph;
    }
    return needs.holdsDensity ? CellPair::rhoe : CellPair::pe;
}

realGas::TableSpec readTableSpec(const dictionary& dict) {
    checkKeys(dict, {"p", "T", "tolerance", "memoryLimit", "recipe"});
    const bool hasRecipe = dict.found("recipe");
    realGas::TableSpec spec;
    if (hasRecipe) {
        spec = realGas::findRecipe(readChoice(dict, "recipe", realGas::recipeNames())).table;
    }
    if (!hasRecipe || dict.found("p")) {
        spec.p = readRange(dict, "p", "(1e5 3.5e7)");
    }
    if (!hasRecipe || dict.found("T")) {
        spec.T = readRange(dict, "T", "(200 600)");
    }
    if (dict.found("tolerance")) {
        spec.tolerance = readPositive(dict, "tolerance");
    }
    if (dict.found("memoryLimit")) {
        spec.memoryLimit = 1e6 * readPositive(dict, "memoryLimit");
    }
    return spec;
}

/// "automatic", "none", or else empty.
word tableWord(const dictionary& thermoDict) {
    const entry* found = thermoDict.findEntry("tabulation");
    if (found == nullptr || !found->isStream() || found->stream().size() != 1 ||
        !found->stream()[0].isWord()) {
        return {};
    }
    const word& choice = found->stream()[0].wordToken();
    return choice == "automatic" || choice == "none" ? choice : word();
}

/// The master's text, on every rank.
std::string fromMaster(const std::string& text) {
    List<char> bytes(label(text.size()));
    std::copy(text.begin(), text.end(), bytes.begin());
    if (Pstream::master()) {
        for (int rank = 1; rank < Pstream::nProcs(); ++rank) {
            OPstream toRank(Pstream::commsTypes::scheduled, rank);
            toRank << bytes;
        }
    } else {
        IPstream master(Pstream::commsTypes::scheduled, Pstream::masterNo());
        master >> bytes;
    }
    return {bytes.begin(), bytes.end()};
}

/// Sent, not read from its file, because the ranks may share no folder that can be written.
std::shared_ptr<const realGas::Table>
sharedTable(const realGas::Model& direct, const realGas::TableSpec& spec, const fileName& folder) {
    const auto obtain = [&] {
        return realGas::cachedTable(direct, spec, folder, [](const std::string& line) {
            Info << "realGasThermo: " << line.c_str() << endl;
        });
    };
    if (!Pstream::parRun()) {
        return obtain();
    }
    std::string bytes;
    std::string refusal;
    try {
        bytes = Pstream::master() ? realGas::encodeTable(*obtain()) : std::string();
    } catch (const realGas::Error& mistake) {
        refusal = mistake.what();
    }
    refusal = fromMaster(refusal);
    if (!refusal.empty()) {
        throw realGas::Error(refusal);
    }
    return realGas::decodeTable(fromMaster(bytes));
}

} // namespace

std::shared_ptr<const realGas::Model> behindTable(std::shared_ptr<const realGas::Model> direct,
                                                  const dictionary& thermoDict,
                                                  const fileName& caseDir,
                                                  const std::optional<solverNeeds>& needs) {
    if (!thermoDict.found("tabulation") || !tableWord(thermoDict).empty()) {
        return direct;
    }
    const dictionary* dict = thermoDict.findDict("tabulation");
    if (dict == nullptr) {
        throw errorIn(thermoDict, "tabulation is automatic, none or a sub-dictionary, as in "
                                  "'tabulation { p (1e5 3.5e7); T (200 600); tolerance 1e-5; }'.");
    }
    realGas::TableSpec spec = readTableSpec(*dict);
    spec.pair = heldPair(thermoDict, needs ? *needs : expectSolverNeeds(thermoDict, caseDir));
    try {
        auto table = sharedTable(*direct, spec, caseDir / "constant" / "realGasTables");
        return realGas::makeTabulatedModel(std::move(direct), std::move(table));
    } catch (const realGas::Error& mistake) {
        throw errorIn(*dict, mistake.what());
    }
}

std::shared_ptr<const realGas::Model>
behindAutomaticTable(std::shared_ptr<const realGas::Model> model, const dictionary& thermoDict,
                     const solverNeeds& needs, scalar cells) {
    // On a smaller mesh the thermo costs next to nothing, and a short run might not repay the
    // table.
    constexpr scalar fewestCells = 1000;
    const bool pays =
        !thermoDict.found("tabulation") &&
        !thermoDict.subDict("thermoType").found("equationOfState") && !model->spec().transported &&
        realGas::abilitiesOf(model->spec().equationOfState).costly && cells >= fewestCells;
    if (!pays && tableWord(thermoDict) != "automatic") {
        return model;
    }
    try {
        return realGas::behindGrowingTable(std::move(model), {heldPair(thermoDict, needs)});
    } catch (const realGas::Error& mistake) {
        throw errorIn(thermoDict, concat(mistake.what(), " Remove 'tabulation automatic;'."));
    }
}

} // namespace Foam
