#include "Run.hpp"

#include "tools/command/Options.hpp"
#include "tools/input/Csv.hpp"
#include "tools/props/RealGasProps.hpp"

#include <sstream>

namespace realGas::test {

std::vector<Row> Outcome::rows() const {
    std::istringstream text(out);
    tools::LineReader lines(text);
    std::vector<std::string> names;
    std::vector<Row> all;
    while (const auto record = tools::peekRecord(lines, 0, ',')) {
        lines.drop(record->lineCount);
        if (names.empty()) {
            names = record->fields;
            continue;
        }
        EXPECT_EQ(record->fields.size(), names.size());
        Row& next = all.emplace_back();
        for (std::size_t i = 0; i < names.size(); ++i) {
            next.fields[names[i]] = record->field(i);
        }
    }
    return all;
}

Row Outcome::row() const {
    const std::vector<Row> all = rows();
    if (status != 0 || all.size() != 1) {
        throw std::runtime_error("Expected one row and exit status 0:\n" + out + err);
    }
    return all.front();
}

Outcome run(const std::string& arguments, const std::string& input,
            const std::shared_ptr<const Model>& caseModel) {
    std::istringstream in(input);
    std::ostringstream out;
    std::ostringstream err;
    tools::Context context{in, out, err};
    if (caseModel) {
        context.readCase = [&](const std::string&, const std::string&) { return caseModel; };
    }
    const int status = tools::realGasProps(
        arguments.empty() ? std::vector<std::string>{} : tools::split(arguments, ' '), context);
    return {status, out.str(), err.str()};
}

testing::AssertionResult fails(const Outcome& outcome, const std::vector<std::string>& phrases) {
    if (outcome.status != 1) {
        return testing::AssertionFailure() << "exit status " << outcome.status << ":\n"
                                           << outcome.out << outcome.err;
    }
    for (const std::string& phrase : phrases) {
        if (outcome.err.find(phrase) == std::string::npos) {
            return testing::AssertionFailure() << "'" << phrase << "' is not in: " << outcome.err;
        }
    }
    return testing::AssertionSuccess();
}

} // namespace realGas::test
