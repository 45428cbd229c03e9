#include "foam/dictionary/fatalErrors.H"

#include "error.H"

#include <cstdlib>

void Foam::realGasFatal(const std::string& context, const std::string& message) {
    FatalErrorIn("realGasThermo") << context.c_str() << ":" << nl << message.c_str()
                                  << exit(FatalError);
    std::exit(1); // not reached, but OpenFOAM does not declare that
}
