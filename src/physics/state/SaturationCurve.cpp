#include "physics/state/SaturationCurve.hpp"

#include "physics/core/LaneMath.hpp"
#include "physics/state/SeriesFit.hpp"

#include <algorithm>

namespace realGas {

namespace {

using Piece = SaturationCurve::Piece;

/// Next to the critical point the two phases must stay apart by more than round-off.
constexpr double leastZ = 1e-8;

/// The lanes are the quantities of one line. Even and odd terms go apart, which halves the wait.
REALGAS_INLINE void evaluate(const Piece& piece, double x, TieLine& tie) {
    constexpr std::size_t terms = SaturationCurve::terms;
    alignas(64) SaturationCurve::Values values;
    for (std::size_t i = 0; i < values.size(); i += Lanes::size) {
        Lanes even = load(&piece.series[terms - 2][i]);
        Lanes odd = load(&piece.series[terms - 1][i]);
#pragma GCC unroll 6
        for (std::size_t k = terms - 2; k > 0; k -= 2) {
            even = even * (x * x) + load(&piece.series[k - 2][i]);
            odd = odd * (x * x) + load(&piece.series[k - 1][i]);
        }
        store(&values[i], even + x * odd);
    }
    std::memcpy(&tie, values.data(), sizeof(tie));
}

REALGAS_INLINE double inverseOf(const Piece& piece, double x) {
    const std::array<double, 12>& c = piece.inverse;
    const double x2 = x * x;
    const auto four = [&](std::size_t k) {
        return c[k] + x * c[k + 1] + x2 * (c[k + 2] + x * c[k + 3]);
    };
    return four(0) + x2 * x2 * (four(4) + x2 * x2 * four(8));
}

REALGAS_INLINE std::size_t placeOf(const std::vector<double>& ends, double value) {
    return static_cast<std::size_t>(std::lower_bound(ends.begin(), ends.end() - 1, value) -
                                    ends.begin());
}

} // namespace

SaturationCurve::SaturationCurve(double Tc, double pc, std::vector<Piece> pieces)
    : Tc_(Tc), pc_(pc), pieces_(std::move(pieces)) {
    highestEnergy_ = -1e300;
    for (const Piece& piece : pieces_) {
        zEnds_.push_back(piece.zEnd);
        yEnds_.push_back(piece.yEnd);
        for (const double x : seriesFit::nodes()) {
            evaluate(piece, x, coldest_);
            highestEnergy_ =
                std::max(highestEnergy_, coldest_.eVapour + 1e-2 * coldest_.p * coldest_.vVapour);
        }
        evaluate(piece, 1, coldest_);
        triplePressure_ = piece.hasSolid ? triplePressure_ : coldest_.p;
    }
}

void SaturationCurve::atZ(double z, TieLine& tie) const {
    const Piece& piece = pieces_[placeOf(zEnds_, z)];
    evaluate(piece, (z - piece.zMiddle) * piece.zScale, tie);
}

void SaturationCurve::atPressure(double p, double y, TieLine& tie) const {
    const Piece& piece = pieces_[placeOf(yEnds_, y)];
    const double x = inverseOf(piece, (y - piece.yMiddle) * piece.yScale);
    evaluate(piece, std::max(x, (leastZ - piece.zMiddle) * piece.zScale), tie);
    tie.p = p;
}

std::optional<TieLine> SaturationCurve::atTemperature(double T) const {
    if (!(T < Tc_ && T >= coldest_.T * (1 - 1e-12))) {
        return std::nullopt;
    }
    TieLine tie;
    atZ(std::max(std::sqrt(1 - T / Tc_), leastZ), tie);
    tie.T = T;
    return tie;
}

std::optional<TieLine> SaturationCurve::atPressure(double p) const {
    if (!(p < pc_ && p >= coldest_.p * (1 - 1e-12))) {
        return std::nullopt;
    }
    TieLine tie;
    atPressure(p, std::sqrt(std::log(pc_ / p)), tie);
    return tie;
}

// In the plane of v and e, a tie line drawn on past its ends stays outside the dome. So the side
// of it on which a point lies tells if that is warmer or colder.
REALGAS_KERNEL bool SaturationCurve::findByDensity(double v, double e, double guessT,
                                                   TwoPhase& found) const {
    if (e > highestEnergy_ || e < coldest_.eDense || v > coldest_.vVapour) {
        return false;
    }
    TieLine& tie = found.tie;
    double colder = coldest_.T;
    double warmer = Tc_ * (1 - 1e-15);
    bool coldestTried = false;
    double T = guessT > colder && guessT < warmer ? guessT : 0.99 * Tc_;
    for (int iteration = 0; iteration < 100; ++iteration) {
        atZ(std::sqrt(1 - T / Tc_), tie);
        found.quality = tie.qualityAt(Along::v, v);
        const double lack = e - found.e();
        if (lack >= 0 ? !found.isInside() : T <= coldest_.T) {
            return false;
        }
        const double cv = tie.cvDense + std::max(found.quality, 0.0) * (tie.cvVapour - tie.cvDense);
        const double step = lack / std::max(cv, 0.1 * tie.cvDense);
        (lack > 0 ? colder : warmer) = T;
        if (std::abs(step) < 1e-11 * T || warmer - colder < 1e-13 * T) {
            return found.isInside() && std::abs(step) < 1e-6 * T;
        }
        // At the triple point cv jumps, and Newton's method may circle it.
        const bool trusted =
            T + step > colder && T + step < warmer && (iteration < 6 || iteration % 2 == 0);
        if (!trusted && colder <= coldest_.T && !coldestTried) {
            coldestTried = true;
            T = colder;
        } else {
            T = trusted ? T + step : 0.5 * (colder + warmer);
        }
    }
    return false;
}

std::optional<TwoPhase> SaturationCurve::find(Pair pair, double first, double second) const {
    TwoPhase found{};
    if (pair == Pair::rhoe) {
        return first > 0 && findByDensity(1 / first, second, 0, found) ? std::optional(found)
                                                                       : std::nullopt;
    }
    const bool byT = pair == Pair::rhoT;
    const double rho = byT ? first : second;
    const std::optional<TieLine> tie = byT ? atTemperature(second) : atPressure(first);
    if (!tie || pair == Pair::pT || pair == Pair::hs) {
        return std::nullopt;
    }
    found.tie = *tie;
    if (byT || pair == Pair::pRho) {
        found.quality = rho > 0 ? tie->qualityAt(Along::v, 1 / rho) : 1;
    } else {
        found.quality = tie->qualityAt(pair == Pair::ph   ? Along::h
                                       : pair == Pair::pe ? Along::e
                                                          : Along::s,
                                       second);
    }
    // The error of the series must not turn a saturated phase into a mixture.
    const bool wet = found.v() > tie->vDense * (1 + 1e-9) && found.quality < 1 - 1e-9;
    return wet ? std::optional(found) : std::nullopt;
}

SaturationCurve
SaturationCurve::withTransport(const std::function<void(std::vector<TieLine>&, bool)>& fill) const {
    constexpr std::size_t firstOfTransport = offsetof(TieLine, muDense) / sizeof(double);
    std::vector<Piece> pieces = pieces_;
    std::vector<TieLine> lines(seriesFit::nodes().size());
    std::vector<Values> rows(lines.size());
    for (Piece& piece : pieces) {
        for (std::size_t i = 0; i < lines.size(); ++i) {
            // The conductivity diverges at the critical point, so the first piece holds its last
            // value.
            evaluate(piece, &piece == pieces.data() ? 1 : seriesFit::nodes()[i], lines[i]);
        }
        fill(lines, piece.hasSolid);
        std::transform(lines.begin(), lines.end(), rows.begin(), seriesFit::valuesOf);
        const seriesFit::Fit fit = seriesFit::through(seriesFit::nodes(), rows);
        for (std::size_t k = 0; k < terms; ++k) {
            std::copy(fit.series[k].begin() + firstOfTransport, fit.series[k].end(),
                      piece.series[k].begin() + firstOfTransport);
        }
    }
    return {Tc_, pc_, std::move(pieces)};
}

} // namespace realGas
