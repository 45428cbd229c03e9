// A released path. New code includes the header below.
#pragma once

#include "foam/dictionary/tableEntry.H"
