// Ice Ih and liquid water from the IAPWS formulations, by the series of tables/humidAir.
#pragma once

#include <array>
#include <cstddef>
#include <functional>

namespace realGas {

enum class CondensedPhase { ice, liquid };
using Surface = CondensedPhase; ///< a released name

inline constexpr double waterTriplePoint = 273.16;

/// By the convention of psychrometrics, the melting point does not move with pressure.
inline CondensedPhase surfaceAt(double T) {
    return T < waterTriplePoint ? CondensedPhase::ice : CondensedPhase::liquid;
}

/// Condensed water at one temperature: ice up to the triple point, or liquid from there.
/// A pressure below the vapour pressure counts as the vapour pressure.
class Condensate {
public:
    static constexpr double Tmin = 100;
    static constexpr double Tmax = 623.15;
    static constexpr double pMax = 1e8;

    Condensate(double T, CondensedPhase surface);

    double vapourPressure() const { return vapourPressure_; }
    /// The fugacity at p over that at the vapour pressure.
    double poyntingFactor(double p) const;
    /// The mole fraction of air in the condensate, by Henry's law.
    double dissolvedAir(double p) const;
    /// J/kg on the library's datum, where the ideal vapour has none at 298.15 K.
    double enthalpy(double p) const;

    /// Add these to water's h and s on the library's datum for their values on that of IAPWS-95,
    /// the liquid at the triple point.
    static double enthalpyOffset();
    static double entropyOffset();

    static constexpr std::size_t maxTerms = 20;
    using Terms = std::array<double, maxTerms>;

    /// A series for any smooth function of T over ice, or over the liquid up to 473.15 K.
    static Terms interpolate(CondensedPhase surface,
                             const std::function<double(double T)>& function);
    /// The value of such a series at this temperature.
    double interpolated(const Terms& series) const;

private:
    struct Series;
    struct Piece;
    struct Table;

    static const Table& table();
    double overpressure(double p) const;
    double sum(const Series& series, double p) const;

    const Piece* piece_;
    double T_;
    Terms basis_; ///< Chebyshev polynomials at T
    double vapourPressure_ = 0;
};

} // namespace realGas
