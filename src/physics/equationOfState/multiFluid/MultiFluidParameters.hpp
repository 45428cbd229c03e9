#pragma once

#include "physics/equationOfState/helmholtz/IdealTerms.hpp"
#include "physics/equationOfState/helmholtz/ResidualTerms.hpp"
#include "physics/fluids/ModelSpec.hpp"
#include "physics/state/EquationOfState.hpp"

namespace realGas {

/// A set of equations with the pairs that were fitted on them.
struct MultiFluidFamily {
    const char* name;
    const char* equations; ///< the folder of the pure fluids
    const char* pairs;     ///< the folder of pairs.dat and departures.dat
    double gasConstant;    ///< J/(mol K)
    /// Throws Error for a fluid that has no file.
    void (*require)(const Fluid&);
    /// Where the whole is validated. Without it, each equation's own range counts.
    std::optional<Range> validated;
};

/// What a mixture takes as the mean by moles of its fluids' values.
template <class P>
struct MeanConstants {
    P molarMass;
    P tripleTau;
    /// The highest δ is min(limitAtZero + limitSlope/τ, highestLimit).
    P limitAtZero, limitSlope, highestLimit;
    P criticalTau, criticalDelta, criticalZ, omega;

    void add(const P& x, const MeanConstants<double>& own) {
        molarMass += x * own.molarMass;
        tripleTau += x * own.tripleTau;
        limitAtZero += x * own.limitAtZero;
        limitSlope += x * own.limitSlope;
        highestLimit += x * own.highestLimit;
        criticalTau += x * own.criticalTau;
        criticalDelta += x * own.criticalDelta;
        criticalZ += x * own.criticalZ;
        omega += x * own.omega;
    }

    static MeanConstants zero() { return {0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0}; }
};

/// The species are the spec's fluids. The members are the pure fluids in them, which differ where
/// a species is a blend such as air.
struct MultiFluidParameters {
    struct Share {
        std::size_t index;
        double fraction;
    };
    struct Member {
        std::string name;
        double Tr;
        double volume; ///< the reducing one, in m³/mol
        IdealTerms ideal;
        Fluid fluid;
        std::vector<Share> ofSpecies = {};
        /// Its liquid and water do not mix, which their estimated pair does not know.
        bool repelsWater = false;
    };
    struct Species {
        MeanConstants<double> constants = MeanConstants<double>::zero();
        std::vector<Share> members = {};
    };
    /// Of a reducing function: factor x_i x_j (x_i + x_j)/(β² x_i + x_j)
    struct Cross {
        double factor, betaSquared;
    };
    struct Pair {
        std::size_t first, second;
        Cross T, volume;
        bool fitted;
    };
    struct Departure {
        ResidualTerms terms;
        std::vector<Share> ofPairs; ///< with the weights F
    };

    /// If `fold`, they serve the spec's composition alone, and that faster.
    MultiFluidParameters(const MultiFluidFamily& ofFamily, const ModelSpec& spec, bool fold);

    /// Names the pairs that are estimated and matter at these fractions, if there are any.
    std::vector<std::string> notes(const double* x) const;

    /// Water with a fluid that repels it, where neither would condense as a liquid of its own.
    /// The model, which dissolves one in the other, may hold a liquid to be stable there.
    bool hasNoTrueLiquid(const double* x, double p, double T) const;

    template <class Fractions>
    auto memberFraction(std::size_t member, const Fractions& x) const {
        decltype(x(0)) sum = 0.0;
        for (const Share& share : members[member].ofSpecies) {
            sum += share.fraction * x(share.index);
        }
        return sum;
    }

    const MultiFluidFamily& family;
    std::vector<Fluid> fluids;
    std::vector<Species> species;
    std::vector<Member> members;
    std::vector<Pair> pairs;
    std::vector<ValidatedRange> validated;

    /// Either all terms as one, or else those of each species and the departure functions.
    std::optional<ResidualTerms> folded;
    std::vector<ResidualTerms> ofSpecies;
    std::vector<Departure> departures;
};

} // namespace realGas
