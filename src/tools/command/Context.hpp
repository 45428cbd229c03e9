#pragma once

#include <functional>
#include <iosfwd>
#include <memory>
#include <string>

namespace realGas {
class Model;
}

namespace realGas::tools {

/// All that a tool needs from its main program, so that tests can stand in that program's place.
struct Context {
    std::istream& in;
    std::ostream& out;
    std::ostream& err;
    bool errIsTerminal = false; ///< progress is shown only there
    /// The model of an OpenFOAM case folder, with its table; `region` is empty for the default one.
    /// Throws Error.
    std::function<std::shared_ptr<const Model>(const std::string& folder,
                                               const std::string& region)>
        readCase = {};
};

/// The exit status of `action`; or 1, with a message, if it throws or its output cannot be written.
int runReportingErrors(const std::string& program, const Context& context,
                       const std::function<int()>& action);

} // namespace realGas::tools
