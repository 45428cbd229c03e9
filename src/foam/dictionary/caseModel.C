#include "foam/dictionary/caseModel.H"

#include "foam/dictionary/thermoDictionary.H"
#include "physics/core/Text.hpp"

#include <iostream>

namespace {

/// While it lives, OpenFOAM throws where it would exit, and talks on standard error.
class ToolManners {
public:
    ToolManners() = default;
    ToolManners(const ToolManners&) = delete;
    ToolManners& operator=(const ToolManners&) = delete;

    ~ToolManners() {
        Foam::FatalError.throwExceptions(errorsThrew_);
        Foam::FatalIOError.throwExceptions(inputErrorsThrew_);
        std::cout.rdbuf(output_);
    }

private:
    bool errorsThrew_ = Foam::FatalError.throwExceptions(true);
    bool inputErrorsThrew_ = Foam::FatalIOError.throwExceptions(true);
    std::streambuf* output_ = std::cout.rdbuf(std::cerr.rdbuf());
};

template <class Reader>
auto fromCase(const std::string& caseDir, const std::string& region, Reader reader) {
    const ToolManners manners;
    try {
        return reader(Foam::readThermoDictionary(caseDir, region));
    } catch (const Foam::IOerror& mistake) {
        throw realGas::Error(realGas::concat("In ", mistake.ioFileName(), ", line ",
                                             mistake.ioStartLineNumber(), ": ", mistake.message()));
    } catch (const Foam::error& mistake) {
        throw realGas::Error(realGas::concat("In the case ", caseDir, ": ", mistake.message()));
    }
}

} // namespace

realGas::ModelSpec realGas::readCaseSpec(const std::string& caseDir, const std::string& region) {
    return fromCase(caseDir, region, Foam::readModelSpec);
}

std::shared_ptr<const realGas::Model> realGas::readCaseModel(const std::string& caseDir,
                                                             const std::string& region) {
    return fromCase(caseDir, region, [&caseDir](const Foam::dictionary& thermoDict) {
        return Foam::readModel(thermoDict, caseDir);
    });
}
