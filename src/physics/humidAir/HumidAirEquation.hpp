// A released path. New code includes the header below.
#pragma once

#include "physics/equationOfState/humidAir/HumidAirEquation.hpp"
