#include "physics/transport/Air.hpp"

#include "physics/core/LaneMath.hpp"
#include "physics/fluids/Database.hpp"

#include <algorithm>

namespace realGas {

namespace {

constexpr double shareTolerance = 0.02;

const Composition& standardAir() {
    static const Composition air = findComposition("airMixture");
    return air;
}

/// The mole fraction in dry air of each of these species; zero for one that air does not hold.
std::vector<double> standardShares(const ModelSpec& spec, const std::vector<std::size_t>& species) {
    std::vector<double> shares(species.size(), 0.0);
    for (std::size_t k = 0; k < species.size(); ++k) {
        for (std::size_t gas = 0; gas < standardAir().fluids.size(); ++gas) {
            if (standardAir().fluids[gas].name == spec.composition.fluids[species[k]].name) {
                shares[k] = standardAir().moleFractions[gas];
            }
        }
    }
    return shares;
}

/// Whether the species, whose mole fractions `fraction` gives, depart from their shares.
template <class Fraction>
auto departs(const std::vector<std::size_t>& species, const std::vector<double>& shares,
             const Fraction& fraction) {
    decltype(fraction(0)) dry = 0.0;
    decltype(fraction(0)) worst = 0.0;
    for (const std::size_t index : species) {
        dry += fraction(index);
    }
    for (std::size_t k = 0; k < species.size(); ++k) {
        worst = max(worst, abs(fraction(species[k]) - shares[k] * dry));
    }
    return worst > shareTolerance * dry + 1e-6;
}

class AirOnly final : public Transport {
public:
    AirOnly(Facts facts, std::shared_ptr<const Transport> model, std::vector<std::size_t> species,
            std::vector<double> shares)
        : Transport(std::move(facts)), model_(std::move(model)), species_(std::move(species)),
          shares_(std::move(shares)) {}

    void evaluate(Block& block, Unsolved& refused) const override {
        Unsolved byModel;
        model_->evaluate(block, byModel);
        std::array<unsigned, Block::capacity / Lanes::size> lanes{};
        for (std::size_t k = 0; k < byModel.count; ++k) {
            lanes[byModel.cells[k] / Lanes::size] |= 1U << (byModel.cells[k] % Lanes::size);
        }
        for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
            const auto fraction = [&](std::size_t k) { return load(&block.moleFraction[k][i]); };
            refused.add(i, lanes[i / Lanes::size] | bits(departs(species_, shares_, fraction)),
                        block.size);
        }
    }

private:
    std::shared_ptr<const Transport> model_;
    std::vector<std::size_t> species_;
    std::vector<double> shares_;
};

} // namespace

std::optional<AirMixture> asAir(const ModelSpec& spec) {
    const std::vector<Fluid>& fluids = spec.composition.fluids;
    AirMixture air{{}, std::nullopt, true};
    for (std::size_t k = 0; k < fluids.size(); ++k) {
        if (fluids[k].name == "water" && !air.water) {
            air.water = k;
        } else {
            air.drySpecies.push_back(k);
        }
    }
    if (air.drySpecies.size() == 1) {
        const Fluid& fluid = fluids[air.drySpecies[0]];
        air.standard = fluid.name == "air";
        const bool usersAir =
            fluid.cas.empty() && std::abs(fluid.molarMass / molarMass(standardAir()) - 1) < 0.01;
        return air.standard || usersAir ? std::optional(air) : std::nullopt;
    }

    const std::vector<double> shares = standardShares(spec, air.drySpecies);
    double covered = 0;
    for (const double share : shares) {
        covered += share;
    }
    const auto fraction = [&](std::size_t k) { return spec.composition.moleFractions[k]; };
    if (std::count(shares.begin(), shares.end(), 0.0) > 0 || covered < 1 - shareTolerance ||
        (!spec.transported && departs(air.drySpecies, shares, fraction))) {
        return std::nullopt;
    }
    air.standard = shares.size() == standardAir().fluids.size();
    return air;
}

std::shared_ptr<const Transport> onlyWhereAir(std::shared_ptr<const Transport> model,
                                              const ModelSpec& spec, const AirMixture& air) {
    if (!spec.transported || air.drySpecies.size() == 1) {
        return model;
    }
    Transport::Facts facts = model->facts();
    facts.refusal = "It takes the dry gases as air: where they are not in air's proportions, use "
                    "transport Wilke. If they are: " +
                    facts.refusal;
    return std::make_shared<AirOnly>(std::move(facts), std::move(model), air.drySpecies,
                                     standardShares(spec, air.drySpecies));
}

} // namespace realGas
