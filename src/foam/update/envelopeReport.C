#include "foam/update/envelopeReport.H"

#include "foam/update/ranks.H"
#include "physics/core/Text.hpp"
#include "physics/equationOfState/humidAir/HumidAirEquation.hpp"
#include "physics/fluids/PseudoPure.hpp"
#include "physics/process/PhaseSplit.hpp"

#include <algorithm>

namespace Foam {

using realGas::concat;

labelList envelopeReport::insideEnvelope() {
    const thermoFields& fields = gas_.fields();
    const realGas::Composition gases = realGas::componentsOf(gas_.model().spec().composition);
    DynamicList<label> inside;
    for (label i = 0; gases.fluids.size() > 1 && i < fields.T.size(); ++i) {
        if (fields.isPresent({}, i) && realGas::mayCondense(gases, fields.p[i], fields.T[i])) {
            if (!envelope_) {
                envelope_.emplace(gas_.model());
            }
            if (envelope_->encloses(fields.p[i], fields.T[i])) {
                inside.append(i);
            }
        }
    }
    return labelList(std::move(inside));
}

labelList envelopeReport::foundToSplit() const {
    constexpr std::size_t mostTested = 4;
    const thermoFields& fields = gas_.fields();
    const std::vector<realGas::Fluid>& fluids = gas_.model().spec().composition.fluids;
    // By Wilson's estimate, a cell is inside where both sums exceed one.
    std::vector<std::pair<scalar, label>> likely;
    forAll(fields.T, i) {
        scalar moles = 0;
        scalar dew = 0;
        scalar bubble = 0;
        forAll(fields.Y, k) {
            const realGas::Fluid& fluid = fluids[k];
            const scalar n = max(fields.Y[k][i], 0.0) / fluid.molarMass;
            const scalar K = fluid.Tc > 0
                                 ? std::exp(std::clamp(
                                       logWilsonRatio(fluid, max(fields.p[i], SMALL), fields.T[i]),
                                       -200.0, 200.0))
                                 : GREAT;
            moles += n;
            dew += fields.T[i] < fluid.Tc ? n / K : 0;
            bubble += n * K;
        }
        if (min(dew, bubble) > 0.5 * moles && fields.isPresent({}, i)) {
            likely.emplace_back(-min(dew, bubble) / moles, i);
        }
    }
    std::sort(likely.begin(), likely.end());
    likely.resize(std::min(likely.size(), mostTested));
    for (const auto& [rank, i] : likely) {
        const realGas::MixturePhases phases(*gas_.modelAt({}, i));
        if (splitPhases(phases, realGas::Pair::pT, fields.p[i], fields.T[i]).isSplit()) {
            return labelList(1, i);
        }
    }
    return {};
}

void envelopeReport::write() {
    const realGas::ModelSpec& spec = gas_.model().spec();
    // Humid air has its own measures of saturation.
    if (realGas::abilitiesOf(spec.equationOfState).ideal ||
        realGas::isAirAndWater(spec.composition)) {
        return;
    }
    labelList inside;
    try {
        inside = spec.transported ? foundToSplit() : insideEnvelope();
    } catch (const realGas::Error&) {
        inside.clear(); // the equation has no liquid, or none at that state
    }
    const label count = returnReduce(inside.size(), sumOp<label>());
    if (count == 0) {
        return;
    }
    const thermoFields& fields = gas_.fields();
    const std::string example =
        inside.empty() ? ""
                       : concat(gas_.describe({}, inside[0]), ", with p = ", fields.p[inside[0]],
                                " Pa and T = ", fields.T[inside[0]], " K");
    Info << "realGasThermo: " << (spec.transported ? "some" : countText(count)).c_str()
         << " cells are inside the phase envelope, where the real mixture has a liquid and a "
            "vapour and the model one phase. One is "
         << textOfHighest(inside.size(), example).c_str() << endl;
}

} // namespace Foam
