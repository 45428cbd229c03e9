#include "foam/humidAir/fixedHumidityFvPatchScalarField.H"

#include "addToRunTimeSelectionTable.H"
#include "foam/compat/foamVersionCompat.H"
#include "foam/dictionary/keys.H"
#include "physics/core/Text.hpp"

namespace Foam {

namespace {

word givenMeasure(const dictionary& dict) {
    checkSharedKeys(dict, realGas::humidityNames());
    std::vector<std::string> given;
    for (const std::string& name : realGas::humidityNames()) {
        if (dict.found(name)) {
            given.push_back(name);
        }
    }
    if (given.size() != 1) {
        throw errorIn(dict, realGas::concat("Give exactly one of ",
                                            realGas::join(realGas::humidityNames()), "; found ",
                                            given.empty() ? "none" : realGas::join(given), "."));
    }
    return given.front();
}

} // namespace

fixedHumidityFvPatchScalarField::fixedHumidityFvPatchScalarField(const fvPatch& p,
                                                                 const Cells& cells)
    : fixedValueFvPatchScalarField(p, cells) {}

fixedHumidityFvPatchScalarField::fixedHumidityFvPatchScalarField(const fvPatch& p,
                                                                 const Cells& cells,
                                                                 const dictionary& dict)
    : fixedValueFvPatchScalarField(p, cells),
      humidity_(
          compat::readFunction(orFatal(typeName, [&] { return givenMeasure(dict); }), dict, &db())),
      phase_(dict.getOrDefault<word>("phase", word::null)) {
    // The thermo reads this field while it is being made, so it cannot be asked yet.
    if (dict.found("value")) {
        operator==(scalarField("value", dict, p.size()));
    } else {
        operator==(patchInternalField());
    }
}

fixedHumidityFvPatchScalarField::fixedHumidityFvPatchScalarField(
    const fixedHumidityFvPatchScalarField& other, const fvPatch& p, const Cells& cells,
    const fvPatchFieldMapper& mapper)
    : fixedValueFvPatchScalarField(other, p, cells, mapper), humidity_(other.humidity_),
      phase_(other.phase_) {}

fixedHumidityFvPatchScalarField::fixedHumidityFvPatchScalarField(
    const fixedHumidityFvPatchScalarField& other, const Cells& cells)
    : fixedValueFvPatchScalarField(other, cells), humidity_(other.humidity_), phase_(other.phase_) {
}

void fixedHumidityFvPatchScalarField::updateCoeffs() {
    if (updated()) {
        return;
    }
    humidMesh& humid =
        humidMesh::current(humid_, db(), type(), phaseOfCondition(phase_, internalField()));
    if (internalField().name() != humid.water().name()) {
        realGasFatal(type() + " on patch " + patch().name(),
                     "It sets the mass fraction of water, so it belongs in the field " +
                         humid.water().name() + ", not in " + internalField().name() + ".");
    }
    const realGas::Humidity measure = realGas::findHumidity(humidity_->name());
    const double value = humidity_->value(db().time().timeOutputValue());
    if (const auto note = realGas::percentageNote(measure, value); note && !warned_) {
        warned_ = true;
        WarningIn(type()) << "On patch " << patch().name() << ", " << note->c_str() << endl;
    }

    scalarField Y(size());
    forAll(Y, facei) {
        try {
            const humidMesh::Point at = humid.visit(facei, patch().index());
            Y[facei] = humid.air().massFraction(
                realGas::waterMoleFraction(humid.air(), at.p, at.T, measure, value));
        } catch (const realGas::StateError& error) {
            realGasFatal(type() + " on " + humid.thermo().describe({patch().index()}, facei),
                         error.what());
        }
    }
    operator==(Y);
    fixedValueFvPatchScalarField::updateCoeffs();
}

void fixedHumidityFvPatchScalarField::write(Ostream& os) const {
    const Time& time = db().time();
    if (!humid_ && time.timeIndex() > time.startTimeIndex() &&
        realGasFluid::find(db(), phaseOfCondition(phase_, internalField())) != nullptr) {
        WarningInFunction << type() << " on patch " << patch().name()
                          << " has had no effect: the solver does not transport "
                          << internalField().name()
                          << ". Use one that does, such as rhoReactingFoam." << endl;
    }
    fixedValueFvPatchScalarField::write(os);
    os.writeEntryIfDifferent<word>("phase", word::null, phase_);
    if (humidity_) {
        humidity_->writeData(os);
    }
}

makePatchTypeField(fvPatchScalarField, fixedHumidityFvPatchScalarField);

} // namespace Foam
