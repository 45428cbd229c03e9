#include "foam/update/pressureFloor.H"

namespace Foam {

void pressureFloor::remember(const thermoFields& fields) {
    solvedAt_.resize(fields.p.boundaryField().size() + 1);
    fields.forEachPart([&](const Where& where) {
        solvedAt_[where.patchi + 1] = realGasFluid::gather(fields.p, where)();
    });
    lifted_.clear();
}

std::vector<realGas::HeldCells::Cell> pressureFloor::lift(thermoFields& fields, const Where& where,
                                                          scalar& addedMass) {
    constexpr scalar keptShare = 0.1;
    // A liquid that loses less of its density with all of its pressure may be under tension.
    constexpr scalar leastCompression = 0.01;

    std::vector<realGas::HeldCells::Cell> result;
    const std::size_t part = where.patchi + 1;
    const tmp<scalarField> now = realGasFluid::gather(fields.p, where);
    // The mesh may have changed.
    if (part >= solvedAt_.size() || solvedAt_[part].size() != now().size() || min(now()) > 0 ||
        (where.patchi >= 0 && fields.p.boundaryField()[where.patchi].fixesValue())) {
        return result;
    }
    scalarField& p = fields.values(fields.p, where);
    const scalarField& psi = fields.values(fields.psi, where);
    const scalarField& density = fields.values(fields.density, where);
    const scalarField& T = fields.values(fields.T, where);
    auto* p_rgh = fields.mesh().getObjectPtr<volScalarField>("p_rgh");
    forAll(p, i) {
        const scalar last = solvedAt_[part][i];
        if (p[i] > 0 || psi[i] * last < leastCompression * density[i]) {
            continue;
        }
        if (lifted_.emplace(where.patchi, i).second) {
            result.push_back({std::size_t(i), 1 - p[i] / last, p[i], T[i], T[i], density[i]});
        }
        const scalar rise = keptShare * last - p[i];
        p[i] += rise;
        addedMass += where.patchi < 0 ? psi[i] * rise * fields.mesh().V()[i] : 0;
        if (p_rgh != nullptr) {
            fields.values(*p_rgh, where)[i] += rise;
        }
        if (fields.rho != nullptr) {
            fields.values(*fields.rho, where)[i] += psi[i] * rise;
        }
    }
    return result;
}

scalar boundDensity(thermoFields& fields) {
    constexpr scalar leastShare = 0.01;
    scalar addedMass = 0;
    if (fields.rho == nullptr) {
        return addedMass;
    }
    fields.forEachPart([&](const realGasFluid::Where& where) {
        scalarField& rho = fields.values(*fields.rho, where);
        const scalarField& solved = fields.values(fields.density, where);
        forAll(rho, i) {
            const scalar lack = leastShare * solved[i] - rho[i];
            if (lack > 0) {
                rho[i] += lack;
                addedMass += where.patchi < 0 ? lack * fields.mesh().V()[i] : 0;
            }
        }
    });
    return addedMass;
}

} // namespace Foam
