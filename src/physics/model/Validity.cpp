#include "physics/model/Validity.hpp"

#include "physics/core/LaneMath.hpp"
#include "physics/core/Text.hpp"

namespace realGas {

namespace {

template <class Fraction>
bool matters(const ValidatedRange& part, const Fraction& fraction) {
    double share = part.species.empty() ? 1 : 0;
    for (const std::size_t species : part.species) {
        share += fraction(species);
    }
    return share > traceFraction;
}

bool isOutside(const ValidatedRange& part, double T, double p) {
    return T < part.Tmin * (1 - 1e-9) || T > part.Tmax * (1 + 1e-9) || p > part.pMax * (1 + 1e-9);
}

} // namespace

Validity Validity::at(const double* massFractions) const {
    Validity result;
    for (const ValidatedRange& part : parts_) {
        if (matters(part, [&](std::size_t k) { return massFractions[k]; })) {
            result.parts_.push_back({part.part, part.Tmin, part.Tmax, {}, part.pMax});
        }
    }
    return result;
}

std::optional<std::size_t> Validity::firstOutside(const Cells& cells) const {
    double Tmin = 0;
    double Tmax = 1e30;
    double pMax = 1e30;
    for (const ValidatedRange& part : parts_) {
        Tmin = std::max(Tmin, part.Tmin);
        Tmax = std::min(Tmax, part.Tmax);
        pMax = std::min(pMax, part.pMax);
    }
    for (std::size_t first = 0; first < cells.size; first += Lanes::size) {
        const std::size_t end = std::min(first + Lanes::size, cells.size);
        if (end - first == Lanes::size) {
            const Lanes T = load(cells.T + first);
            const Lanes p = cells.p != nullptr ? load(cells.p + first) : 0.0;
            if (!any(T < Tmin || T > Tmax || p > pMax)) {
                continue;
            }
        }
        for (std::size_t i = first; i < end; ++i) {
            const auto fraction = [&](std::size_t k) { return cells.massFractions[k][i]; };
            for (const ValidatedRange& part : parts_) {
                if (isOutside(part, cells.T[i], cells.p != nullptr ? cells.p[i] : 0) &&
                    matters(part, fraction)) {
                    return i;
                }
            }
        }
    }
    return std::nullopt;
}

std::string Validity::note(double T, double p) const {
    std::vector<std::string> left;
    for (const ValidatedRange& part : parts_) {
        if (isOutside(part, 0.5 * (part.Tmin + part.Tmax), p)) {
            left.push_back(concat(part.part, " ends at ", part.pMax / 1e6, " MPa"));
        }
        if (isOutside(part, T, 0)) {
            left.push_back(T < part.Tmin ? concat(part.part, " starts at ", part.Tmin, " K")
                                         : concat(part.part, " ends at ", part.Tmax, " K"));
        }
    }
    return left.empty() ? ""
                        : concat("outside the validated range: ", join(left, "; "),
                                 ". The model is continued smoothly from there.");
}

} // namespace realGas
