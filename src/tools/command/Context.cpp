#include "tools/command/Context.hpp"

#include "physics/core/Error.hpp"

#include <ostream>

namespace realGas::tools {

int runReportingErrors(const std::string& program, const Context& context,
                       const std::function<int()>& action) {
    try {
        const int status = action();
        if (!context.out.flush()) {
            throw Error("The output could not be written in full. Is the disk full?");
        }
        return status;
    } catch (const std::exception& error) {
        context.out.flush();
        context.err << program << ": " << error.what() << '\n';
        return 1;
    }
}

} // namespace realGas::tools
