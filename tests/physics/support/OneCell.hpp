#pragma once

#include "Support.hpp"

namespace realGas::test {

/// One cell with every array of Cells.
struct OneCell {
    /// Solves (p, T), and then again from there, which makes the derivatives exact.
    OneCell(const Model& model, double p, double T, std::vector<double> massFractions = {})
        : Y(std::move(massFractions)), logPhi(model.spec().composition.fluids.size()),
          partialH(logPhi.size()) {
        Cells cells;
        cells.size = 1;
        for (std::size_t k = 0; k < cellArrays.size(); ++k) {
            cells.*cellArrays[k].array = &values[k];
        }
        *cells.p = p;
        *cells.T = T;
        const auto columns = [](std::vector<double>& numbers) {
            std::vector<double*> result;
            result.reserve(numbers.size());
            for (double& number : numbers) {
                result.push_back(&number);
            }
            return result;
        };
        const auto fractions = columns(Y);
        const auto coefficients = columns(logPhi);
        const auto enthalpies = columns(partialH);
        cells.massFractions = fractions.data();
        model.solve(CellPair::pT, cells);
        cells.logFugacityCoefficients = coefficients.data();
        cells.partialEnthalpies = enthalpies.data();
        model.solve(CellPair::pT, cells);
    }

    double operator[](double* Cells::*array) const {
        std::size_t k = 0;
        while (cellArrays.at(k).array != array) {
            ++k;
        }
        return values[k];
    }

    std::array<double, cellArrays.size()> values{};
    std::vector<double> Y, logPhi, partialH;
};

inline std::shared_ptr<const Model> transported(ModelSpec spec) {
    spec.transported = true;
    return makeModel(std::move(spec));
}

} // namespace realGas::test
