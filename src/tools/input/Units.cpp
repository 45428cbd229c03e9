#include "tools/input/Units.hpp"

#include "physics/core/Text.hpp"

namespace realGas::tools {
namespace {

struct NamedUnit {
    std::vector<std::string> spellings; ///< the first is shown to users
    Unit unit;
};

struct UnitFamily {
    std::string quantity;
    std::vector<NamedUnit> units;
};

// Exact by definition (NIST SP 811).
constexpr double pound = 0.45359237;
constexpr double inch = 0.0254;
constexpr double cubicFoot = 1728 * inch * inch * inch;
constexpr double standardGravity = 9.80665;
constexpr double psi = pound * standardGravity / (inch * inch);
constexpr double btuPerPound = 2326;
constexpr double rankine = 5.0 / 9.0;

const UnitFamily& family(Quantity quantity) {
    // In the order of Quantity.
    static const std::vector<UnitFamily> families{
        {"pressure",
         {{{"Pa", "N/m2", "pascal"}, {1}},
          {{"hPa"}, {1e2}},
          {{"kPa", "kPaa", "kPaabs"}, {1e3}},
          {{"MPa", "MPaa", "MPaabs", "N/mm2"}, {1e6}},
          {{"GPa"}, {1e9}},
          {{"mPa"}, {1e-3}},
          {{"bar", "bara", "barabs", "bars"}, {1e5}},
          {{"mbar"}, {1e2}},
          {{"atm"}, {101325}},
          {{"psi", "psia"}, {psi}},
          {{"Torr"}, {101325.0 / 760}},
          {{"mmHg"}, {13.5951 * standardGravity}},
          {{"kgf/cm2"}, {1e4 * standardGravity}}}},
        {"temperature",
         {{{"K", "kelvin"}, {1}},
          {{"C", "celsius"}, {1, 273.15}},
          {{"F", "fahrenheit"}, {rankine, 459.67 * rankine}},
          {{"R", "rankine"}, {rankine}}}},
        {"density",
         {{{"kg/m3", "kgm-3", "g/L"}, {1}},
          {{"g/cm3", "gcm-3", "g/mL", "g/cc", "kg/L", "kg/dm3"}, {1e3}},
          {{"lb/ft3", "lbm/ft3"}, {pound / cubicFoot}}}},
        {"specific volume",
         {{{"m3/kg", "m3kg-1"}, {1}},
          {{"L/kg", "dm3/kg", "cm3/g"}, {1e-3}},
          {{"ft3/lb", "ft3/lbm"}, {cubicFoot / pound}}}},
        {"specific energy",
         {{{"J/kg", "Jkg-1"}, {1}},
          {{"kJ/kg", "kJkg-1", "J/g"}, {1e3}},
          {{"MJ/kg"}, {1e6}},
          {{"Btu/lb", "Btu/lbm"}, {btuPerPound}}}},
        {"specific entropy",
         {{{"J/kg/K", "J/kgK", "J/kg-K", "J/Kkg", "Jkg-1K-1"}, {1}},
          {{"kJ/kg/K", "kJ/kgK", "kJ/kg-K", "kJ/Kkg", "kJkg-1K-1", "J/g/K", "J/gK"}, {1e3}},
          {{"Btu/lb/R", "Btu/lbR", "Btu/lbmR", "Btu/lb-R", "Btu/lbm-R"}, {btuPerPound / rankine}}}},
        {"fraction", {{{"-", "1"}, {1}}, {{"%", "percent", "%RH"}, {1e-2}}, {{"ppm"}, {1e-6}}}},
        {"fraction by mass",
         {{{"kg/kg", "-", "1", "g/g", "lb/lb"}, {1}},
          {{"%", "percent", "wt%"}, {1e-2}},
          {{"g/kg"}, {1e-3}},
          {{"ppm", "ppmw", "mg/kg"}, {1e-6}}}},
        {"fraction by mole",
         {{{"mol/mol", "-", "1"}, {1}},
          {{"%", "percent", "mol%"}, {1e-2}},
          {{"ppm", "ppmv"}, {1e-6}}}},
        {"size", {{{"B"}, {1}}, {{"kB"}, {1e3}}, {{"MB"}, {1e6}}, {{"GB"}, {1e9}}}},
        {"speed", {{{"m/s"}, {1}}, {{"km/s"}, {1e3}}, {{"ft/s"}, {12 * inch}}}}};
    return families.at(static_cast<std::size_t>(quantity));
}

/// Drops what people vary freely: brackets, multiplication signs, superscripts and degree signs.
std::string plainSpelling(std::string_view name) {
    static const std::vector<Replacement> replacements{
        // ℃ and ° of the Chinese, Korean, Japanese, DOS and Mac code pages, read as Windows-1252.
        {"C", {"¡æ", "¢J", "¡É", "\uFFFDŽ"}},
        {"", {"¡ã", "¢X", "¡Æ", "\uFFFD‹", "ø", "¡", "Â°"}},
        {"", {" ", "\u00a0", "(", ")", "[", "]", "{", "}", "*", ".", "^", "_", "·", "⋅"}},
        {"", {"°", "º", "˚", "degrees", "deg", "Deg", "DEG"}},
        {"1", {"¹"}},
        {"2", {"²"}},
        {"3", {"³"}},
        {"-", {"⁻", "−"}},
        {"C", {"℃"}},
        {"F", {"℉"}},
        {"K", {"\u212a"}}};
    return replaced(name, replacements);
}

} // namespace

double Unit::toSI(double value) const {
    if (scale == 1 && offset == 0) {
        return value;
    }
    // Without the conversion's round-off, 26.85 °C is the very same state as 300 K.
    const auto rounded = scanNumber(roundedText(value * scale + offset, 15));
    return rounded && rounded->withPoint ? *rounded->withPoint : value * scale + offset;
}

std::optional<Unit> findUnit(std::string_view name, Quantity quantity) {
    if (name.empty()) {
        return Unit{};
    }
    const std::string plain = plainSpelling(name);
    const std::string lower = lowerCase(plain);
    std::optional<Unit> inOtherCase;
    for (const NamedUnit& named : family(quantity).units) {
        for (const std::string& spelling : named.spellings) {
            if (spelling == plain) {
                return named.unit;
            }
            if (!inOtherCase && lowerCase(spelling) == lower) {
                inOtherCase = named.unit;
            }
        }
    }
    return inOtherCase;
}

bool isGauge(std::string_view name) {
    const std::string plain = lowerCase(plainSpelling(name));
    const std::size_t suffix =
        plain.find("gauge") != std::string::npos ? plain.find("gauge") : plain.rfind('g');
    return suffix != std::string::npos && suffix > 0 &&
           findUnit(plain.substr(0, suffix), Quantity::pressure);
}

Error unknownUnit(std::string_view name, Quantity quantity) {
    if (quantity == Quantity::pressure && isGauge(name)) {
        return Error(concat(excerpt(name), " is a gauge pressure, and the ambient pressure is not ",
                            "known. Add it, and give the absolute pressure."));
    }
    std::vector<std::string> names;
    for (const NamedUnit& named : family(quantity).units) {
        names.push_back(named.spellings.front());
    }
    return Error(concat(excerpt(name), " is not a unit of ", family(quantity).quantity,
                        ". Valid units: ", join(names), "."));
}

double parseQuantity(std::string_view text, Quantity quantity, Unit unit, DecimalMark mark) {
    const auto number = scanNumber(text);
    if (!number) {
        throw Error(
            concat(excerpt(text), " is not a number in range. Write it like 300, 1.5 or 2e7."));
    }
    if (!number->rest.empty()) {
        const auto own = findUnit(number->rest, quantity);
        // "300-" and "5(1)" are slips, not numbers with the unit of a plain fraction.
        if (!own || number->rest.find_first_of("-(") == 0) {
            throw Error(
                concat("in ", excerpt(text), ", ", unknownUnit(number->rest, quantity).what()));
        }
        unit = *own;
    }
    if (number->ambiguous() && mark == DecimalMark::unknown) {
        throw Error(concat(excerpt(text), " is ambiguous: ", *number->withPoint,
                           " with a decimal point, or ", *number->withComma,
                           " with a decimal comma. Write it without a thousands separator, or ",
                           "for a file give -decimal point or -decimal comma."));
    }
    const bool byComma = !number->withPoint || (number->withComma && mark == DecimalMark::comma);
    return unit.toSI(byComma ? *number->withComma : *number->withPoint);
}

} // namespace realGas::tools
