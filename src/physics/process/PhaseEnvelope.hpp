// The dew and bubble lines of a mixture, by Michelsen's method: Fluid Phase Equilibria 4 (1980) 1.
#pragma once

#include "physics/process/MixturePhases.hpp"

namespace realGas {

struct EnvelopePoint {
    MixturePhase feed;
    MixturePhase incipient; ///< the first drop or bubble
    bool dew;
};

/// It follows one vapour and one liquid. A second liquid or a solid is not looked for.
class PhaseEnvelope {
public:
    /// Traces it, which takes a fraction of a second. Throws Error as MixturePhases does.
    explicit PhaseEnvelope(const Model& model);

    const MixturePhases& phases() const { return phases_; }

    /// From the cold end of the dew line, through the critical point, to that of the bubble line.
    /// A line ends where a phase freezes, below 100 Pa, or above 100 MPa.
    const std::vector<EnvelopePoint>& points() const { return points_; }

    /// Where a line passes twice, the point nearer its cold end.
    std::optional<EnvelopePoint> atTemperature(double T, bool dew) const;
    std::optional<EnvelopePoint> atPressure(double p, bool dew) const;

    /// By straight lines between the points.
    bool encloses(double p, double T) const;

private:
    std::optional<EnvelopePoint> crossing(bool ofT, double value, bool dew) const;

    MixturePhases phases_;
    std::vector<EnvelopePoint> points_;
};

} // namespace realGas
