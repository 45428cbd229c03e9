// The conditions and function objects of OpenFOAM's own that assume an ideal gas.
#pragma once

#include "fvMesh.H"

#include <string>
#include <vector>

namespace Foam {

struct stockCondition {
    label patchi;
    word field;
    word type;
    /// The field that it takes for rho/p, if that serves it better than a derivative would.
    word psi;
    /// Empty if it is right for any fluid, once it has rho/p.
    std::string remedy;
};

/// Those on the fields that the mesh has so far.
std::vector<stockCondition> idealGasConditions(const fvMesh& mesh);

/// The name and the remedy of each in controlDict.
std::vector<std::pair<word, std::string>> idealGasFunctions(const fvMesh& mesh);

} // namespace Foam
