#include "physics/transport/generalised/ChungFluid.hpp"

#include "physics/core/Text.hpp"
#include "physics/transport/CriticalConstants.hpp"

namespace realGas {

namespace {

// Poling's table, but for the sign of d6, which is the paper's: with the book's, the conductivity
// of dense ethanol is nearly three times too high.
constexpr std::array<std::array<double, 4>, 7> B{{
    {2.4166, 0.74824, -0.91858, 121.72},
    {-0.50924, -1.5094, -49.991, 69.983},
    {6.6107, 5.6207, 64.760, 27.039},
    {14.543, -8.9139, -5.6379, 74.344},
    {0.79274, 0.82019, -0.69369, 6.3173},
    {-5.8634, 12.801, 9.5893, -65.529},
    {91.089, 128.11, -54.217, 523.81},
}};

/// Gives the reduced dipole moment from debye, cm³/mol and kelvin.
constexpr double dipoleScale = 131.3;

/// Deuterium's. At hydrogen's, conductivity would fall with pressure, and at helium's below zero.
constexpr double leastPrintedOmega = -0.136;

/// Keeps ω short of where B4 would turn negative, and the dipole moment short of where B7, and then
/// B1, would.
ChungShape conductivityShape(const ChungFluid& fluid) {
    ChungShape shape = fluid.shape;
    shape.omega = saturate(saturate(shape.omega, leastPrintedOmega, -0.145), 1.4, 1.6);
    const Lanes vanishing = ChungShape{shape.omega, 0.0, shape.association}(B[6]) / -B[6][2];
    shape.dipole4 = saturate(vanishing * saturate(shape.dipole4 / vanishing, 0.83, 0.9), 2.7, 2.9);
    return shape;
}

} // namespace

ChungMixing::ChungMixing(const std::vector<Fluid>& fluids) {
    std::vector<double> scale;
    for (const Fluid& fluid : fluids) {
        const double size = std::sqrt(1e6 * criticalVolume(fluid));
        terms_.push_back({fluid.molarMass, size, size * std::sqrt(fluid.Tc), size * fluid.omega,
                          square(dipoleScale * fluid.dipoleMoment) / (size * std::sqrt(fluid.Tc)),
                          std::sqrt(fluid.association)});
        scale.push_back(std::sqrt(fluid.Tc) * std::cbrt(size * size));
    }
    for (std::size_t j = 0; j < fluids.size(); ++j) {
        for (std::size_t k = 0; k <= j; ++k) {
            const double mass = 2 / (1 / fluids[j].molarMass + 1 / fluids[k].molarMass);
            pairMass_.push_back((j == k ? 1 : 2) * scale[j] * scale[k] * std::sqrt(mass));
        }
    }
}

ChungFluid ChungMixing::at(const LaneFractions& x) const {
    Lanes molarMass = 0.0;
    Lanes size = 0.0;
    Lanes energy = 0.0;
    Lanes omega = 0.0;
    Lanes dipole = 0.0;
    Lanes association = 0.0;
    Lanes mass = 0.0;
    const double* pair = pairMass_.data();
    for (std::size_t j = 0; j < terms_.size(); ++j) {
        molarMass += x[j] * terms_[j].molarMass;
        size += x[j] * terms_[j].size;
        energy += x[j] * terms_[j].energy;
        omega += x[j] * terms_[j].omega;
        dipole += x[j] * terms_[j].dipole;
        association += x[j] * terms_[j].association;
        Lanes row = 0.0;
        for (std::size_t k = 0; k <= j; ++k) {
            row += x[k] * *pair++;
        }
        mass += x[j] * row;
    }
    // The dipole rule is the paper's. Poling's leaves out ε, and with it a trace of a polar fluid
    // in helium is more polar than the pure fluid.
    const Lanes Tc = square(energy / size);
    const Lanes area = pow(size, 4.0 / 3);
    return {Tc,        1e6 * molarMass / square(size),
            molarMass, square(mass / (Tc * area)),
            area,      {omega / size, square(dipole / energy), square(association)}};
}

ChungConductivity::ChungConductivity(const ChungFluid& fluid)
    : ChungConductivity(fluid, conductivityShape(fluid)) {}

ChungConductivity::ChungConductivity(const ChungFluid& fluid, const ChungShape& shape)
    : G2_(shape(B[0]), shape(B[1]), shape(B[2]), shape(B[3]), shape(B[4])),
      inverseR_(fluid.molarMass / molarGasConstant), inverseTc_(reciprocal(fluid.Tc)),
      beta_(0.7862 + fluid.shape.omega * (1.3168 * fluid.shape.omega - 0.7109)),
      perViscosity_(31.2 / fluid.collisionMass), packing_(reciprocal(6.0 * fluid.rhoc)),
      B6_(shape(B[5])),
      qB7_(3.586e-3 * sqrt(fluid.Tc / fluid.collisionMass) / fluid.area * shape(B[6])) {}

std::vector<std::string> chungConductivityNotes(const std::vector<Fluid>& fluids) {
    std::vector<std::string> polar;
    for (const Fluid& fluid : fluids) {
        const double dipole2 =
            square(dipoleScale * fluid.dipoleMoment) / (1e6 * criticalVolume(fluid) * fluid.Tc);
        if (dipole2 > 1) {
            polar.push_back(fluid.name);
        }
    }
    if (polar.empty()) {
        return {};
    }
    return {concat("Chung's conductivity can be two to three times too high for a strongly polar "
                   "fluid (",
                   join(polar), ") as a liquid or a dense gas.")};
}

} // namespace realGas
