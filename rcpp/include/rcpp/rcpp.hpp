#pragma once

// Everything. `solve.hpp` is the place to start reading, and `region.hpp` the one for a new shape.

#include "rcpp/check.hpp"
#include "rcpp/files.hpp"
#include "rcpp/fit.hpp"
#include "rcpp/load.hpp"
#include "rcpp/replay.hpp"
#include "rcpp/ship.hpp"
#include "rcpp/solve.hpp"
