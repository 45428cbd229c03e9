// From text to operations.
#include "physics/core/Text.hpp"
#include "physics/transport/reference/Formula.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cmath>
#include <tuple>

namespace realGas {

/// By recursive descent.
class Formulas::Parser {
public:
    Parser(Formulas& formulas, std::string_view line) : to_(formulas), line_(line), rest_(line) {}

    void definition() {
        const std::string name(word());
        expect('=');
        const Term value = sum();
        if (name.empty() || !rest_.empty()) {
            throw mistake("name = expression");
        }
        to_.names_[name] = value;
    }

private:
    Error mistake(const std::string& expected) const {
        return Error(concat("The formula '", line_, "' needs ", expected, " at '", rest_, "'."));
    }

    bool take(char sign) {
        rest_.remove_prefix(std::min(rest_.find_first_not_of(' '), rest_.size()));
        const bool found = !rest_.empty() && rest_.front() == sign;
        rest_.remove_prefix(found ? 1 : 0);
        return found;
    }

    void expect(char sign) {
        if (!take(sign)) {
            throw mistake({sign});
        }
    }

    std::string_view word() {
        std::size_t size = 0;
        while (size < rest_.size() &&
               (std::isalnum(static_cast<unsigned char>(rest_[size])) != 0 || rest_[size] == '_')) {
            ++size;
        }
        const std::string_view result = rest_.substr(0, size);
        rest_.remove_prefix(size);
        return result;
    }

    Term sum() {
        Term result = product();
        for (bool plus = false; (plus = take('+')) || take('-');) {
            result = to_.add(result, to_.multiply(product(), {plus ? 1.0 : -1.0}));
        }
        return result;
    }

    Term product() {
        Term result = factor();
        for (bool times = false; (times = take('*')) || take('/');) {
            result = times ? to_.multiply(result, factor()) : to_.divide(result, factor());
        }
        return result;
    }

    Term factor() {
        if (take('-')) {
            return to_.multiply(factor(), {-1});
        }
        const Term base = atom();
        return take('^') ? to_.raise(base, factor()) : base;
    }

    Term atom() {
        if (take('(')) {
            const Term inner = sum();
            expect(')');
            return inner;
        }
        if (!rest_.empty() && std::isdigit(static_cast<unsigned char>(rest_.front())) != 0) {
            Term number;
            const char* end =
                std::from_chars(rest_.data(), rest_.data() + rest_.size(), number.offset).ptr;
            rest_.remove_prefix(static_cast<std::size_t>(end - rest_.data()));
            return number;
        }
        const std::string_view name = word();
        if (take('(')) {
            return call(name);
        }
        const auto known = to_.names_.find(name);
        if (known == to_.names_.end()) {
            throw mistake(concat("a definition of '", name, "'"));
        }
        return known->second;
    }

    Term call(std::string_view name) {
        static const std::map<std::string_view, Kind> functions{
            {"exp", Kind::exp}, {"ln", Kind::ln},   {"sqrt", Kind::sqrt},
            {"sin", Kind::sin}, {"max", Kind::max}, {"min", Kind::min}};
        const auto known = functions.find(name);
        if (known == functions.end()) {
            throw mistake(concat("a function in place of '", name, "'"));
        }
        const Term first = sum();
        Term second = first;
        if (known->second == Kind::max || known->second == Kind::min) {
            expect(',');
            second = sum();
        }
        expect(')');
        return to_.apply(known->second, first, second);
    }

    Formulas& to_;
    std::string_view line_;
    std::string_view rest_;
};

Formulas::Formulas(const std::vector<std::string>& inputs) {
    for (const std::string& name : inputs) {
        names_[name] = emit({Kind::input, operations_.size(), operations_.size()});
    }
}

void Formulas::define(std::string_view line) {
    Parser(*this, line).definition();
}

FormulaProgram Formulas::program(const std::vector<std::string>& outputs) {
    std::vector<std::size_t> values;
    values.reserve(outputs.size());
    for (const std::string& name : outputs) {
        values.push_back(valueOf(names_.at(name)));
    }
    return {operations_, std::move(values)};
}

Formulas::Term Formulas::emit(const Operation& operation) {
    const auto key = [](const Operation& of) {
        return std::tie(of.kind, of.a, of.b, of.ofA, of.ofB, of.offset);
    };
    std::size_t value = 0;
    while (value < operations_.size() && key(operations_[value]) != key(operation)) {
        ++value;
    }
    if (value == operations_.size()) {
        operations_.push_back(operation);
    }
    return {0, 1, value};
}

std::size_t Formulas::valueOf(const Term& term) {
    return term.scale == 1 && term.offset == 0
               ? term.value
               : emit({Kind::linear, term.value, term.value, term.scale, 0, term.offset}).value;
}

Formulas::Term Formulas::add(const Term& a, const Term& b) {
    Term result = a.scale == 0   ? b
                  : b.scale == 0 ? a
                                 : emit({Kind::linear, a.value, b.value, a.scale, b.scale});
    result.offset = a.offset + b.offset;
    return result;
}

Formulas::Term Formulas::multiply(Term a, Term b) {
    if (a.scale == 0) {
        std::swap(a, b);
    }
    if (b.scale == 0) {
        return {a.offset * b.offset, a.scale * b.offset, a.value};
    }
    for (Term* factor : {&a, &b}) {
        if (factor->offset != 0) {
            *factor = {0, 1, valueOf(*factor)};
        }
    }
    const Term product =
        emit({Kind::product, std::min(a.value, b.value), std::max(a.value, b.value)});
    return {0, a.scale * b.scale, product.value};
}

Formulas::Term Formulas::divide(const Term& a, const Term& b) {
    if (b.scale == 0) {
        return multiply(a, {1 / b.offset});
    }
    // By the reciprocal, which quotients with one denominator then share.
    return multiply(a, emit({Kind::quotient, valueOf({1}), valueOf(b)}));
}

Formulas::Term Formulas::raise(const Term& base, const Term& exponent) {
    const double n = exponent.offset;
    if (exponent.scale == 0 && base.scale == 0) {
        return {std::pow(base.offset, n)};
    }
    // Quarters are products of roots, which cost less than an exponential.
    if (exponent.scale != 0 || 4 * n != std::round(4 * n)) {
        const Term power = multiply(exponent, apply(Kind::ln, base, base));
        return apply(Kind::exp, power, power);
    }
    if (n == 0 || n == 1) {
        return n == 0 ? Term{1} : base;
    }
    if (n < 0) {
        return raise(divide({1}, base), {-n});
    }
    if (n < 1) {
        return raise(apply(Kind::sqrt, base, base), {2 * n});
    }
    const double part = n == std::floor(n) ? std::floor(n / 2) : std::floor(n);
    return multiply(raise(base, {part}), raise(base, {n - part}));
}

Formulas::Term Formulas::apply(Kind function, const Term& a, const Term& b) {
    return emit({function, valueOf(a), valueOf(b)});
}

} // namespace realGas
