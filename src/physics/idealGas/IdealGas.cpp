#include "physics/idealGas/IdealGas.hpp"

#include "physics/core/Constants.hpp"
#include "physics/core/Text.hpp"
#include "physics/idealGas/IdealGasKernel.hpp"

#include <algorithm>

namespace realGas {

namespace {

Ideal<double> onSegment(const IdealGas::Segment& segment, double T) {
    return segmentPart(segment, IdealGas::maxPowers, T, 1 / T, std::log(T));
}

IdealGas::Segment segmentOf(const HeatCapacityPiece& piece) {
    if (piece.powers.empty() || piece.powers.size() > IdealGas::maxPowers) {
        throw Error(concat("A heat-capacity polynomial takes 1 to ", IdealGas::maxPowers,
                           " coefficients, not ", piece.powers.size(), "."));
    }
    IdealGas::Segment segment{piece.Tmax, piece.inverseSquare, 0, 0, {}, {}, {}};
    for (std::size_t k = 0; k < piece.powers.size(); ++k) {
        segment.cp[k] = piece.powers[k];
        segment.h[k] = piece.powers[k] / static_cast<double>(k + 1);
        if (k > 0) {
            segment.s[k - 1] = piece.powers[k] / static_cast<double>(k);
        }
    }
    return segment;
}

} // namespace

IdealGas::IdealGas(double Tmin, const std::vector<HeatCapacityPiece>& pieces) : Tmin_(Tmin) {
    if (pieces.empty()) {
        throw Error("A heat capacity needs at least one piece.");
    }
    double start = Tmin;
    for (const HeatCapacityPiece& piece : pieces) {
        if (start < 0 || piece.Tmax <= start) {
            throw Error(concat("A heat-capacity piece runs from ", start, " K to ", piece.Tmax,
                               " K. Its limits must be positive and rise."));
        }
        Segment segment = segmentOf(piece);
        if (!segments_.empty()) {
            const Ideal<double> below = onSegment(segments_.back(), start);
            const Ideal<double> above = onSegment(segment, start);
            segment.hOffset = below.h - above.h;
            segment.sOffset = below.s - above.s;
        }
        for (std::size_t k = powerCount_; k < maxPowers; ++k) {
            powerCount_ = segment.cp[k] == 0 ? powerCount_ : k + 1;
        }
        segments_.push_back(segment);
        start = piece.Tmax;
    }
    const Ideal<double> datum = at(standardTemperature);
    for (Segment& segment : segments_) {
        segment.hOffset -= datum.h;
        segment.sOffset -= datum.s;
    }
}

IdealGas IdealGas::mix(const std::vector<const IdealGas*>& gases,
                       const std::vector<double>& moleFractions) {
    IdealGas mixture;
    double Tmax = gases.at(0)->Tmax();
    double mixingEntropy = 0;
    std::vector<double> joints;
    for (std::size_t i = 0; i < gases.size(); ++i) {
        mixture.Tmin_ = std::max(mixture.Tmin_, gases[i]->Tmin());
        mixture.powerCount_ = std::max(mixture.powerCount_, gases[i]->powerCount());
        mixture.datum_ += moleFractions[i] * gases[i]->datum_;
        Tmax = std::min(Tmax, gases[i]->Tmax());
        mixingEntropy -= moleFractions[i] > 0 ? moleFractions[i] * std::log(moleFractions[i]) : 0;
        for (const Segment& segment : gases[i]->segments()) {
            joints.push_back(segment.Tmax);
        }
    }
    if (Tmax <= mixture.Tmin_) {
        throw Error(concat("The heat capacities of the mixture's fluids share no temperatures: one "
                           "begins at ",
                           mixture.Tmin_, " K and another ends at ", Tmax, " K."));
    }
    std::sort(joints.begin(), joints.end());
    joints.erase(std::unique(joints.begin(), joints.end()), joints.end());

    for (const double joint : joints) {
        if (joint <= mixture.Tmin_ || joint > Tmax) {
            continue;
        }
        Segment sum{joint, 0, 0, mixingEntropy, {}, {}, {}};
        for (std::size_t i = 0; i < gases.size(); ++i) {
            const Segment& part =
                *std::find_if(gases[i]->segments().begin(), gases[i]->segments().end(),
                              [joint](const Segment& each) { return each.Tmax >= joint; });
            const double x = moleFractions[i];
            sum.inverseSquare += x * part.inverseSquare;
            sum.hOffset += x * part.hOffset;
            sum.sOffset += x * part.sOffset;
            for (std::size_t k = 0; k < maxPowers; ++k) {
                sum.cp[k] += x * part.cp[k];
                sum.h[k] += x * part.h[k];
                sum.s[k] += x * part.s[k];
            }
        }
        mixture.segments_.push_back(sum);
    }
    return mixture;
}

IdealGas IdealGas::extended() const {
    constexpr double hottest = 1e5;
    if (empty()) {
        return *this;
    }
    // cp and half of T dcp/dT
    const auto end = [](const Segment& segment, double T) {
        constexpr double step = 1e-6;
        const double rise =
            onSegment(segment, T * (1 + step)).cp - onSegment(segment, T * (1 - step)).cp;
        return std::pair(onSegment(segment, T).cp, rise / (4 * step));
    };
    const auto joined = [](const HeatCapacityPiece& piece, const Segment& neighbour, double T) {
        Segment segment = segmentOf(piece);
        const Ideal<double> own = onSegment(segment, T);
        segment.hOffset = onSegment(neighbour, T).h - own.h;
        segment.sOffset = onSegment(neighbour, T).s - own.s;
        return segment;
    };
    IdealGas result = *this;
    result.fitted_ = fittedRange();
    if (Tmax() < hottest) {
        const double T = Tmax();
        const auto [cp, rise] = end(segments_.back(), T);
        const double limit = std::clamp(cp + rise, 0.95 * cp, 1.6 * cp);
        result.segments_.push_back(
            joined({hottest, (cp - limit) * T * T, {limit}}, segments_.back(), T));
    }
    if (Tmin_ > 0) {
        const auto [cp, rise] = end(segments_.front(), Tmin_);
        // What translation and rotation leave of a molecule, a linear one, or an atom.
        const double frozen = cp > 4 ? 4 : cp > 3.5 ? 3.5 : std::min(cp, 2.5);
        const double limit = std::clamp(cp - rise, frozen, 1.05 * cp);
        result.segments_.insert(result.segments_.begin(),
                                joined({Tmin_, 0, {limit, 0, (cp - limit) / (Tmin_ * Tmin_)}},
                                       segments_.front(), Tmin_));
        result.Tmin_ = 0;
        result.powerCount_ = std::max<std::size_t>(powerCount_, 3);
    }
    // The datum may lie in a new piece.
    const Ideal<double> datum = result.at(standardTemperature);
    for (Segment& segment : result.segments_) {
        segment.hOffset += datum_ - datum.h;
        segment.sOffset -= datum.s;
    }
    return result;
}

IdealGas IdealGas::raised(double enthalpy) const {
    IdealGas result = *this;
    result.datum_ += enthalpy;
    for (Segment& segment : result.segments_) {
        segment.hOffset += enthalpy;
    }
    return result;
}

Ideal<double> IdealGas::at(double T) const {
    return idealPart(*this, T);
}

} // namespace realGas
