#include "tools/props/DiffusionColumns.hpp"

#include "physics/core/Text.hpp"
#include "physics/process/Diffusion.hpp"

#include <algorithm>

namespace realGas::tools {
namespace {

class DiffusionCalculator final : public ModelCalculator {
public:
    DiffusionCalculator(std::unique_ptr<Calculator> states, std::shared_ptr<const Model> chosen)
        : ModelCalculator(std::move(chosen)), states_(std::move(states)), diffusion_(model()) {}

    std::vector<InputSet> inputSets() const override { return states_->inputSets(); }

    std::vector<Column> columns(const InputSet& given) const override {
        std::vector<Column> all = states_->columns(given);
        const std::vector<Fluid>& fluids = model().spec().composition.fluids;
        for (const Fluid& fluid : fluids) {
            all.push_back({"D_" + fluid.name, "m2/s", "mixture-averaged diffusion coefficient"});
        }
        for (std::size_t i = 0; i < fluids.size(); ++i) {
            for (std::size_t j = i + 1; j < fluids.size(); ++j) {
                all.push_back({concat("D_", fluids[i].name, "_", fluids[j].name), "m2/s",
                               "binary diffusion coefficient", Column::Role::detail});
            }
        }
        return all;
    }

    Answer answer(const InputSet& given, const std::vector<double>& values) const override {
        Answer result = states_->answer(given, values);
        const std::vector<Column> named = stateColumns();
        const auto valueOf = [&](const std::string& name) {
            const auto column = std::find_if(named.begin(), named.end(),
                                             [&](const Column& each) { return each.name == name; });
            const std::optional<double>& value =
                result.values.at(static_cast<std::size_t>(column - named.begin()));
            return value ? *value
                         : throw StateError("Two phases have no diffusion coefficients. Give each "
                                            "phase's composition.");
        };
        std::array state{valueOf("p"), valueOf("T"), valueOf("rho"), valueOf("mu")};
        Cells cell;
        cell.size = 1;
        cell.p = state.data();
        cell.T = &state[1];
        cell.rho = &state[2];
        cell.mu = &state[3];
        std::vector<double> mixed(model().spec().composition.fluids.size());
        std::vector<double*> arrays(mixed.size());
        std::transform(mixed.begin(), mixed.end(), arrays.begin(), [](double& D) { return &D; });
        diffusion_.mixtureAveraged(cell, arrays.data());
        result.values.insert(result.values.end(), mixed.begin(), mixed.end());
        for (std::size_t i = 0; i < mixed.size(); ++i) {
            for (std::size_t j = i + 1; j < mixed.size(); ++j) {
                result.values.emplace_back(diffusion_.binary(cell, i, j));
            }
        }
        return result;
    }

private:
    std::unique_ptr<Calculator> states_;
    Diffusion diffusion_;
};

} // namespace

std::unique_ptr<Calculator> withDiffusion(std::unique_ptr<Calculator> states,
                                          std::shared_ptr<const Model> model) {
    return std::make_unique<DiffusionCalculator>(std::move(states), std::move(model));
}

} // namespace realGas::tools
