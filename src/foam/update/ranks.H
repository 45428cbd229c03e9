#pragma once

#include "PstreamReduceOps.H"

#include <string>

namespace Foam {

/// The text of the rank with the highest weight, on every rank. Every rank has to call it.
inline std::string textOfHighest(scalar weight, const std::string& text) {
    const string own(weight == returnReduce(weight, maxOp<scalar>()) ? text : "");
    return returnReduce(own, [](const string& a, const string& b) { return a.empty() ? b : a; });
}

/// For the log.
inline std::string countText(scalar count) {
    return std::to_string(std::size_t(count));
}

} // namespace Foam
