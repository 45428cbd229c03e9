// Enters the two thermo classes in OpenFOAM's selection tables, under every name that they serve.
#include "foam/thermo/heRealGasThermo.H"

#include <list>

namespace Foam {
namespace {

/// The names by which the table of `Table` gives `Thermo`, for as long as the library is loaded.
template <class Table, class Thermo>
class tableEntries {
public:
    explicit tableEntries(const std::string& type) {
        for (const char* mixture :
             {"pureMixture", "singleComponentMixture", "multiComponentMixture", "reactingMixture",
              "singleStepReactingMixture"}) {
            for (const char* energy : {"sensibleEnthalpy", "sensibleInternalEnergy"}) {
                const word name(type + '<' + mixture + "<realGas," + energy + ">>");
                byMesh_.emplace_back(name);
                byDictionaryName_.emplace_back(name);
            }
        }
    }

private:
    std::list<typename Table::template addRemovablefvMeshConstructorToTable<Thermo>> byMesh_;
    std::list<typename Table::template addRemovablefvMeshDictPhaseConstructorToTable<Thermo>>
        byDictionaryName_;
};

template <class Base, class... Tables>
struct registration : tableEntries<Tables, heRealGasThermo<Base>>... {
    explicit registration(const char* type)
        : tableEntries<Tables, heRealGasThermo<Base>>(type)... {}
};

const registration<rhoReactionThermo, basicThermo, fluidThermo, rhoThermo, rhoReactionThermo>
    densityBased("heRhoThermo");
const registration<psiReactionThermo, basicThermo, fluidThermo, psiThermo, psiReactionThermo>
    compressibilityBased("hePsiThermo");

} // namespace
} // namespace Foam
