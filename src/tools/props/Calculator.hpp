// What realGasProps computes, apart from how it reads and writes.
#pragma once

#include "physics/model/Model.hpp"
#include "tools/command/Options.hpp"
#include "tools/input/Input.hpp"

#include <functional>

namespace realGas::tools {

struct Column {
    enum class Role {
        main,
        detail,    ///< left out where people read many states side by side
        occasional ///< left out of a single state's output if it has no value
    };

    std::string name;
    std::string unit; ///< empty for a pure number
    std::string meaning;
    Role role = Role::main;
};

struct Answer {
    /// One for each column; none where the quantity does not exist.
    std::vector<std::optional<double>> values;
    /// For people, above a single state: "liquid", "supersaturated".
    std::string remark;
    /// For standard error. Each distinct text is shown once a run, so keep numbers out of it.
    std::vector<std::string> notes;
};

class Calculator {
public:
    virtual ~Calculator() = default;

    /// The fluid and the models in use, on one line.
    virtual std::string description() const = 0;
    /// What a user should be told once.
    virtual std::vector<std::string> notes() const = 0;

    /// In order of preference: a file with the columns of several is read by the first.
    virtual std::vector<InputSet> inputSets() const = 0;
    virtual std::vector<Column> columns(const InputSet& given) const = 0;

    /// `values` are SI and in the order of `given`, less an optional one that is absent.
    /// Throws Error for a state that cannot be answered.
    virtual Answer answer(const InputSet& given, const std::vector<double>& values) const = 0;
};

/// A fluid with inputs and outputs of its own, such as humid air.
struct Extension {
    std::string fluid;               ///< the value of -fluid that selects it
    std::vector<Input> inputs;       ///< besides those of every fluid
    std::vector<OptionSpec> options; ///< besides its inputs
    /// From -fluid, `spec` has the options' choices and no composition. From -case it is the
    /// case's.
    std::function<std::unique_ptr<Calculator>(const ModelSpec& spec, const Options& options)> make;
    /// Whether it serves a case with this transported mixture. May be empty.
    std::function<bool(const ModelSpec& spec)> servesCase = {};
    /// Other values of -fluid that select it.
    std::vector<std::string> variants = {};
};

const std::vector<Extension>& extensions();

/// "air, Helmholtz equation of state, reference transport"
std::string describeModel(const ModelSpec& spec);

class ModelCalculator : public Calculator {
public:
    explicit ModelCalculator(std::shared_ptr<const Model> model) : model_(std::move(model)) {}

    std::string description() const override { return describeModel(model_->spec()); }
    std::vector<std::string> notes() const override { return model_->notes(); }

protected:
    const Model& model() const { return *model_; }
    const EquationOfState& eos() const { return model_->equationOfState(); }

private:
    std::shared_ptr<const Model> model_;
};

/// The columns that every state starts with: p,T,rho,Z,h,e,s,cp,cv,c,mu,kappa,Pr and the details.
std::vector<Column> stateColumns();
/// The values of stateColumns().
std::vector<std::optional<double>> stateValues(const Properties& state);

} // namespace realGas::tools
