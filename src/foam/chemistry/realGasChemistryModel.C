// The chemistry model that laminar, PaSR and EDC get for a real gas, whatever method and solver
// chemistryProperties names. See docs/chemistry.md.
#include "foam/chemistry/cellChemistry.H"

#include "BasicChemistryModel.H"
#include "extrapolatedCalculatedFvPatchFields.H"
#include "psiReactionThermo.H"
#include "rhoReactionThermo.H"

#include <list>

namespace Foam {
namespace {

template <class Thermo>
class realGasChemistryModel final : public BasicChemistryModel<Thermo> {
    using Rate = volScalarField::Internal;

public:
    static inline const word typeName{"realGas"};

    explicit realGasChemistryModel(Thermo& thermo) : BasicChemistryModel<Thermo>(thermo) {
        orFatal("Reading the reactions", [&] {
            cells_.emplace(realGasFluid::lookup(this->mesh(), "The chemistry", thermo.he().group()),
                           *this);
        });
    }

    label nSpecie() const override { return cells_->rates.size(); }
    label nReaction() const override { return cells_->reactionCount(); }
    const Rate& RR(label species) const override { return cells_->rates[species]; }
    Rate& RR(label species) override { return cells_->rates[species]; }

    tmp<Rate> calculateRR(label reaction, label species) const override {
        return tmp<Rate>::New(unregistered("RR"), this->mesh(), dimDensity / dimTime,
                              cells_->rateOf(reaction, species));
    }

    void calculate() override {
        if (this->chemistry_) {
            cells_->evaluate();
        }
    }

    scalar solve(scalar deltaT) override {
        return min(solve(scalarField(this->mesh().nCells(), deltaT)), 2 * deltaT);
    }

    scalar solve(const scalarField& deltaT) override {
        return this->chemistry_
                   ? cells_->integrate(deltaT, this->deltaTChem_.field(), this->deltaTChemMax_)
                   : GREAT;
    }

    tmp<volScalarField> tc() const override {
        return field("tc", dimTime,
                     this->chemistry_ ? cells_->timeScales()
                                      : scalarField(this->mesh().nCells(), SMALL));
    }

    tmp<volScalarField> Qdot() const override {
        return field("Qdot", dimPower / dimVolume, cells_->heatRelease());
    }

private:
    IOobject unregistered(const word& name) const {
        return IOobject(name, this->mesh().time().timeName(), this->mesh(), IOobject::NO_READ,
                        IOobject::NO_WRITE, false);
    }

    tmp<volScalarField> field(const word& name, const dimensionSet& dimensions,
                              const scalarField& values) const {
        auto result = tmp<volScalarField>::New(unregistered(name), this->mesh(),
                                               dimensionedScalar(dimensions, Zero),
                                               extrapolatedCalculatedFvPatchScalarField::typeName);
        result.ref().primitiveFieldRef() = values;
        result.ref().correctBoundaryConditions();
        return result;
    }

    std::optional<cellChemistry> cells_;
};

template <class Thermo>
class tableEntries {
public:
    tableEntries() {
        for (const char* solver : {"ode", "EulerImplicit", "noChemistrySolver", "none"}) {
            for (const char* method : {"standard", "TDAC"}) {
                entries_.emplace_back(word(std::string(solver) + '<' + method + '<' +
                                           Thermo::typeName + ",realGas>>"));
            }
        }
    }

private:
    std::list<typename BasicChemistryModel<Thermo>::template addRemovablethermoConstructorToTable<
        realGasChemistryModel<Thermo>>>
        entries_;
};

const tableEntries<psiReactionThermo> ofPsi;
const tableEntries<rhoReactionThermo> ofRho;

} // namespace
} // namespace Foam
