#include "physics/state/Block.hpp"
#include "physics/transport/QuickExp.hpp"
#include "physics/transport/reference/Formula.hpp"

namespace realGas {

namespace {

using Kind = FormulaProgram::Kind;

void perform(const FormulaProgram::Operation& operation, const double* a, const double* b,
             double* result, std::size_t cells) {
    const auto each = [&](const auto& function) {
        for (std::size_t i = 0; i < cells; i += Lanes::size) {
            store(result + i, function(load(a + i), load(b + i)));
        }
    };
    switch (operation.kind) {
    case Kind::linear:
        return each([ofA = operation.ofA, ofB = operation.ofB, offset = operation.offset](
                        const Lanes& x, const Lanes& y) { return ofA * x + (ofB * y + offset); });
    case Kind::product:
        return each([](const Lanes& x, const Lanes& y) { return x * y; });
    case Kind::quotient:
        return each([](const Lanes& x, const Lanes& y) { return x / y; });
    case Kind::exp:
        return each([](const Lanes& x, const Lanes&) { return quickExp(x); });
    case Kind::ln:
        return each([](const Lanes& x, const Lanes&) { return log(max(x, 1e-300)); });
    case Kind::sqrt:
        return each([](const Lanes& x, const Lanes&) { return sqrt(max(x, 0.0)); });
    case Kind::max:
        return each([](const Lanes& x, const Lanes& y) { return max(x, y); });
    case Kind::min:
        return each([](const Lanes& x, const Lanes& y) { return min(x, y); });
    default:
        std::transform(a, a + cells, result, [](double x) { return std::sin(x); });
    }
}

} // namespace

FormulaProgram::FormulaProgram(const std::vector<Operation>& operations,
                               std::vector<std::size_t> outputs)
    : outputs_(std::move(outputs)) {
    // The last operation that reads each value; zero for a value that is not needed.
    std::vector<std::size_t> lastUse(operations.size(), 0);
    for (const std::size_t output : outputs_) {
        lastUse[output] = operations.size();
    }
    for (std::size_t i = operations.size(); i-- > 0;) {
        if (lastUse[i] > 0 && operations[i].kind != Kind::input) {
            for (const std::size_t operand : {operations[i].a, operations[i].b}) {
                lastUse[operand] = std::max(lastUse[operand], i);
            }
        }
    }
    // A column is used again as soon as it is free, which keeps the work in the nearest cache.
    std::vector<std::size_t> columnOf(operations.size());
    std::vector<std::size_t> spare;
    for (std::size_t i = 0; i < operations.size(); ++i) {
        Operation operation = operations[i];
        if (operation.kind == Kind::input) {
            reads_.push_back(lastUse[i] > 0);
            columnOf[i] = columns_++;
        } else if (lastUse[i] > 0) {
            for (std::size_t* operand : {&operation.a, &operation.b}) {
                if (lastUse[*operand] == i) {
                    spare.push_back(columnOf[*operand]);
                    lastUse[*operand] = 0;
                }
                *operand = columnOf[*operand];
            }
            if (spare.empty()) {
                spare.push_back(columns_++);
            }
            columnOf[i] = spare.back();
            spare.pop_back();
            steps_.push_back({operation, columnOf[i]});
        }
    }
    for (std::size_t& output : outputs_) {
        output = columnOf[output];
    }
}

REALGAS_KERNEL void FormulaProgram::run(std::initializer_list<const double*> inputs,
                                        std::initializer_list<double*> outputs,
                                        std::size_t cells) const {
    // Kept, so as to be allocated once.
    thread_local Block::SpeciesColumns storage;
    Block::SpeciesColumns& columns = storage;
    columns.resize(std::max(columns.size(), columns_));
    for (std::size_t k = 0; k < inputs.size(); ++k) {
        if (reads_[k]) {
            std::copy_n(inputs.begin()[k], cells, columns[k].data());
        }
    }
    double* const first = columns[0].data();
    const auto column = [first](std::size_t k) { return first + k * Block::capacity; };
    for (const Step& step : steps_) {
        perform(step.operation, column(step.operation.a), column(step.operation.b),
                column(step.result), cells);
    }
    for (std::size_t k = 0; k < outputs.size(); ++k) {
        std::copy_n(column(outputs_[k]), cells, outputs.begin()[k]);
    }
}

} // namespace realGas
