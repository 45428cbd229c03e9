// A dry gas with water vapour, and its equilibrium with ice or liquid water.
#pragma once

#include "physics/core/Recycled.hpp"
#include "physics/humidAir/Condensate.hpp"
#include "physics/model/Model.hpp"

namespace realGas {

/// Humid air that is in equilibrium with the condensate.
struct SaturatedAir {
    /// The mole fraction of water. Above the boiling point it is the vapour pressure over p, which
    /// exceeds one.
    double x;
    /// x p over the vapour pressure
    double enhancement;
    /// The gas, if it came with the solution.
    std::optional<State> gas = {};
};

/// One model of humid air, at any mole fraction x of water. Cheap to copy. Apart from the
/// constructor and errors, nothing allocates, so it may be called for every cell.
class HumidGas {
public:
    /// The coldest air that is served, in K.
    static constexpr double Tmin = 173.15;

    /// For a fixed or transported mixture that holds water. The other fluids are the dry gas, in
    /// the proportions of the spec, or in equal ones if it has none. Throws Error for any other
    /// fluid, and for an equation of state that gives no fugacity of water.
    explicit HumidGas(ModelSpec spec);

    /// The transported mixture.
    const Model& model() const { return *model_; }
    std::size_t waterIndex() const { return water_; }

    /// Takes the dry gas from the mass fractions of all species, unless they hold only water.
    void setDryGas(const double* massFractions);
    /// kg of water per kg of dry gas in an equimolar mixture
    double molarMassRatio() const { return molarMassRatio_; }
    double massFraction(double x) const;
    double moleFraction(double massFraction) const;
    /// Those of all species.
    std::vector<double> moleFractions(double x) const;

    /// Throws StateError unless p and T are in the range of humid air.
    void checkRange(double p, double T) const;
    /// Says that saturation at this state is past the validated range, if it is.
    std::optional<std::string> extrapolationNote(double p, double T) const;

    /// The gas, metastable if it is supersaturated. Throws StateError if there is none.
    State state(double p, double T, double x) const;
    /// state() with transport. It allocates.
    Properties properties(double p, double T, double x) const;

    /// Where water has the same fugacity in the gas and in the condensate.
    /// For T within the limits of Condensate, on the side of the triple point that `surface` has.
    /// An earlier answer at this pressure and a temperature near by makes it quicker.
    SaturatedAir saturated(double p, double T, CondensedPhase surface,
                           const SaturatedAir* earlier = nullptr) const;

private:
    using Fractions = RecycledVector<double>;

    struct Solution {
        State state;
        double x;
        double fugacity;
    };

    void fillFractions(double x, double* fractions) const;
    /// The gas at x or, given a fugacity of water, at the x that has it, starting from this x.
    Solution solve(double p, double T, double x, std::optional<double> fugacity = {},
                   std::optional<double> guessZ = {}) const;

    std::shared_ptr<const Model> model_;
    const MixtureEquation* equation_;
    std::size_t water_;
    Fractions dryGas_{}; ///< mole fractions
    double molarMassRatio_ = 0;
    /// The fugacity coefficient of the model's pure vapour at the IAPWS vapour pressure, by
    /// CondensedPhase.
    std::array<Condensate::Terms, 2> pureVapour_{};
    Range validated_{};
    bool dissolvesAir_ = true;
};

} // namespace realGas
