#pragma once

#include <string>

namespace benchmark {

/// Thread CPU time to make and drop Model::at() of a transported mixture of these fluids.
double nanosecondsPerView(const std::string& equationOfState, const std::string& fluid);

} // namespace benchmark
