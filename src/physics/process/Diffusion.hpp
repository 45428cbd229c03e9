// Diffusion coefficients of a mixture: Chapman and Enskog's for the dilute gas, times a factor for
// density after Riazi and Whitson, Ind. Eng. Chem. Res. 32 (1993) 3081. See docs/chemistry.md.
#pragma once

#include "physics/fluids/Database.hpp"
#include "physics/model/Model.hpp"

namespace realGas {

class Diffusion {
public:
    /// For a fixed or a transported mixture. Throws Error for one fluid.
    explicit Diffusion(const Model& model);

    /// `states` has p, T, rho and mu, and for a transported mixture the mass fractions. Writes one
    /// array for each species, in m²/s: D_k in j_k = -ρ D_k (M_k/M) ∇x_k.
    /// With Basis::mole they are (1 - x_k)/(1 - Y_k) times that, which for two fluids is binary().
    void mixtureAveraged(const Cells& states, double* const* coefficients,
                         Basis basis = Basis::mass) const;

    /// Of one pair, in the first of the states.
    double binary(const Cells& states, std::size_t first, std::size_t second) const;

    /// Whether a state is dense while its viscosity, which the factor for density rests on, is the
    /// dilute gas's.
    bool missesDensity(const Cells& states) const;

private:
    struct Pair {
        double logWell; ///< ln(ε/k)
        double scale;   ///< molar density times D, over √T/Ω
    };

    void fractionsOf(const Cells& states, std::size_t cell, std::vector<double>& x) const;
    /// For each state, the viscosity over the dilute gas's.
    std::vector<double> thickenings(const Cells& states) const;
    /// For each state, D over what the dilute gas has at one mole in a cubic metre.
    std::vector<double> densityFactors(const Cells& states) const;

    std::shared_ptr<const Model> model_;
    std::vector<Fluid> fluids_; ///< each with critical constants
    std::vector<Pair> pairs_;
};

} // namespace realGas
