#include "physics/equationOfState/humidAir/HumidAirEquation.hpp"

#include "physics/equationOfState/KernelEquation.hpp"
#include "physics/equationOfState/ReferenceFluid.hpp"
#include "physics/equationOfState/humidAir/HumidAirKernel.hpp"
#include "physics/equationOfState/Blend.hpp"
#include "physics/equationOfState/Partials.hpp"

namespace realGas {

HumidAirParameters::HumidAirParameters()
    : air(DataFile::builtIn("helmholtz/air")), water(DataFile::builtIn("helmholtz/water")) {
    const DataFile ofAir = DataFile::builtIn("helmholtz/air");
    const double Tc = ofAir.section().number("criticalTemperature_K");
    const double rhoc = ofAir.section().number("criticalDensity_mol_m3") * air.molarMass();
    criticalPointOfAir = {Tc, evaluate(air, Tc, rhoc).p, rhoc};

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

constexpr Range humidRange{coldestGas, hottestGas, 1e8};

const HumidAirParameters& guideline() {
    static const HumidAirParameters built;
    return built;
}

struct Species {
    explicit Species(const ModelSpec& spec)
        : fluids(spec.composition.fluids), water(findWater(spec.composition).value()) {}

    HumidAirKernel<double> kernelAt(const double* moleFractions) const {
        const double waterMass = moleFractions[water] * fluids[water].molarMass;
        const double airMass = moleFractions[1 - water] * fluids[1 - water].molarMass;
        return {guideline(), waterMass / (waterMass + airMass)};
    }

    std::vector<Fluid> fluids;
    std::size_t water;
};

class HumidAirEquation final : public KernelEquation<HumidAirKernel<double>> {
public:
    explicit HumidAirEquation(Blend<Species>&& blend)
        : KernelEquation(
              Domain{domainOf(blend.fluids(), blend.x(), 0).molarMass, humidRange, false, false},
              blend.parameters().kernelAt(blend.x()), guideline().criticalPointOfAir),
          blend_(std::move(blend)) {}

    std::optional<State> onBranch(double p, double T, Branch branch) const override {
        if (branch == Branch::liquid && T < criticalPoint().T) {
            return std::nullopt;
        }
        const std::optional<State> state = KernelEquation::onBranch(p, T, branch);
        return state && kernel().serves(p, T, state->rho) ? state : std::nullopt;
    }

    std::optional<Branch> stableBranch(double /*p*/, double /*T*/) const override {
        return Branch::gas;
    }
    std::optional<Saturation> saturation(double /*T*/) const override { return std::nullopt; }

    std::vector<double> logFugacityCoefficients(const State& state) const override {
        // Reduced by the mixture's gas constant, so that they add up to its residual Gibbs energy.
        const auto of = [&](bool isWater) {
            return kernel().component(isWater, state.T, state.rho).logFugacityCoefficient *
                   kernel().shareOverMoleFraction(isWater);
        };
        const std::size_t water = blend_.parameters().water;
        return {of(water == 0), of(water == 1)};
    }

private:
    Facts describe() const override {
        Facts result = domain().facts("Helmholtz", blend_.name());
        result.liquidRefusal =
            "IAPWS G8-10 is for the gas, and this much water, or air this cold, would condense. "
            "Lower the humidity, or use the fluid water.";
        // From the lower end of the cross virials to the upper end of the equation for air.
        result.validated = {{"the equation of humid air", HumidAirParameters::coldestWater, 2000}};
        return result;
    }

    Blend<Species> blend_;
};

class HumidAirMixture final : public BlendedMixture<Species, HumidAirEquation> {
public:
    using BlendedMixture::BlendedMixture;

    void solve(CellPair given, Block& block, Unsolved& unsolved) const override {
        const HumidAirParameters& shared = guideline();
        const Block::Column& water = block.massFraction[parameters().water];
        const auto kernelAt = [&](std::size_t first) {
            return HumidAirKernel<Lanes>(shared, load(&water[first]));
        };
        // The false loops of air's equation lie far above this density.
        const auto guard = [&critical = shared.criticalPointOfAir](const auto& /*kernel*/,
                                                                   const LaneResult& result) {
            return bits(result.solved &&
                        (result.T >= critical.T || result.rho < 0.3 * critical.rho));
        };
        solveLanes(kernelAt, humidRange, given, block, unsolved, guard);
    }

    void evaluatePartials(Block& block) const override {
        const std::size_t water = parameters().water;
        for (std::size_t first = 0; first < block.padded; first += Lanes::size) {
            const Lanes Y = load(&block.massFraction[water][first]);
            for (const std::size_t k : {water, 1 - water}) {
                const HelmholtzKernel& own = k == water ? guideline().water : guideline().air;
                const DualLanes enriched(Y, (k == water ? 1.0 : 0.0) - Y);
                storePartials(HumidAirKernel<DualLanes>(guideline(), enriched),
                              own.ideal(load(&block.T[first])).h, block, first, k);
            }
        }
    }

    ComponentState component(std::size_t species, const double* moleFractions, double rho,
                             double T) const override {
        const HumidAirKernel<double> kernel = parameters().kernelAt(moleFractions);
        const bool ofWater = species == parameters().water;
        ComponentState result = kernel.component(ofWater, T, min(rho, kernel.densityLimit(T)));
        // The guideline's saturation is met to its last digit only on the true mole fraction.
        result.logFugacityCoefficient += std::log(kernel.shareOverMoleFraction(ofWater));
        return result;
    }
};

} // namespace

bool isAirAndWater(const Composition& composition) {
    const std::vector<Fluid>& fluids = composition.fluids;
    const std::optional<std::size_t> water = findWater(composition);
    return fluids.size() == 2 && water && fluids[1 - *water].name == "air" &&
           changedConstant(fluids[0]).empty() && changedConstant(fluids[1]).empty();
}

std::shared_ptr<const EquationOfState> makeHumidAirEquation(const ModelSpec& spec) {
    return std::make_shared<HumidAirEquation>(Blend<Species>(spec));
}

std::shared_ptr<const MixtureEquation> makeHumidAirMixtureEquation(const ModelSpec& spec) {
    return std::make_shared<HumidAirMixture>(spec);
}

} // namespace realGas
