// Saturation as piecewise series that are fitted once to an equation of state, after Bell and
// Alpert, Int. J. Thermophys. 42 (2021). A look-up is thousands of times quicker than a search.
//
//     if (const std::optional<TwoPhase> wet = eos.saturationCurve()->find(Pair::ph, p, h)) ...
#pragma once

#include "physics/state/TwoPhase.hpp"

#include <functional>

namespace realGas {

/// The variable is z = sqrt(1 - T/Tc), in which a classical equation is smooth at its critical
/// point.
class SaturationCurve {
public:
    static constexpr std::size_t terms = 12;
    using Values = std::array<double, sizeof(TieLine) / sizeof(double)>;

    /// Polynomials over a stretch of z, in a variable that runs from -1 to 1.
    struct Piece {
        alignas(64) std::array<Values, terms> series;
        /// That variable, from the like one of y = sqrt(ln(pc/p)).
        std::array<double, terms> inverse;
        double zMiddle, zScale, yMiddle, yScale;
        double zEnd, yEnd; ///< at the cold end
        bool hasSolid;
    };

    /// The pieces run from the critical point down, without a gap.
    SaturationCurve(double Tc, double pc, std::vector<Piece> pieces);

    double criticalTemperature() const { return Tc_; }
    double criticalPressure() const { return pc_; }
    const TieLine& coldest() const { return coldest_; }
    /// That of the coldest liquid. Below it the dense phase is solid.
    double triplePressure() const { return triplePressure_; }

    /// None at the critical point or above, or below the coldest line.
    std::optional<TieLine> atTemperature(double T) const;
    std::optional<TieLine> atPressure(double p) const;

    /// The same for a pressure that is on the curve, with its y.
    void atPressure(double p, double y, TieLine& tie) const;

    /// The mixture with this volume and energy, if there is one. `guessT` may be anything.
    bool findByDensity(double v, double e, double guessT, TwoPhase& found) const;

    /// The mixture that has this pair, strictly inside the dome. None for p,T and h,s.
    std::optional<TwoPhase> find(Pair pair, double first, double second) const;

    /// `fill` sets μ and κ in the lines that it is given, and is told if they hold a solid.
    SaturationCurve
    withTransport(const std::function<void(std::vector<TieLine>&, bool)>& fill) const;

private:
    void atZ(double z, TieLine& tie) const;

    double Tc_;
    double pc_;
    std::vector<Piece> pieces_;
    std::vector<double> zEnds_;
    std::vector<double> yEnds_;
    TieLine coldest_{};
    double triplePressure_ = 0;
    double highestEnergy_ = 0; ///< of a saturated vapour, with a margin
};

/// Null for a mixture, or an equation without a liquid. Use EquationOfState::saturationCurve().
std::shared_ptr<const SaturationCurve> fitSaturationCurve(const EquationOfState& eos);

} // namespace realGas
