// Arithmetic from a data file, evaluated for a block of cells at a time.
//
//     Formulas formulas({"T"});
//     formulas.define("mu = 1e-6*sqrt(T)/(1 + 110/T)");
//     formulas.program({"mu"}).run({block.T.data()}, {block.mu.data()}, block.padded);
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace realGas {

/// A list of operations on whole columns, so that choosing each costs next to nothing a cell.
class FormulaProgram {
public:
    enum class Kind { input, linear, product, quotient, exp, ln, sqrt, sin, max, min };

    /// Of the values a and b. `linear` is ofA a + ofB b + offset.
    struct Operation {
        Kind kind;
        std::size_t a = 0;
        std::size_t b = 0;
        double ofA = 0, ofB = 0, offset = 0;
    };

    /// Operation i gives value i, and the inputs come first. Those that no output needs are
    /// dropped.
    FormulaProgram(const std::vector<Operation>& operations, std::vector<std::size_t> outputs);

    bool reads(std::size_t input) const { return reads_[input]; }

    /// Columns of `cells` values, which is a multiple of Block::granule and at most
    /// Block::capacity. An input that is not read may be null. exp, ln and sqrt hold their argument
    /// in their domain.
    void run(std::initializer_list<const double*> inputs, std::initializer_list<double*> outputs,
             std::size_t cells) const;

private:
    struct Step {
        Operation operation; ///< on columns
        std::size_t result;
    };

    std::vector<bool> reads_;
    std::vector<Step> steps_;
    std::vector<std::size_t> outputs_;
    std::size_t columns_ = 0;
};

/// Definitions in the usual notation: + - * / ^, brackets, exp, ln, sqrt, sin, max and min.
/// Constants are folded, and a part that comes twice is computed once.
class Formulas {
public:
    explicit Formulas(const std::vector<std::string>& inputs);

    /// "name = expression". A name may be defined again. Throws Error, quoting a line that is
    /// wrong.
    void define(std::string_view line);

    FormulaProgram program(const std::vector<std::string>& outputs);

private:
    using Kind = FormulaProgram::Kind;
    using Operation = FormulaProgram::Operation;

    /// scale × value + offset, which needs no operation of its own. A constant has no scale.
    struct Term {
        double offset = 0;
        double scale = 0;
        std::size_t value = 0;
    };

    class Parser;

    Term emit(const Operation& operation);
    std::size_t valueOf(const Term& term);
    Term add(const Term& a, const Term& b);
    Term multiply(Term a, Term b);
    Term divide(const Term& a, const Term& b);
    Term raise(const Term& base, const Term& exponent);
    Term apply(Kind function, const Term& a, const Term& b);

    std::vector<Operation> operations_;
    std::map<std::string, Term, std::less<>> names_;
};

} // namespace realGas
