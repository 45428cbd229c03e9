#pragma once

#include "physics/state/Block.hpp"
#include "physics/state/State.hpp"

#include <atomic>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

namespace realGas {

/// Where a model may be used. Any positive pressure up to pMax is inside.
struct Range {
    double Tmin;
    double Tmax;
    double pMax;
};

/// The states for which one part of a model was fitted or checked. It is no wall.
struct ValidatedRange {
    std::string part; ///< "the heat capacity of methane"
    double Tmin;
    double Tmax;
    /// Those of a mixture that the part is for. Empty if it is for the whole.
    std::vector<std::size_t> species = {};
    double pMax = 1e30;
};

struct CriticalPoint {
    double T;
    double p;
    double rho;

    bool isLiquid(double temperature, double density) const {
        return temperature < T && density > rho;
    }
};

/// Below the critical temperature an isotherm has two stable branches; above it they are one.
enum class Branch { gas, liquid };

/// The fast path of the state stage.
class BlockSolver {
public:
    virtual ~BlockSolver() = default;

    /// Solves each cell from its last state, on that state's branch. A cell that does not converge
    /// to a stable or metastable state in range goes to `unsolved`, with its given pair, T and rho
    /// as they came. No finite input raises a floating-point exception. T, rho, h and e are good to
    /// 1e-11. The derivatives belong to a state within 1e-6 of that one, within 1e-8 after a jump
    /// of a tenth or without a last state, and to it on a second call.
    virtual void solve(CellPair given, Block& block, Unsolved& unsolved) const = 0;
};

class SaturationCurve;

/// A fluid of fixed composition. Models in Helmholtz form get all of this from KernelEquation.
/// The functions here do not check the range: users call flash().
class EquationOfState : public BlockSolver {
public:
    struct Facts {
        std::string name;  ///< as users select it
        std::string fluid; ///< for messages
        double molarMass;  ///< kg/mol
        Range range;
        /// Set for gas models: why a liquid is refused, and which model serves it.
        std::string liquidRefusal = {};
        /// What a user should be told once about this model for this fluid.
        std::vector<std::string> notes = {};
        /// False for mixtures and air, whose dome as one fluid is not their true phase envelope.
        bool pure = true;
        /// A liquid below this temperature is refused as frozen.
        double Tfreeze = 0;
        /// Where inside its range the model has no state, and the remedy.
        std::string gaps = {};
        /// For each part of the equation that is continued past the range of its source.
        std::vector<ValidatedRange> validated = {};
    };

    /// The facts that the searches need, which cost nothing to make.
    struct Domain {
        double molarMass;
        Range range;
        bool pure = true;
        bool servesLiquid = true;
        double Tfreeze = 0;

        /// With the words that every model has.
        Facts facts(std::string name, std::string fluid) const;
    };

    explicit EquationOfState(Facts facts);

    const Facts& facts() const;
    const Domain& domain() const { return domain_; }
    const Range& range() const { return domain_.range; }
    /// The range at one pressure, which a melting line or the like may narrow.
    virtual Range rangeAt(double /*p*/) const { return range(); }

    /// The model's own critical point as one fluid; all zero if it has no liquid branch at all.
    virtual CriticalPoint criticalPoint() const = 0;

    /// The state on one branch, metastable or not; none past that branch's spinodal.
    virtual std::optional<State> onBranch(double p, double T, Branch branch) const = 0;

    /// For a model with a saturation equation of its own. By default the lower Gibbs energy
    /// decides.
    virtual std::optional<Branch> stableBranch(double /*p*/, double /*T*/) const {
        return std::nullopt;
    }

    /// The single-phase state, metastable or not; none between the spinodals or if too dense.
    virtual std::optional<State> atDensity(double rho, double T) const = 0;

    /// For T below the critical one. By default, the two branches at equal Gibbs energy.
    /// A gas model returns, as `vapour`, the last state that it serves, and the same as `liquid`.
    virtual std::optional<Saturation> saturation(double T) const;

    /// The same, for a caller who has the two densities nearly.
    virtual std::optional<Saturation> saturationNear(double T, double /*liquid*/,
                                                     double /*vapour*/) const {
        return saturation(T);
    }

    /// Fitted when it is first asked for. Null for a mixture, or a model without a liquid.
    const SaturationCurve* saturationCurve() const;

    bool hasFittedCurve() const { return hasCurve_; }

    /// Saturation at Tfreeze, if the model has it.
    const std::optional<Saturation>& triplePoint() const;

    /// What a user should know of a state that is served, but badly. Empty for most.
    virtual std::string caution(double /*rho*/, double /*T*/) const { return {}; }

    /// ln(f_i / (x_i p)) for each component. One-fluid models give one value, for the whole.
    virtual std::vector<double> logFugacityCoefficients(const State& state) const = 0;

protected:
    /// For a mixture at one of many compositions: describe() is called when the words are needed.
    explicit EquationOfState(const Domain& domain) : domain_(domain) {}
    virtual Facts describe() const { return domain_.facts({}, {}); }

private:
    Domain domain_;
    mutable std::once_flag described_;
    mutable std::optional<Facts> facts_;
    mutable std::once_flag triplePointFound_;
    mutable std::optional<Saturation> triplePoint_;
    mutable std::once_flag curveFitted_;
    mutable std::atomic<bool> hasCurve_{false};
    mutable std::shared_ptr<const SaturationCurve> curve_;
};

struct ComponentState {
    State state;
    double logFugacityCoefficient;
};

/// A mixture whose composition comes with each cell of the block.
class MixtureEquation : public BlockSolver {
public:
    /// The same mixture at one composition, which answers the cells that solve() leaves.
    virtual std::shared_ptr<const EquationOfState>
    at(const std::vector<double>& moleFractions) const = 0;

    /// The same without a call to the heap, where the model can do that.
    virtual std::shared_ptr<const EquationOfState> viewAt(const double* moleFractions,
                                                          std::size_t count) const {
        return at({moleFractions, moleFractions + count});
    }

    /// Writes each species' fugacity coefficient and partial enthalpy, for a solved block.
    virtual void evaluatePartials(Block& block) const;

    /// The equation's own value at any composition, stable or not, with one species' fugacity.
    /// It allocates nothing, and holds rho below the density limit. The corresponding-states
    /// models throw Error.
    virtual ComponentState component(std::size_t species, const double* moleFractions, double rho,
                                     double T) const;
};

} // namespace realGas
