// The model of a case, for tools. This header includes nothing of OpenFOAM.
// Every mistake, in the file's syntax too, throws realGas::Error; standard output stays clean.
#pragma once

#include "physics/model/Model.hpp"

namespace realGas {

/// What defines the direct model of the case.
ModelSpec readCaseSpec(const std::string& caseDir, const std::string& region = {});

/// The model as a solver would build it, with its table if it has one.
std::shared_ptr<const Model> readCaseModel(const std::string& caseDir,
                                           const std::string& region = {});

} // namespace realGas
