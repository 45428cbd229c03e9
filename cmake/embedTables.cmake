# Writes OUTPUT, a source file that holds every data file below TABLES as a string.
file(GLOB_RECURSE files RELATIVE "${TABLES}" "${TABLES}/*.dat")
list(SORT files)
file(WRITE "${OUTPUT}" "#include \"physics/core/DataFile.hpp\"
using namespace std::string_view_literals;
const std::vector<realGas::EmbeddedFile>& realGas::embeddedFiles() {
    static const std::vector<EmbeddedFile> files{\n")
foreach(file IN LISTS files)
    file(READ "${TABLES}/${file}" contents)
    string(REGEX REPLACE "\\.dat$" "" name "${file}")
    file(APPEND "${OUTPUT}" "{\"${name}\"sv, R\"data(${contents})data\"sv},\n")
endforeach()
file(APPEND "${OUTPUT}" "    };\n    return files;\n}\n")
