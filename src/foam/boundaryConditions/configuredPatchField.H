// What our boundary conditions share: the constructors and clones that OpenFOAM asks of each.
#pragma once

#include "Function1.H"
#include "foam/dictionary/keys.H"
#include "foam/update/realGasFluid.H"
#include "mixedFvPatchFields.H"
#include "surfaceFields.H"
#include "volFields.H"

#include <memory>
#include <type_traits>

namespace Foam {

/// A number that is not negative and may vary in time. Copies share the function.
class timeFunction {
public:
    timeFunction() = default;
    timeFunction(const word& key, const dictionary& dict, const objectRegistry* registry = nullptr);

    /// Throws realGas::Error if it is negative now.
    scalar operator()(const Time& time) const;

    void write(Ostream& os) const;

private:
    std::shared_ptr<const Function1<scalar>> function_;
};

/// "realGasOrifice on patch valve of U", for messages.
std::string describeCondition(const word& type, const fvPatch& patch, const word& field);

/// `Settings` holds what the dictionary says, all of it the same on every face. It has `keys()`,
/// a constructor from the dictionary and, if it wants it, the mesh's registry, `write()`, and
/// `initialValue(time)` for a missing `value`.
template <class Derived, class Base, class Settings>
class configuredPatchField : public Base {
    using Type = typename Base::value_type;
    using Internal = DimensionedField<Type, volMesh>;

public:
    configuredPatchField(const fvPatch& patch, const Internal& internal) : Base(patch, internal) {
        resetMixture(Field<Type>(patch.size(), Zero));
    }

    configuredPatchField(const fvPatch& patch, const Internal& internal, const dictionary& dict)
        : Base(patch, internal) {
        orFatal(context(), [&] {
            std::vector<std::string> keys = Settings::keys();
            keys.emplace_back("phase");
            checkSharedKeys(dict, keys);
            dict.readIfPresent("phase", phase_);
            if constexpr (std::is_constructible_v<Settings, dictionary, const objectRegistry*>) {
                settings_ = Settings(dict, &this->db());
            } else {
                settings_ = Settings(dict);
            }
            Field<Type>::operator=(
                dict.found("value")
                    ? Field<Type>("value", dict, patch.size())
                    : Field<Type>(patch.size(), settings_.initialValue(this->db().time())));
        });
        dict.readIfPresent("patchType", this->patchType());
        resetMixture(*this);
    }

    configuredPatchField(const Derived& other, const fvPatch& patch, const Internal& internal,
                         const fvPatchFieldMapper& mapper)
        : Base(other, patch, internal, mapper), settings_(other.settings_), phase_(other.phase_) {}

    configuredPatchField(const Derived& other, const Internal& internal)
        : Base(other, internal), settings_(other.settings_), phase_(other.phase_) {}

    tmp<fvPatchField<Type>> clone() const override { return clone(this->internalField()); }

    tmp<fvPatchField<Type>> clone(const Internal& internal) const override {
        return tmp<fvPatchField<Type>>(new Derived(static_cast<const Derived&>(*this), internal));
    }

    void write(Ostream& os) const override {
        // NOLINTNEXTLINE(bugprone-parent-virtual-call): the parent would write its coefficients
        fvPatchField<Type>::write(os);
        settings_.write(os);
        os.writeEntryIfDifferent<word>("phase", word::null, phase_);
        Field<Type>::writeEntry("value", os);
    }

    const Settings& settings() const { return settings_; }

protected:
    std::string context() const {
        return describeCondition(Derived::typeName, this->patch(), this->internalField().name());
    }

    word phase() const { return phaseOfCondition(phase_, this->internalField()); }

    const realGasFluid& gas() const {
        return realGasFluid::lookup(this->db(), Derived::typeName, phase());
    }

    realGasFluid::Where faces() const { return realGasFluid::Where::patch(this->patch().index()); }

    /// Another field of the mesh, on this patch: the phase's own, if it has one.
    template <class Geometric>
    const auto& onPatch(const word& name) const {
        return lookupOfPhase<Geometric>(this->db(), name, phase()).boundaryField()[faces().patchi];
    }

private:
    void resetMixture([[maybe_unused]] const Field<Type>& value) {
        if constexpr (std::is_base_of_v<mixedFvPatchField<Type>, Base>) {
            this->refValue() = value;
            this->refGrad() = Zero;
            this->valueFraction() = 0.0;
        }
    }

    Settings settings_;
    word phase_;
};

/// The names of the solver's fields, which few cases change.
struct flowFieldNames {
    flowFieldNames() = default;
    explicit flowFieldNames(const dictionary& dict);

    void write(Ostream& os) const;

    word U = "U";
    word phi = "phi";
    word rho = "rho";
};

} // namespace Foam
