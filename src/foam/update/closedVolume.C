#include "foam/update/closedVolume.H"

#include "physics/core/Roots.hpp"

#include "fvMatrices.H"
#include "fvcDiv.H"
#include "fvmDdt.H"
#include "vector2D.H"

namespace Foam {

void closedVolume::weigh(const thermoFields& fields) {
    mass_ = gSum(fields.density.primitiveField() * fields.mesh().V().field());
}

tmp<volScalarField> closedVolume::mendShift(const volScalarField& deltaRho, thermoFields& fields) {
    const fvMesh& mesh = fields.mesh();
    const fvScalarMatrix continuity(fvm::ddt(mesh.lookupObject<volScalarField>("rho")) +
                                    fvc::div(mesh.lookupObject<surfaceScalarField>("phi")));
    const scalarField due(continuity.source() / continuity.diag() - fields.rho->primitiveField());
    const scalarField& V = mesh.V();
    const dimensionedScalar shift("shift", fields.p.dimensions(),
                                  gSum((due - deltaRho.primitiveField()) * V) /
                                      gSum(fields.psi.primitiveField() * V));
    fields.p += shift;
    tmp<volScalarField> change = deltaRho + fields.psi * shift;
    change.ref().primitiveFieldRef() = due;
    return change;
}

void closedVolume::setLevel(const realGasFluid& gas, thermoFields& fields) {
    // A gas is looked at only now and then, which keeps it cheap.
    if (wasGas_ && fields.mesh().time().timeIndex() % 10 != 0) {
        return;
    }
    const scalarField& V = fields.mesh().V();
    const scalar lowest = gMin(fields.p.primitiveField());
    scalarField p(V.size());
    scalarField rho(V.size());
    scalarField slope(V.size());
    const auto excessAt = [&](scalar level) {
        p = fields.p.primitiveField() + (level - lowest);
        realGas::Cells cells;
        cells.p = p.data();
        cells.*fields.energy() = gas.given(fields.he.primitiveField());
        cells.rho = rho.data();
        (fields.isEnthalpy ? cells.drhodpAtH : cells.drhodpAtE) = slope.data();
        gas.solve(fields.isEnthalpy ? realGas::CellPair::ph : realGas::CellPair::pe, cells, {});
        const vector2D sums =
            returnReduce(vector2D(sumProd(rho, V), sumProd(slope, V)), sumOp<vector2D>());
        return realGas::ValueAndSlope{sums.x() - mass_, sums.y()};
    };
    if (lowest <= 0) {
        return;
    }
    const realGas::ValueAndSlope now = excessAt(lowest);
    // The share of the due change of pressure that the solver's own step makes.
    const scalar share = now.slope / gSum(rho / p * V);
    wasGas_ = share > 0.5 && share < 1.5;
    if (wasGas_ || now.slope <= 0) {
        return;
    }
    const scalar low = std::min(lowest, std::max(0.5 * lowest, 1.0));
    const scalar high = std::max(lowest, std::min(2 * lowest + 1e6, gas.model().range().pMax));
    const scalar level =
        realGas::risingRoot(excessAt, low, high, lowest - now.value / now.slope, 1e-6);
    const dimensionedScalar shift("shift", fields.p.dimensions(), level - lowest);
    fields.p += shift;
    if (auto* p_rgh = fields.mesh().getObjectPtr<volScalarField>("p_rgh")) {
        *p_rgh += shift;
    }
}

} // namespace Foam
