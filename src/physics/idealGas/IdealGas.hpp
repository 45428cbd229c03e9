#pragma once

#include <array>
#include <cstddef>
#include <utility>
#include <vector>

namespace realGas {

/// Ideal-gas properties over the gas constant, on the datum of core/Constants.hpp.
template <class S>
struct Ideal {
    S cp; ///< cp/R
    S h;  ///< h/R, in K
    S s;  ///< s/R at the standard pressure
};

/// cp/R = inverseSquare/T² + powers[0] + powers[1] T + …, from the piece before up to Tmax.
struct HeatCapacityPiece {
    double Tmax;
    double inverseSquare;
    std::vector<double> powers;
};

/// A piecewise heat capacity with continuous h and s. The papers' fits, the database and
/// OpenFOAM's janaf, hConst and hPolynomial all have this form, and so does any mixture of them.
/// Evaluate it with idealPart() from IdealGasKernel.hpp.
class IdealGas {
public:
    static constexpr std::size_t maxPowers = 8;

    /// A piece with its integrals' coefficients.
    struct Segment {
        double Tmax;
        double inverseSquare;
        double hOffset;
        double sOffset;
        std::array<double, maxPowers> cp;
        std::array<double, maxPowers> h; ///< cp[k]/(k + 1)
        std::array<double, maxPowers> s; ///< cp[k + 1]/(k + 1)
    };

    /// No heat capacity: a fluid that the user has yet to complete.
    IdealGas() = default;
    /// Throws Error if the pieces are out of order or have too many powers.
    IdealGas(double Tmin, const std::vector<HeatCapacityPiece>& pieces);

    /// Mole-weighted, with the entropy of mixing, over the range that the gases share.
    static IdealGas mix(const std::vector<const IdealGas*>& gases,
                        const std::vector<double>& moleFractions);

    /// The same inside its range, and for any temperature outside. It goes on with the value and
    /// the slope that it has at each end, and levels off as the vibrations of a molecule do.
    IdealGas extended() const;

    /// With h/R, in K, raised by this much at every temperature.
    IdealGas raised(double enthalpy) const;

    bool empty() const { return segments_.empty(); }
    double Tmin() const { return Tmin_; }
    double Tmax() const { return segments_.back().Tmax; }
    /// Tmin() and Tmax() as they were before extended().
    std::pair<double, double> fittedRange() const {
        return empty() || fitted_.second > 0 ? fitted_ : std::pair(Tmin(), Tmax());
    }
    const std::vector<Segment>& segments() const { return segments_; }
    /// How many leading powers are in use in any segment.
    std::size_t powerCount() const { return powerCount_; }

    Ideal<double> at(double T) const;

private:
    double Tmin_ = 0;
    std::pair<double, double> fitted_{0, 0};
    double datum_ = 0; ///< h/R at the standard temperature
    std::size_t powerCount_ = 1;
    std::vector<Segment> segments_;
};

} // namespace realGas
