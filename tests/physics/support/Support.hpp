#pragma once

#include "physics/model/Model.hpp"

#include <gtest/gtest.h>

#include <functional>
#include <map>

namespace realGas::test {

/// Use as EXPECT_TRUE(near(actual, expected, 1e-6)). The tolerance is relative to `scale`, or to
/// the expected value if that is larger.
testing::AssertionResult near(double actual, double expected, double tolerance, double scale = 0);

/// Succeeds if `action` throws Error with a message that holds every one of `phrases`.
testing::AssertionResult refuses(const std::function<void()>& action,
                                 const std::vector<std::string>& phrases);

/// "nitrogen" or "methane:0.9,ethane:0.1", with the models' names.
ModelSpec specOf(const std::string& fluid, const std::string& equationOfState,
                 const std::string& transport = "");

/// One row of a reference file, by column name.
struct Row {
    double operator[](const std::string& column) const { return std::stod(text(column)); }
    const std::string& text(const std::string& column) const { return fields.at(column); }

    std::map<std::string, std::string> fields;
};

/// A CSV file below tests/reference: `#` lines name its source, then come a header and rows.
/// Fields may be quoted. Throws if there is no row.
std::vector<Row> readReference(const std::string& path);

} // namespace realGas::test
