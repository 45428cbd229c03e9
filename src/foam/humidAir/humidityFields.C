#include "foam/humidAir/humidityFields.H"

#include "addToRunTimeSelectionTable.H"
#include "foam/dictionary/keys.H"
#include "physics/core/Text.hpp"

#include <algorithm>

namespace Foam::functionObjects {

defineTypeNameAndDebug(humidityFields, 0);
addToRunTimeSelectionTable(functionObject, humidityFields, dictionary);

namespace {

using realGas::Humidity;

const std::string condensableName = "condensableWater";

dimensionSet dimensionsOf(std::optional<Humidity> measure) {
    if (measure == Humidity::pH2O) {
        return dimPressure;
    }
    return measure >= Humidity::Tdew ? dimTemperature : dimless;
}

} // namespace

humidityFields::humidityFields(const word& name, const Time& runTime, const dictionary& dict)
    : fvMeshFunctionObject(name, runTime, dict) {
    humidityFields::read(dict);
}

bool humidityFields::read(const dictionary& dict) {
    fvMeshFunctionObject::read(dict);
    calculatesOnExecute_ = dict.found("executeControl") || dict.found("executeInterval");
    wordList names{"RH", "Tdew", "Twb", condensableName};
    dict.readIfPresent("fields", names);

    std::vector<std::string> choices = realGas::humidityNames();
    choices.push_back(condensableName);
    phase_ = dict.getOrDefault<word>("phase", word::null);
    outputs_.clear();
    orFatal(type() + ' ' + name(), [&] {
        checkSharedKeys(dict, {"fields", "phase"});
        for (const word& field : names) {
            if (std::find(choices.begin(), choices.end(), field) == choices.end()) {
                throw errorIn(dict, realGas::unknownChoice("field", field, choices).what());
            }
            outputs_.push_back({IOobject::groupName(field, phase_), std::nullopt});
            if (field != condensableName) {
                outputs_.back().measure = realGas::findHumidity(field);
            }
        }
    });
    return true;
}

volScalarField& humidityFields::storedField(const Output& output) {
    if (!mesh_.foundObject<volScalarField>(output.name)) {
        regIOobject::store(
            new volScalarField(IOobject(output.name, time_.timeName(), mesh_), mesh_,
                               dimensionedScalar(dimensionsOf(output.measure), Zero)));
    }
    return mesh_.lookupObjectRef<volScalarField>(output.name);
}

void humidityFields::calculate() {
    humidMesh& humid = humidMesh::current(humid_, mesh_, type(), phase_);
    const realGas::HumidGas& air = humid.air();
    std::vector<volScalarField*> fields;
    for (const Output& output : outputs_) {
        fields.push_back(&storedField(output));
    }

    label failures = 0;
    string firstFailure;
    std::optional<std::string> note;
    std::vector<double> values(outputs_.size());
    const auto evaluate = [&](label i, label patchi) {
        try {
            const humidMesh::Point at = humid.visit(i, patchi);
            const realGas::HumidityOf humidity(air, at.p, at.T, at.x);
            for (std::size_t k = 0; k < values.size(); ++k) {
                values[k] = outputs_[k].measure ? humidity[*outputs_[k].measure]
                                                : humidity.condensableWater();
            }
            if (!note) {
                note = air.extrapolationNote(at.p, at.T);
            }
        } catch (const realGas::StateError& error) {
            std::fill(values.begin(), values.end(), 0.0);
            if (failures++ == 0) {
                firstFailure = humid.thermo().describe({patchi}, i) + ": " + error.what();
            }
        }
    };

    for (label celli = 0; celli < mesh_.nCells(); ++celli) {
        evaluate(celli, -1);
        for (std::size_t k = 0; k < values.size(); ++k) {
            (*fields[k])[celli] = values[k];
        }
    }
    for (const fvPatch& patch : mesh_.boundary()) {
        for (label facei = 0; !patch.coupled() && facei < patch.size(); ++facei) {
            evaluate(facei, patch.index());
            for (std::size_t k = 0; k < values.size(); ++k) {
                fields[k]->boundaryFieldRef()[patch.index()][facei] = values[k];
            }
        }
    }
    for (volScalarField* field : fields) {
        field->correctBoundaryConditions();
    }

    reduce(failures, sumOp<label>());
    if (failures > 0) {
        firstFailure = humidMesh::firstOfAllRanks(firstFailure);
        Info << "Warning from " << type() << ' ' << name() << ": " << failures
             << " cells and faces have no humidity, and are set to zero. The first is "
             << firstFailure.c_str() << endl;
    }
    humidMesh::tellOnce(note);
}

bool humidityFields::execute() {
    if (calculatesOnExecute_) {
        calculate();
    }
    return true;
}

bool humidityFields::write() {
    calculate();
    for (const Output& output : outputs_) {
        writeObject(output.name);
    }
    return true;
}

} // namespace Foam::functionObjects
