#include "physics/humidAir/HumidAirEquation.hpp"

#include "physics/equationOfState/KernelEquation.hpp"
#include "physics/equationOfState/ReferenceFluid.hpp"
#include "physics/fluids/Database.hpp"
#include "physics/humidAir/HumidAirKernel.hpp"
#include "physics/humidAir/HumidAirSpec.hpp"

namespace realGas {

HumidAirParameters::HumidAirParameters()
    : air(DataFile::builtIn("helmholtz/air")), water(DataFile::builtIn("helmholtz/water")) {
    const DataFile file = DataFile::builtIn("humidAir/crossVirials");
    const DataSection& data = file.section();
    gasConstant = data.number("gasConstant_J_molK");
    referenceTemperature = data.number("T_K");
    Baw = data.rows("Baw_m3_mol", 2);
    Caaw = data.numbers("Caaw_m6_mol2");
    CawwScale = data.number("Caww_m6_mol2");
    CawwExponent = data.numbers("CawwExponent");
}

namespace {

/// From the lower end of the cross virial coefficients to the upper end of the equation for air.
constexpr Range humidRange{173.15, 2000, 1e8};

const HumidAirParameters& parameters() {
    static const HumidAirParameters built;
    return built;
}

HumidAirKernel<double> kernelOf(const std::vector<Fluid>& fluids, std::size_t water,
                                const double* moleFractions) {
    const double waterMass = moleFractions[water] * fluids[water].molarMass;
    const double airMass = moleFractions[1 - water] * fluids[1 - water].molarMass;
    return {parameters(), waterMass / (waterMass + airMass)};
}

class HumidAirEquation final : public KernelEquation<HumidAirKernel<double>> {
public:
    HumidAirEquation(const Composition& composition, std::size_t water)
        : KernelEquation(factsOf(composition),
                         kernelOf(composition.fluids, water, composition.moleFractions.data()), {}),
          water_(water) {}

    std::optional<State> onBranch(double p, double T, Branch branch) const override {
        const std::optional<State> state = KernelEquation::onBranch(p, T, branch);
        return state && kernel().serves(p, T, state->rho) ? state : std::nullopt;
    }

    std::vector<double> logFugacityCoefficients(const State& state) const override {
        // Reduced by the mixture's gas constant, so that they add up to its residual Gibbs energy.
        const auto of = [&](bool water) {
            return kernel().component(water, state.T, state.rho).logFugacityCoefficient *
                   kernel().shareOverMoleFraction(water);
        };
        return {of(water_ == 0), of(water_ == 1)};
    }

private:
    static Facts factsOf(const Composition& composition) {
        Facts facts{"Helmholtz", describe(composition), molarMass(composition), humidRange};
        facts.pure = false;
        facts.liquidRefusal = "IAPWS G8-10 is for the gas, and this much water would condense. "
                              "Lower the humidity, or use the fluid water.";
        return facts;
    }

    std::size_t water_;
};

class HumidAirMixture final : public MixtureEquation {
public:
    explicit HumidAirMixture(const Composition& species)
        : fluids_(species.fluids), water_(findWater(species).value()) {}

    void solve(Given given, Block& block, Unsolved& unsolved) const override {
        const HumidAirParameters& shared = parameters();
        const auto kernelAt = [&](std::size_t first) {
            return HumidAirKernel<Lanes>(shared, load(&block.massFraction[water_][first]));
        };
        solveLanes(kernelAt, humidRange, given, block, unsolved);
    }

    std::shared_ptr<const EquationOfState>
    at(const std::vector<double>& moleFractions) const override {
        return std::make_shared<HumidAirEquation>(Composition{fluids_, moleFractions}, water_);
    }

    ComponentState component(std::size_t species, const double* moleFractions, double rho,
                             double T) const override {
        const HumidAirKernel<double> kernel = kernelOf(fluids_, water_, moleFractions);
        const bool ofWater = species == water_;
        ComponentState result = kernel.component(ofWater, T, min(rho, kernel.densityLimit(T)));
        // The guideline's saturation is met to its last digit only on the true mole fraction.
        result.logFugacityCoefficient += std::log(kernel.shareOverMoleFraction(ofWater));
        return result;
    }

private:
    std::vector<Fluid> fluids_;
    std::size_t water_;
};

} // namespace

bool isAirAndWater(const Composition& composition) {
    const std::vector<Fluid>& fluids = composition.fluids;
    const std::optional<std::size_t> water = findWater(composition);
    return fluids.size() == 2 && water && fluids[1 - *water].name == "air" &&
           changedConstant(fluids[0]).empty() && changedConstant(fluids[1]).empty();
}

std::shared_ptr<const EquationOfState> makeHumidAirEquation(const ModelSpec& spec) {
    return HumidAirMixture(spec.composition).at(spec.composition.moleFractions);
}

std::shared_ptr<const MixtureEquation> makeHumidAirMixtureEquation(const ModelSpec& spec) {
    return std::make_shared<HumidAirMixture>(spec.composition);
}

} // namespace realGas
