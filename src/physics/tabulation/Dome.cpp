#include "physics/tabulation/Dome.hpp"

#include <algorithm>

namespace realGas::tabulation {

Dome::Dome(const EquationOfState& eos, CellPair pair) {
    const double Tc = eos.criticalPoint().T;
    const double coldest = std::max(eos.range().Tmin, eos.domain().Tfreeze);
    const auto point = [pair](const State& state) {
        return std::array{pair == CellPair::rhoe ? state.rho : state.p,
                          pair == CellPair::ph ? state.h() : state.e};
    };
    constexpr int count = 200;
    std::vector<std::array<double, 2>> vapourSide;
    for (int i = count; i > 0 && coldest < Tc; --i) {
        // The dome's width goes as the root of Tc - T.
        const double T = std::max(Tc - (Tc - coldest) * i * i / (count * count), coldest);
        if (const std::optional<Saturation> dome = eos.saturation(T)) {
            steps_.push_back({T, {dome->vapour.rho, dome->liquid.rho}});
            outline_.push_back(point(dome->liquid));
            vapourSide.push_back(point(dome->vapour));
        }
    }
    if (steps_.empty()) {
        return;
    }
    constexpr double farBelow = -1e12;
    outline_.insert(outline_.end(), vapourSide.rbegin(), vapourSide.rend());
    outline_.push_back({vapourSide.front()[0], farBelow});
    outline_.push_back({outline_.front()[0], farBelow});
}

bool Dome::isClearOf(double T, double rho) const {
    const auto warmer = std::partition_point(steps_.begin(), steps_.end(),
                                             [T](const Step& step) { return step.T <= T; });
    if (warmer == steps_.begin()) {
        return false;
    }
    // The dome is widest at the step's cold end; the margin is for water's density maximum.
    const Interval& dome = std::prev(warmer)->rho;
    return rho < dome.low || rho > dome.high * (1 + 3e-4);
}

bool Dome::encloses(double x, double y) const {
    // Count the edges above the point.
    bool inside = false;
    for (std::size_t i = 0, last = outline_.size() - 1; i < outline_.size(); last = i++) {
        const auto& [x0, y0] = outline_[i];
        const auto& [x1, y1] = outline_[last];
        if ((x0 < x) != (x1 < x) && y < y0 + (y1 - y0) * (x - x0) / (x1 - x0)) {
            inside = !inside;
        }
    }
    return inside;
}

} // namespace realGas::tabulation
