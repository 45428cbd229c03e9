#include "physics/transport/generalised/GeneralisedTransport.hpp"

#include "physics/core/Text.hpp"
#include "physics/transport/CriticalConstants.hpp"
#include "physics/transport/Registry.hpp"
#include "physics/transport/generalised/ChungFluid.hpp"

namespace realGas {

namespace {

/// The names of the fluids that lack this polynomial.
std::vector<std::string> lacking(const ModelSpec& spec, TemperaturePolynomial Fluid::*fit) {
    std::vector<std::string> names;
    for (const Fluid& fluid : spec.composition.fluids) {
        if ((fluid.*fit).coefficients.empty()) {
            names.push_back(fluid.name);
        }
    }
    return names;
}

} // namespace

FittedDiluteGas::FittedDiluteGas(const ModelSpec& spec) {
    if (!spec.fittedDiluteGas) {
        return;
    }
    viscosity = lacking(spec, &Fluid::viscosity).empty();
    conductivity = lacking(spec, &Fluid::conductivity).empty();
    if (!viscosity && !conductivity) {
        throw Error(concat("There is no fitted dilute-gas viscosity for ",
                           join(lacking(spec, &Fluid::viscosity)),
                           ". Give muCoeffs in the fluid's transport sub-dictionary, or use the "
                           "model's own estimate of the dilute gas."));
    }
    // The polynomial model takes both fits. One that goes unused is any positive constant.
    ModelSpec fits = spec;
    fits.transport = "polynomial";
    for (Fluid& fluid : fits.composition.fluids) {
        if (!viscosity) {
            fluid.viscosity = {{1.0}};
        }
        if (!conductivity) {
            fluid.conductivity = {{1.0}};
        }
    }
    model = makeTransport(fits);
}

Transport::Facts generalisedFacts(const char* name, const ModelSpec& spec,
                                  const FittedDiluteGas& fitted) {
    Transport::Facts facts;
    facts.range.pMax = 3e8;
    for (std::size_t k = 0; k < spec.composition.fluids.size(); ++k) {
        const Fluid& fluid = spec.composition.fluids[k];
        if (!hasCriticalPoint(fluid)) {
            throw Error(concat("The transport model ", name, " needs the critical point of '",
                               fluid.name,
                               "'. Give its Tc, Pc and omega, or use sutherland, const "
                               "or polynomial."));
        }
        facts.validated.push_back({concat("the transport model ", name, " for ", fluid.name),
                                   ChungFluid::leastTr * fluid.Tc,
                                   Transport::unlimited,
                                   {k}});
    }
    facts.refusal =
        concat(name, "'s model ends at ", ChungFluid::mostDelta,
               " times the critical density and, for a liquid, at ", ChungFluid::leastTr,
               " times the critical temperature. Check that the equation of state "
               "suits this state.");
    facts.notes = chungConductivityNotes(spec.composition.fluids);
    if (fitted.model) {
        const std::vector<ValidatedRange>& ofFits = fitted.model->facts().validated;
        facts.validated.insert(facts.validated.end(), ofFits.begin(), ofFits.end());
        facts.refusal += " Check also that the fitted dilute-gas polynomials are positive there.";
        facts.fitted = true;
    }
    if (fitted.viscosity != fitted.conductivity) {
        const auto fit = fitted.viscosity ? &Fluid::conductivity : &Fluid::viscosity;
        facts.notes.push_back(concat(
            name, " estimates the dilute-gas ", fitted.viscosity ? "conductivity" : "viscosity",
            " itself: there is no fit of it for ", join(lacking(spec, fit)), "."));
    }
    return facts;
}

} // namespace realGas
