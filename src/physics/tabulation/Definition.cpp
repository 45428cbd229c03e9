#include "physics/tabulation/Definition.hpp"

#include "physics/core/DataFile.hpp"
#include "physics/core/Text.hpp"
#include "physics/fluids/OwnParameters.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cstdint>

namespace realGas {

namespace {

/// Raise it with any change of the code that makes old tables unwanted. A change of a model's
/// values is also caught when a cached table is checked against the model.
constexpr int revision = 1;

/// Twelve digits, because the last bits of a computed constant vary with the instruction set.
std::string textOf(double value) {
    std::array<char, 32> text{};
    const auto written = std::to_chars(text.data(), text.data() + text.size(), value,
                                       std::chars_format::general, 12);
    return {text.data(), written.ptr};
}

/// 64-bit FNV-1a.
class Hash {
public:
    template <class... Parts>
    Hash& add(const Parts&... parts) {
        (addOne(parts), ...);
        return *this;
    }

    std::string text() const {
        std::string digits;
        for (int shift = 60; shift >= 0; shift -= 4) {
            digits += "0123456789abcdef"[state_ >> shift & 15U];
        }
        return digits;
    }

private:
    void addOne(std::string_view text) {
        constexpr std::uint64_t prime = 0x100000001B3;
        for (const char letter : text) {
            state_ = (state_ ^ static_cast<unsigned char>(letter)) * prime;
        }
        state_ *= prime; // as if a zero byte ended the part
    }

    void addOne(double value) { addOne(textOf(value)); }

    void addOne(const TemperaturePolynomial& polynomial) {
        const auto& [coefficients, Tmin, Tmax] = polynomial;
        add("polynomial", Tmin, Tmax);
        for (const double coefficient : coefficients) {
            add(coefficient);
        }
    }

    void addOne(const IdealGas& gas) {
        add("idealGas", gas.Tmin());
        for (const IdealGas::Segment& segment : gas.segments()) {
            add(segment.Tmax, segment.inverseSquare);
            for (const double coefficient : segment.cp) {
                add(coefficient);
            }
        }
    }

    // The bindings here and below stop compiling when a member is added, so none is forgotten.
    void addOne(const Fluid& fluid) {
        const auto& [name, formula, cas, aliases, molarMass, Tc, pc, Vc, omega, dipoleMoment,
                     association, Ttriple, formationEnthalpy, pseudoPure, idealGas, userIdealGas,
                     sutherland, constantTransport, viscosity, conductivity, transport] = fluid;
        add(name, formula, cas, molarMass, Tc, pc, Vc, omega, dipoleMoment, association, Ttriple,
            formationEnthalpy, pseudoPure, idealGas, userIdealGas, viscosity, conductivity,
            transport);
        if (sutherland) {
            const auto& [As, Ts] = *sutherland;
            add("sutherland", As, Ts);
        }
        if (constantTransport) {
            const auto& [mu, Pr, kappa] = *constantTransport;
            add("const", mu, Pr, kappa);
        }
    }

    void addOne(const BinaryInteraction& interaction) {
        const auto& [first, second, k0, k1, kInverse] = interaction;
        add(first, second, k0, k1, kInverse);
    }

    std::uint64_t state_ = 0xCBF29CE484222325;
};

const std::string& compiledDataHash() {
    static const std::string result = [] {
        Hash hash;
        for (const EmbeddedFile& file : embeddedFiles()) {
            if (file.name.rfind("recipes/", 0) != 0) {
                hash.add(file.name, file.contents);
            }
        }
        return hash.text();
    }();
    return result;
}

} // namespace

std::string tableDefinition(const ModelSpec& model, const TableSpec& spec) {
    const auto& [composition, transported, equationOfState, transport, mixingRule, kij,
                 fittedDiluteGas, phase, statesParameters] =
        model; // a table holds the stable phase, whatever `phase`
    std::string text;
    Hash constants;
    for (std::size_t i = 0; i < composition.fluids.size(); ++i) {
        text += concat("fluid ", composition.fluids[i].name, "\nmoleFraction ",
                       textOf(composition.moleFractions[i]), "\n");
        constants.add(composition.fluids[i]);
    }
    for (const BinaryInteraction& interaction : kij) {
        constants.add(interaction);
    }
    const auto& [p, T, tolerance, pair, memoryLimit] = spec;
    return concat(text, "equationOfState ", equationOfState, "\ntransport ", transport,
                  "\nmixingRule ", mixingRule, "\ndiluteGas ",
                  fittedDiluteGas ? "fitted" : "estimated", "\nparameters ",
                  hasOwnParameters(model) ? "own" : "database", "\npair ", pairName(pair),
                  "\np_Pa ", textOf(p.low), " ", textOf(p.high), "\nT_K ", textOf(T.low), " ",
                  textOf(T.high), "\ntolerance ", textOf(tolerance), "\nconstants ",
                  constants.text(), "\ndata ", compiledDataHash(), "\nrevision ", revision, "\n");
}

std::string tableFileName(const ModelSpec& model, const TableSpec& spec) {
    const std::vector<Fluid>& fluids = model.composition.fluids;
    const auto plain = [](std::string word) {
        word.erase(std::remove_if(word.begin(), word.end(),
                                  [](unsigned char letter) { return std::isalnum(letter) == 0; }),
                   word.end());
        return word.empty() ? "fluid" : word.substr(0, 40);
    };
    return concat(fluids.size() == 1 ? plain(fluids.front().name) : "mixture", "-",
                  plain(pairName(spec.pair)), "-", Hash().add(tableDefinition(model, spec)).text(),
                  ".rgt");
}

ModelSpec modelNamedIn(const std::string& definition) {
    const DataFile file("definition", definition);
    const DataSection& lines = file.section();
    ModelSpec model;
    for (const std::string_view name : lines.texts("fluid")) {
        model.composition.fluids.push_back(findFluid(std::string(name)));
    }
    for (const std::vector<double>& row : lines.rows("moleFraction", 1)) {
        model.composition.moleFractions.push_back(row.front());
    }
    model.equationOfState = lines.text("equationOfState");
    model.transport = lines.text("transport");
    model.mixingRule = lines.text("mixingRule");
    model.fittedDiluteGas = lines.text("diluteGas") == "fitted";
    // A file without the line has the components' transport models that own parameters keep.
    model.statesParameters = !lines.has("parameters") || lines.text("parameters") == "own";
    return model;
}

} // namespace realGas
