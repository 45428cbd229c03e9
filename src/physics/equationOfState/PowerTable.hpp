#pragma once

#include "physics/core/LaneMath.hpp"

#include <array>
#include <vector>

namespace realGas {

/// A plan for raising one base to many fixed exponents. A power is the product of two earlier ones
/// wherever it can be, so that few need an exponential.
class PowerTable {
public:
    static constexpr std::size_t capacity = 96;

    template <class S>
    using Values = std::array<S, capacity>;

    /// The place of a power among the values. Adding exponents in order of size saves the most.
    /// Throws Error if the table is full.
    std::size_t add(double exponent);

    std::size_t size() const { return steps_.size(); }

    /// For a positive base.
    template <class S>
    REALGAS_INLINE void evaluate(const S& base, Values<S>& values) const {
        values[0] = 1.0;
        values[1] = base;
        const S logBase = needsLogarithm_ ? log(base) : base;
        for (std::size_t i = 2; i < steps_.size(); ++i) {
            const Step& step = steps_[i];
            if (step.method == Method::product) {
                values[i] = values[step.first] * values[step.second];
            } else if (step.method == Method::exponential) {
                values[i] = exp(step.exponent * logBase);
            } else {
                values[i] = step.method == Method::root ? sqrt(base) : reciprocal(base);
            }
        }
    }

private:
    enum class Method { given, product, root, inverse, exponential };

    struct Step {
        double exponent;
        Method method;
        std::size_t first = 0;
        std::size_t second = 0;
    };

    /// The number of steps if no step has this exponent.
    std::size_t find(double exponent) const;
    Step plan(double exponent);

    std::vector<Step> steps_{{0, Method::given}, {1, Method::given}};
    bool needsLogarithm_ = false;
};

} // namespace realGas
