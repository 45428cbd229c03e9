// A transported mixture at one composition. It borrows all that is costly to make.
#include "physics/core/Text.hpp"
#include "physics/model/DirectModel.hpp"

#include <numeric>

namespace realGas {

Fractions::Fractions(const std::vector<Fluid>& fluids, const std::vector<double>& massFractions)
    : byMass(massFractions.begin(), massFractions.end()), byMole(byMass.size()) {
    checkFractionCount(byMass.size(), fluids.size());
    double moles = 0;
    for (std::size_t k = 0; k < fluids.size(); ++k) {
        if (!std::isfinite(byMass[k]) || byMass[k] < -undershootTolerance) {
            throw Error(concat("The mass fraction of ", fluids[k].name, " is ", byMass[k],
                               ". It must be finite and not negative."));
        }
        byMass[k] = std::max(byMass[k], 0.0);
        byMole[k] = byMass[k] / fluids[k].molarMass;
        moles += byMole[k];
    }
    if (moles == 0) {
        throw Error("The fractions sum to 0. Give at least one that is positive.");
    }
    const double mass = std::accumulate(byMass.begin(), byMass.end(), 0.0);
    molarMass = mass / moles;
    for (std::size_t k = 0; k < fluids.size(); ++k) {
        byMass[k] /= mass;
        byMole[k] /= moles;
    }
}

void Fractions::fill(Block& block) const {
    block.massFraction.resize(byMass.size());
    block.moleFraction.resize(byMass.size());
    std::fill_n(block.molarMass.begin(), block.padded, molarMass);
    for (std::size_t k = 0; k < byMass.size(); ++k) {
        std::fill_n(block.massFraction[k].begin(), block.padded, byMass[k]);
        std::fill_n(block.moleFraction[k].begin(), block.padded, byMole[k]);
    }
}

namespace {

class MixtureView final : public Model {
public:
    MixtureView(std::shared_ptr<const DirectModel> mixture,
                const std::vector<double>& massFractions)
        : mixture_(std::move(mixture)),
          fractions_(mixture_->spec().composition.fluids, massFractions),
          eos_(mixture_->mixtureEquation().viewAt(fractions_.byMole.data(), massFractions.size())) {
    }

    const ModelSpec& spec() const override {
        std::call_once(specMade_, [this] {
            spec_ = mixture_->spec();
            spec_->transported = false;
            spec_->composition.moleFractions.assign(fractions_.byMole.begin(),
                                                    fractions_.byMole.end());
        });
        return *spec_;
    }

    std::vector<std::string> notes() const override { return mixture_->notesWith(*eos_); }
    const EquationOfState& equationOfState() const override { return *eos_; }
    Validity validity() const override { return mixture_->validity().at(fractions_.byMass.data()); }
    Range range() const override { return mixture_->rangeWith(*eos_); }

    Properties properties(Pair pair, double first, double second) const override {
        return propertiesOf(flash(*eos_, pair, first, second, mixture_->spec().phase), pair, first,
                            second);
    }

    Properties propertiesOf(const State& state, Pair /*pair*/, double /*first*/,
                            double /*second*/) const override {
        Block block;
        block.resize(1);
        fractions_.fill(block);
        return mixture_->withTransport(state, block);
    }

    Tally solveBlock(CellPair given, Block& block, OutOfRange outOfRange,
                     bool withTransport) const override {
        fractions_.fill(block);
        return mixture_->solveBlock(given, block, outOfRange, withTransport);
    }

    void evaluatePartials(Block& block) const override {
        fractions_.fill(block);
        mixture_->evaluatePartials(block);
    }

private:
    std::shared_ptr<const DirectModel> mixture_;
    Fractions fractions_;
    std::shared_ptr<const EquationOfState> eos_;
    mutable std::once_flag specMade_;
    mutable std::optional<ModelSpec> spec_;
};

} // namespace

std::shared_ptr<const Model> makeMixtureView(std::shared_ptr<const DirectModel> mixture,
                                             const std::vector<double>& massFractions) {
    return makeRecycled<MixtureView>(std::move(mixture), massFractions);
}

} // namespace realGas
