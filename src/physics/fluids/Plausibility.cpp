#include "physics/fluids/Plausibility.hpp"

#include "physics/core/Constants.hpp"
#include "physics/core/Text.hpp"
#include "physics/fluids/Database.hpp"

#include <cmath>

namespace realGas {

namespace {

/// In the units of a case's dictionary. Zero where it is not known.
struct Constant {
    const char* key;
    const char* unit;
    double (*of)(const Fluid&);
    double least, most; ///< of any real fluid, with room to spare
    double tolerance;   ///< from the database, relative to the larger of the value and `scale`
    double scale = 0;
};

const std::array constants{
    Constant{"molWeight", " kg/kmol", [](const Fluid& f) { return 1e3 * f.molarMass; }, 0.9, 1e5,
             0.02},
    Constant{"Tc", " K", [](const Fluid& f) { return f.Tc; }, 3, 2e4, 0.03},
    Constant{"Pc", " Pa", [](const Fluid& f) { return f.pc; }, 1e5, 1e9, 0.1},
    Constant{"Vc", " m3/kmol", [](const Fluid& f) { return 1e3 * f.Vc; }, 0.01, 10, 0.15},
    Constant{"omega", "", [](const Fluid& f) { return f.omega; }, -0.6, 2, 0.06, 1},
    Constant{"Ttriple", " K", [](const Fluid& f) { return f.Ttriple; }, 1, 5e3, 0.05},
    Constant{"dipoleMoment", " debye", [](const Fluid& f) { return f.dipoleMoment; }, 1e-6, 15, 0.5,
             2},
    Constant{"Cp at 298 K", " J/(kg K)",
             [](const Fluid& f) {
                 return f.idealGas.empty() ? 0
                                           : f.idealGas.extended().at(standardTemperature).cp *
                                                 molarGasConstant / f.molarMass;
             },
             0, 3e4, 0.15},
    Constant{"As", " Pa s/sqrt(K)",
             [](const Fluid& f) { return f.sutherland ? f.sutherland->As : 0; }, 0, 1e-2, 0},
    Constant{"mu", " Pa s",
             [](const Fluid& f) { return f.constantTransport ? f.constantTransport->mu : 0; }, 0, 5,
             0}};

} // namespace

std::vector<std::string> reviewConstants(Fluid& fluid) {
    std::vector<std::string> doubts;
    // A fluid of the user's own has no CAS number.
    const bool named = !fluid.cas.empty() && isFluid(fluid.name);
    const Fluid known = named ? findFluid(fluid.name) : Fluid();
    const auto doubt = [&](const char* key, const std::string& text) {
        doubts.push_back(concat(key, " of '", fluid.name, "' ", text));
    };

    if (fluid.Tc > 0 && fluid.pc >= 1e5 && fluid.Vc > 0 && fluid.Vc != known.Vc) {
        const double idealVolume = molarGasConstant * fluid.Tc / fluid.pc;
        const double Zc = fluid.Vc / idealVolume;
        if (Zc < 0.1 || Zc > 0.5) {
            const double given = 1e3 * fluid.Vc;
            fluid.Vc = std::max(0.2905 - 0.0787 * fluid.omega, 0.1) * idealVolume; // Pitzer's
            doubt("Vc", concat("is ", given, " m3/kmol, which makes Zc = ", Zc,
                               " where fluids have 0.2 to 0.35. Check its unit. The estimate ",
                               1e3 * fluid.Vc, " is used in its place."));
        }
    }
    for (const Constant& constant : constants) {
        const double value = constant.of(fluid);
        const double own = named ? constant.of(known) : 0;
        if (value == 0 || value == own) {
            continue;
        }
        if (value < constant.least || value > constant.most) {
            doubt(constant.key, concat("is ", value, constant.unit,
                                       ", which no real fluid has. Check its unit."));
        } else if (own != 0 &&
                   std::abs(value - own) > constant.tolerance * std::max(own, constant.scale)) {
            doubt(constant.key, concat("is ", value, constant.unit, ", but the database has ", own,
                                       ". Check it, or give the fluid another name."));
        }
    }
    return doubts;
}

} // namespace realGas
