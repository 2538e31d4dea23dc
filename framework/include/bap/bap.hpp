#pragma once

// Everything. `solve.hpp` is the place to start reading.

#include "bap/branching.hpp"
#include "bap/pricer.hpp"
#include "bap/proof.hpp"
#include "bap/report.hpp"
#include "bap/separator.hpp"
#include "bap/solution_finder.hpp"
#include "bap/solve.hpp"
#include "bap/tolerances.hpp"
#include "bap/verifier.hpp"
