#include "foam/boundaryConditions/configuredPatchField.H"

#include "foam/compat/foamVersionCompat.H"
#include "physics/core/Text.hpp"

namespace Foam {

timeFunction::timeFunction(const word& key, const dictionary& dict,
                           const objectRegistry* registry) {
    if (!dict.found(key)) {
        throw errorIn(dict, "the entry '" + key + "' is missing. Give a number in SI units.");
    }
    function_ = compat::readFunction(key, dict, registry);
}

scalar timeFunction::operator()(const Time& time) const {
    if (!function_) {
        throw realGas::Error("This condition has no settings: give it in the field's file.");
    }
    const scalar value = function_->value(time.timeOutputValue());
    if (value < 0) {
        throw realGas::Error(realGas::concat(
            function_->name().c_str(), " is ", value, " at time ", time.timeOutputValue(),
            ", and cannot be negative. Pressures are absolute, and temperatures in kelvin."));
    }
    return value;
}

void timeFunction::write(Ostream& os) const {
    if (function_) {
        function_->writeData(os);
    }
}

std::string describeCondition(const word& type, const fvPatch& patch, const word& field) {
    return type + " on patch " + patch.name() + " of " + field;
}

flowFieldNames::flowFieldNames(const dictionary& dict) {
    dict.readIfPresent("U", U);
    dict.readIfPresent("phi", phi);
    dict.readIfPresent("rho", rho);
}

void flowFieldNames::write(Ostream& os) const {
    os.writeEntryIfDifferent<word>("U", "U", U);
    os.writeEntryIfDifferent<word>("phi", "phi", phi);
    os.writeEntryIfDifferent<word>("rho", "rho", rho);
}

} // namespace Foam
