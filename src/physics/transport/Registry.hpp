#pragma once

#include "physics/fluids/ModelSpec.hpp"
#include "physics/transport/Transport.hpp"

namespace realGas {

std::vector<std::string> transportNames();

/// The canonical name of the spec's transport model or, if it names none, of the most accurate.
std::string chooseTransport(const ModelSpec& spec);

/// For a spec as the user gave it: which fluids fall to a general model, and what error to expect.
/// Empty if none does.
std::string transportNote(const ModelSpec& spec);

/// Takes a spec with canonical names.
std::shared_ptr<const Transport> makeTransport(const ModelSpec& spec);

} // namespace realGas
