// The benchmark's tables of whole time steps.
#pragma once

#include <string>

namespace benchmark {

std::string compareSteps(int rounds);
std::string compareFlames(int rounds);
std::string compareHolding(int rounds);
std::string compareCentralSolvers(int rounds);

} // namespace benchmark
