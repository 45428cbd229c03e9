#include "foam/dictionary/fluidEntry.H"

#include "foam/compat/foamVersionCompat.H"
#include "foam/dictionary/keys.H"
#include "physics/core/Constants.hpp"
#include "physics/core/Text.hpp"
#include "physics/fluids/Database.hpp"
#include "physics/fluids/Plausibility.hpp"

#include "scalarList.H"

#include <algorithm>

namespace Foam {
namespace {

using realGas::concat;
using realGas::Fluid;
using realGas::HeatCapacityPiece;
using realGas::IdealGas;

constexpr double molesInKilomole = 1000;

double valueAt(const std::vector<double>& powers, double T) {
    double sum = 0;
    for (auto power = powers.rbegin(); power != powers.rend(); ++power) {
        sum = sum * T + *power;
    }
    return sum;
}

std::vector<double> readNumbers(const dictionary& dict, const word& key, label size) {
    const auto numbers = dict.get<scalarList>(key);
    if (numbers.size() != size) {
        throw errorIn(dict,
                      concat(key, " has ", numbers.size(), " numbers, but needs ", size, "."));
    }
    return {numbers.begin(), numbers.end()};
}

/// OpenFOAM's `<name>Coeffs<8>`, without its trailing zeros.
std::vector<double> readPolynomial(const dictionary& dict, const std::string& name) {
    std::vector<double> powers = readNumbers(dict, word(name + "Coeffs<8>"), 8);
    while (powers.size() > 1 && powers.back() == 0) {
        powers.pop_back();
    }
    return powers;
}

void readSpecie(const dictionary& dict, Fluid& fluid) {
    checkLeftOverKeys(dict, {"molWeight", "nMoles", "massFraction"});
    fluid.molarMass = readPositive(dict, "molWeight") / molesInKilomole;
}

void readConstants(const dictionary& dict, Fluid& fluid) {
    // rhoPimpleAdiabaticFoam keeps its p0 and T0 here.
    checkLeftOverKeys(dict, {"Tc", "Pc", "Vc", "Zc", "omega", "Ttriple", "dipoleMoment",
                             "association", "p0", "T0"});
    const auto replace = [&dict](const word& key, double& constant, double unit = 1) {
        if (dict.found(key)) {
            constant = readPositive(dict, key) * unit;
        }
    };
    replace("Tc", fluid.Tc);
    replace("Pc", fluid.pc);
    replace("Vc", fluid.Vc, 1 / molesInKilomole);
    replace("Ttriple", fluid.Ttriple);
    if (!dict.found("Vc") && fluid.pc > 0) {
        replace("Zc", fluid.Vc, realGas::molarGasConstant * fluid.Tc / fluid.pc);
    }
    dict.readIfPresent("omega", fluid.omega);
    dict.readIfPresent("dipoleMoment", fluid.dipoleMoment);
    dict.readIfPresent("association", fluid.association);
}

void readJanaf(const dictionary& dict, double R, Fluid& fluid) {
    const double Tlow = readPositive(dict, "Tlow");
    const double Tcommon = readPositive(dict, "Tcommon");
    const double Thigh = readPositive(dict, "Thigh");
    if (!(Tlow < Tcommon && Tcommon <= Thigh)) {
        throw errorIn(dict, concat("Tlow ", Tlow, ", Tcommon ", Tcommon, " and Thigh ", Thigh,
                                   " must rise in this order."));
    }
    const std::vector<double> low = readNumbers(dict, "lowCpCoeffs", 7);
    const std::vector<double> high = readNumbers(dict, "highCpCoeffs", 7);
    std::vector<HeatCapacityPiece> pieces{{Tcommon, 0, {low.begin(), low.begin() + 5}}};
    if (Tcommon < Thigh) {
        pieces.push_back({Thigh, 0, {high.begin(), high.begin() + 5}});
    }
    fluid.idealGas = IdealGas(Tlow, pieces);
    fluid.formationEnthalpy =
        R * valueAt({low[5], low[0], low[1] / 2, low[2] / 3, low[3] / 4, low[4] / 5},
                    realGas::standardTemperature);
}

/// OpenFOAM gives these forms no range. Ours ends before a polynomial leaves what a gas can have.
void setPolynomial(const dictionary& dict, const std::vector<double>& cpByR, Fluid& fluid) {
    const auto plausible = [&cpByR](double T) { return valueAt(cpByR, T) > 1.01; };
    const double start = dict.lookupOrDefault<scalar>("Tlow", realGas::standardTemperature);
    if (!plausible(start)) {
        throw errorIn(dict, concat("The heat capacity at ", start, " K is ", valueAt(cpByR, start),
                                   " times the gas constant, but a gas has more. Give it in "
                                   "J/(kg K), and molWeight in kg/kmol."));
    }
    const auto reach = [&](double end, double factor) {
        double T = start;
        for (; (factor > 1 ? T * factor < end : T * factor > end); T *= factor) {
            if (!plausible(T * factor)) {
                return T;
            }
        }
        return end;
    };
    const double coldest = fluid.Tc > 0 ? realGas::coldestGas : 1e-3;
    const double Tlow = dict.found("Tlow") ? readPositive(dict, "Tlow") : reach(coldest, 0.99);
    const double Thigh =
        dict.found("Thigh") ? readPositive(dict, "Thigh") : reach(realGas::hottestGas, 1.01);
    fluid.idealGas = IdealGas(Tlow, {{Thigh, 0, cpByR}});
    dict.readIfPresent("Hf", fluid.formationEnthalpy);
}

/// The enthalpy that OpenFOAM's form of constant heat capacity has at the standard temperature.
double stockDatum(const dictionary& dict, const std::string& form, double cp, double R) {
    const bool hasReference = compat::constantCpHasReference || form.find("Ref") != form.npos;
    const bool ofEnthalpy = form[0] == 'h';
    const double T =
        hasReference ? dict.getOrDefault<scalar>("Tref", realGas::standardTemperature) : 0;
    const double energy =
        hasReference ? dict.getOrDefault<scalar>(ofEnthalpy ? "Href" : "Eref", 0) : 0;
    return energy + (ofEnthalpy ? 0 : R * T) + cp * (realGas::standardTemperature - T);
}

void readTransport(const dictionary& dict, Fluid& fluid) {
    checkLeftOverKeys(dict, {"model", "As", "Ts", "mu", "Pr", "kappa", "muCoeffs<8>",
                             "kappaCoeffs<8>", "Tlow", "Thigh"});
    if (dict.found("model")) {
        fluid.transport = dict.get<word>("model");
    }
    // Half a model may be left over. A model that is chosen asks for the other half.
    if (dict.found("As") && dict.found("Ts")) {
        fluid.sutherland = {dict.get<scalar>("As"), dict.get<scalar>("Ts")};
    }
    if (dict.found("mu") && (dict.found("Pr") || dict.found("kappa"))) {
        const bool byPr = dict.found("Pr");
        if (byPr && dict.found("kappa")) {
            noteOnce(concat("'", fluid.name, "' has both Pr and kappa: transport const takes Pr."));
        }
        fluid.constantTransport = {dict.get<scalar>("mu"), byPr ? readPositive(dict, "Pr") : 0,
                                   byPr ? 0 : readPositive(dict, "kappa")};
    }
    const auto replace = [&dict](const std::string& name, realGas::TemperaturePolynomial& fit) {
        if (dict.found(word(name + "Coeffs<8>"))) {
            fit = {readPolynomial(dict, name)};
            dict.readIfPresent("Tlow", fit.Tmin);
            dict.readIfPresent("Thigh", fit.Tmax);
        }
    };
    replace("mu", fluid.viscosity);
    replace("kappa", fluid.conductivity);
}

realGas::Composition startingPoint(const std::string& name, const dictionary& entry) {
    if (entry.found("fluid")) {
        return realGas::findComposition(readName(entry, "fluid"));
    }
    if (realGas::isFluid(name) || !entry.isDict("specie")) {
        return realGas::findComposition(name);
    }
    Fluid own;
    own.name = name;
    return {{own}, {1.0}};
}

} // namespace

std::string readName(const dictionary& dict, const word& key) {
    const ITstream& tokens = dict.lookup(key);
    if (tokens.size() != 1 || !(tokens[0].isWord() || tokens[0].isString())) {
        throw errorIn(dict, concat(key, " takes one name. Put a name with spaces or a leading "
                                        "digit in double quotes."));
    }
    return tokens[0].stringToken();
}

fluidEntryReader::fluidEntryReader(const dictionary& thermoType, bool ofPhase) : ofPhase_(ofPhase) {
    if (thermoType.found("thermo")) {
        form_ = readChoice(thermoType, "thermo",
                           {"janaf", "hConst", "eConst", "hPolynomial", "hRefConst", "eRefConst"});
    }
}

std::vector<std::string> fluidEntryReader::keys() {
    return {"fluid", "specie", "equationOfState", "thermodynamics", "transport", "elements"};
}

void fluidEntryReader::readThermodynamics(const dictionary& entry, Fluid& fluid) {
    const dictionary* dict = entry.findDict("thermodynamics");
    if (dict == nullptr || form_.empty()) {
        if (fluid.idealGas.empty()) {
            throw errorIn(entry, concat("'", fluid.name,
                                        "' is not in the database, so it needs a "
                                        "thermodynamics sub-dictionary, and 'thermo janaf;', "
                                        "hConst, eConst or hPolynomial in thermoType."));
        }
        if (dict != nullptr) {
            notes_.push_back(concat("thermoType has no key 'thermo', so ", fluid.name,
                                    " keeps the database's heat capacity, and its thermodynamics "
                                    "sub-dictionary is not used."));
        }
        return;
    }
    checkLeftOverKeys(*dict, {"Tlow", "Thigh", "Tcommon", "lowCpCoeffs", "highCpCoeffs", "Cp", "Cv",
                              "CpCoeffs<8>", "Hf", "Sf", "Tref", "Href", "Eref", "Hsref", "Esref"});
    const double R = realGas::molarGasConstant / fluid.molarMass;
    if (form_ == "janaf") {
        readJanaf(*dict, R, fluid);
    } else if (form_ != "hPolynomial") {
        const bool ofEnthalpy = form_[0] == 'h';
        const double cp = ofEnthalpy ? readPositive(*dict, "Cp") : readPositive(*dict, "Cv") + R;
        setPolynomial(*dict, {cp / R}, fluid);
        // Between phases the difference of the energies is the latent heat.
        if (ofPhase_) {
            fluid.idealGas = fluid.idealGas.raised(stockDatum(*dict, form_, cp, R) / R);
        }
    } else {
        std::vector<double> powers = readPolynomial(*dict, "Cp");
        for (double& power : powers) {
            power /= R;
        }
        setPolynomial(*dict, powers, fluid);
    }
    fluid.userIdealGas = changedConstants_ = true;
}

realGas::Composition fluidEntryReader::read(const std::string& name, const dictionary* entry) {
    if (entry == nullptr) {
        return realGas::findComposition(name);
    }
    realGas::Composition composition = startingPoint(name, *entry);
    if (composition.fluids.size() > 1) {
        for (const char* key : {"specie", "equationOfState", "thermodynamics", "transport"}) {
            if (entry->found(key)) {
                throw errorIn(*entry, concat("'", key,
                                             "' describes one fluid, but this is a "
                                             "mixture. List its components under moleFractions, "
                                             "and give each its own sub-dictionary."));
            }
        }
        return composition;
    }
    Fluid& fluid = composition.fluids.front();
    if (entry->found("specie")) {
        readSpecie(entry->subDict("specie"), fluid);
        changedConstants_ = true;
    }
    if (entry->found("equationOfState")) {
        readConstants(entry->subDict("equationOfState"), fluid);
        changedConstants_ = true;
    }
    readThermodynamics(*entry, fluid);
    if (entry->found("transport")) {
        readTransport(entry->subDict("transport"), fluid);
    }
    for (const std::string& doubt : realGas::reviewConstants(fluid)) {
        notes_.push_back(doubt);
    }
    return composition;
}

} // namespace Foam
