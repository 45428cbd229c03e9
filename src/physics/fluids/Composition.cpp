// The arithmetic of compositions that Database.hpp declares.
#include "physics/core/Text.hpp"
#include "physics/fluids/Database.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace realGas {

namespace {

/// Lets through fractions that were rounded to four decimals, such as three times 0.3333.
constexpr double sumTolerance = 2e-4;

std::vector<double> normalised(std::vector<double> values) {
    const double sum = std::accumulate(values.begin(), values.end(), 0.0);
    if (!(sum > 0)) {
        throw Error(concat("The fractions sum to ", sum, ". Give at least one that is positive."));
    }
    for (double& value : values) {
        value /= sum;
    }
    return values;
}

double knownMolarMass(const Fluid& fluid) {
    if (!(fluid.molarMass > 0)) {
        throw Error(concat("Fluid '", fluid.name, "' has a molar mass of ", fluid.molarMass,
                           " kg/mol. Give it a positive one."));
    }
    return fluid.molarMass;
}

void checkFractions(const std::vector<std::pair<Composition, double>>& parts, Basis basis) {
    const char* kind = basis == Basis::mole ? "mole" : "mass";
    double sum = 0;
    for (const auto& [part, fraction] : parts) {
        if (!std::isfinite(fraction) || fraction < 0) {
            throw Error(concat("The ", kind, " fraction of ", describe(part), " is ", fraction,
                               ". It must be finite and not negative."));
        }
        sum += fraction;
    }
    if (std::abs(sum - 1) > sumTolerance && std::abs(sum / 100 - 1) > sumTolerance) {
        throw Error(concat("The ", kind, " fractions sum to ", sum,
                           ". They must sum to 1, or to 100 as percentages."));
    }
}

void add(Composition& mixture, const Fluid& fluid, double moles) {
    const auto known = std::find_if(mixture.fluids.begin(), mixture.fluids.end(),
                                    [&](const Fluid& other) { return other.name == fluid.name; });
    if (known != mixture.fluids.end() && !fluid.name.empty()) {
        mixture.moleFractions[static_cast<std::size_t>(known - mixture.fluids.begin())] += moles;
        return;
    }
    if (mixture.fluids.size() == maxComponents) {
        throw Error(concat("The mixture has more than ", maxComponents,
                           " fluids, which is the limit. Lump or drop the traces."));
    }
    mixture.fluids.push_back(fluid);
    mixture.moleFractions.push_back(moles);
}

} // namespace

Composition compose(const std::vector<std::pair<Composition, double>>& parts, Basis basis) {
    checkFractions(parts, basis);
    Composition mixture;
    for (const auto& [part, fraction] : parts) {
        const double moles = basis == Basis::mole ? fraction : fraction / molarMass(part);
        for (std::size_t i = 0; i < part.fluids.size(); ++i) {
            add(mixture, part.fluids[i], moles * part.moleFractions[i]);
        }
    }
    mixture.moleFractions = normalised(std::move(mixture.moleFractions));
    return mixture;
}

void checkFractionCount(std::size_t fractions, std::size_t fluids) {
    if (fractions != fluids) {
        throw Error(concat("There are ", fractions, " fractions for ", fluids,
                           " fluids. Give one for each."));
    }
}

double molarMass(const Composition& composition) {
    double sum = 0;
    for (std::size_t i = 0; i < composition.fluids.size(); ++i) {
        sum += composition.moleFractions[i] * knownMolarMass(composition.fluids[i]);
    }
    return sum;
}

std::vector<double> massFractions(const Composition& composition) {
    std::vector<double> masses = composition.moleFractions;
    for (std::size_t i = 0; i < masses.size(); ++i) {
        masses[i] *= knownMolarMass(composition.fluids[i]);
    }
    return normalised(std::move(masses));
}

std::vector<double> moleFractionsFromMass(const std::vector<Fluid>& fluids,
                                          const std::vector<double>& massFractions) {
    checkFractionCount(massFractions.size(), fluids.size());
    std::vector<double> moles = massFractions;
    for (std::size_t i = 0; i < moles.size(); ++i) {
        moles[i] /= knownMolarMass(fluids[i]);
    }
    return normalised(std::move(moles));
}

std::optional<std::size_t> findWater(const Composition& composition) {
    for (std::size_t i = 0; i < composition.fluids.size(); ++i) {
        if (composition.fluids[i].cas == "7732-18-5") {
            return i;
        }
    }
    return std::nullopt;
}

std::string describe(const Composition& composition) {
    if (composition.fluids.size() == 1) {
        return composition.fluids.front().name;
    }
    std::vector<std::string> parts;
    for (std::size_t i = 0; i < composition.fluids.size(); ++i) {
        parts.push_back(concat(composition.fluids[i].name, ":", composition.moleFractions[i]));
    }
    return join(parts, ",");
}

} // namespace realGas
