// Turns the physics library's exceptions into OpenFOAM's fatal errors.
//
//     const double c = orFatal("patch outlet", [&] { return model.properties(pair, p, T).c(); });
#pragma once

#include "physics/core/Error.hpp"

#include <string>

namespace Foam {

/// Ends the run, on every rank, with exit status 1 and no stack trace. One rank may call it alone.
/// `context` says what was being done, or where.
[[noreturn]] void realGasFatal(const std::string& context, const std::string& message);

/// What `action` returns, or a fatal error if it throws realGas::Error.
template <class Action>
decltype(auto) orFatal(const std::string& context, Action&& action) {
    try {
        return action();
    } catch (const realGas::Error& mistake) {
        realGasFatal(context, mistake.what());
    }
}

} // namespace Foam
