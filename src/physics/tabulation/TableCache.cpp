#include "physics/tabulation/TableCache.hpp"

#include "physics/core/Text.hpp"
#include "physics/tabulation/Definition.hpp"
#include "physics/tabulation/TableFile.hpp"

#include <filesystem>

namespace realGas {

namespace {

/// Throws Error with the reason why the file will not do.
std::shared_ptr<const Table> readSound(const std::string& path, const Model& direct,
                                       const TableSpec& spec) {
    std::shared_ptr<const Table> table = readTableFile(path);
    const std::string wanted = tableDefinition(direct.spec(), spec);
    if (table->definition != wanted || tableDefinition(direct.spec(), table->spec) != wanted) {
        throw Error("it is stale: it was built for another model, range or tolerance");
    }
    if (static_cast<double>(table->surface.bytes()) > spec.memoryLimit) {
        throw Error("it is larger than the memory limit");
    }
    // The definition cannot see a change in a model's code. These are the build's first states.
    if (checkTable(*table, direct, 1024, 1).errors.tolerance() > spec.tolerance) {
        throw Error("it is stale: its values are not the model's");
    }
    return table;
}

bool holdsTables(const std::string& folder) {
    std::error_code failure;
    for (std::filesystem::directory_iterator file(folder, failure), end; !failure && file != end;
         file.increment(failure)) {
        if (file->path().extension() == ".rgt") {
            return true;
        }
    }
    return false;
}

} // namespace

std::shared_ptr<const Table> cachedTable(const Model& direct, const TableSpec& spec,
                                         const std::string& folder, const TableLog& log) {
    checkTableSpec(spec, direct);
    const std::string path = concat(folder, "/", tableFileName(direct.spec(), spec));
    std::error_code ignored;
    if (std::filesystem::exists(path, ignored)) {
        try {
            std::shared_ptr<const Table> table = readSound(path, direct, spec);
            log(concat("Read the table ", path));
            return table;
        } catch (const Error& reason) {
            log(concat("Rebuilding the table ", path, ", because ", reason.what(), "."));
        }
    } else if (holdsTables(folder)) {
        log(concat("Building a new table: those in ", folder, " are for other settings, or stale. ",
                   "They may be deleted."));
    } else {
        log("Building the table.");
    }

    std::shared_ptr<const Table> table = buildTable(direct, spec, log);
    try {
        writeFileAtomically(path, encodeTable(*table));
        log(concat("Saved the table as ", path));
    } catch (const Error& reason) {
        log(concat("The table cannot be saved in ", folder, " (", reason.what(),
                   "), so each run builds it again."));
    }
    return table;
}

} // namespace realGas
