// The library's front door.
//
//     ModelSpec spec;
//     spec.composition = findComposition("air");
//     const auto model = makeModel(spec);
//     const double rho = model->properties(Pair::pT, 3e7, 300).rho;
#pragma once

#include "physics/core/Error.hpp"
#include "physics/equationOfState/Registry.hpp"
#include "physics/fluids/Database.hpp"
#include "physics/model/Validity.hpp"
#include "physics/transport/Registry.hpp"
#include "physics/fluids/ModelSpec.hpp"
#include "physics/state/Flash.hpp"

#include <memory>

namespace realGas {

struct Properties : State {
    double mu;
    double kappa;

    double Pr() const { return cp() * mu / kappa; }
};

/// An equation of state with a transport model. Immutable, and safe to share between threads.
class Model : public std::enable_shared_from_this<Model> {
public:
    Model() = default;
    /// A copy fits its own curve.
    Model(const Model& other) : enable_shared_from_this(other) {}
    Model& operator=(const Model&) = delete;
    virtual ~Model() = default;

    /// With every name in its canonical form and every default filled in.
    virtual const ModelSpec& spec() const = 0;

    /// What a user should be told once.
    virtual std::vector<std::string> notes() const = 0;

    /// Throws Error for a transported mixture: take at() first.
    virtual const EquationOfState& equationOfState() const = 0;

    /// Throws Error unless the model is a transported mixture.
    virtual const MixtureEquation& mixtureEquation() const;

    /// Where both the equation of state and the transport model answer.
    virtual Range range() const = 0;

    /// The narrower ranges for which their parts were fitted or checked.
    virtual Validity validity() const { return {}; }

    /// The state in the spec's phase, by flash(), with transport. Not for a transported mixture.
    virtual Properties properties(Pair pair, double first, double second) const = 0;

    /// The same, for a caller who has already found that state.
    virtual Properties propertiesOf(const State& state, Pair pair, double first,
                                    double second) const;

    /// A transported mixture at one composition; any other model gives itself. It is a view that
    /// shares the mixture's constants, and is cheap enough to make for each cell.
    virtual std::shared_ptr<const Model> at(const std::vector<double>& massFractions) const;

    /// Solves any number of cells. Throws CellError for the first that cannot be served.
    /// Transport is skipped if none of its arrays is asked for.
    virtual Tally solve(CellPair given, const Cells& cells,
                        OutOfRange outOfRange = OutOfRange::error) const;

    /// Fills every column of one block, the padding too. A CellError counts from the block's start.
    virtual Tally solveBlock(CellPair given, Block& block, OutOfRange outOfRange,
                             bool withTransport) const = 0;

    /// Adds each fluid's fugacity coefficient and partial enthalpy to a solved block.
    virtual void evaluatePartials(Block& block) const;

    /// That of the equation of state, with μ and κ. Null unless the model is of one pure fluid.
    virtual const SaturationCurve* saturationCurve() const;

private:
    mutable std::once_flag curveFitted_;
    mutable std::shared_ptr<const SaturationCurve> curve_;
};

/// Throws Error for an unknown name, a missing constant or a model that does not fit the fluid.
std::shared_ptr<const Model> makeModel(ModelSpec spec);

} // namespace realGas
