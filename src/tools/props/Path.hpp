// The options that take a state along a path: -isentropicTo and its relatives.
#pragma once

#include "physics/process/Process.hpp"
#include "tools/props/Calculator.hpp"

namespace realGas::tools {

class Path {
public:
    static std::vector<OptionSpec> options();

    /// None if the options ask for none.
    static std::optional<Path> chosen(const Options& options);

    Process follow(const Model& model, const Equilibrium& inlet) const {
        return follow(model, inlet, exitPressure_);
    }
    /// The same kind of path, to another pressure.
    Process follow(const Model& model, const Equilibrium& inlet, double p) const;

    /// They come after those of the exit state.
    void addColumns(std::vector<Column>& columns) const;
    void addValues(const Process& process, Answer& answer) const;

private:
    Path(std::string name, const Options& options);

    bool isNozzle() const { return name_ == "chokedTo"; }

    std::string name_;
    double exitPressure_;
    double efficiency_;
};

} // namespace realGas::tools
