#include "Support.hpp"

#include <algorithm>
#include <fstream>

namespace realGas::test {

namespace {

std::vector<std::string> split(const std::string& line) {
    std::vector<std::string> fields(1);
    bool quoted = false;
    for (const char letter : line) {
        if (letter == '"') {
            quoted = !quoted;
        } else if (letter == ',' && !quoted) {
            fields.emplace_back();
        } else if (letter != '\r') {
            fields.back() += letter;
        }
    }
    return fields;
}

} // namespace

testing::AssertionResult near(double actual, double expected, double tolerance, double scale) {
    const double reference = std::max(std::abs(expected), scale);
    if (std::isfinite(actual) && std::abs(actual - expected) <= tolerance * reference) {
        return testing::AssertionSuccess();
    }
    return testing::AssertionFailure()
           << actual << " is not " << expected << " within " << tolerance << " of " << reference;
}

testing::AssertionResult refuses(const std::function<void()>& action,
                                 const std::vector<std::string>& phrases) {
    try {
        action();
    } catch (const Error& error) {
        const std::string message = error.what();
        for (const std::string& phrase : phrases) {
            if (message.find(phrase) == std::string::npos) {
                return testing::AssertionFailure() << "'" << phrase << "' is not in: " << message;
            }
        }
        return testing::AssertionSuccess();
    }
    return testing::AssertionFailure() << "nothing was refused";
}

ModelSpec specOf(const std::string& fluid, const std::string& equationOfState,
                 const std::string& transport) {
    std::vector<std::pair<Composition, double>> parts;
    for (const std::string& part : split(fluid)) {
        const std::size_t colon = part.find(':');
        parts.emplace_back(findComposition(part.substr(0, colon)),
                           colon == std::string::npos ? 1 : std::stod(part.substr(colon + 1)));
    }
    ModelSpec spec;
    spec.composition = compose(parts, Basis::mole);
    spec.equationOfState = equationOfState;
    spec.transport = transport;
    return spec;
}

std::vector<Row> readReference(const std::string& path) {
    std::ifstream file(REFERENCE_DIR "/" + path);
    std::vector<std::string> header;
    std::vector<Row> rows;
    for (std::string line; std::getline(file, line);) {
        if (line.empty() || line[0] == '#') {
            continue;
        }
        const std::vector<std::string> fields = split(line);
        if (header.empty()) {
            header = fields;
            continue;
        }
        rows.emplace_back();
        for (std::size_t i = 0; i < header.size(); ++i) {
            rows.back().fields[header[i]] = fields.at(i);
        }
    }
    if (rows.empty()) {
        throw std::runtime_error("No reference values in " + path);
    }
    return rows;
}

} // namespace realGas::test
