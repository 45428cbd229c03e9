// Adds the sources of OpenFOAM's combustion models, if the case has constant/combustionProperties.
#pragma once

#include "solvers/realGasCentralFoam/flowFields.H"
#include "solvers/realGasCentralFoam/timeStep.H"

#include "combustionModel.H"

namespace Foam {

class reactions {
public:
    explicit reactions(flowFields& fields);

    /// Finds the mean rates of a time step, from the state at its start.
    void prepare();
    void advance(const timeStep& clock);

private:
    flowFields& fields_;
    std::unique_ptr<combustionModel> model_;
    std::unique_ptr<volScalarField> Qdot_;
    std::vector<scalarField> rates_;
};

} // namespace Foam
