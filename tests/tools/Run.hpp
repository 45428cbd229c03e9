// Runs realGasProps inside the test.
#pragma once

#include "support/Support.hpp"
#include "tools/command/Context.hpp"

namespace realGas::test {

struct Outcome {
    int status;
    std::string out;
    std::string err;

    /// The rows of CSV output.
    std::vector<Row> rows() const;
    /// The only row. Throws unless the run succeeded with just one.
    Row row() const;
};

/// `arguments` are split at blanks, and `input` is standard input. `caseModel` answers -case.
Outcome run(const std::string& arguments, const std::string& input = "",
            const std::shared_ptr<const Model>& caseModel = nullptr);

/// Succeeds if the run exits 1 with every one of `phrases` on standard error.
testing::AssertionResult fails(const Outcome& outcome, const std::vector<std::string>& phrases);

} // namespace realGas::test
