#include "tools/props/Path.hpp"

#include "physics/core/Text.hpp"

namespace realGas::tools {

std::vector<OptionSpec> Path::options() {
    return {
        {"isentropicTo", "P", "compress or expand adiabatically to this pressure"},
        {"efficiency", "ETA", "isentropic efficiency of -isentropicTo (default 1)"},
        {"isothermalTo", "P", "compress or expand reversibly at constant temperature"},
        {"throttleTo", "P", "throttle at constant enthalpy"},
        {"chokedTo", "P", "flow through a nozzle into this back pressure, as far as the throat"}};
}

std::optional<Path> Path::chosen(const Options& options) {
    const std::string name =
        options.oneOf({"isentropicTo", "isothermalTo", "throttleTo", "chokedTo"});
    if (options.has("efficiency") && name != "isentropicTo") {
        throw Error("-efficiency is the isentropic efficiency. Give it with -isentropicTo only.");
    }
    return name.empty() ? std::nullopt : std::optional(Path(name, options));
}

Path::Path(std::string name, const Options& options)
    : name_(std::move(name)), exitPressure_(options.quantity(name_, Quantity::pressure)),
      efficiency_(options.has("efficiency") ? options.quantity("efficiency", Quantity::fraction)
                                            : 1) {
    if (exitPressure_ < 0 || (exitPressure_ == 0 && !isNozzle())) {
        throw Error(concat("-", name_, " ", exitPressure_,
                           " Pa is impossible. Give the absolute exit pressure."));
    }
    checkIsentropicEfficiency(efficiency_);
}

Process Path::follow(const Model& model, const Equilibrium& inlet, double p) const {
    return name_ == "isentropicTo"   ? isentropicTo(model, inlet, p, efficiency_)
           : name_ == "isothermalTo" ? isothermalTo(model, inlet, p)
           : isNozzle()              ? chokedTo(model, inlet, p)
                                     : throttleTo(model, inlet, p);
}

void Path::addColumns(std::vector<Column>& columns) const {
    constexpr auto detail = Column::Role::detail;
    if (isNozzle()) {
        columns.insert(columns.end(),
                       {{"massFlux", "kg/(m2 s)", "mass flow over the throat's area"},
                        {"speed", "m/s", "speed in the throat"},
                        {"choked", "", "1 if no lower back pressure draws more"}});
    } else {
        columns.insert(columns.end(), {{"work", "J/kg", "work done on the fluid"},
                                       {"heat", "J/kg", "heat added to the fluid"},
                                       {"exponent", "", "m in T/TInlet = (p/pInlet)^m"}});
    }
    columns.insert(columns.end(), {{"pInlet", "Pa", "inlet pressure"},
                                   {"TInlet", "K", "inlet temperature"},
                                   {"rhoInlet", "kg/m3", "inlet density", detail},
                                   {"hInlet", "J/kg", "inlet enthalpy", detail},
                                   {"sInlet", "J/(kg K)", "inlet entropy", detail}});
}

void Path::addValues(const Process& process, Answer& answer) const {
    auto& values = answer.values;
    if (isNozzle()) {
        values.insert(values.end(), {process.massFlux, process.massFlux / process.exit.rho,
                                     process.choked ? 1.0 : 0.0});
    } else {
        values.insert(values.end(), {process.work, process.heat, process.exponent()});
    }
    const Equilibrium& inlet = process.inlet;
    values.insert(values.end(), {inlet.p, inlet.T, inlet.rho, inlet.h, inlet.s});
    const char* place = !isNozzle()      ? "exit state"
                        : process.choked ? "choked throat"
                                         : "subsonic throat";
    answer.remark = concat(place, answer.remark.empty() ? "" : ", ", answer.remark);
}

} // namespace realGas::tools
