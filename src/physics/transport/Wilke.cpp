#include "physics/transport/Wilke.hpp"

#include "physics/core/Text.hpp"
#include "physics/fluids/Database.hpp"
#include "physics/idealGas/IdealGasKernel.hpp"
#include "physics/transport/CriticalConstants.hpp"
#include "physics/transport/TransportKernel.hpp"

#include <algorithm>

namespace realGas {

namespace {

using Column = Block::Column;

/// A cell is refused if the components that refuse it make up more than this mole fraction.
constexpr double traceFraction = 0.01;

/// The mixture's state by moles, and in its pseudo-critical units.
struct MixtureColumns {
    alignas(64) Column cpExcess; ///< over the ideal gas's cv
    Column cvExcess;
    Column stiffness; ///< (∂p/∂ρ)_T / T
    Column Tr, delta, pr;
    Column refusedFraction;
};

struct ComponentColumns {
    alignas(64) Column x;
    Column mu, kappa;
    Lanes a, weight; ///< of the lanes that are being mixed
};

/// d ln/d ln T of the dilute values at one end of a model's range.
struct Exponents {
    double mu = 0;
    double kappa = 0;
};

class Component {
public:
    /// `critical` lends its constants, which are the fluid's own unless it has none.
    Component(WilkeComponent source, const Fluid& critical, const Composition& composition)
        : source_(std::move(source)), range_(source_.model->facts().range),
          M_(source_.fluid.molarMass) {
        for (const std::size_t species : source_.species) {
            fixedFraction_ += composition.moleFractions.at(species);
        }
        if (hasCriticalPoint(critical)) {
            Tc_ = critical.Tc;
            pc_ = critical.pc;
            Vc_ = criticalVolume(critical);
        }
        if (source_.model->facts().fitted) {
            return;
        }
        if (range_.Tmin > 0) {
            below_ = exponents(range_.Tmin, 1.0001 * range_.Tmin);
        }
        if (range_.Tmax < Transport::unlimited) {
            above_ = exponents(0.9999 * range_.Tmax, range_.Tmax);
        }
    }

    double molarMass() const { return M_; }
    double Tc() const { return Tc_; }
    double pc() const { return pc_; }
    double Vc() const { return Vc_; }

    void fillFractions(const Block& block, bool transported, Column& x) const {
        for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
            Lanes sum = transported ? 0.0 : fixedFraction_;
            for (std::size_t k = 0; transported && k < source_.species.size(); ++k) {
                sum += load(&block.moleFraction[source_.species[k]][i]);
            }
            store(&x[i], sum);
        }
    }

    /// `own` is scratch space for the component's states.
    REALGAS_KERNEL void evaluate(const Block& block, MixtureColumns& mixture, Block& own,
                                 ComponentColumns& result) const {
        const double perMass = 1 / M_;
        for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
            const Lanes T = clip(load(&block.T[i]), range_.Tmin, range_.Tmax);
            const Lanes cvIdeal = idealHeatCapacity(T);
            store(&own.T[i], T);
            store(&own.cvIdeal[i], cvIdeal);
            store(&own.cp[i], cvIdeal + perMass * load(&mixture.cpExcess[i]));
            store(&own.cv[i], cvIdeal + perMass * load(&mixture.cvExcess[i]));
        }
        source_.model->evaluateDilute(own);
        for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
            const TransportValues values = extended(load(&block.T[i]), own, i);
            store(&result.mu[i], values.mu);
            store(&result.kappa[i], values.kappa);
        }
        if (source_.model->dependsOnDensity()) {
            applyDenseFactors(mixture, own, result);
        }
    }

private:
    Lanes idealHeatCapacity(const Lanes& T) const {
        return molarGasConstant / M_ * (idealPart(source_.fluid.idealGas, T).cp - 1.0);
    }

    /// Past the ends of its range, a dilute value goes on as a power of T.
    TransportValues extended(const Lanes& T, const Block& own, std::size_t i) const {
        TransportValues values{load(&own.mu[i]), load(&own.kappa[i])};
        const Mask cold = T < range_.Tmin;
        if (any(cold || T > range_.Tmax)) {
            const Lanes distance = log(T / load(&own.T[i]));
            values.mu *= exp(distance * select(cold, below_.mu, above_.mu));
            values.kappa *= exp(distance * select(cold, below_.kappa, above_.kappa));
        }
        return values;
    }

    void applyDenseFactors(MixtureColumns& mixture, Block& own, ComponentColumns& result) const {
        for (std::size_t i = 0; i < own.padded; i += Lanes::size) {
            const Lanes T = clip(Tc_ * load(&mixture.Tr[i]), range_.Tmin, range_.Tmax);
            store(&own.T[i], T);
            store(&own.rho[i], M_ / Vc_ * load(&mixture.delta[i]));
            store(&own.p[i], pc_ * load(&mixture.pr[i]));
            store(&own.dpdrho[i], T * load(&mixture.stiffness[i]) / M_);
        }
        Unsolved refused;
        source_.model->evaluateDenseFactors(own, refused);
        for (std::size_t k = 0; k < refused.count; ++k) {
            mixture.refusedFraction[refused.cells[k]] += result.x[refused.cells[k]];
        }
        for (std::size_t i = 0; i < own.padded; i += Lanes::size) {
            store(&result.mu[i], load(&result.mu[i]) * load(&own.mu[i]));
            store(&result.kappa[i], load(&result.kappa[i]) * load(&own.kappa[i]));
        }
    }

    Exponents exponents(double low, double high) const {
        Block block;
        block.resize(2);
        block.T.fill(high);
        block.T[0] = low;
        for (std::size_t i = 0; i < block.padded; ++i) {
            block.cvIdeal[i] = block.cv[i] = idealHeatCapacity(block.T[i])[0];
            block.cp[i] = block.cv[i] + molarGasConstant / M_;
        }
        source_.model->evaluateDilute(block);
        const double step = std::log(high / low);
        return {std::log(block.mu[1] / block.mu[0]) / step,
                std::log(block.kappa[1] / block.kappa[0]) / step};
    }

    WilkeComponent source_;
    Range range_;
    double M_;
    double fixedFraction_ = 0;
    double Tc_ = 1;
    double pc_ = 1;
    double Vc_ = 1;
    Exponents below_;
    Exponents above_;
};

/// As wide as any component's range, but inside that of every fit of the user's or the database's.
Transport::Facts mixedFacts(const std::vector<WilkeComponent>& components) {
    Range widest{Transport::unlimited, 0, Transport::unlimited};
    Range fitted = Transport::Facts().range;
    Transport::Facts facts;
    std::vector<std::string> refusals;
    for (const WilkeComponent& component : components) {
        const Transport::Facts& own = component.model->facts();
        widest = {min(widest.Tmin, own.range.Tmin), max(widest.Tmax, own.range.Tmax),
                  min(widest.pMax, own.range.pMax)};
        if (own.fitted) {
            fitted.Tmin = max(fitted.Tmin, own.range.Tmin);
            fitted.Tmax = min(fitted.Tmax, own.range.Tmax);
        }
        facts.notes.insert(facts.notes.end(), own.notes.begin(), own.notes.end());
        if (!own.refusal.empty()) {
            refusals.push_back(own.refusal);
        }
    }
    facts.range = {max(widest.Tmin, fitted.Tmin), min(widest.Tmax, fitted.Tmax), widest.pMax};
    facts.refusal = concat("Wilke's rule takes each component at the mixture's reduced temperature "
                           "and density, and one of them is not served there. ",
                           join(refusals, " "));
    return facts;
}

class Wilke final : public Transport {
public:
    Wilke(std::vector<WilkeComponent> components, const Composition& composition, bool transported)
        : Transport(mixedFacts(components)), transported_(transported),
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
            components_[k].fillFractions(block, transported_, columns[k].x);
        }
        MixtureColumns mixture;
        reduce(block, columns, mixture);
        Block own;
        own.resize(block.size);
        for (std::size_t k = 0; k < components_.size(); ++k) {
            components_[k].evaluate(block, mixture, own, columns[k]);
        }
        for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
            mix(columns, i).storeIn(block, i);
            refused.add(i, bits(load(&mixture.refusedFraction[i]) > traceFraction), block.size);
        }
    }

private:
    /// The van der Waals one-fluid rule gives the pseudo-critical point.
    REALGAS_KERNEL void reduce(const Block& block, const std::vector<ComponentColumns>& columns,
                               MixtureColumns& mixture) const {
        for (std::size_t i = 0; i < block.padded; i += Lanes::size) {
            Lanes Vc = 0.0;
            Lanes energyVolume = 0.0;
            Lanes compressibility = 0.0;
            for (std::size_t k = 0; k < components_.size(); ++k) {
                const Lanes x = load(&columns[k].x[i]);
                Vc += x * components_[k].Vc();
                energyVolume += x * energyVolume_[k];
                compressibility += x * compressibility_[k];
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
    return std::make_unique<Wilke>(std::move(components), composition, transported);
}

} // namespace realGas
