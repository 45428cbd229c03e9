#include "foam/humidAir/humidMesh.H"

#include <algorithm>

namespace Foam {

humidMesh::humidMesh(const objectRegistry& mesh, const std::string& user, const word& phase)
    : user_(user), thermo_(&realGasFluid::lookup(mesh, user, phase)),
      model_(thermo_->model().shared_from_this()),
      air_(orFatal(user, [this] { return realGas::HumidGas(model_->spec()); })) {}

humidMesh& humidMesh::current(std::optional<humidMesh>& kept, const objectRegistry& mesh,
                              const std::string& user, const word& phase) {
    const realGasFluid& thermo = realGasFluid::lookup(mesh, user, phase);
    if (!kept || kept->thermo_ != &thermo || kept->model_.get() != &thermo.model()) {
        kept.emplace(mesh, user, phase);
    }
    return *kept;
}

const volScalarField& humidMesh::water() const {
    if (thermo_->massFractions().empty()) {
        realGasFatal(user_, "The composition is fixed, so its water cannot change. Use `mixture "
                            "multiComponentMixture;` with `species (air H2O);`.");
    }
    return thermo_->massFractions()[static_cast<label>(air_.waterIndex())];
}

humidMesh::Point humidMesh::visit(label i, label patchi) {
    const auto value = [=](const volScalarField& field) {
        return patchi < 0 ? field[i] : field.boundaryField()[patchi][i];
    };
    const double p = value(thermo_->thermo().p());
    const double T = value(thermo_->thermo().T());
    try {
        air_.checkRange(p, T);
    } catch (const realGas::StateError& mistake) {
        throw realGas::StateError(thermo_->explain(mistake));
    }

    const PtrList<volScalarField>& species = thermo_->massFractions();
    if (species.empty()) {
        return {p, T, model_->spec().composition.moleFractions[air_.waterIndex()]};
    }
    realGas::RecycledVector<double> Y(species.size());
    double sum = 0;
    forAll(species, k) {
        Y[k] = std::max(value(species[k]), 0.0);
        sum += Y[k];
    }
    air_.setDryGas(Y.data());
    return {p, T, air_.moleFraction(Y[air_.waterIndex()] / std::max(sum, SMALL))};
}

string humidMesh::firstOfAllRanks(const string& message) {
    return returnReduce(message,
                        [](const string& a, const string& b) { return a.empty() ? b : a; });
}

void humidMesh::tellOnce(const std::optional<std::string>& note) {
    // One for the run, however many function objects and fvOptions there are.
    static bool told = false;
    if (!told) {
        const string first = firstOfAllRanks(note.value_or(""));
        told = !first.empty();
        if (told) {
            Info << "Note: " << first.c_str() << endl;
        }
    }
}

} // namespace Foam
