// p = ρ R T, with the fluid's own heat capacity.
#include "physics/equationOfState/PerfectGas.hpp"

#include "physics/equationOfState/EnergyModel.hpp"

namespace realGas {

namespace {

struct PerfectGas {
    static constexpr const char* name = "perfectGas";
    static constexpr bool hasLiquid = false;

    explicit PerfectGas(const ModelSpec& /*spec*/) {}

    template <class S, class X>
    S alpha(const S& /*T*/, const S& /*molarDensity*/, const X& /*x*/) const {
        return 0.0;
    }
    template <class X>
    double molarDensityLimit(const X& /*x*/) const {
        return 1e10;
    }
};

} // namespace

std::shared_ptr<const EquationOfState> makePerfectGas(const ModelSpec& spec) {
    return makeFromEnergy<PerfectGas>(spec);
}

std::shared_ptr<const MixtureEquation> makePerfectGasMixture(const ModelSpec& spec) {
    return makeMixtureFromEnergy<PerfectGas>(spec);
}

} // namespace realGas
