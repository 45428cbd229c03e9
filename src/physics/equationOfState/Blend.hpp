// A model of mixtures has Parameters, which are made once for its species and have a member
// `fluids`, and an Equation<IdealMixture>, which is made from a Blend and so at one composition.
//
// With FixedIdealMixture the heat capacities are folded into one, for a composition that serves a
// whole run. With ViewIdealMixture nothing is, for one that serves a cell.
#pragma once

#include "physics/core/Recycled.hpp"
#include "physics/equationOfState/IdealMixture.hpp"
#include "physics/fluids/Database.hpp"
#include "physics/fluids/ModelSpec.hpp"

namespace realGas {

/// It is moved but never copied, so a kernel may keep the address of its fractions.
template <class Parameters>
class Blend {
public:
    Blend(std::shared_ptr<const Parameters> parameters, const double* moleFractions)
        : parameters_(std::move(parameters)),
          x_(moleFractions, moleFractions + parameters_->fluids.size()) {}
    explicit Blend(const ModelSpec& spec)
        : Blend(std::make_shared<Parameters>(spec), spec.composition.moleFractions.data()) {}
    Blend(Blend&&) noexcept = default;

    const Parameters& parameters() const { return *parameters_; }
    const std::vector<Fluid>& fluids() const { return parameters_->fluids; }
    const double* x() const { return x_.data(); }
    double operator()(std::size_t species) const { return x_[species]; }

    std::string name() const { return describe({fluids(), {x_.begin(), x_.end()}}); }

private:
    std::shared_ptr<const Parameters> parameters_;
    RecycledVector<double> x_;
};

/// The part of a transported mixture that gives its views.
template <class Parameters, class View>
class BlendedMixture : public MixtureEquation {
public:
    explicit BlendedMixture(const ModelSpec& spec)
        : parameters_(std::make_shared<Parameters>(spec)) {
        // Throws for a species without a heat capacity, which views do not check.
        idealGasOf(fluids(), spec.composition.moleFractions);
    }
    explicit BlendedMixture(std::shared_ptr<const Parameters> parameters)
        : parameters_(std::move(parameters)) {}

    std::shared_ptr<const EquationOfState>
    at(const std::vector<double>& moleFractions) const final {
        return viewAt(moleFractions.data(), moleFractions.size());
    }

    std::shared_ptr<const EquationOfState> viewAt(const double* moleFractions,
                                                  std::size_t count) const final {
        checkFractionCount(count, fluids().size());
        return makeRecycled<View>(Blend<Parameters>(parameters_, moleFractions));
    }

protected:
    const Parameters& parameters() const { return *parameters_; }
    const std::vector<Fluid>& fluids() const { return parameters_->fluids; }

private:
    std::shared_ptr<const Parameters> parameters_;
};

} // namespace realGas
