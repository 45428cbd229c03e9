// The model that solves its equations for each cell: the state stage, then the transport stage.
#pragma once

#include "physics/state/Holding.hpp"
#include "physics/core/Recycled.hpp"
#include "physics/model/Model.hpp"

namespace realGas {

/// One composition, in the forms that a block has it.
struct Fractions {
    /// Throws Error unless there is one for each fluid, and they can be normalised.
    Fractions(const std::vector<Fluid>& fluids, const std::vector<double>& massFractions);

    /// Gives every cell this composition.
    void fill(Block& block) const;

    RecycledVector<double> byMass;
    RecycledVector<double> byMole;
    double molarMass;
};

class DirectModel final : public Model {
public:
    /// Takes a spec that makeModel() has completed, with what it has to say of its choices.
    DirectModel(ModelSpec spec, std::vector<std::string> notes);

    const ModelSpec& spec() const override { return spec_; }
    Range range() const override { return rangeWith(*eos_); }
    std::vector<std::string> notes() const override { return notesWith(*eos_); }
    Validity validity() const override;
    const EquationOfState& equationOfState() const override;
    const MixtureEquation& mixtureEquation() const override;
    std::shared_ptr<const Model> at(const std::vector<double>& massFractions) const override;
    Properties properties(Pair pair, double first, double second) const override;
    Properties propertiesOf(const State& state, Pair pair, double first,
                            double second) const override;
    Tally solveBlock(CellPair given, Block& block, OutOfRange outOfRange,
                     bool withTransport) const override;
    void evaluatePartials(Block& block) const override;

    // For a view, which has its own equation and composition.
    Range rangeWith(const EquationOfState& eos) const;
    std::vector<std::string> notesWith(const EquationOfState& eos) const;
    /// `block` has one cell, with its composition if the model is transported.
    Properties withTransport(const State& state, Block& block) const;

private:
    /// Returns how many cells the lanes left.
    std::size_t solveStates(CellPair given, Block& block, OutOfRange outOfRange) const;
    void solveSlowly(CellPair given, Block& block, std::size_t cell, OutOfRange outOfRange) const;
    void keepToStatedRanges(CellPair given, Block& block, OutOfRange outOfRange) const;
    void evaluateTransport(CellPair given, Block& block, OutOfRange outOfRange) const;
    std::shared_ptr<const EquationOfState> equationOfCell(const Block& block,
                                                          std::size_t cell) const;
    void writePhases(Block& block) const;
    std::string transportRefusal(const Block& block, std::size_t cell) const;

    ModelSpec spec_;
    std::vector<std::string> notes_;
    /// For a fixed mixture, made when its partial properties are first asked for.
    mutable std::shared_ptr<const MixtureEquation> mixture_;
    mutable std::once_flag mixtureMade_;
    /// For a transported mixture, at the spec's composition: only its facts are used.
    std::shared_ptr<const EquationOfState> eos_;
    std::shared_ptr<const Transport> transport_;
    /// Those that a user has given the heat capacities.
    std::vector<ValidatedRange> statedRanges_;
    BranchEnds branchEnds_;
};

/// Model::at() of a transported mixture.
std::shared_ptr<const Model> makeMixtureView(std::shared_ptr<const DirectModel> mixture,
                                             const std::vector<double>& massFractions);

} // namespace realGas
