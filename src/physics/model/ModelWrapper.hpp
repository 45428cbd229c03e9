#pragma once

#include "physics/model/Model.hpp"

namespace realGas {

/// It is another model in all but its answers. Keeps a reference to that one.
class ModelWrapper : public Model {
public:
    explicit ModelWrapper(const Model& behind) : behind_(behind) {}

    const ModelSpec& spec() const override { return behind_.spec(); }
    std::vector<std::string> notes() const override { return behind_.notes(); }
    const EquationOfState& equationOfState() const override { return behind_.equationOfState(); }
    Range range() const override { return behind_.range(); }
    Validity validity() const override { return behind_.validity(); }
    Properties properties(Pair pair, double first, double second) const override {
        return propertiesOf(flash(equationOfState(), pair, first, second, spec().phase), pair,
                            first, second);
    }
    void evaluatePartials(Block& block) const override { behind_.evaluatePartials(block); }
    const SaturationCurve* saturationCurve() const override { return behind_.saturationCurve(); }

private:
    const Model& behind_;
};

} // namespace realGas
