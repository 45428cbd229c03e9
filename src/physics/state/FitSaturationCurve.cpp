#include "physics/core/LaneMath.hpp"
#include "physics/state/SeriesFit.hpp"
#include "physics/state/Sublimation.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace realGas {

namespace {

using Piece = SaturationCurve::Piece;
using LineAt = std::function<std::optional<TieLine>(double z)>;

/// Closer to the critical point than this z, saturation is lost in round-off, and a straight line
/// in z is as good.
constexpr double nearestZ = 1e-3;
/// K. The triple point is spread over this much, so that density stays a function of p and h.
constexpr double freezingBand = 0.02;

/// Solves for saturation, each time from the nearest answer so far.
class Boiling {
public:
    explicit Boiling(const EquationOfState& eos) : eos_(eos), Tc_(eos.criticalPoint().T) {}

    std::optional<TieLine> operator()(double z) {
        const double T = std::max(Tc_ * (1 - z * z), eos_.domain().Tfreeze);
        const std::optional<Saturation> dome = solve(z, T);
        if (!dome || dome->liquid.rho <= dome->vapour.rho || dome->liquid.s >= dome->vapour.s) {
            return std::nullopt;
        }
        // Where an interpolated equation's branches end before they meet, it has no true dome.
        if (std::abs(dome->liquid.g() - dome->vapour.g()) > 1e-4 * dome->vapour.R * T) {
            return std::nullopt;
        }
        known_.emplace(z, *dome);
        const auto& [liquid, vapour] = *dome;
        const double dpdT = slopeOf(*dome);
        return TieLine{T,
                       vapour.p,
                       dpdT,
                       1 / liquid.rho,
                       1 / vapour.rho,
                       liquid.e,
                       vapour.e,
                       liquid.s,
                       saturatedHeatCapacity(liquid, dpdT),
                       saturatedHeatCapacity(vapour, dpdT),
                       liquid.cp(),
                       vapour.cp(),
                       0,
                       0,
                       0,
                       0};
    }

private:
    static double slopeOf(const Saturation& dome) {
        return (dome.vapour.s - dome.liquid.s) / (1 / dome.vapour.rho - 1 / dome.liquid.rho);
    }

    std::optional<Saturation> solve(double z, double T) const {
        if (known_.empty()) {
            return eos_.saturation(T);
        }
        auto nearest = known_.lower_bound(z);
        if (nearest == known_.end() ||
            (nearest != known_.begin() && z - std::prev(nearest)->first < nearest->first - z)) {
            --nearest;
        }
        const Saturation& dome = nearest->second;
        const double rise = 2 * Tc_ * nearest->first * (nearest->first - z);
        const auto moved = [&](const State& phase) {
            const double change = rise * (slopeOf(dome) - phase.dpdT) / (phase.rho * phase.dpdrho);
            return phase.rho * std::exp(std::clamp(change, -50.0, 50.0));
        };
        return eos_.saturationNear(T, moved(dome.liquid), moved(dome.vapour));
    }

    const EquationOfState& eos_;
    double Tc_;
    std::map<double, Saturation> known_;
};

/// Each quantity of `a`, moved by this share of the way to that of `b`.
TieLine between(const TieLine& a, const TieLine& b, double share) {
    seriesFit::Values values = seriesFit::valuesOf(a);
    const seriesFit::Values other = seriesFit::valuesOf(b);
    for (std::size_t i = 0; i < values.size(); ++i) {
        values[i] += share * (other[i] - values[i]);
    }
    TieLine result;
    std::memcpy(&result, values.data(), sizeof(result));
    return result;
}

class Fitter {
public:
    explicit Fitter(const EquationOfState& eos)
        : eos_(eos), Tc_(eos.criticalPoint().T), pc_(eos.criticalPoint().p) {}

    std::shared_ptr<const SaturationCurve> curve() {
        Boiling boiling(eos_);
        const LineAt boilingAt = std::ref(boiling);
        const double lastZ = zOf(std::max(eos_.range().Tmin, eos_.domain().Tfreeze));
        const double middle = std::min(0.256, 0.5 * lastZ);
        // From the middle outwards, each way for as long as the equation has a dome.
        bool whole = true;
        for (double z = middle; whole && z > nearestZ; z /= 2) {
            whole = cover(boilingAt, z, z / 2, false);
        }
        std::reverse(pieces_.begin(), pieces_.end());
        if (pieces_.empty()) {
            return nullptr;
        }
        closeTop();
        if (cover(boilingAt, middle, lastZ, false)) {
            addSolid(lastZ);
        }
        for (Piece& piece : pieces_) {
            addInverse(piece);
        }
        return std::make_shared<SaturationCurve>(Tc_, pc_, std::move(pieces_));
    }

private:
    double zOf(double T) const { return std::sqrt(1 - T / Tc_); }
    double TOf(double z) const { return Tc_ * (1 - z * z); }

    static TieLine lineOf(const Piece& piece, double x) {
        seriesFit::Values values{};
        for (std::size_t k = SaturationCurve::terms; k-- > 0;) {
            for (std::size_t i = 0; i < values.size(); ++i) {
                values[i] = values[i] * x + piece.series[k][i];
            }
        }
        TieLine tie;
        std::memcpy(&tie, values.data(), sizeof(tie));
        return tie;
    }

    /// The nodes' own round-off grows as the cube of 1/z.
    static bool isGood(const seriesFit::Fit& fit, const TieLine& a, const TieLine& b, double z,
                       bool solid) {
        const double tolerance = 5e-11 + 2e-15 / (z * z * z);
        const double energy = a.p * a.vVapour;
        const double ofHeat = solid ? 1e-4 : 20 * tolerance / z;
        const TieLine limits{a.T,
                             tolerance * std::min(a.p, b.p),
                             ofHeat * std::min(a.dpdT, b.dpdT),
                             tolerance * a.vDense,
                             tolerance * std::min(a.vVapour, b.vVapour),
                             5 * tolerance * energy,
                             5 * tolerance * energy,
                             5 * tolerance * energy / a.T,
                             ofHeat * a.cvDense,
                             ofHeat * a.cvVapour,
                             a.cpDense,
                             a.cpVapour,
                             0,
                             0,
                             0,
                             0};
        const seriesFit::Values most = seriesFit::valuesOf(limits);
        return std::equal(most.begin(), most.end(), fit.worstResidual.begin(),
                          std::greater_equal<>());
    }

    /// Adds pieces in order from `from` to `to`. Returns false if it came to an end before that.
    bool cover(const LineAt& lineAt, double from, double to, bool solid, int depth = 0) {
        // An equation of several regions has jumps, which no halving takes away.
        constexpr int deepest = 9;
        Piece piece{};
        piece.zMiddle = 0.5 * (from + to);
        piece.zScale = 2 / std::abs(to - from);
        piece.zEnd = std::max(from, to);
        piece.hasSolid = solid;
        const std::vector<double>& nodes = seriesFit::nodes();
        std::vector<seriesFit::Values> rows;
        std::vector<TieLine> lines;
        // The node next to the last answer goes first.
        for (std::size_t i = 0; i < nodes.size() && lines.size() == i; ++i) {
            const double x = nodes[from < to ? i : nodes.size() - 1 - i];
            if (const std::optional<TieLine> tie = lineAt(piece.zMiddle + x / piece.zScale)) {
                lines.push_back(*tie);
                rows.insert(from < to ? rows.end() : rows.begin(), seriesFit::valuesOf(*tie));
            }
        }
        if (lines.size() == nodes.size()) {
            const seriesFit::Fit fit = seriesFit::through(nodes, rows);
            if (depth == deepest || --halvingsLeft_ < 0 ||
                isGood(fit, lines.front(), lines.back(), std::min(from, to) + 1e-5, solid)) {
                piece.series = fit.series;
                pieces_.push_back(piece);
                return true;
            }
        } else if (depth >= 5) {
            return false;
        }
        return cover(lineAt, from, piece.zMiddle, solid, depth + 1) &&
               cover(lineAt, piece.zMiddle, to, solid, depth + 1);
    }

    /// Both phases go straight to the point between them.
    void closeTop() {
        std::vector<Piece> rest = std::exchange(pieces_, {});
        const TieLine edge = lineOf(rest.front(), -1);
        const double edgeZ = rest.front().zMiddle - 1 / rest.front().zScale;
        // In some equations the dome does not quite end at the stated critical point.
        const double extrapolated = edge.p + edge.dpdT * (Tc_ - edge.T);
        pc_ = std::abs(pc_ - extrapolated) < 0.1 * (extrapolated - edge.p) ? pc_ : extrapolated;
        TieLine top = edge;
        top.vDense = top.vVapour = 2 / (1 / edge.vDense + 1 / edge.vVapour);
        const TwoPhase centre{edge, edge.qualityAt(Along::v, top.vDense)};
        top.eDense = top.eVapour = centre.e() + centre.cv() * (Tc_ - edge.T);
        top.sDense = centre.s() + centre.cv() * (1 - edge.T / Tc_);
        const auto lineAt = [&](double z) {
            const double share = z / edgeZ;
            // The mean of the phases goes as z², and their difference as z.
            const TieLine mean = between(top, edge, share * share);
            const double spread = 0.5 * (share - share * share);
            TieLine tie = mean;
            tie.T = TOf(z);
            tie.p = pc_ + (edge.p - pc_) * share * share;
            tie.vDense -= spread * edge.expansion();
            tie.vVapour += spread * edge.expansion();
            tie.eDense -= spread * (edge.eVapour - edge.eDense);
            tie.eVapour += spread * (edge.eVapour - edge.eDense);
            tie.sDense -= spread * edge.latentHeat() / edge.T;
            return std::optional(tie);
        };
        cover(lineAt, 0, edgeZ, false);
        pieces_.insert(pieces_.end(), rest.begin(), rest.end());
    }

    void addSolid(double tripleZ) {
        const std::string name = "sublimation/" + eos_.facts().fluid;
        if (!DataFile::isBuiltIn(name)) {
            return;
        }
        const TieLine triple = lineOf(pieces_.back(), 1);
        const Sublimation solid(DataFile::builtIn(name), eos_, triple);
        const std::optional<TieLine> frozen = solid.at(triple.T - freezingBand);
        if (!frozen || solid.coldest() >= frozen->T) {
            return;
        }
        const auto inBand = [&](double z) {
            TieLine tie = between(triple, *frozen, (triple.T - TOf(z)) / freezingBand);
            const double perVolume = (tie.eVapour - tie.eDense) / tie.expansion();
            tie.dpdT = (triple.p - frozen->p) / freezingBand;
            tie.cvDense =
                (triple.eDense - frozen->eDense - perVolume * (triple.vDense - frozen->vDense)) /
                freezingBand;
            tie.cvVapour = (triple.eVapour - frozen->eVapour -
                            perVolume * (triple.vVapour - frozen->vVapour)) /
                           freezingBand;
            return std::optional(tie);
        };
        cover(inBand, tripleZ, zOf(frozen->T), true);
        cover([&](double z) { return solid.at(TOf(z)); }, zOf(frozen->T), zOf(solid.coldest()),
              true);
    }

    void addInverse(Piece& piece) const {
        const auto yAt = [&](double x) {
            return std::sqrt(std::max(std::log(pc_ / lineOf(piece, x).p), 0.0));
        };
        const double first = &piece == pieces_.data() ? 0 : yAt(-1);
        piece.yEnd = yAt(1);
        piece.yMiddle = 0.5 * (first + piece.yEnd);
        piece.yScale = 2 / std::max(piece.yEnd - first, 1e-14);
        std::vector<double> points;
        std::vector<seriesFit::Values> rows;
        for (const double x : seriesFit::nodes()) {
            points.push_back((yAt(x) - piece.yMiddle) * piece.yScale);
            rows.push_back({x});
        }
        const seriesFit::Fit fit = seriesFit::through(points, rows);
        for (std::size_t k = 0; k < SaturationCurve::terms; ++k) {
            piece.inverse[k] = fit.series[k][0];
        }
    }

    const EquationOfState& eos_;
    double Tc_;
    double pc_;
    std::vector<Piece> pieces_;
    /// Bounds the time that a noisy equation takes.
    int halvingsLeft_ = 400;
};

} // namespace

std::shared_ptr<const SaturationCurve> fitSaturationCurve(const EquationOfState& eos) {
    const EquationOfState::Domain& domain = eos.domain();
    if (!domain.pure || !domain.servesLiquid ||
        eos.criticalPoint().T <= 1.01 * std::max(domain.range.Tmin, domain.Tfreeze)) {
        return nullptr;
    }
    return Fitter(eos).curve();
}

} // namespace realGas
