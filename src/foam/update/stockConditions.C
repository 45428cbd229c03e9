#include "foam/update/stockConditions.H"

#include "StringStream.H"
#include "Time.H"
#include "volFields.H"

#include <map>

namespace Foam {
namespace {

enum class Psi { unused, optional, needed };

struct Assumption {
    Psi psi;
    /// With a gamma of at most one, its formula holds for any fluid.
    bool hasPlainForm;
    const char* remedy;
};

const Assumption* assumptionOf(const word& type) {
    const char* const bernoulli =
        "For a slow flow give it 'psi none;', which is Bernoulli's equation.";
    const char* const totalPressure = "Use realGasTotalPressure.";
    const char* const totalTemperature = "Use realGasTotalTemperature.";
    const char* const dilute =
        "It holds for a dilute gas only: in a dense one, use a wall without slip.";
    static const std::map<std::string, Assumption> known{
        {"totalPressure", {Psi::optional, true, totalPressure}},
        {"uniformTotalPressure", {Psi::optional, true, totalPressure}},
        {"fanPressure", {Psi::optional, true, bernoulli}},
        {"rotatingTotalPressure", {Psi::optional, true, bernoulli}},
        {"totalTemperature", {Psi::needed, true, totalTemperature}},
        {"inletOutletTotalTemperature", {Psi::needed, true, totalTemperature}},
        // With rho/p it would take a liquid's speed of sound for a hundredth of the true one.
        {"waveTransmissive", {Psi::unused, false, "Use realGasWaveTransmissive."}},
        {"supersonicFreestream",
         {Psi::needed, false,
          "Use freestream or a fixed value upstream, and realGasWaveTransmissive "
          "where waves leave."}},
        {"outletMachNumberPressure",
         {Psi::unused, false, "Use realGasOrifice for a choked outlet, or fix the pressure."}},
        {"plenumPressure",
         {Psi::unused, false, "Mesh the plenum, or give its pressure to realGasTotalPressure."}},
        {"syringePressure",
         {Psi::unused, false, "Mesh the syringe, or give its flow to flowRateInletVelocity."}},
        {"maxwellSlipU", {Psi::needed, false, dilute}},
        {"smoluchowskiJumpT", {Psi::needed, false, dilute}},
        {"outletMappedUniformInletHeatAddition",
         {Psi::unused, false, "It takes cp as constant: add the heat with an fvOption."}},
        {"humidityTemperatureCoupledMixed",
         {Psi::unused, false,
          "Its saturation has no enhancement factor: above a few bar, use "
          "waterCondensation."}}};
    const auto found = known.find(type);
    return found != known.end() ? &found->second : nullptr;
}

template <class Field>
void findOn(const fvMesh& mesh, std::vector<stockCondition>& found) {
    for (const word& name : mesh.sortedNames<Field>()) {
        // Old times and last iterations are copies, with the same conditions.
        if (name.ends_with("_0") || name.ends_with("PrevIter")) {
            continue;
        }
        for (const auto& patch : mesh.lookupObject<Field>(name).boundaryField()) {
            const Assumption* assumption = assumptionOf(patch.type());
            if (assumption == nullptr) {
                continue;
            }
            stockCondition condition{
                patch.patch().index(), name, patch.type(), {}, assumption->remedy};
            if (assumption->psi != Psi::unused) {
                // Most of them show their settings to no one, but all write them.
                OStringStream text;
                patch.write(text);
                const dictionary settings{IStringStream(text.str())()};
                const word usual = assumption->psi == Psi::optional ? "none" : "thermo:psi";
                condition.psi = settings.getOrDefault<word>("psi", usual);
                if (condition.psi == "none" ||
                    (assumption->hasPlainForm && settings.getOrDefault<scalar>("gamma", 1) <= 1)) {
                    condition.remedy.clear();
                }
            }
            found.push_back(condition);
        }
    }
}

} // namespace

std::vector<stockCondition> idealGasConditions(const fvMesh& mesh) {
    std::vector<stockCondition> found;
    findOn<volScalarField>(mesh, found);
    findOn<volVectorField>(mesh, found);
    return found;
}

std::vector<std::pair<word, std::string>> idealGasFunctions(const fvMesh& mesh) {
    std::vector<std::pair<word, std::string>> found;
    const dictionary functions = mesh.time().controlDict().subOrEmptyDict("functions");
    for (const entry& function : functions) {
        if (!function.isDict()) {
            continue;
        }
        const dictionary& dict = function.dict();
        if (!dict.getOrDefault("enabled", true) ||
            dict.getOrDefault<word>("region", polyMesh::defaultRegion) != mesh.name()) {
            continue;
        }
        const word type = dict.getOrDefault<word>("type", "");
        if (type == "MachNo") {
            found.emplace_back(function.keyword(),
                               "Replace it with realGasFields, whose Ma it would overwrite.");
        } else if (type == "pressure" && dict.getOrDefault<word>("mode", "") == "isentropic") {
            found.emplace_back(function.keyword(), "Use the field p0 of realGasFields.");
        } else if (type == "proudmanAcousticPower") {
            found.emplace_back(
                function.keyword(),
                "Its power goes as 1/c^5: rescale it with the field c of realGasFields.");
        }
    }
    return found;
}

} // namespace Foam
