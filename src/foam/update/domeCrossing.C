#include "foam/update/domeCrossing.H"

#include "physics/core/Roots.hpp"

namespace Foam {

void limitDomeCrossings(const realGas::SaturationCurve& curve, const scalarField& solvedAt,
                        thermoFields& fields) {
    // Newton's method converges by itself unless the true change is this many times the linear one.
    constexpr scalar steeper = 1.5;
    if (fields.rho == nullptr || solvedAt.size() != fields.p.size()) {
        return;
    }
    const realGas::Along energy = fields.isEnthalpy ? realGas::Along::h : realGas::Along::e;
    const auto onCurve = [&](scalar p) {
        return std::clamp(p, curve.coldest().p, curve.criticalPressure() * (1 - 1e-9));
    };
    scalarField& p = fields.p.primitiveFieldRef();
    scalarField& psi = fields.psi.primitiveFieldRef();
    auto* p_rgh = fields.mesh().getObjectPtr<volScalarField>("p_rgh");
    forAll(p, i) {
        const scalar rho = (*fields.rho)[i];
        const scalar change = rho - fields.density[i];
        if (p[i] >= curve.criticalPressure() || rho <= 0 ||
            mag(p[i] - solvedAt[i]) < 1e-9 * solvedAt[i]) {
            continue;
        }
        // The lever rule goes on past the dome, and keeps this rising.
        realGas::TwoPhase wet{};
        const auto excess = [&](scalar trial) {
            wet.tie = curve.atPressure(trial).value();
            wet.quality = wet.tie.qualityAt(energy, fields.he[i]);
            return 1 - rho * wet.v();
        };
        const scalar reached = onCurve(p[i]);
        const scalar atReached = excess(reached);
        if (!wet.isInside() || mag(1 / wet.v() - fields.density[i]) < steeper * mag(change)) {
            continue;
        }
        const scalar from = onCurve(solvedAt[i]);
        const scalar atFrom = excess(from);
        if ((atFrom < 0) == (atReached < 0)) {
            continue;
        }
        const scalar found =
            realGas::bracketedRoot(excess, from, reached, atFrom, atReached, 1e-12);
        excess(found);
        if (p_rgh != nullptr) {
            p_rgh->primitiveFieldRef()[i] += found - p[i];
        }
        p[i] = found;
        wet.quality = std::clamp(wet.quality, 0.0, 1.0);
        psi[i] = fields.isEnthalpy ? wet.drhodpAtH() : wet.drhodpAtE();
    }
    // Conditions of zero gradient, and those between processors, follow their cells.
    for (volScalarField* field : {&fields.p, p_rgh}) {
        if (field != nullptr) {
            field->correctBoundaryConditions();
        }
    }
}

} // namespace Foam
