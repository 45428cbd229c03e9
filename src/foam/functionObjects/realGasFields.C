#include "foam/functionObjects/realGasFields.H"

#include "addToRunTimeSelectionTable.H"
#include "foam/dictionary/keys.H"
#include "foam/update/flowStates.H"
#include "physics/core/Constants.hpp"
#include "physics/core/Text.hpp"
#include "physics/flow/Isentrope.hpp"
#include "volFields.H"

#include <algorithm>
#include <array>

namespace Foam::functionObjects {

defineTypeNameAndDebug(realGasFields, 0);
addToRunTimeSelectionTable(functionObject, realGasFields, dictionary);

namespace {

/// The block path gives the first; each later one costs some scalar evaluations more.
enum class Needs { block, state, totalState };

/// One cell or face. What its fields do not need, or what cannot be found, stays zero.
struct Sample {
    double speed, h, cp, cv, c, mu, kappa;
    double Z = 0, s = 0, jouleThomson = 0;
    double p0 = 0, T0 = 0;
};

struct Property {
    const char* name;
    /// The powers of kg, m, s and K.
    std::array<int, 4> unit;
    Needs needs;
    double (*of)(const Sample&);
};

using At = const Sample&;
const std::array<Property, 13> knownProperties{{
    {"Z", {0, 0, 0, 0}, Needs::state, [](At x) { return x.Z; }},
    {"c", {0, 1, -1, 0}, Needs::block, [](At x) { return x.c; }},
    {"Ma", {0, 0, 0, 0}, Needs::block, [](At x) { return x.speed / x.c; }},
    {"cp", {0, 2, -2, -1}, Needs::block, [](At x) { return x.cp; }},
    {"cv", {0, 2, -2, -1}, Needs::block, [](At x) { return x.cv; }},
    {"s", {0, 2, -2, -1}, Needs::state, [](At x) { return x.s; }},
    {"mu", {1, -1, -1, 0}, Needs::block, [](At x) { return x.mu; }},
    {"kappa", {1, 1, -3, -1}, Needs::block, [](At x) { return x.kappa; }},
    {"Pr",
     {0, 0, 0, 0},
     Needs::block,
     [](At x) { return x.kappa > 0 ? x.cp * x.mu / x.kappa : 0; }},
    {"muJT", {-1, 1, 2, 1}, Needs::state, [](At x) { return x.jouleThomson; }},
    {"p0", {1, -1, -2, 0}, Needs::totalState, [](At x) { return x.p0; }},
    {"T0", {0, 0, 0, 1}, Needs::totalState, [](At x) { return x.T0; }},
    {"h0", {0, 2, -2, 0}, Needs::block, [](At x) { return x.h + 0.5 * x.speed * x.speed; }},
}};

std::vector<std::size_t> selectProperties(const dictionary& dict) {
    std::vector<std::string> names;
    for (const Property& property : knownProperties) {
        names.emplace_back(property.name);
    }
    std::vector<std::string> asked = names;
    if (dict.found("fields")) {
        const auto words = dict.get<wordList>("fields");
        asked.assign(words.begin(), words.end());
    }
    std::vector<std::size_t> selected;
    for (const std::string& name : asked) {
        const auto found = std::find(names.begin(), names.end(), name);
        if (found == names.end()) {
            throw realGas::unknownChoice("field", name, names);
        }
        selected.push_back(static_cast<std::size_t>(found - names.begin()));
    }
    return selected;
}

void addState(Sample& sample, const realGas::Model& model, double p, double T, double rho,
              Needs needs) {
    const realGas::EquationOfState& eos = model.equationOfState();
    const realGas::State state = realGas::stateNear(eos, p, T, rho);
    sample.Z = state.Z();
    sample.s = state.s;
    sample.jouleThomson = state.jouleThomson();
    if (needs == Needs::totalState) {
        const realGas::State total = realGas::totalState(eos, state, sample.speed);
        sample.p0 = total.p;
        sample.T0 = total.T;
    }
}

void addState(Sample& sample, const realGas::EquationOfState& eos, const realGas::FlowState& state,
              Needs needs) {
    sample.Z = state.p * eos.domain().molarMass / (state.rho * realGas::molarGasConstant * state.T);
    sample.s = state.s;
    sample.jouleThomson = state.jouleThomson;
    if (needs == Needs::totalState) {
        const realGas::FlowState total = raiseEnthalpy(eos, state, 0.5 * sqr(sample.speed));
        sample.p0 = total.p;
        sample.T0 = total.T;
    }
}

/// The cells of `field`, or its faces on one patch.
template <class Geometric>
auto& valuesAt(Geometric& field, label patchi) {
    using Values = Field<typename Geometric::value_type>;
    if constexpr (std::is_const_v<Geometric>) {
        return patchi < 0 ? field.primitiveField()
                          : static_cast<const Values&>(field.boundaryField()[patchi]);
    } else {
        return patchi < 0 ? field.primitiveFieldRef()
                          : static_cast<Values&>(field.boundaryFieldRef()[patchi]);
    }
}

} // namespace

realGasFields::realGasFields(const word& name, const Time& runTime, const dictionary& dict)
    : fvMeshFunctionObject(name, runTime, dict) {
    realGasFields::read(dict);
}

bool realGasFields::read(const dictionary& dict) {
    fvMeshFunctionObject::read(dict);
    orFatal("function object " + name(), [&] {
        checkSharedKeys(dict, {"fields", "prefix", "U", "phase"});
        selected_ = selectProperties(dict);
    });
    prefix_ = dict.getOrDefault<word>("prefix", word::null);
    UName_ = dict.getOrDefault<word>("U", "U");
    phase_ = dict.getOrDefault<word>("phase", word::null);
    executedAt_ = -1;
    return true;
}

volScalarField& realGasFields::result(std::size_t property) {
    const word fieldName(
        IOobject::groupName(word(prefix_ + knownProperties[property].name), phase_));
    if (!mesh_.foundObject<regIOobject>(fieldName)) {
        const auto& [kg, m, s, K] = knownProperties[property].unit;
        auto& field = regIOobject::store(
            new volScalarField(IOobject(fieldName, time_.timeName(), mesh_), mesh_,
                               dimensionedScalar(dimensionSet(kg, m, s, K, 0, 0, 0), Zero)));
        // The field outlives this object when controlDict is edited: the next one knows it by this.
        field.note() = typeName;
    }
    if (mesh_.lookupObject<regIOobject>(fieldName).note() != typeName) {
        realGasFatal("function object " + name(),
                     "The case already has a field '" + fieldName +
                         "'. Leave it out of 'fields', or add an entry such as: prefix real;");
    }
    return mesh_.lookupObjectRef<volScalarField>(fieldName);
}

bool realGasFields::execute() {
    if (postProcess &&
        !mesh_.foundObject<regIOobject>(IOobject::groupName(basicThermo::dictName, phase_))) {
        realGasFatal("function object " + name(),
                     "The postProcess utility builds no thermo. Run the case's solver instead, "
                     "as in: rhoPimpleFoam -postProcess");
    }
    const realGasFluid& gas = realGasFluid::lookup(mesh_, typeName, phase_);
    const auto& velocity = lookupOfPhase<volVectorField>(mesh_, UName_, phase_);
    Needs needs = Needs::block;
    for (const std::size_t property : selected_) {
        needs = std::max(needs, knownProperties[property].needs);
    }

    failures_ = 0;
    for (label patchi = -1; patchi < mesh_.boundary().size(); ++patchi) {
        const realGasFluid::Where where{patchi, nullptr};
        const scalarField& p = valuesAt(gas.thermo().p(), patchi);
        const scalarField& T = valuesAt(gas.thermo().T(), patchi);
        const vectorField& U = valuesAt(velocity, patchi);

        realGas::Cells cells;
        std::vector<scalarField> columns(7, scalarField(p.size()));
        auto column = columns.begin();
        for (double** array :
             {&cells.rho, &cells.h, &cells.cp, &cells.cv, &cells.c, &cells.mu, &cells.kappa}) {
            *array = (column++)->data();
        }
        gas.solveCurrent(cells, where);
        std::optional<flowStates> wet;
        if (gas.hasTwoPhases() && needs != Needs::block) {
            wet.emplace(gas, where);
        }

        std::vector<scalarField*> results;
        for (const std::size_t property : selected_) {
            results.push_back(&valuesAt(result(property), patchi));
        }
        forAll(p, i) {
            Sample sample{mag(U[i]),  cells.h[i],  cells.cp[i],   cells.cv[i],
                          cells.c[i], cells.mu[i], cells.kappa[i]};
            if (needs != Needs::block) {
                try {
                    if (wet) {
                        addState(sample, wet->eos, (*wet)[i], needs);
                    } else {
                        addState(sample, *gas.modelAt(where, i), p[i], T[i], cells.rho[i], needs);
                    }
                } catch (const realGas::StateError& mistake) {
                    // Output is no reason to end a run that the solver can go on with.
                    if (failures_++ == 0) {
                        firstFailure_ = gas.describe(where, i) + ": " + gas.explain(mistake);
                    }
                }
            }
            for (std::size_t field = 0; field < results.size(); ++field) {
                (*results[field])[i] = knownProperties[selected_[field]].of(sample);
            }
        }
    }
    executedAt_ = time_.timeIndex();
    return true;
}

bool realGasFields::write() {
    if (executedAt_ != time_.timeIndex()) {
        execute();
    }
    Log << type() << ' ' << name() << " writes";
    for (const std::size_t property : selected_) {
        const volScalarField& field = result(property);
        field.write();
        Log << ' ' << field.name();
    }
    Log << nl << endl;
    if (failures_ > 0) {
        Pout << "Warning from " << name() << ": " << failures_
             << " cells or faces have no static or total state in the model's range, and hold zero "
                "in the fields that need it. The first is "
             << firstFailure_.c_str() << nl << endl;
    }
    return true;
}

} // namespace Foam::functionObjects
