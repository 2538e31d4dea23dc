#pragma once

#include "bap/budget.hpp"

namespace rcpp {

using bap::Budget;

} // namespace rcpp
