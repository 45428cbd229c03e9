#include "physics/transport/Wilke.hpp"

#include "physics/core/Text.hpp"
#include "physics/fluids/Database.hpp"
#include "physics/idealGas/IdealGasKernel.hpp"
#include "physics/transport/CriticalConstants.hpp"
#include "physics/transport/Reichenberg.hpp"
#include "physics/transport/TransportKernel.hpp"

#include <algorithm>

namespace realGas {

namespace {

using Column = Block::Column;

/// A cell is refused if the components that refuse it make up more than this mole fraction.
constexpr double negligibleFraction = 0.01;

/// The mixture's state by moles, and in its pseudo-critical units.
struct MixtureColumns {
    alignas(64) Column cpExcess; ///< over the ideal gas's cv
    Column cvExcess;
    Column stiffness; ///< (∂p/∂ρ)_T / T
    Column Tr, delta, pr;
    Column refusedFraction;
    /// The equation's ideal cv over the mean of the components' fits, so that a fluid alone has its
    /// own.
    Column idealCorrection;
};

struct ComponentColumns {
    alignas(64) Column x;
    Column cvIdeal; ///< by its fit
    Column mu, kappa;
    Lanes a, weight; ///< of the lanes that are being mixed
};

class Component {
public:
    /// `critical` lends its constants, which are the fluid's own unless it has none.
    Component(WilkeComponent source, const Fluid& critical, const Composition& composition)
        : source_(std::move(source)), gas_(source_.fluid.idealGas.extended()),
          M_(source_.fluid.molarMass) {
        for (const std::size_t species : source_.species) {
            fixedFraction_ += composition.moleFractions.at(species);
        }
        if (hasCriticalPoint(critical)) {
            Tc_ = critical.Tc;
            pc_ = critical.pc;
            Vc_ = criticalVolume(critical);
        }
    }

    double molarMass() const { return M_; }
    double Tc() const { return Tc_; }
    double pc() const { return pc_; }
    double Vc() const { return Vc_; }

    REALGAS_KERNEL void prepare(const Block& block, bool transported, ComponentColumns& own) const {
        for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
            Lanes sum = transported ? 0.0 : fixedFraction_;
            for (std::size_t k = 0; transported && k < source_.species.size(); ++k) {
                sum += load(&block.moleFraction[source_.species[k]][i]);
            }
            store(&own.x[i], sum);
            store(&own.cvIdeal[i], idealHeatCapacity(load(&block.T[i])));
        }
    }

    /// `own` is scratch space for the component's states.
    REALGAS_KERNEL void evaluate(const Block& block, MixtureColumns& mixture, Block& own,
                                 ComponentColumns& result) const {
        const double perMass = 1 / M_;
        for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
            const Lanes T = load(&block.T[i]);
            const Lanes cvIdeal = load(&result.cvIdeal[i]) * load(&mixture.idealCorrection[i]);
            store(&own.T[i], T);
            store(&own.cvIdeal[i], cvIdeal);
            store(&own.cp[i], cvIdeal + perMass * load(&mixture.cpExcess[i]));
            store(&own.cv[i], cvIdeal + perMass * load(&mixture.cvExcess[i]));
        }
        source_.model->evaluateDilute(own);
        for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
            store(&result.mu[i], load(&own.mu[i]));
            store(&result.kappa[i], load(&own.kappa[i]));
        }
        if (source_.model->dependsOnDensity()) {
            applyDenseFactors(mixture, own, result);
        }
    }

private:
    Lanes idealHeatCapacity(const Lanes& T) const {
        return molarGasConstant / M_ * (idealPart(gas_, T).cp - 1.0);
    }

    void applyDenseFactors(MixtureColumns& mixture, Block& own, ComponentColumns& result) const {
        for (std::size_t i = 0; i < own.padded; i += Lanes::size) {
            const Lanes T = Tc_ * load(&mixture.Tr[i]);
            store(&own.T[i], T);
            store(&own.rho[i], M_ / Vc_ * load(&mixture.delta[i]));
            store(&own.p[i], pc_ * load(&mixture.pr[i]));
            store(&own.dpdrho[i], T * load(&mixture.stiffness[i]) / M_);
        }
        Unsolved refused;
        source_.model->evaluateDenseFactors(own, refused);
        for (std::size_t k = 0; source_.mayRefuse && k < refused.count; ++k) {
            mixture.refusedFraction[refused.cells[k]] += result.x[refused.cells[k]];
        }
        for (std::size_t i = 0; i < own.padded; i += Lanes::size) {
            store(&result.mu[i], load(&result.mu[i]) * load(&own.mu[i]));
            store(&result.kappa[i], load(&result.kappa[i]) * load(&own.kappa[i]));
        }
    }

    WilkeComponent source_;
    IdealGas gas_;
    double M_;
    double fixedFraction_ = 0;
    double Tc_ = 1;
    double pc_ = 1;
    double Vc_ = 1;
};

/// As wide as any component's range, so that a trace sets no limit.
Transport::Facts mixedFacts(const std::vector<WilkeComponent>& components) {
    Transport::Facts facts;
    facts.range.pMax = 0;
    std::vector<std::string> refusals;
    for (const WilkeComponent& component : components) {
        const Transport::Facts& own = component.model->facts();
        facts.range.pMax = max(facts.range.pMax, own.range.pMax);
        for (ValidatedRange part : own.validated) {
            part.species = component.species;
            facts.validated.push_back(std::move(part));
        }
        facts.notes.insert(facts.notes.end(), own.notes.begin(), own.notes.end());
        if (!own.refusal.empty()) {
            refusals.push_back(own.refusal);
        }
    }
    facts.refusal = concat("Wilke's rule takes each component at the mixture's reduced temperature "
                           "and density, and one of them has no value there. ",
                           join(refusals, " "));
    return facts;
}

class Wilke final : public Transport {
public:
    Wilke(std::vector<WilkeComponent> components, const Composition& composition, bool transported,
          std::optional<ReichenbergRule> reichenberg)
        : Transport(mixedFacts(components)), transported_(transported),
          reichenberg_(std::move(reichenberg)),
          fixedMolarMass_(transported ? 0 : molarMass(composition)) {
        // A fluid without a critical point counts as the most volatile of the others.
        Fluid volatileFluid;
        for (const WilkeComponent& component : components) {
            const Fluid& fluid = component.fluid;
            if (hasCriticalPoint(fluid) && (volatileFluid.Tc == 0 || fluid.Tc < volatileFluid.Tc)) {
                volatileFluid = fluid;
            }
        }
        for (const WilkeComponent& component : components) {
            const Fluid& fluid = component.fluid;
            components_.emplace_back(component, hasCriticalPoint(fluid) ? fluid : volatileFluid,
                                     composition);
        }
        for (const Component& first : components_) {
            massScale_.push_back(std::pow(first.molarMass(), -0.25));
            energyVolume_.push_back(std::sqrt(first.Tc() * first.Vc()));
            compressibility_.push_back(first.pc() * first.Vc() / first.Tc());
            for (const Component& second : components_) {
                pairFactor_.push_back(1 /
                                      std::sqrt(8 * (1 + first.molarMass() / second.molarMass())));
            }
        }
    }

    void evaluate(Block& block, Unsolved& refused) const override {
        // Kept, so as to be allocated once.
        thread_local std::vector<ComponentColumns> columns;
        columns.resize(std::max(columns.size(), components_.size()));
        for (std::size_t k = 0; k < components_.size(); ++k) {
            components_[k].prepare(block, transported_, columns[k]);
        }
        MixtureColumns mixture;
        reduce(block, columns, mixture);
        Block own;
        own.resize(block.size);
        for (std::size_t k = 0; k < components_.size(); ++k) {
            components_[k].evaluate(block, mixture, own, columns[k]);
        }
        for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
            TransportValues values = mix(columns, i);
            blendForLiquid(columns, mixture, i, values.kappa);
            values.storeIn(block, i);
            refused.add(i, bits(load(&mixture.refusedFraction[i]) > negligibleFraction),
                        block.size);
        }
        if (reichenberg_) {
            mixByReichenberg(columns, block);
        }
    }

private:
    void mixByReichenberg(const std::vector<ComponentColumns>& columns, Block& block) const {
        thread_local std::vector<ReichenbergRule::Component> lanes;
        lanes.resize(components_.size());
        for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
            for (std::size_t k = 0; k < lanes.size(); ++k) {
                lanes[k] = {load(&columns[k].x[i]), load(&columns[k].mu[i])};
            }
            store(&block.mu[i], reichenberg_->viscosity(load(&block.T[i]), lanes));
        }
    }

    /// The rule of Mason and Saxena favours the lighter molecule, as a gas does. A liquid conducts
    /// about as the mean by mass.
    void blendForLiquid(const std::vector<ComponentColumns>& columns, const MixtureColumns& mixture,
                        std::size_t i, Lanes& kappa) const {
        const Lanes weight = clip(load(&mixture.delta[i]) - 1.0, 0.0, 1.0) *
                             clip(5.0 * (1.2 - load(&mixture.Tr[i])), 0.0, 1.0);
        if (!any(weight > 0.0)) {
            return;
        }
        Lanes mass = 0.0;
        Lanes sum = 0.0;
        for (std::size_t k = 0; k < components_.size(); ++k) {
            const Lanes share = components_[k].molarMass() * load(&columns[k].x[i]);
            mass += share;
            sum += share * load(&columns[k].kappa[i]);
        }
        kappa += weight * (sum / mass - kappa);
    }

    /// The van der Waals one-fluid rule gives the pseudo-critical point.
    REALGAS_KERNEL void reduce(const Block& block, const std::vector<ComponentColumns>& columns,
                               MixtureColumns& mixture) const {
        for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
            Lanes Vc = 0.0;
            Lanes energyVolume = 0.0;
            Lanes compressibility = 0.0;
            Lanes cvIdeal = 0.0;
            for (std::size_t k = 0; k < components_.size(); ++k) {
                const Lanes x = load(&columns[k].x[i]);
                Vc += x * components_[k].Vc();
                energyVolume += x * energyVolume_[k];
                compressibility += x * compressibility_[k];
                cvIdeal += x * components_[k].molarMass() * load(&columns[k].cvIdeal[i]);
            }
            const Lanes inverseTc = Vc / square(energyVolume);
            const Lanes M = transported_ ? load(&block.molarMass[i]) : fixedMolarMass_;
            const Conditions at(block, i);
            store(&mixture.Tr[i], at.T * inverseTc);
            store(&mixture.delta[i], at.rho * Vc / M);
            store(&mixture.pr[i], at.p * Vc * inverseTc / compressibility);
            store(&mixture.stiffness[i], at.dpdrho * M / at.T);
            store(&mixture.cpExcess[i], M * (at.cp - at.cvIdeal));
            store(&mixture.cvExcess[i], M * (at.cv - at.cvIdeal));
            store(&mixture.idealCorrection[i], M * at.cvIdeal / cvIdeal);
            store(&mixture.refusedFraction[i], 0.0);
        }
    }

    /// φ_jk = (1 + a_j/a_k)²/sqrt(8 (1 + M_j/M_k)) with a = sqrt(mu)/M^(1/4), for both properties.
    REALGAS_KERNEL TransportValues mix(std::vector<ComponentColumns>& columns,
                                       std::size_t i) const {
        const std::size_t count = components_.size();
        for (std::size_t k = 0; k < count; ++k) {
            // An inviscid case sets mu to zero.
            columns[k].a = massScale_[k] * sqrt(max(load(&columns[k].mu[i]), 1e-60));
            columns[k].weight = load(&columns[k].x[i]) / square(columns[k].a);
        }
        TransportValues sum{0.0, 0.0};
        for (std::size_t j = 0; j < count; ++j) {
            Lanes collisions = 0.0;
            for (std::size_t k = 0; k < count; ++k) {
                collisions += pairFactor_[j * count + k] * columns[k].weight *
                              square(columns[j].a + columns[k].a);
            }
            const Lanes share = load(&columns[j].x[i]) / collisions;
            sum.mu += share * load(&columns[j].mu[i]);
            sum.kappa += share * load(&columns[j].kappa[i]);
        }
        return sum;
    }

    bool transported_;
    std::optional<ReichenbergRule> reichenberg_;
    double fixedMolarMass_;
    std::vector<Component> components_;
    std::vector<double> massScale_;
    std::vector<double> energyVolume_;
    std::vector<double> compressibility_;
    std::vector<double> pairFactor_;
};

} // namespace

std::unique_ptr<Transport> makeWilke(std::vector<WilkeComponent> components,
                                     const Composition& composition, bool transported) {
    return std::make_unique<Wilke>(std::move(components), composition, transported, std::nullopt);
}

std::unique_ptr<Transport> makeReichenberg(std::vector<WilkeComponent> components,
                                           const Composition& composition, bool transported) {
    std::vector<Fluid> fluids;
    fluids.reserve(components.size());
    for (const WilkeComponent& component : components) {
        fluids.push_back(component.fluid);
    }
    return std::make_unique<Wilke>(std::move(components), composition, transported,
                                   ReichenbergRule(fluids));
}

} // namespace realGas
