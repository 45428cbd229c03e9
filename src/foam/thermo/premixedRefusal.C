// XiFoam and its relatives ask for a thermo with an unburnt gas. This tells them that we have none,
// where OpenFOAM would only list its own types.
#include "foam/dictionary/fatalErrors.H"

#include "psiuReactionThermo.H"

namespace Foam {
namespace {

autoPtr<psiuReactionThermo> refuse(const fvMesh& /*mesh*/, const word& /*phase*/) {
    realGasFatal("Selecting the thermo",
                 "This solver cannot work with a real gas: its premixed flame (heheuPsiThermo) is "
                 "built on two ideal gases. Remove 'properties realGas;'.");
}

class tableEntries {
public:
    tableEntries() {
        for (const char* mixture : {"homogeneousMixture", "inhomogeneousMixture",
                                    "veryInhomogeneousMixture", "egrMixture"}) {
            for (const char* energy : {"absoluteEnthalpy", "absoluteInternalEnergy"}) {
                names_.append(
                    word(std::string("heheuPsiThermo<") + mixture + "<realGas," + energy + ">>"));
                psiuReactionThermo::fvMeshConstructorTablePtr_->insert(names_.last(), refuse);
            }
        }
    }
    tableEntries(const tableEntries&) = delete;

    ~tableEntries() {
        if (psiuReactionThermo::fvMeshConstructorTablePtr_ != nullptr) {
            psiuReactionThermo::fvMeshConstructorTablePtr_->erase(names_);
        }
    }

private:
    wordList names_;
};

const tableEntries entries;

} // namespace
} // namespace Foam
