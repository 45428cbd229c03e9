#include "physics/equationOfState/multiFluid/MultiFluidParameters.hpp"

#include "physics/core/Text.hpp"
#include "physics/equationOfState/ReferenceFluid.hpp"
#include "physics/fluids/Database.hpp"
#include "physics/fluids/PseudoPure.hpp"

#include <algorithm>
#include <map>

namespace realGas {

namespace {

using Parameters = MultiFluidParameters;

/// A standard's file has no limits: those of the fluid's reference equation serve.
MeanConstants<double> constantsOf(const Fluid& fluid, const DataSection& own,
                                  const DataSection& reference) {
    // A mixture may stay liquid well past the melting line at which a fluid's own limit ends.
    constexpr double pastMelting = 1.3;
    const double Tr = own.number("reducingTemperature_K");
    const double density = own.number("reducingDensity_mol_m3");
    const double Tc = own.numberOr("criticalTemperature_K", Tr);
    const double criticalDensity = own.numberOr("criticalDensity_mol_m3", density);
    const double scale = reference.number("reducingDensity_mol_m3") / density;
    const std::vector<double> limit = reference.numbers("reducedDensityLimit");
    return {own.number("molarMass_kg_mol"),
            Tr / reference.number("Tmin_K"),
            pastMelting * scale * limit.at(0),
            pastMelting * scale * limit.at(1) * Tr,
            scale * limit.at(2),
            Tr / Tc,
            criticalDensity / density,
            fluid.pc / (criticalDensity * molarGasConstant * Tc),
            fluid.omega};
}

class Reader {
public:
    explicit Reader(Parameters& parameters)
        : to_(parameters), pairs_(DataFile::builtIn(concat(to_.family.pairs, "/pairs"))),
          departures_(DataFile::builtIn(concat(to_.family.pairs, "/departures"))) {
        for (const DataSection& section : pairs_.sections()) {
            pairsByName_.emplace(section.name(), &section);
        }
        for (const Fluid& fluid : to_.fluids) {
            addSpecies(fluid);
        }
        for (std::size_t i = 0; i < to_.members.size(); ++i) {
            for (std::size_t j = i + 1; j < to_.members.size(); ++j) {
                addPair(i, j);
            }
        }
    }

    void fold(const std::vector<double>& fractions) {
        const auto x = [&](std::size_t member) {
            return to_.memberFraction(member, [&](std::size_t k) { return fractions[k]; });
        };
        std::vector<ResidualTerms::Source> sources;
        for (std::size_t i = 0; i < files_.size(); ++i) {
            sources.push_back({&files_[i].section("residual"), x(i)});
        }
        for (const auto& [name, ofPairs] : functions_) {
            double weight = 0;
            for (const auto& [pair, F] : ofPairs) {
                weight += F * x(to_.pairs[pair].first) * x(to_.pairs[pair].second);
            }
            sources.push_back({&departures_.section(name), weight});
        }
        to_.folded.emplace(sources);
    }

    void keepApart() {
        for (const Parameters::Species& species : to_.species) {
            std::vector<ResidualTerms::Source> sources;
            sources.reserve(species.members.size());
            for (const auto& [member, fraction] : species.members) {
                sources.push_back({&files_[member].section("residual"), fraction});
            }
            to_.ofSpecies.emplace_back(sources);
        }
        for (const auto& [name, ofPairs] : functions_) {
            to_.departures.push_back({ResidualTerms({{&departures_.section(name), 1.0}}), ofPairs});
        }
    }

private:
    void addSpecies(const Fluid& fluid) {
        const std::size_t index = to_.species.size();
        Parameters::Species species;
        ValidatedRange range{concat("the reference equation of ", fluid.name), 0, 1e30, {index}};
        const Composition parts = componentsOf(fluid);
        for (std::size_t i = 0; i < parts.fluids.size(); ++i) {
            const Fluid& pure = parts.fluids[i];
            const double fraction = parts.moleFractions[i];
            to_.family.require(pure);
            const std::size_t member = memberOf(pure.name);
            const DataFile reference = DataFile::builtIn("helmholtz/" + pure.name);
            to_.members[member].ofSpecies.push_back({index, fraction});
            species.members.push_back({member, fraction});
            species.constants.add(fraction,
                                  constantsOf(pure, files_[member].section(), reference.section()));
            range.Tmax = std::min(range.Tmax, reference.section().number("Tmax_K"));
            range.pMax = std::min(range.pMax, reference.section().number("pMax_Pa"));
        }
        if (species.members.size() > 1) {
            species.constants.molarMass = fluid.molarMass; // as its mass fractions have it
        }
        to_.species.push_back(std::move(species));
        if (!to_.family.validated) {
            to_.validated.push_back(std::move(range));
        }
    }

    std::size_t memberOf(const std::string& name) {
        for (std::size_t i = 0; i < to_.members.size(); ++i) {
            if (to_.members[i].name == name) {
                return i;
            }
        }
        const DataFile& file =
            files_.emplace_back(DataFile::builtIn(concat(to_.family.equations, "/", name)));
        to_.members.push_back({name, file.section().number("reducingTemperature_K"),
                               1 / file.section().number("reducingDensity_mol_m3"),
                               IdealTerms(readIdealCoefficients(file, to_.family.gasConstant)),
                               findFluid(name)});
        return files_.size() - 1;
    }

    const DataSection* findPair(std::size_t i, std::size_t j) const {
        const auto found = pairsByName_.find(concat(to_.members[i].name, " ", to_.members[j].name));
        return found == pairsByName_.end() ? nullptr : found->second;
    }

    /// In the order of its section, since β depends on that.
    void addPair(std::size_t i, std::size_t j) {
        if (findPair(j, i) != nullptr) {
            std::swap(i, j);
        }
        const DataSection* section = findPair(i, j);
        // With all four at one, these are the rules of Lorentz and Berthelot.
        const std::vector<double> fit =
            section != nullptr ? section->rows("reducing", 4).at(0) : std::vector(4, 1.0);
        Parameters::Member& a = to_.members[i];
        Parameters::Member& b = to_.members[j];
        bool fitted = section != nullptr;
        // GERG-2008 lists pairs with water for which it had no data.
        if ((a.name == "water" || b.name == "water") && fit == std::vector(4, 1.0)) {
            Parameters::Member& other = a.name == "water" ? b : a;
            constexpr double polar = 1.6; // debye
            other.repelsWater = other.fluid.dipoleMoment < polar && other.fluid.association == 0 &&
                                other.name != "heavyWater" && other.name != "ammonia";
            fitted = false;
        }
        const auto cross = [](double beta, double gamma, double mean) {
            return Parameters::Cross{2 * beta * gamma * mean, beta * beta};
        };
        if (section != nullptr && section->has("departure")) {
            functions_[section->text("departure")].push_back(
                {to_.pairs.size(), section->number("weight")});
        }
        to_.pairs.push_back(
            {i, j, cross(fit[0], fit[1], std::sqrt(a.Tr * b.Tr)),
             cross(fit[2], fit[3], std::pow(std::cbrt(a.volume) + std::cbrt(b.volume), 3) / 8),
             fitted});
    }

    Parameters& to_;
    DataFile pairs_;
    DataFile departures_;
    std::map<std::string_view, const DataSection*> pairsByName_;
    std::vector<DataFile> files_; ///< of the members
    std::map<std::string_view, std::vector<Parameters::Share>> functions_;
};

} // namespace

MultiFluidParameters::MultiFluidParameters(const MultiFluidFamily& ofFamily, const ModelSpec& spec,
                                           bool fold)
    : family(ofFamily), fluids(spec.composition.fluids) {
    Reader reader(*this);
    requireDatabaseConstants(spec, family.name);
    if (const std::optional<Range>& range = family.validated) {
        validated.push_back(
            {concat("the equation ", family.name), range->Tmin, range->Tmax, {}, range->pMax});
    }
    if (fold) {
        reader.fold(spec.composition.moleFractions);
    } else {
        reader.keepApart();
    }
}

bool MultiFluidParameters::hasNoTrueLiquid(const double* x, double p, double T) const {
    constexpr double trace = 0.01;
    double water = 0;
    double repelling = 0;
    std::array<double, 2> saturations{}; // of the other fluids as one liquid, and of water
    for (std::size_t i = 0; i < members.size(); ++i) {
        const double fraction = memberFraction(i, [x](std::size_t k) { return x[k]; });
        const bool isWater = members[i].name == "water";
        water += isWater ? fraction : 0;
        repelling += members[i].repelsWater ? fraction : 0;
        const double logVolatility = logWilsonRatio(members[i].fluid, p, T);
        saturations[isWater ? 1 : 0] += fraction * std::exp(std::min(-logVolatility, 200.0));
    }
    return water > trace && repelling > trace && saturations[0] < 1 && saturations[1] < 1;
}

std::vector<std::string> MultiFluidParameters::notes(const double* x) const {
    // Below this product of the two fractions, a pair moves the reducing point by under 0.01 %.
    constexpr double negligible = 2e-4;
    constexpr std::size_t mostNamed = 6;
    const auto fraction = [x](std::size_t k) { return x[k]; };
    std::vector<std::string> estimated;
    for (const Pair& pair : pairs) {
        if (!pair.fitted &&
            memberFraction(pair.first, fraction) * memberFraction(pair.second, fraction) >
                negligible) {
            estimated.push_back(
                concat(members[pair.first].name, " with ", members[pair.second].name));
        }
    }
    if (estimated.empty()) {
        return {};
    }
    const std::size_t more = estimated.size() - std::min(estimated.size(), mostNamed);
    estimated.resize(estimated.size() - more);
    return {concat(family.name, " has no fitted parameters for ", join(estimated),
                   more > 0 ? concat(" and ", more, " more pairs") : "",
                   ": it estimates them by the rules of Lorentz and Berthelot, which may miss a "
                   "dense state by several per cent.")};
}

} // namespace realGas
