#include "foam/update/conditionPsi.H"

#include "foam/update/stockConditions.H"
#include "physics/state/Holding.hpp"

namespace Foam {

void conditionPsi::findConditions(thermoFields& fields) {
    const word name = IOobject::groupName("thermo:psi", fields.phase);
    for (const stockCondition& condition : idealGasConditions(fields.mesh())) {
        if (condition.psi == name) {
            patches_.insert(condition.patchi);
        }
    }
    if (!named_ && !patches_.empty()) {
        // Both stay registered, which is how a field follows a change of the mesh.
        fields.psi.rename(IOobject::groupName("thermo:drhodp", fields.phase));
        named_ = std::make_unique<volScalarField>(fields.ownField("thermo:psi"), fields.mesh(),
                                                  fields.psi.dimensions());
    }
}

void conditionPsi::update(const thermoFields& fields) {
    if (!named_) {
        return;
    }
    fields.forEachPart([&](const realGasFluid::Where& where) {
        scalarField& psi = fields.values(*named_, where);
        if (patches_.found(where.patchi)) {
            psi = realGasFluid::gather(fields.density, where) /
                  max(realGasFluid::gather(fields.p, where), realGas::lowestHeldPressure);
        } else {
            psi = realGasFluid::gather(fields.psi, where);
        }
    });
}

} // namespace Foam
