// A released path. New code includes the header below.
#pragma once

#include "physics/tabulation/Deviations.hpp"
